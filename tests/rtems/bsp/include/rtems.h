/* What the tests' applications use of <rtems.h>. */

#include <rtems/printer.h>

#define RTEMS_FLOATING_POINT 1

typedef void rtems_task;
typedef uintptr_t rtems_task_argument;

_Noreturn void rtems_shutdown_executive(uint32_t result);

typedef int rtems_interrupt_level;

int kernel_mask_interrupts(void);
#define rtems_interrupt_local_disable(level) ((level) = kernel_mask_interrupts())

typedef uint32_t rtems_fatal_source;
typedef uintptr_t rtems_fatal_code;

typedef struct {
  void (*fatal)(rtems_fatal_source, bool, rtems_fatal_code);
} rtems_extensions_table;
