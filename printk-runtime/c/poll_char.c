/* The input hook of a program that does not define one. */

#ifdef __ELF__
__attribute__((weak))
#endif
int (*BSP_poll_char)(void) = 0;
