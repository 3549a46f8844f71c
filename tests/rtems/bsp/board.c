/* The board's hooks, in librtemsbsp.a. */

#include <rtems/bspIo.h>
#include <stdio.h>

/* The linker joins these two, but only with the BSP's Ldflags. */
void board_transmit(char c);

void __wrap_board_transmit(char c)
{
#ifdef BOARD_SHOUTS
  c = c == '\r' ? '!' : c;
#endif
  putchar(c);
}

BSP_output_char_function_type BSP_output_char = board_transmit;
BSP_polling_getchar_function_type BSP_poll_char;
