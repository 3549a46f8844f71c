/*
 * The functions of <rtems/print.h> and <rtems/printer.h>. shim.c includes this file.
 *
 * They are weak symbols, so a program may define any of them itself. Only GCC and Clang
 * understand the attribute, so other compilers leave the functions out.
 */

#include <rtems/printer.h>

#ifdef __GNUC__

static int print(const rtems_printer *printer, const char *format, va_list arguments)
{
  if (printer == NULL || printer->printer == NULL) {
    return 0;
  }
  return printer->printer(printer->context, format, arguments);
}

__attribute__((weak))
int rtems_vprintf(const rtems_printer *printer, const char *format, va_list arguments)
{
  return print(printer, format, arguments);
}

__attribute__((weak))
int rtems_printf(const rtems_printer *printer, const char *format, ...)
{
  va_list arguments;
  int count;

  va_start(arguments, format);
  count = print(printer, format, arguments);
  va_end(arguments);
  return count;
}

__attribute__((weak))
void rtems_print_printer_printk(rtems_printer *printer)
{
  printer->context = NULL;
  printer->printer = rtems_printk_printer;
}

#endif
