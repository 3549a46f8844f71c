/* A program with its own idea of the printers' names, and no header but one. */

#include <rtems/bspIo.h>

typedef uint32_t rtems_printer;

BSP_polling_getchar_function_type BSP_poll_char = NULL;

size_t rtems_printf(void)
{
  return 1;
}

bool rtems_vprintf(void)
{
  return true;
}

rtems_printer rtems_print_printer_printk(void)
{
  return 3;
}

int main(void)
{
  printk("%zu %d %u\n", rtems_printf(), rtems_vprintf(), rtems_print_printer_printk());
  return 0;
}
