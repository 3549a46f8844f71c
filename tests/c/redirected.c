/*
 * Ordinary C or C++ that knows nothing of printk. It is built with printk_stdio.h, so every line
 * must end in the CR LF that printk sends.
 */

#include <stdarg.h>
#include <stdio.h>

#ifdef __cplusplus
#include <cstdio>
#define STANDARD std::
#else
#define STANDARD
#endif

__attribute__((format(printf, 1, 2)))
static int log_line(const char *format, ...)
{
  va_list arguments;
  int count;

  va_start(arguments, format);
  count = STANDARD vprintf(format, arguments);
  va_end(arguments);
  return count;
}

int main(void)
{
  int count = STANDARD printf("printf %d\n", 1);

  /* GCC would turn these two calls into puts() and putchar(). */
  printf("plain text\n");
  printf("\n");
  count += log_line("vprintf %d\n", 2);
  return count != 19 || STANDARD puts("puts") < 0 || STANDARD putchar('\n') != '\n';
}
