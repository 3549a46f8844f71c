/* The application's first task, and the kernel's configuration. */

#include <rtems.h>

/* In src/lib.rs. */
void app_main(void);

static rtems_task Init(rtems_task_argument argument)
{
  (void) argument;
  app_main();
  rtems_shutdown_executive(0);
}

/* printk() needs no driver. */
#define CONFIGURE_APPLICATION_DOES_NOT_NEED_CLOCK_DRIVER
#define CONFIGURE_MAXIMUM_TASKS 1

#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT_TASK_STACK_SIZE (16 * 1024)
/* For a hard-float target, Rust may use the FPU's registers in any code. */
#define CONFIGURE_INIT_TASK_ATTRIBUTES RTEMS_FLOATING_POINT

#define CONFIGURE_INIT
#include <rtems/confdefs.h>
