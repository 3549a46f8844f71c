/* Shows that the stand-in's spin lock deadlocks when it is nested, as the kernel's does. */

#include <rtems/bspIo.h>
#include <signal.h>
#include <unistd.h>

int pthread_spin_lock(uint32_t *lock);

BSP_output_char_function_type BSP_output_char;
BSP_polling_getchar_function_type BSP_poll_char;

static void give_up(int signal)
{
  (void) signal;
  _exit(write(STDOUT_FILENO, "deadlock\n", 9) != 9);
}

int main(void)
{
  uint32_t lock[3] = { 0 };

  signal(SIGALRM, give_up);
  pthread_spin_lock(lock);
  alarm(1);
  pthread_spin_lock(lock);
  return 0;
}
