/* The input hook of a program that does not define one. */

#include "attributes.h"

#ifdef __ELF__
__attribute__((weak))
#endif
int (*BSP_poll_char)(void) = 0;
