/* A stand-in for the RTEMS kernel's console. The board defines the hooks. */

#include <rtems/bspIo.h>

int kernel_putc_calls;

/* Like the kernel, it does not check the hook for null. */
void rtems_putc(char c)
{
  ++kernel_putc_calls;
  if (c == '\n') {
    BSP_output_char('\r');
  }
  BSP_output_char(c);
}

int getchark(void)
{
  return BSP_poll_char ? BSP_poll_char() : -1;
}
