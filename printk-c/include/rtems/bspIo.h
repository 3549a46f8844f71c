/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/*
 * Kernel character I/O with the signatures that RTEMS gives it, from printk-c.
 *
 * Any context may call these. None locks, allocates or masks interrupts.
 * No count includes the CR that goes out before each LF.
 */

#ifndef PRINTK_C_RTEMS_BSPIO_H
#define PRINTK_C_RTEMS_BSPIO_H

/* Code written for RTEMS counts on all of these. */
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* GCC's <stdint.h> needs a C library, unless it is told -ffreestanding. */
#ifdef __has_include
#if !__has_include(<string.h>) && __has_include(<stdint-gcc.h>)
#include <stdint-gcc.h>
#else
#include <stdint.h>
#endif
#else
#include <stdint.h>
#endif

#ifdef __GNUC__
#define PRINTK_C_FORMAT(format_index, first_index) \
  __attribute__((__format__(__printf__, format_index, first_index)))
#else
#define PRINTK_C_FORMAT(format_index, first_index)
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Sends one byte. */
typedef void (*BSP_output_char_function_type)(char c);

/* Returns the waiting byte, from 0 to 255, or -1 if there is none. */
typedef int (*BSP_polling_getchar_function_type)(void);

/*
 * The hooks. The board may define either, with an initial value, and assign
 * to them at any time. While the output hook is null, output is dropped.
 */
extern BSP_output_char_function_type BSP_output_char;
extern BSP_polling_getchar_function_type BSP_poll_char;

/* Sends c to the output hook, and an LF as CR LF. */
void rtems_putc(char c);

/* rtems_putc() in the shape of a callback. Ignores context. */
void rtems_put_char(int c, void *context);

/* Prints text as it is, then a newline. Returns its length plus one. */
int putk(const char *text);

/* Prints formatted output, without floating point. Returns the bytes produced. */
int printk(const char *format, ...) PRINTK_C_FORMAT(1, 2);

/* printk() with a va_list. */
int vprintk(const char *format, va_list arguments) PRINTK_C_FORMAT(1, 0);

/* vprintk() in the shape of a printer plug-in. Ignores context. */
int rtems_printk_printer(void *context, const char *format, va_list arguments)
  PRINTK_C_FORMAT(2, 0);

/* Polls the input hook once. Returns what it does, or -1 if there is no hook. */
int getchark(void);

#ifdef __cplusplus
}
#endif

#endif
