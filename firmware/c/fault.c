/* The manual's recipe for a fault handler in C, when the console is a ring. */

#include <rtems/bspIo.h>

void app_stop_buffering(void);

void HardFault_Handler(void)
{
  app_stop_buffering();
  printk("hard fault\n");
  for (;;) {}
}
