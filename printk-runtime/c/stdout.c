/*
 * Writes to standard output when the feature c-hooks is on. The bytes go through stdio, so that
 * they stay in order with the output of the program's own printf() calls.
 */

#include <stdio.h>

static void write_in_order(const char *bytes, size_t length)
{
  fwrite(bytes, 1, length, stdout);
  fflush(stdout);
}

#if defined(__linux__) || defined(__APPLE__)
#include <unistd.h>

/*
 * A signal handler or an allocator may print while this thread is already inside this function,
 * and stdio is not re-entrant. So a nested call bypasses stdio and uses write().
 */
void printk_stdout_write(const char *bytes, size_t length)
{
  static __thread volatile int is_inside;
  ssize_t written;

  if (!is_inside) {
    is_inside = 1;
    write_in_order(bytes, length);
    is_inside = 0;
    return;
  }
  while (length > 0 && (written = write(STDOUT_FILENO, bytes, length)) > 0) {
    bytes += written;
    length -= (size_t) written;
  }
}
#else
void printk_stdout_write(const char *bytes, size_t length)
{
  write_in_order(bytes, length);
}
#endif

void printk_stdout_put(char c)
{
  printk_stdout_write(&c, 1);
}
