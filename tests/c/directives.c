/* The seven directives, for a board that defines both hooks. Also valid C++. */

#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include "check.h"

static int waiting = -1;

static int poll_char(void)
{
  int c = waiting;

  waiting = -1;
  return c;
}

static void record_twice(char c)
{
  record(c);
  record(c);
}

BSP_output_char_function_type BSP_output_char = record;
BSP_polling_getchar_function_type BSP_poll_char = poll_char;

/* Each use of the list starts from the first argument. */
static int through_lists(const char *format, ...)
{
  va_list arguments;
  int count;

  va_start(arguments, format);
  count = vprintk(format, arguments);
  va_end(arguments);
  va_start(arguments, format);
  count += rtems_printk_printer(&count, format, arguments);
  va_end(arguments);
  return count;
}

/* Prints from a heap block of just that size, so that valgrind sees any read past it. */
static int with_exactly(const char *format, const char *bytes, size_t size)
{
  char *format_copy = strcpy((char *) malloc(strlen(format) + 1), format);
  void *bytes_copy = memcpy(malloc(size), bytes, size);
  int count = printk(format_copy, bytes_copy, ":");

  free(format_copy);
  free(bytes_copy);
  return count;
}

int main(void)
{
  const char *volatile null = NULL;

  rtems_putc('\r');
  rtems_putc('\n');
  rtems_putc('\xff');
  rtems_put_char(0x141, NULL);
  CHECK(1, "\r\r\n\xff" "A");
  CHECK(putk("100%d") == 6, "100%d\r\n");
  CHECK(through_lists("%s=%d\n", "a", 1) == 8, "a=1\r\na=1\r\n");

  CHECK(printk(null) == 11, "(fmt null)\r\n");
  CHECK(through_lists(null) == 22, "(fmt null)\r\n(fmt null)\r\n");
  CHECK(printk("%s|%.2s", null, null) == 9, "(null)|(n");
  CHECK(putk(null) == 7, "(null)\r\n");
  CHECK(printk("a%D", null, ":") == 3, "a%D");

  CHECK(printk("%hhd %hu %u", 255, -1, -16) == 19, "-1 65535 4294967280");
  CHECK(printk("%lld %jd", LLONG_MIN, (intmax_t) -2) == 23, "-9223372036854775808 -2");
  CHECK(printk("%ld %zd %td", -1L, (ptrdiff_t) -2, (ptrdiff_t) -3) == 8, "-1 -2 -3");
  CHECK(printk("%llx %zu %p", ULLONG_MAX, (size_t) 7, (void *) 16) == 23, "ffffffffffffffff 7 0x10");
  CHECK(printk("%*c|%.*s|%b", -3, 'a', INT_MIN, "a", 5) == 8, "a  ||101");
  CHECK(printk("%d %f %d", 1, 2.0, 3) == 7, "1 %f %d");

  CHECK(with_exactly("%.4s", "IDLE", 4) == 4, "IDLE");
  CHECK(with_exactly("%.9s", "ab", 3) == 2, "ab");
  CHECK(with_exactly("%2D", "\0\1", 2) == 5, "00:01");
  CHECK(with_exactly("a%", "", 1) == 2, "a%");
  CHECK(with_exactly("%-08.1l", "", 1) == 7, "%-08.1l");
  CHECK(with_exactly("%L", "", 1) == 2, "%L");

  waiting = 255;
  CHECK(getchark() == 255 && getchark() == -1, "");
  waiting = 'a';
  BSP_poll_char = NULL;
  CHECK(getchark() == -1, "");
  BSP_output_char = record_twice;
  CHECK(printk("ab") == 2, "aabb");
  BSP_output_char = NULL;
  CHECK(printk("dropped\n") == 8, "");
  return finish();
}
