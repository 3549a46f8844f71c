/*
 * The default definition of BSP_output_char, for a program that does not define the variable.
 * The default hook writes to standard output if the target has one, and is null otherwise.
 */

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
