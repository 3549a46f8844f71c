/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/* Defines rtems_printer, a destination for rtems_printf(), with the same layout as in RTEMS. */

#ifndef PRINTK_C_RTEMS_PRINTER_H
#define PRINTK_C_RTEMS_PRINTER_H

#include <rtems/print.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A printer's function, which prints the format and returns the number of bytes. */
typedef int (*rtems_print_printer)(void *context, const char *format, va_list arguments);

struct rtems_printer {
  void *context;
  rtems_print_printer printer;
};

/* Initialises the printer so that its output goes where the output of printk() goes. */
void rtems_print_printer_printk(rtems_printer *printer);

#ifdef __cplusplus
}
#endif

#endif
