/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/* Formatted output through a printer, with the signatures that RTEMS gives it, from printk-c. */

#ifndef PRINTK_C_RTEMS_PRINT_H
#define PRINTK_C_RTEMS_PRINT_H

#include <rtems/bspIo.h>

#ifdef __cplusplus
extern "C" {
#endif

/* <rtems/printer.h> defines it. */
typedef struct rtems_printer rtems_printer;

/*
 * Hands the format and its arguments to the printer, and returns what that does.
 * A null printer, or one with a null function, prints nothing and returns 0.
 */
int rtems_printf(const rtems_printer *printer, const char *format, ...) PRINTK_C_FORMAT(2, 3);

/* rtems_printf() with a va_list. */
int rtems_vprintf(const rtems_printer *printer, const char *format, va_list arguments)
  PRINTK_C_FORMAT(2, 0);

#ifdef __cplusplus
}
#endif

#endif
