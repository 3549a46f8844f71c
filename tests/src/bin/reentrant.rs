//! Prints to standard output from a signal handler, or from the allocator. The argument says which.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use printk_runtime::{capture, printk};

static TELLS: AtomicBool = AtomicBool::new(false);
static SIGNALS: AtomicUsize = AtomicUsize::new(0);

struct Telling;

#[global_allocator]
static ALLOCATOR: Telling = Telling;

// SAFETY: it is the system's.
unsafe impl GlobalAlloc for Telling {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if TELLS.load(Relaxed) {
            printk!("<%u>", layout.size());
        }
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if TELLS.load(Relaxed) {
            printk!("<free>");
        }
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn allocate() {
    TELLS.store(true, Relaxed);
    print!("a");
    drop(std::hint::black_box(Box::new([0_u8; 77])));
    println!("b");
    assert_eq!(capture(|| printk!("c")), "c");
    printk!("end\n");
}

#[cfg(unix)]
fn be_interrupted() {
    const SIGALRM: c_int = 14;
    unsafe extern "C" {
        fn signal(number: c_int, handler: extern "C" fn(c_int)) -> usize;
        safe fn ualarm(first: u32, interval: u32) -> u32;
    }
    extern "C" fn handler(_number: c_int) {
        printk!("signal %u\n", SIGNALS.fetch_add(1, Relaxed));
    }
    // SAFETY: the handler only prints, which is what is being tested.
    unsafe { signal(SIGALRM, handler) };
    ualarm(500, 500);
    let mut lines = 0;
    while SIGNALS.load(Relaxed) < 200 {
        printk!("line %u\n", lines);
        lines += 1;
    }
    ualarm(0, 0);
    printk!("%u %u\n", lines, SIGNALS.load(Relaxed));
}

fn main() {
    if std::env::args().any(|argument| argument == "signal") {
        #[cfg(unix)]
        be_interrupted();
    } else {
        allocate();
    }
}
