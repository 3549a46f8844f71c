/* Standard output through stdio, which keeps it in order with what C's printf() prints. */

#include <stdio.h>

void printk_stdout_write(const char *bytes, size_t length)
{
  fwrite(bytes, 1, length, stdout);
  fflush(stdout);
}

void printk_stdout_put(char c)
{
  printk_stdout_write(&c, 1);
}
