/* A program that defines neither hook. */

#include <rtems/bspIo.h>

int main(void)
{
  printk("%s %d\nno newline", "hello", 1);
  return getchark() != -1;
}
