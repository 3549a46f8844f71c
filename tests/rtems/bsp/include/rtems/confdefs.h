/* The configuration, of which the stand-in needs only the first task and one extension. */

#if !defined(CONFIGURE_INIT) || !defined(CONFIGURE_RTEMS_INIT_TASKS_TABLE)
#error "no first task is configured"
#endif

#ifdef CONFIGURE_INITIAL_EXTENSIONS
const rtems_extensions_table initial_extension = CONFIGURE_INITIAL_EXTENSIONS;
#endif

int main(void)
{
  Init(0);
  return 1;
}
