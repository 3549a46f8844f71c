/* The differences from printf that docs/c-library.md lists. It is built with printk_stdio.h. */

#include <stdio.h>

int main(void)
{
  printf("[%p][%10p]", (void *) 0xab, (void *) 0xab);
  printf("[%.*s]", -1, "text");
  printf("[\r\n]");
  printf("[%d %f %d]", 1, 2.0, 3);
  printf("[%e]", 2.0);
  printf("[%g]", 2.0);
  return 0;
}
