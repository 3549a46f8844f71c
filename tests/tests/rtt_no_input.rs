//! RTT with no input channel. A program has only one `connect!(rtt)`, so this test needs a file of
//! its own.

use std::ffi::c_int;

use printk_runtime::{connect, getchark, printk, rtt_dropped, set_poll_char};

/// The start of the control block.
#[repr(C)]
struct Header {
    id: [u8; 16],
    up_channels: u32,
    down_channels: u32,
}

unsafe extern "C" {
    #[link_name = "_SEGGER_RTT"]
    safe static HEADER: Header;
}

#[test]
fn the_host_is_offered_only_an_output_channel() {
    extern "C" fn earlier_input() -> c_int {
        b'k'.into()
    }

    set_poll_char(Some(earlier_input));
    connect!(rtt, input_size = 0);
    assert!(HEADER.id.starts_with(b"SEGGER RTT\0"));
    assert_eq!((HEADER.up_channels, HEADER.down_channels), (1, 0));
    assert_eq!(getchark(), None);
    assert_eq!((printk!("up\n"), rtt_dropped()), (3, 0));
}
