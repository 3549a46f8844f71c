/* SPDX-License-Identifier: MIT OR Apache-2.0 */

/* A destination for rtems_printf(), laid out as in RTEMS, from printk-c. */

#ifndef PRINTK_C_RTEMS_PRINTER_H
#define PRINTK_C_RTEMS_PRINTER_H

#include <rtems/print.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Prints the format with its arguments, and returns the bytes produced. */
typedef int (*rtems_print_printer)(void *context, const char *format, va_list arguments);

struct rtems_printer {
  void *context;
  rtems_print_printer printer;
};

/* Makes the printer print as printk() does. */
void rtems_print_printer_printk(rtems_printer *printer);

#ifdef __cplusplus
}
#endif

#endif
