//! RTEMS's recorded output, byte for byte as the hook receives it.

use printk_runtime::{Arg, Fmt, Ring, connect, printk, snprintk, vprintk};
use tests::Wire;

type Print = fn() -> usize;

#[allow(clippy::pedantic, reason = "generated")]
#[allow(deprecated, reason = "some formats have a letter after `%p`")]
static CALLS: &[(Print, Option<Print>)] = include!(concat!(env!("OUT_DIR"), "/vectors.rs"));

/// Runs the function that `pick` finds for each vector, and returns how many it found.
fn check_each(pick: fn(&(Print, Option<Print>)) -> Option<Print>) -> usize {
    let wire = Wire::claim();
    let mut checked = 0;
    for (vector, call) in corpus::vectors().iter().zip(CALLS) {
        let Some(print) = pick(call) else { continue };
        let actual = (print(), wire.take_text());
        assert_eq!(
            actual,
            (vector.output.len(), corpus::with_crs(&vector.output)),
            "{vector:?}"
        );
        checked += 1;
    }
    checked
}

#[test]
fn all_match_through_vprintk() {
    assert_eq!(check_each(|call| Some(call.0)), 4000);
}

#[test]
fn the_well_formed_match_through_printk() {
    assert_eq!(check_each(|call| call.1), 3600);
}

#[test]
fn every_kind_of_value_matches_vprintk_in_every_position() {
    #[allow(clippy::pedantic, reason = "generated")]
    static KINDS: &[(Print, Option<Print>)] = include!(concat!(env!("OUT_DIR"), "/kinds.rs"));
    let (wire, calls) = (Wire::claim(), corpus::every_kind());
    assert_eq!(calls.len(), KINDS.len());
    for (call, &(dynamic, compiled)) in calls.iter().zip(KINDS) {
        for print in [dynamic, compiled.unwrap()] {
            let expected = (call.output.len(), call.output.clone());
            assert_eq!((print(), wire.take_text()), expected, "{call:?}");
        }
    }
}

#[test]
fn all_match_through_a_console_that_takes_slices() {
    static RING: Ring<8192> = Ring::new();
    let _wire = Wire::claim();
    connect!(output = RING);
    for (vector, &(dynamic, compiled)) in corpus::vectors().iter().zip(CALLS) {
        for print in [Some(dynamic), compiled].into_iter().flatten() {
            let (count, mut text) = (print(), Fmt(String::new()));
            RING.drain(&mut text).unwrap();
            let expected = (vector.output.len(), corpus::with_crs(&vector.output));
            assert_eq!((count, text.0), expected, "{vector:?}");
        }
    }
}

#[test]
fn the_well_formed_match_through_snprintk_at_every_size() {
    type Fill = fn(&mut [u8]) -> usize;
    #[allow(clippy::pedantic, reason = "generated")]
    #[allow(deprecated, reason = "some formats have a letter after `%p`")]
    static FILLS: &[Fill] = include!(concat!(env!("OUT_DIR"), "/buffer_vectors.rs"));
    assert_eq!(FILLS.len(), 3600);
    let vectors = corpus::vectors();
    for (vector, fill) in vectors.iter().filter(|call| call.well_formed).zip(FILLS) {
        let whole = vector.output.as_bytes();
        for size in 1..whole.len() + 3 {
            let mut buffer = vec![0xFF; size + 1];
            let mut expected = [&whole[..whole.len().min(size - 1)], b"\0"].concat();
            expected.resize(size + 1, 0xFF);
            assert_eq!(
                (fill(&mut buffer[..size]), buffer),
                (whole.len(), expected),
                "{vector:?}"
            );
        }
    }
}
