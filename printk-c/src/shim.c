/* What stable Rust cannot do: take variable arguments, and fetch from them. */

#include <rtems/bspIo.h>

#include "attributes.h"

/* In exports.rs. */
int printk_c_format(const char *format, va_list *arguments);

/* The variants of Length in printk-format, in their order. */
#define LENGTH_SIZE 3
#define LENGTH_LONG 4
#define LENGTH_PTRDIFF 5
#define LENGTH_LONG_LONG 6
#define LENGTH_MAX 7

/* C lets an argument be fetched as its type's signed twin, and both are passed alike. */
#define WIDENED(type, unsigned_type) \
  do { \
    type value = va_arg(*arguments, type); \
    return is_signed ? (uint64_t) value : (uint64_t) (unsigned_type) value; \
  } while (0)

/* For arguments.rs. Returns the argument widened, a signed one with its sign. */
uint64_t printk_c_next_integer(va_list *arguments, int length, bool is_signed)
{
  /* The tests of sizes are constant, and leave only the cases that differ on this target. */
  if (sizeof(intmax_t) != sizeof(long long) && length == LENGTH_MAX) {
    WIDENED(intmax_t, uintmax_t);
  }
  if (length >= LENGTH_LONG_LONG) {
    WIDENED(long long, unsigned long long);
  }
  if (sizeof(long) != sizeof(int) && length == LENGTH_LONG) {
    WIDENED(long, unsigned long);
  }
  if (sizeof(size_t) != sizeof(int) && (length == LENGTH_SIZE || length == LENGTH_PTRDIFF)) {
    WIDENED(ptrdiff_t, size_t);
  }
  WIDENED(int, unsigned);
}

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
