//! RTT with the smallest buffers, which hold one byte each. A program has only one `connect!(rtt)`,
//! so this test needs a file of its own.

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::thread;

use printk_runtime::{connect, flush, getchark, printk, rtt_dropped};

#[repr(C)]
struct Channel {
    name: *const u8,
    buffer: *mut u8,
    size: u32,
    write: AtomicU32,
    read: AtomicU32,
    flags: AtomicU32,
}

#[repr(C)]
struct ControlBlock {
    id: [u8; 16],
    counts: [u32; 2],
    up: Channel,
    down: Channel,
}

unsafe extern "C" {
    #[link_name = "_SEGGER_RTT"]
    safe static BLOCK: ControlBlock;
}

#[test]
fn characters_and_line_endings_get_through_one_byte_at_a_time() {
    connect!(rtt, blocking = true, input_size = 2, size = 2);
    let (up, down) = (&BLOCK.up, &BLOCK.down);
    assert_eq!((up.size, down.size), (2, 2));
    // Leave the blocking mode for a moment, to lose the end of a line.
    let blocking = up.flags.swap(0, SeqCst);
    printk!("a");
    printk!("b");
    up.flags.store(blocking, SeqCst);

    let firmware = thread::spawn(|| {
        printk!("€\n");
        flush();
    });
    let mut received = Vec::new();
    while !firmware.is_finished() && received.len() < 100 {
        let read = up.read.load(SeqCst);
        if read != up.write.load(SeqCst) {
            // SAFETY: `read` is below `size`, and the firmware has published this byte.
            received.push(unsafe { *up.buffer.add(read as usize) });
            up.read.store(1 - read, SeqCst);
        }
        thread::yield_now();
    }
    assert_eq!(received, "a\r\n€\r\n".as_bytes());
    assert_eq!(rtt_dropped(), 1);

    // SAFETY: the buffer has two bytes, and the firmware reads neither until `write` moves.
    unsafe { down.buffer.write(b'k') };
    down.write.store(1, SeqCst);
    assert_eq!([getchark(), getchark()], [Some(b'k'), None]);
}
