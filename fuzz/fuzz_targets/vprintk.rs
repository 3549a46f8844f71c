//! Any format with any arguments: a hook, a ring, a sink, a buffer and `check_format` must agree.

#![no_main]

use std::cell::RefCell;

use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use printk_runtime::{
    Arg, Ring, check_format, connect, set_output_char, vfprintk, vprintk, vsnprintk,
};

#[derive(Arbitrary, Debug)]
enum Value<'a> {
    I8(i8),
    I32(i32),
    I64(i64),
    U64(u64),
    Size(usize),
    Bool(bool),
    Char(char),
    Str(Option<&'a str>),
    Bytes(&'a [u8]),
}

thread_local! {
    static WIRE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Records each byte, and checks and drops the CR before each LF.
extern "C" fn record(byte: u8) {
    WIRE.with_borrow_mut(|wire| {
        assert!(byte != b'\n' || wire.pop() == Some(b'\r'));
        wire.push(byte);
    });
}

fuzz_target!(|input: (Vec<Value<'_>>, u8, &[u8])| {
    let (values, size, format) = input;
    let to_arg = |value| match value {
        Value::I8(value) => Arg::from(value),
        Value::I32(value) => Arg::from(value),
        Value::I64(value) => Arg::from(value),
        Value::U64(value) => Arg::from(value),
        Value::Size(value) => Arg::from(value),
        Value::Bool(value) => Arg::from(value),
        Value::Char(value) => Arg::from(value),
        Value::Str(value) => Arg::from(value),
        Value::Bytes(value) => Arg::from(value),
    };
    let arguments: Vec<_> = values.into_iter().map(to_arg).collect();

    set_output_char(Some(record));
    let count = vprintk(format, &arguments);
    let printed = WIRE.take();
    assert_eq!(count, printed.len());

    static RING: Ring<4096> = Ring::new();
    let drained = || {
        extern "C" fn keep(byte: u8) {
            WIRE.with_borrow_mut(|wire| wire.push(byte));
        }
        let Ok(drained) = RING.drain(&mut (keep as extern "C" fn(u8)));
        (drained.lost, WIRE.take())
    };
    assert_eq!(vfprintk(&mut &RING, format, &arguments), Ok(count));
    let (lost, kept) = drained();
    assert_eq!(kept, printed[lost..]);
    connect!(output = RING);
    assert_eq!(vprintk(format, &arguments), count);
    let lines: Vec<_> = printed.split(|&byte| byte == b'\n').collect();
    let (lost, kept) = drained();
    assert_eq!(kept, lines.join(&b"\r\n"[..])[lost..]);

    let mut buffer = vec![0xFF; usize::from(size) + 1];
    assert_eq!(vsnprintk(&mut buffer, format, &arguments), count);
    let kept = count.min(size.into());
    assert_eq!((&buffer[..kept], buffer[kept]), (&printed[..kept], 0));

    if let Err(error) = check_format(format, &arguments) {
        let (good, bad) = format.split_at(error.offset());
        let echo = bad.split(|&byte| byte == 0).next().unwrap();
        assert!(echo.starts_with(b"%") && printed.ends_with(echo));
        assert_eq!(check_format(good, &arguments), Ok(()));
        assert_eq!(vsnprintk(&mut [], good, &arguments) + echo.len(), count);
    }
});
