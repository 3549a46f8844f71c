/* The configuration, of which the stand-in needs only the first task. */

#if !defined(CONFIGURE_INIT) || !defined(CONFIGURE_RTEMS_INIT_TASKS_TABLE)
#error "no first task is configured"
#endif

int main(void)
{
  Init(0);
  return 1;
}
