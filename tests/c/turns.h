/* Two hooks that install each other, and record which of them got each byte. It follows check.h. */

static void odd(char c);

static void even(char c)
{
  BSP_output_char = odd;
  record('0');
  record(c);
}

static void odd(char c)
{
  BSP_output_char = even;
  record('1');
  record(c);
}
