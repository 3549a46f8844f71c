/* The board and the application, around the Rust library. */

#include "../c/check.h"
#include "../c/turns.h"
#include "kernel.h"

size_t rust_print(void);
int rust_read(void);
BSP_output_char_function_type rust_set_output(BSP_output_char_function_type);
BSP_polling_getchar_function_type rust_set_input(BSP_polling_getchar_function_type);

BSP_output_char_function_type BSP_output_char = record;
BSP_polling_getchar_function_type BSP_poll_char;

static int poll_char(void)
{
  return 255;
}

int main(void)
{
  /* One CR for each LF, and every byte through the kernel. */
  CHECK(rust_print() == 12 && kernel_putc_calls == 13, "\r\na 1\r\n b\r\n\r\nc\r\nd\r\n");

  CHECK(rust_set_output(NULL) == record, "");
  rtems_putc('x');
  CHECK(rust_print() == 12, "");
  CHECK(rust_set_output(record) == NULL && BSP_output_char == record, "");

  BSP_output_char = even;
  CHECK(rust_print() == 12, "0\r0\n1a0 110\r0\n1 0b1\r1\n0\r0\n1c0\r0\n1d0\r0\n");

  CHECK(rust_read() == -1, "");
  CHECK(rust_set_input(poll_char) == NULL && BSP_poll_char == poll_char, "");
  CHECK(rust_read() == 255, "");
  CHECK(rust_set_input(NULL) == poll_char && BSP_poll_char == NULL, "");
  return finish();
}
