//! What a caller of the macros can count on. `renamed/` and `indirect/` test the promises about names.

#![deny(unsafe_code)]

use std::cell::Cell;
use std::future::ready;
use std::sync::Mutex;

use printk_runtime::{Arg, Fmt, fprintk, printk, printk_atomic, snprintk, vprintk};
use tests::printed;

#[test]
fn arguments_are_evaluated_once_in_order_before_any_output() {
    let next = Cell::new(0);
    let take = || next.replace(next.get() + 1);
    assert_eq!(
        printed(|| printk!("%d%*d%d", take(), take(), take(), take())),
        "023"
    );
    assert_eq!(next.get(), 4);
    assert_eq!(
        printk_runtime::capture(|| printk!("a%d", {
            printk!("b");
            1
        })),
        "ba1"
    );
}

#[test]
fn an_integer_is_read_before_a_later_argument_changes_it() {
    let mut number = 1;
    assert_eq!(
        printed(|| printk!("%d %d", number, {
            number += 1;
            number
        })),
        "1 2"
    );
}

#[test]
fn nothing_is_moved() {
    let (name, mut number, mut bytes) = (String::from("a"), 1, *b"b");
    let (counter, buffer) = (&mut number, &mut bytes[..]);
    let address = format!("{:p}", buffer.as_ptr());
    let text = printed(|| {
        printk!(
            "%s %s %d %d %s %p",
            name,
            name,
            counter,
            counter,
            buffer,
            buffer
        )
    });
    assert_eq!(text, format!("a a 1 1 b {address}"));
    *counter += 1;
    buffer[0] = 0;
    drop(name);
}

#[test]
fn temporaries_live_until_they_are_printed() {
    let name = Mutex::new(String::from("uart"));
    let text = printed(|| {
        printk!(
            "%s %s",
            name.lock().unwrap().as_str(),
            7.to_string().as_str()
        )
    });
    assert_eq!(text, "uart 7");
    assert!(name.try_lock().is_ok());
    let text = printed(|| printk!("%.2s %v", name.lock().unwrap().as_str(), 7.to_string()));
    assert_eq!(text, "ua \"7\"");
}

#[test]
fn packed_fields_print() {
    #[repr(C, packed)]
    struct Header {
        kind: u8,
        length: u32,
        words: [u16; 2],
    }
    let header = &Header {
        kind: b'k',
        length: 3,
        words: [1, 2],
    };
    let print = || {
        printk!(
            "%c %u %*x",
            header.kind,
            header.length,
            header.length,
            header.words[1]
        )
    };
    assert_eq!(printed(print), "k 3   2");
}

#[test]
#[allow(unsafe_code)]
fn a_static_mut_is_read_without_a_reference() {
    static mut TICKS: u32 = 9;
    // SAFETY: nothing writes it.
    assert_eq!(printed(|| unsafe { printk!("%u", TICKS) }), "9");
}

#[test]
fn a_future_that_prints_is_send() {
    fn run(future: impl Future<Output = usize> + Send) -> usize {
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        match std::pin::pin!(future).poll(&mut context) {
            std::task::Poll::Ready(count) => count,
            std::task::Poll::Pending => unreachable!("it awaits only what is ready"),
        }
    }
    let future = async {
        let name = String::from("a");
        printk!("%s%p%d", name, std::ptr::null::<u8>(), ready(1).await)
            + printk_atomic!("%s", ready("b").await)
            + vprintk("%s%d", &[Arg::from("c"), Arg::from(ready(2).await)])
            + snprintk!(&mut [], "%.0s", ready("d").await)
    };
    assert_eq!(printed(|| run(future)), "a01bc2");
}

#[test]
fn unsuffixed_literals_take_a_type_that_holds_them() {
    macro_rules! through_a_macro {
        ($($value:literal),*) => { printk!("%x %d %x", $($value),*) };
    }
    assert_eq!(
        printed(|| printk!("%x %u", 0xDEAD_BEEF, (4_294_967_295))),
        "deadbeef 4294967295"
    );
    assert_eq!(
        printed(|| printk!("%d %d", -2_147_483_648, -2_147_483_649)),
        "-2147483648 -2147483649"
    );
    assert_eq!(
        printed(|| printk!("%llx", 0xFFFF_FFFF_FFFF_FFFF)),
        "f".repeat(16)
    );
    assert_eq!(
        printed(|| printk!("%x", 0x1_0000_0000_0000_0000)),
        "10000000000000000"
    );
    let print = || through_a_macro!(0xDEAD_BEEF, -5_000_000_000, -1);
    assert_eq!(printed(print), "deadbeef -5000000000 ffffffff");
}

#[test]
fn any_expression_is_an_argument() {
    fn parse(text: &str) -> Result<usize, std::num::ParseIntError> {
        Ok(printk!("%d", text.parse::<i32>()?))
    }
    let print = || {
        printk!(
            "%d %s %d",
            -2_i32.pow(2),
            if parse("x").is_ok() { "a" } else { "b" },
            Result::<u8, u8>::Ok(1).is_ok()
        )
    };
    assert_eq!(printed(print), "-4 b 1");
    assert_eq!(printed(|| parse("12").unwrap()), "12");
}

#[test]
fn an_arguments_type_may_be_inferred_later() {
    let print = |number, name| printk!("%d%s", number, name);
    assert_eq!(printed(|| print(1_u8, "a")), "1a");
}

#[test]
fn a_sink_is_borrowed_as_write_would() {
    let mut sink = Fmt(String::new());
    fprintk!(sink, "a").unwrap();
    fprintk!(&mut sink, "b").unwrap();
    fprintk!(sink, "%u", sink.0.len()).unwrap();
    let borrowed = &mut sink;
    fprintk!(borrowed, "c").unwrap();
    fprintk!(borrowed, "d").unwrap();
    assert_eq!(sink.0, "ab2cd");
}

#[test]
fn an_argument_may_read_what_the_destination_is_part_of() {
    struct Node {
        buffer: [u8; 6],
        used: usize,
        logs: Vec<Fmt<String>>,
    }
    impl Node {
        fn id(&self) -> usize {
            self.used + 7
        }

        fn describe(&mut self) {
            self.used = snprintk!(&mut self.buffer, "%u", self.id());
            snprintk!(&mut self.buffer[self.used..], "-%u", self.id());
            fprintk!(&mut self.logs[0], "%u", self.id()).unwrap();
            fprintk!(self.logs[self.used - 1], "%u", self.logs[0].0.len()).unwrap();
        }
    }
    let mut node = Node {
        buffer: [b'#'; 6],
        used: 0,
        logs: vec![Fmt(String::new())],
    };
    node.describe();
    assert_eq!((&node.buffer, &*node.logs[0].0), (b"7-8\0##", "81"));
}

#[test]
fn a_destination_is_chosen_once_before_the_arguments_run() {
    let (mut buffers, next) = ([[b'#'; 2]; 4], Cell::new(0));
    let take = || next.replace(next.get() + 1);
    snprintk!(&mut buffers[take()], "%u", take());
    snprintk!(buffers.get_mut(take()).unwrap(), "%u", take());
    assert_eq!(buffers.concat(), b"1\0##3\0##");
}
