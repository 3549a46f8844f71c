/* A driver as an RTEMS board would have it: it owns the output hook, and prints with printk(). */

#include <rtems/bspIo.h>
#include <stdint.h>

#define UART_DATA (*(volatile uint32_t *) 0x40004000)

static void output_char(char c)
{
  UART_DATA = (unsigned char) c;
}

BSP_output_char_function_type BSP_output_char = output_char;

int driver_probe(const char *name, uint32_t base)
{
  putk("C: probing");
  /* The 64-bit arguments each follow an odd number of words, so their alignment is tested. */
  return printk(
    "C: %-6s at 0x%08lx, %llu Hz, %hhd dB, offset %lld, %zu bytes\n",
    name,
    base,
    10000000000ULL,
    253,
    -5000000000LL,
    sizeof(base)
  );
}
