//! RTEMS's recorded output, byte for byte as the hook receives it.

use printk_runtime::{Arg, printk, vprintk};
use tests::Wire;

type Print = fn() -> usize;

#[allow(clippy::pedantic, reason = "generated")]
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
