/* The ways in which the system ends. */

#include <rtems.h>
#include <stdio.h>
#include <stdlib.h>

/* An application's first fatal extension, if it has one that is not in its configuration. */
__attribute__((weak)) void fatal_extension(void);

/* From CONFIGURE_INITIAL_EXTENSIONS. */
__attribute__((weak)) extern const rtems_extensions_table initial_extension;

static void run_extensions(void)
{
  if (fatal_extension != NULL) {
    fatal_extension();
  }
  if (&initial_extension != NULL) {
    initial_extension.fatal(0, false, 0);
  }
}

void rtems_shutdown_executive(uint32_t result)
{
  exit(result);
}

_Noreturn void rtems_panic(const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  vprintk(format, arguments);
  va_end(arguments);
  run_extensions();
  exit(0);
}

/* The BSP's own extension comes after the application's. It prints, and resets the board. */
_Noreturn void kernel_take_exception(void)
{
  run_extensions();
  for (const char *next = "*** FATAL ***\nand a dump of the registers, which is longer than the ring\n"; *next; ++next) {
    rtems_putc(*next);
  }
  exit(0);
}
