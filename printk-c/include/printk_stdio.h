/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/*
 * Sends the calls of printf(), vprintf(), puts() and putchar() in a C or C++
 * file to printk's console. The file needs no change if you compile it with
 * the option "-include printk_stdio.h".
 *
 * This header includes <stdio.h> before the file's first line. If the file
 * defines a feature macro such as _GNU_SOURCE, also define that macro on the
 * command line.
 *
 * Only calls are redirected. A pointer to printf(), and functions that take a
 * stream, such as fprintf(), still use the C library.
 */

#ifndef PRINTK_C_PRINTK_STDIO_H
#define PRINTK_C_PRINTK_STDIO_H

/*
 * The standard headers must be read before the macros below exist. Otherwise
 * the macros would rename the inline printf() of _FORTIFY_SOURCE to printk(),
 * and <cstdio> would remove the macros again.
 */
#include <stdio.h>
#ifdef __cplusplus
#include <cstdio>
#endif

#include <rtems/bspIo.h>

/* Like rtems_putc(), but with the signature and the result of putchar(). */
static inline int printk_putchar(int c)
{
  rtems_putc((char) c);
  return (unsigned char) c;
}

#ifdef __cplusplus
/* The macros turn std::printf() into std::printk(), so that name must exist. */
namespace std {
using ::printk;
using ::printk_putchar;
using ::putk;
using ::vprintk;
}
#endif

/* Some C libraries define these functions as macros. */
#undef printf
#undef putchar
#undef puts
#undef vprintf

/* Macros with parameters leave the word in __attribute__((format(printf, 1, 2))) alone. */
#define printf(...) printk(__VA_ARGS__)
#define putchar(...) printk_putchar(__VA_ARGS__)
#define puts(...) putk(__VA_ARGS__)
#define vprintf(...) vprintk(__VA_ARGS__)

#endif
