/* The output hook of a program that does not define one. */

#if PRINTK_HOSTED
#include <stdio.h>

static void to_stdout(char c)
{
  putchar(c);
  fflush(stdout);
}
#define DEFAULT_HOOK to_stdout
#else
#define DEFAULT_HOOK 0
#endif

#ifdef __ELF__
__attribute__((weak))
#endif
void (*BSP_output_char)(char) = DEFAULT_HOOK;
