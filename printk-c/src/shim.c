/* What stable Rust cannot do: take variable arguments, and fetch from them. */

#include <rtems/bspIo.h>

#include "attributes.h"

/* In exports.rs. */
int printk_c_format(const char *format, va_list *arguments);

/* For arguments.rs. Each returns its argument widened, a signed one with its sign. */
#define FETCHER(name, type) \
  uint64_t printk_c_next_##name(va_list *arguments) \
  { \
    return (uint64_t) va_arg(*arguments, type); \
  }

FETCHER(int, int)
FETCHER(unsigned, unsigned)
FETCHER(long, long)
FETCHER(unsigned_long, unsigned long)
FETCHER(long_long, long long)
FETCHER(intmax, intmax_t)
FETCHER(size, size_t)
FETCHER(ptrdiff, ptrdiff_t)

const void *printk_c_next_pointer(va_list *arguments)
{
  return va_arg(*arguments, const void *);
}

int vprintk(const char *format, va_list arguments)
{
  /* Where va_list is an array, the parameter's address is not a va_list *. */
  va_list copy;
  int count;

  va_copy(copy, arguments);
  count = printk_c_format(format, &copy);
  va_end(copy);
  return count;
}

int printk(const char *format, ...)
{
  va_list arguments;
  int count;

  va_start(arguments, format);
  count = printk_c_format(format, &arguments);
  va_end(arguments);
  return count;
}

int rtems_printk_printer(void *context, const char *format, va_list arguments)
{
  (void) context;
  return vprintk(format, arguments);
}

/*
 * In this object, as in the kernel: if the linker had to fetch the kernel's
 * rtems_print_printer_printk(), it would get a second rtems_printk_printer().
 */
#include "printer.c"
