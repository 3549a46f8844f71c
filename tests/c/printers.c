/* rtems_printf() and its printers. Also valid C++. */

#include <rtems/printer.h>

#include "check.h"

BSP_output_char_function_type BSP_output_char = record;
BSP_polling_getchar_function_type BSP_poll_char = NULL;

static int to_buffer(void *context, const char *format, va_list arguments)
{
  return vsprintf((char *) context, format, arguments);
}

static int through_list(const rtems_printer *printer, const char *format, ...)
{
  va_list arguments;
  int count;

  va_start(arguments, format);
  count = rtems_vprintf(printer, format, arguments);
  va_end(arguments);
  return count;
}

int main(void)
{
  char buffer[8] = "";
  rtems_printer printer = { buffer, to_buffer };

  CHECK(rtems_printf(&printer, "%d%s", 1, "a") == 2 && strcmp(buffer, "1a") == 0, "");

  rtems_print_printer_printk(&printer);
  CHECK(printer.context == NULL && printer.printer == rtems_printk_printer, "");
  CHECK(rtems_printf(&printer, "%#X\n", 255) == 5, "0xFF\r\n");
  CHECK(through_list(&printer, "%s %lld", "a", -1LL) == 4, "a -1");

  printer.printer = NULL;
  CHECK(rtems_printf(&printer, "a") == 0 && through_list(&printer, "a") == 0, "");
  CHECK(rtems_printf(NULL, "a") == 0 && through_list(NULL, "a") == 0, "");
  return finish();
}
