//! What holds for any input. Seeded; set `PROPTEST_CASES` for a longer run.

use printk_runtime::{
    Arg, Ring, Sink, check_format, connect, printk, snprintk, vfprintk, vprintk, vsnprintk,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use tests::{Wire, printed};

#[derive(Clone, Debug)]
enum Value {
    I32(i32),
    U64(u64),
    I64(i64),
    Size(usize),
    Bool(bool),
    Char(char),
    Str(Option<String>),
    Bytes(Vec<u8>),
}

fn to_args(values: &[Value]) -> Vec<Arg<'_>> {
    let to_arg = |value| match value {
        &Value::I32(value) => Arg::from(value),
        &Value::U64(value) => Arg::from(value),
        &Value::I64(value) => Arg::from(value),
        &Value::Size(value) => Arg::from(value),
        &Value::Bool(value) => Arg::from(value),
        &Value::Char(value) => Arg::from(value),
        Value::Str(text) => Arg::from(text),
        Value::Bytes(bytes) => Arg::from(bytes),
    };
    values.iter().map(to_arg).collect()
}

fn values() -> impl Strategy<Value = Vec<Value>> {
    let value = prop_oneof![
        6 => (-40..40).prop_map(Value::I32),
        1 => any::<i32>().prop_map(Value::I32),
        1 => any::<u64>().prop_map(Value::U64),
        1 => any::<i64>().prop_map(Value::I64),
        1 => any::<usize>().prop_map(Value::Size),
        1 => any::<bool>().prop_map(Value::Bool),
        1 => any::<char>().prop_map(Value::Char),
        2 => any::<Option<String>>().prop_map(Value::Str),
        2 => vec(any::<u8>(), 0..20).prop_map(Value::Bytes),
    ];
    vec(value, 0..10)
}

/// Any bytes, but mostly those that mean something, so that many directives are good.
fn formats() -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![
        4 => Just(b'%'),
        6 => select(&b"diuoxXybcspD"[..]),
        5 => select(&b"-+# 0123*.hljzt\n"[..]),
        1 => any::<u8>(),
    ];
    vec(byte, 0..24)
}

/// Every length of number, not just the longest.
fn numbers() -> impl Strategy<Value = u128> {
    (any::<u128>(), 0..128).prop_map(|(bits, shift)| bits >> shift)
}

fn formatted(format: &[u8], arguments: &[Arg]) -> Vec<u8> {
    let mut buffer = vec![0; vsnprintk(&mut [], format, arguments) + 1];
    vsnprintk(&mut buffer, format, arguments);
    buffer.pop();
    buffer
}

struct Bytes(Vec<u8>);

impl Sink for Bytes {
    type Error = ();

    fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), ()> {
        self.0.extend(bytes);
        Ok(())
    }
}

fn config() -> ProptestConfig {
    let default = ProptestConfig::default();
    ProptestConfig {
        cases: default.cases.max(4000),
        rng_seed: RngSeed::Fixed(0x7072_696E),
        failure_persistence: None,
        ..default
    }
}

