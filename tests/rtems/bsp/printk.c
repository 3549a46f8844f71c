/* The kernel's own formatter. It is ISO C's, so a test can tell it from ours. */

#include <rtems/bspIo.h>
#include <stdio.h>

int vprintk(const char *format, va_list arguments)
{
  char text[256];
  int count = vsnprintf(text, sizeof(text), format, arguments);

  for (const char *next = text; *next != '\0'; ++next) {
    rtems_putc(*next);
  }
  return count;
}
