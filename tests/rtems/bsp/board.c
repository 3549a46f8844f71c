/* The board's hooks, in librtemsbsp.a. */

#include <rtems/bspIo.h>
#include <stdio.h>

static void transmit(char c)
{
  putchar(c);
}

BSP_output_char_function_type BSP_output_char = transmit;
BSP_polling_getchar_function_type BSP_poll_char;