macro_rules! assert_digits {
    ($bits:expr, $($Type:ty),*) => {$({
        #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap)]
        let v = $bits as $Type;
        prop_assert_eq!(
            printed(|| printk!("%d %012d %12d %+45d|%-5d", v, v, v, v, v)),
            format!("{v} {v:012} {v:12} {v:+45}|{v:<5}")
        );
        let u = v.abs_diff(0);
        prop_assert_eq!(
            printed(|| printk!("%u %x %X %012x %016X %40x %o %b", u, u, u, u, u, u, u, u)),
            format!("{u} {u:x} {u:X} {u:012x} {u:016X} {u:40x} {u:o} {u:b}")
        );
    })*};
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_format_ends_and_counts_its_bytes(format in formats(), values in values()) {
        let (wire, arguments) = (Wire::claim(), to_args(&values));
        let count = vprintk(&format, &arguments);
        let expected = formatted(&format, &arguments);
        prop_assert_eq!(count, expected.len());
        let lines: Vec<_> = expected.split(|&byte| byte == b'\n').collect();
        prop_assert_eq!(wire.take(), lines.join(&b"\r\n"[..]));
    }

    #[test]
    fn a_ring_and_a_sink_get_what_a_buffer_does(format in formats(), values in values(), lead in 990..1030_usize) {
        static RING: Ring<200_000> = Ring::new();
        let _wire = Wire::claim();
        connect!(output = RING);
        let (format, arguments) = ([vec![b'x'; lead], format].concat(), to_args(&values));
        let expected = formatted(&format, &arguments);
        let lines: Vec<_> = expected.split(|&byte| byte == b'\n').collect();
        prop_assert_eq!(vprintk(&format, &arguments), expected.len());
        prop_assert_eq!(vfprintk(&mut &RING, &format, &arguments), Ok(expected.len()));
        let mut drained = Bytes(Vec::new());
        RING.drain(&mut drained).unwrap();
        prop_assert_eq!(drained.0, [&lines.join(&b"\r\n"[..])[..], &expected].concat());
    }

    /// A `%%` after the format shows whether it was echoed: an echo prints both signs.
    #[test]
    fn check_format_passes_exactly_when_nothing_is_echoed(mut format in formats(), values in values()) {
        format.retain(|&byte| byte != 0);
        let arguments = to_args(&values);
        let is_echoed = formatted(&[&format, &b"|%%"[..]].concat(), &arguments).ends_with(b"|%%");
        let result = check_format(&format, &arguments);
        prop_assert_eq!(result.is_err(), is_echoed);
        if let Err(error) = result {
            let (good, bad) = format.split_at(error.offset());
            prop_assert_eq!(check_format(good, &arguments), Ok(()));
            prop_assert_eq!(formatted(&format, &arguments), [&formatted(good, &arguments), bad].concat());
        }
    }

    #[test]
    fn snprintk_at_every_size_is_a_prefix(number in any::<i64>(), text in "[ -~]{0,8}", width in -9..9) {
        let whole = printed(|| printk!("<%*s|%#x|%d>", width, text, number, number));
        for size in 0..whole.len() + 3 {
            let mut buffer = vec![0xFF; size];
            let count = snprintk!(&mut buffer, "<%*s|%#x|%d>", width, text, number, number);
            let mut expected = whole.as_bytes()[..whole.len().min(size.saturating_sub(1))].to_vec();
            expected.push(0);
            expected.resize(size, 0xFF);
            prop_assert_eq!((count, buffer), (whole.len(), expected));
        }
    }

    #[test]
    fn digits_agree_with_core_fmt(bits in numbers(), negate in any::<bool>()) {
        let bits = if negate { bits.wrapping_neg() } else { bits };
        assert_digits!(bits, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    }
}

#[cfg(unix)]
mod iso_c {
    use std::ffi::{CString, c_char, c_int};

    use super::*;

    unsafe extern "C" {
        fn snprintf(buffer: *mut c_char, size: usize, format: *const c_char, ...) -> c_int;
    }

    /// # Safety
    ///
    /// `format` takes exactly one argument, of type `$value`'s.
    macro_rules! host {
        ($format:expr, $value:expr) => {{
            let (mut buffer, format) = ([0_u8; 256], CString::new($format.as_str()).unwrap());
            let length = snprintf(buffer.as_mut_ptr().cast(), 256, format.as_ptr(), $value);
            buffer[..usize::try_from(length).unwrap()].to_vec()
        }};
    }

    /// Directives that avoid each difference that `docs/format.md` lists.
    const INTEGERS: &str = "%([-+ ]{0,3}[1-9]?(\\.[1-9][0-9]?)?|[-+ 0]{0,3}([1-9][0-9]?)?)(hh|h|ll|)[di]\
                           |%([-#]{0,2}[1-9]?(\\.[1-9][0-9]?)?|[-#0]{0,3}([1-9][0-9]?)?)(hh|h|ll|)[ux]\
                           |%(-?[1-9]?(\\.[1-9][0-9]?)?|[-0]{0,2}([1-9][0-9]?)?)(hh|h|ll|)[oX]";

    proptest! {
        #![proptest_config(config())]

        #[test]
        #[allow(clippy::cast_possible_truncation)]
        fn integers_agree_with_snprintf(format in INTEGERS, bits in any::<i64>(), shift in 0..64_u32) {
            let value = bits >> shift;
            let (ours, theirs) = if format.contains("ll") {
                // SAFETY: `ll` takes a 64-bit integer.
                (Arg::from(value), unsafe { host!(format, value) })
            } else {
                // SAFETY: the others take an `int`.
                (Arg::from(value as c_int), unsafe { host!(format, value as c_int) })
            };
            prop_assert_eq!(formatted(format.as_bytes(), &[ours]), theirs);
        }

        #[test]
        fn strings_agree_with_snprintf(format in "%-?([1-9][0-9]?)?(\\.[0-9]?)?s", text in "[ -~]{0,12}") {
            let text = CString::new(text).unwrap();
            // SAFETY: `%s` takes a C string.
            let theirs = unsafe { host!(format, text.as_ptr()) };
            prop_assert_eq!(formatted(format.as_bytes(), &[Arg::from(&text)]), theirs);
        }
    }
}
