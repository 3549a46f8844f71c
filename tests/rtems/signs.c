/* Bytes over 127 between Rust and a kernel whose char is signed. */

#include "../c/check.h"

void rust_print_high_byte(void);
void rust_install_widening_hook(int which);
void rust_swap_hooks(void);
unsigned rust_widened(void);

static int widened;

/* Sees the whole register, as a callee that trusts its caller's widening does. */
static void note_register(int c)
{
  widened = c;
}

BSP_output_char_function_type BSP_output_char =
  (BSP_output_char_function_type) (void (*)(void)) note_register;
BSP_polling_getchar_function_type BSP_poll_char;

int main(void)
{
  BSP_output_char_function_type first;

  rust_print_high_byte();
  CHECK(widened == (char) 0xc3, "");

  rust_install_widening_hook(0);
  rtems_putc('\xc3');
  CHECK(rust_widened() == 0xc3, "");

  /* A pointer that C saved still means the same hook. */
  first = BSP_output_char;
  rust_install_widening_hook(1);
  rust_print_high_byte();
  CHECK(rust_widened() == 0x1c3, "");
  first('\xa9');
  CHECK(rust_widened() == 0xa9, "");

  /* Any number of swaps keeps the console: an early hook of Rust's, a late one, and C's own. */
  rust_swap_hooks();
  rtems_putc('a');
  CHECK(rust_widened() == 0x100 + 'a', "");
  rust_install_widening_hook(2);
  rust_swap_hooks();
  rtems_putc('b');
  CHECK(rust_widened() == 0x200 + 'b', "");
  BSP_output_char = record;
  rust_swap_hooks();
  CHECK(BSP_output_char == record, "");
  first('c');
  CHECK(rust_widened() == 'c', "");
  return finish();
}
