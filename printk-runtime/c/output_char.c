/* The output hook of a program that does not define one. */

#include "attributes.h"

#if PRINTK_STDOUT
void printk_stdout_put(char c);
#define DEFAULT_HOOK printk_stdout_put
#else
#define DEFAULT_HOOK 0
#endif

#ifdef __ELF__
__attribute__((weak))
#endif
void (*BSP_output_char)(char) = DEFAULT_HOOK;
