/*
 * The parts of printk-c that stable Rust cannot express: functions that take variable arguments,
 * and reading from a va_list. The formatting itself is done in Rust.
 */

#include <rtems/bspIo.h>

#include "attributes.h"

/* Defined in exports.rs. */
int printk_c_format(const char *format, va_list *arguments);

/* These must match the order of the variants of Length in printk-format. */
#define LENGTH_SIZE 3
#define LENGTH_LONG 4
#define LENGTH_PTRDIFF 5
#define LENGTH_LONG_LONG 6
#define LENGTH_MAX 7

/*
 * Fetches the next argument and returns it as 64 bits. The signed and unsigned forms of a type are
 * passed in the same way, so one va_arg() serves both, and is_signed only decides how to extend.
 */
#define WIDENED(type, unsigned_type) \
  do { \
    type value = va_arg(*arguments, type); \
    return is_signed ? (uint64_t) value : (uint64_t) (unsigned_type) value; \
  } while (0)

/* Called by arguments.rs. Returns the next integer, sign-extended if is_signed is true. */
uint64_t printk_c_next_integer(va_list *arguments, int length, bool is_signed)
{
  /* Each sizeof test is constant, so the compiler keeps only the types that differ in size. */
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
  /*
   * On targets where va_list is an array type, the parameter decays to a pointer, and &arguments
   * is not a va_list *. The address of a local copy has the right type on every target.
   */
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
 * The printer functions must be in the same object file as rtems_printk_printer(). Otherwise, when
 * this library replaces the kernel's printk(), the linker could take rtems_print_printer_printk()
 * from the kernel. The kernel's object file also defines rtems_printk_printer(), so the link would
 * fail with a duplicate symbol.
 */
#include "printer.c"
