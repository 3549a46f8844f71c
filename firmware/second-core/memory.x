/* The cores start in the secure state, so these are the secure addresses. The second core's stack
   is the megabyte after RAM. */
MEMORY
{
  FLASH : ORIGIN = 0x10000000, LENGTH = 4M
  RAM : ORIGIN = 0x38000000, LENGTH = 1M
}
