/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/* RTEMS's formatted output through a printer, implemented by printk-c with the same signatures. */

#ifndef PRINTK_C_RTEMS_PRINT_H
#define PRINTK_C_RTEMS_PRINT_H

#include <rtems/bspIo.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A destination for formatted output. <rtems/printer.h> defines the struct. */
typedef struct rtems_printer rtems_printer;

/*
 * Passes the format and its arguments to the printer's function, and returns that function's
 * result. If the printer or its function is null, prints nothing and returns 0.
 */
int rtems_printf(const rtems_printer *printer, const char *format, ...) PRINTK_C_FORMAT(2, 3);

/* Like rtems_printf(), but takes the arguments as a va_list. */
int rtems_vprintf(const rtems_printer *printer, const char *format, va_list arguments)
  PRINTK_C_FORMAT(2, 0);

#ifdef __cplusplus
}
#endif

#endif
