/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/*
 * RTEMS's kernel character I/O, implemented by printk-c with the same signatures.
 *
 * These functions do not lock, allocate or mask interrupts themselves, so you
 * may call them from any context in which the output hook is safe to call. The
 * default hook on a desktop uses stdio, which does lock.
 *
 * Each LF is sent as CR LF. The byte counts that are returned leave out the CR.
 *
 * The library never reads past the NUL of a format, or past the precision of a %s.
 */

#ifndef PRINTK_C_RTEMS_BSPIO_H
#define PRINTK_C_RTEMS_BSPIO_H

/* Code written for RTEMS expects this header to include these, and <stdint.h>. */
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/*
 * Without -ffreestanding, GCC's <stdint.h> includes the C library's. If there
 * is no C library (no <string.h>), use GCC's own definitions directly.
 */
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

/* The type of the output hook, which sends one byte. */
typedef void (*BSP_output_char_function_type)(char c);

/* The type of the input hook, which returns a byte (0 to 255), or -1 if none is waiting. */
typedef int (*BSP_polling_getchar_function_type)(void);

/*
 * The output hook and the input hook. Your program may define either variable
 * with an initial value, and may assign to either at any time. Output is
 * dropped while the output hook is null.
 *
 * You may save the value of BSP_output_char and restore it later. Where char is
 * signed, a hook that Rust installs is called through one of 16 adapters, which
 * limits how long a saved value stays valid. For the first eight Rust hooks that
 * the program installs, the value stays valid for ever. For a later Rust hook,
 * it stays valid until eight other hooks have been installed.
 */
extern BSP_output_char_function_type BSP_output_char;
extern BSP_polling_getchar_function_type BSP_poll_char;

/* Sends c to the output hook. An LF is sent as CR LF. */
void rtems_putc(char c);

/* Calls rtems_putc(), for APIs that take a callback. context is ignored. */
void rtems_put_char(int c, void *context);

/* Prints text without formatting, and then a newline. Returns the length of text plus one. */
int putk(const char *text);

/* Prints formatted output, and returns the number of bytes. Floating point is not supported. */
int printk(const char *format, ...) PRINTK_C_FORMAT(1, 2);

/* Like printk(), but takes the arguments as a va_list. */
int vprintk(const char *format, va_list arguments) PRINTK_C_FORMAT(1, 0);

/* Calls vprintk(), for use as the function of an rtems_printer. context is ignored. */
int rtems_printk_printer(void *context, const char *format, va_list arguments)
  PRINTK_C_FORMAT(2, 0);

/* Calls the input hook once and returns its result. Returns -1 if there is no hook. */
int getchark(void);

#ifdef __cplusplus
}
#endif

#endif
