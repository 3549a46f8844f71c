/* What crosses between the library and a board's hooks. */

#include "check.h"
#include "turns.h"

static int set_ups, widened, polled;

static void set_up_then_record(char c)
{
  ++set_ups;
  BSP_output_char = record;
  record(c);
}

/* Sees the whole register, as a callee that trusts its caller's widening does. */
static void note_register(int c)
{
  widened = c;
}

static int poll_char(void)
{
  return polled;
}

BSP_output_char_function_type BSP_output_char = set_up_then_record;
BSP_polling_getchar_function_type BSP_poll_char = poll_char;

int main(void)
{
  CHECK(printk("Hello, world\n") == 13 && set_ups == 1, "Hello, world\r\n");
  BSP_output_char = set_up_then_record;
  CHECK(putk("") == 1 && set_ups == 3, "\r\n");

  BSP_output_char = (BSP_output_char_function_type) (void (*)(void)) note_register;
  CHECK(printk("\xc3") == 1 && widened == (char) 0xc3, "");

  BSP_output_char = even;
  CHECK(printk("a\n%s%c", "\n", '\n') == 4, "0a1\r1\n0\r0\n1\r1\n");
  rtems_putc('\n');
  rtems_put_char('\n', NULL);
  CHECK(putk("\n") == 2, "0\r0\n1\r1\n0\r0\n1\r1\n");

  polled = -2;
  CHECK(getchark() == -2, "");
  polled = 0x141;
  CHECK(getchark() == 0x141, "");
  return finish();
}
