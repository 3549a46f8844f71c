/*
 * A stand-in for the RTEMS kernel's console and locks. The board defines the hooks.
 * A thread is a processor, and a signal is its interrupt.
 */

#include <rtems/bspIo.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

#include "kernel.h"

_Atomic int kernel_putc_calls;
int kernel_is_smp = 1;

static _Thread_local uint32_t processor;

/* Like the kernel, it reads the hook once, and does not check it for null. */
void rtems_putc(char c)
{
  BSP_output_char_function_type hook = BSP_output_char;

  ++kernel_putc_calls;
  if (c == '\n') {
    hook('\r');
  }
  hook(c);
}

int getchark(void)
{
  return BSP_poll_char ? BSP_poll_char() : -1;
}

void kernel_start_processor(uint32_t number)
{
  processor = number;
}

/* Blocks or unblocks the interrupt, and returns whether it was blocked. */
static int change_mask(int how)
{
  sigset_t interrupt, before;

  sigemptyset(&interrupt);
  sigaddset(&interrupt, KERNEL_INTERRUPT);
  pthread_sigmask(how, &interrupt, &before);
  return sigismember(&before, KERNEL_INTERRUPT);
}

int kernel_mask_interrupts(void)
{
  return change_mask(SIG_BLOCK);
}

void kernel_start_timer(uint32_t microseconds, void (*handler)(int))
{
  struct sigevent event = { .sigev_notify = SIGEV_SIGNAL, .sigev_signo = KERNEL_INTERRUPT };
  struct timespec period = { .tv_nsec = microseconds * 1000 };
  timer_t timer;

  signal(KERNEL_INTERRUPT, handler);
  timer_create(CLOCK_MONOTONIC, &event, &timer);
  timer_settime(timer, 0, &(struct itimerspec) { period, period }, NULL);
}

int kernel_interrupts_are_masked(void)
{
  sigset_t mask;

  pthread_sigmask(SIG_BLOCK, NULL, &mask);
  return sigismember(&mask, KERNEL_INTERRUPT);
}

/* In the kernel the answer may be out of date at once, unless interrupts are masked. */
uint32_t rtems_scheduler_get_processor(void)
{
  if (!kernel_interrupts_are_masked()) {
    abort();
  }
  return processor;
}

/* RTEMS's pthread_spinlock_t: a ticket lock, which deadlocks if its holder takes it again. */
struct spin_lock {
  _Atomic uint32_t next_ticket, now_serving;
  uint32_t was_masked;
};

int pthread_spin_lock(struct spin_lock *lock)
{
  int was_masked = change_mask(SIG_BLOCK);

  if (kernel_is_smp) {
    uint32_t ticket = lock->next_ticket++;

    while (lock->now_serving != ticket) {
      sched_yield();
    }
  }
  lock->was_masked = was_masked;
  return 0;
}

int pthread_spin_unlock(struct spin_lock *lock)
{
  int was_masked = lock->was_masked;

  if (kernel_is_smp) {
    ++lock->now_serving;
  }
  change_mask(was_masked ? SIG_BLOCK : SIG_UNBLOCK);
  return 0;
}
