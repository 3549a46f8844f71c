/* The default definition of BSP_poll_char, for a program that does not define the variable. */

#include "attributes.h"

#ifdef __ELF__
__attribute__((weak))
#endif
int (*BSP_poll_char)(void) = 0;
