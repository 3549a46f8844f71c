/* The kernel defines these two in one object. */

#include <rtems/printer.h>

int rtems_printk_printer(void *context, const char *format, va_list arguments)
{
  (void) context;
  return vprintk(format, arguments);
}

void rtems_print_printer_printk(rtems_printer *printer)
{
  printer->context = NULL;
  printer->printer = rtems_printk_printer;
}
