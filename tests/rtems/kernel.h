/* What the tests may ask of the stand-in kernel. */

#include <stdint.h>

/* The signal that stands for a processor's interrupt. */
#define KERNEL_INTERRUPT SIGUSR1

extern _Atomic int kernel_putc_calls;

/* Whether spin locks spin. On one processor they only mask interrupts. */
extern int kernel_is_smp;

/* Makes the calling thread a processor. */
void kernel_start_processor(uint32_t number);

/* Raises the interrupt at a steady rate. The period must be less than a second. */
void kernel_start_timer(uint32_t microseconds, void (*handler)(int));

int kernel_interrupts_are_masked(void);
