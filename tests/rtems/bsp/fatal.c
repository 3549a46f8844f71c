/* The ways in which the system ends. */

#include <rtems.h>
#include <stdio.h>
#include <stdlib.h>

/* An application's fatal extension, if it has one. */
__attribute__((weak)) void fatal_extension(void);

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
  if (fatal_extension != NULL) {
    fatal_extension();
  }
  exit(0);
}
