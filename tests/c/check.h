/* What the C tests share: a hook that records, and checks of what it recorded. */

#include <rtems/bspIo.h>
#include <stdio.h>
#include <string.h>

static char wire[8192];
static size_t wire_length;
static int checks, failures;

static __inline__ void record(char c)
{
  if (wire_length < sizeof(wire)) {
    wire[wire_length++] = c;
  }
}

/* Checks a condition, and that the hook received `sent` since the last check. */
#define CHECK(condition, sent) check(condition, sent, sizeof(sent) - 1, __LINE__)

static void check(int holds, const char *sent, size_t length, int line)
{
  ++checks;
  if (!holds || wire_length != length || memcmp(wire, sent, length) != 0) {
    fprintf(stderr, "line %d: holds %d, sent \"%.*s\"\n", line, holds, (int) wire_length, wire);
    ++failures;
  }
  wire_length = 0;
}

static int finish(void)
{
  printf("%d checks\n", checks);
  return failures != 0;
}
