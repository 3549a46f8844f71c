/*
 * Tasks on PROCESSORS processors print lines, and so do their interrupts.
 * Usage: lines PROCESSORS WAY, where rust_print_line() has the ways.
 */

#include <pthread.h>
#include <rtems/bspIo.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "kernel.h"

#define LINES_A_TASK 500
#define MOST_PROCESSORS 4

void rust_print_line(int way, char letter);

static char wire[1 << 20];
static _Atomic size_t wire_length;
static _Atomic int lines, interrupts;
static _Thread_local int is_in_interrupt, bytes_sent;
static int way;

/* A slow UART: in the middle of a line other processors run, and this one's interrupt is raised. */
static void transmit(char c)
{
  wire[wire_length++ % sizeof(wire)] = c;
  if (!is_in_interrupt && ++bytes_sent % 13 == 0) {
    raise(KERNEL_INTERRUPT);
    sched_yield();
  }
}

BSP_output_char_function_type BSP_output_char = transmit;
BSP_polling_getchar_function_type BSP_poll_char;

static void interrupt(int signal)
{
  (void) signal;
  is_in_interrupt = 1;
  rust_print_line(way, 'i');
  ++lines;
  ++interrupts;
  is_in_interrupt = 0;
}

static void *task(void *argument)
{
  uint32_t number = (uintptr_t) argument;

  kernel_start_processor(number);
  for (int line = 0; line < LINES_A_TASK; ++line) {
    rust_print_line(way, 'a' + number);
    ++lines;
    if (kernel_interrupts_are_masked()) {
      abort();
    }
  }
  return NULL;
}

/* A whole line is one letter eight times. */
static int count_whole_lines(void)
{
  int whole = 0;

  for (const char *line = wire; line < wire + wire_length; line += 10) {
    int length = 1;

    while (line[length] == line[0]) {
      ++length;
    }
    whole += length == 8 && line[8] == '\r' && line[9] == '\n';
  }
  return whole;
}

int main(int count, char **arguments)
{
  pthread_t tasks[MOST_PROCESSORS];
  uintptr_t processors = count == 3 ? atoi(arguments[1]) : 0;

  if (processors == 0 || processors > MOST_PROCESSORS) {
    return 2;
  }
  way = atoi(arguments[2]);
  kernel_is_smp = processors > 1;
  signal(KERNEL_INTERRUPT, interrupt);
  /* A deadlock ends the program. */
  alarm(120);
  for (uintptr_t number = 0; number < processors; ++number) {
    pthread_create(&tasks[number], NULL, task, (void *) number);
  }
  for (uintptr_t number = 0; number < processors; ++number) {
    pthread_join(tasks[number], NULL);
  }
  puts(interrupts == 0 ? "never interrupted" : count_whole_lines() == lines ? "whole" : "torn");
  return 0;
}
