/* An application that is linked with libprintk.a in place of the kernel's own printk(). */

#include <rtems.h>

int main(void)
{
  rtems_printer printer;

  rtems_print_printer_printk(&printer);
  printk("%#X, ", 255);
  rtems_printf(&printer, "%#X\n", 255);
  rtems_shutdown_executive(0);
}
