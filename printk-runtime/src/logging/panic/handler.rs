//! The ready-made panic handler of the feature `panic-handler`. It masks interrupts, prints the
//! report and spins. In RTEMS it prints the report and shuts the system down.

use core::hint::spin_loop;
use core::panic::PanicInfo;

use super::report::print_panic;
use crate::platform::atomic::Shared;
use crate::platform::interrupts::mask_interrupts;

/// The number of reports that may be unfinished at once. If printing the first panic causes a
/// second panic, the second report may explain the problem. A third panic means that printing
/// itself panics.
const MOST_REPORTS: usize = 2;

/// The number of panics that the handler has begun to handle since it last finished a report.
static UNFINISHED: Shared = Shared::new(0);

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    mask_interrupts();
    // Wait while too many reports are unfinished. If other cores are printing those reports, the
    // wait ends when they finish. If this core panicked while printing them, the wait never ends,
    // which stops the recursion. In RTEMS the handler admits one more panic, which prints nothing
    // but still shuts the system down.
    let mut earlier = UNFINISHED.get();
    while earlier >= const { MOST_REPORTS + cfg!(kernel) as usize } {
        spin_loop();
        earlier = UNFINISHED.get();
    }
    UNFINISHED.set(earlier + 1);

    #[cfg(not(kernel))]
    print_panic(info);
    // The kernel's output is a part of the report, so that no other processor can print in between.
    #[cfg(kernel)]
    crate::io::ending::print_report(|| {
        if earlier < MOST_REPORTS {
            print_panic(info);
        }
        end_the_system();
    });

    UNFINISHED.set(0);
    loop {
        spin_loop();
    }
}

#[cfg(kernel)]
fn end_the_system() -> ! {
    unsafe extern "C" {
        fn rtems_panic(format: *const core::ffi::c_char, ...) -> !;
    }
    // SAFETY: the format is a NUL-terminated string with no `%`, so `rtems_panic` reads no further
    // arguments.
    unsafe { rtems_panic(c"Rust panic\n".as_ptr()) }
}
