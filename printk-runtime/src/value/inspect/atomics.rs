//! Prints the atomic types under `%v`. Each value is read with a relaxed load.

use core::sync::atomic::{self, Ordering::Relaxed};

use super::inspect_trait::{AnyValue, Inspect, any_values, inspect};
use super::primitives::{Location, sized};
use crate::engine::field::{Bare, Decimal, Field};
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::integer::Integer;
use crate::value::argument::pointer::Pointer;
use crate::value::argument::string::bool_text;

macro_rules! integers {
    ($($Atomic:ident)*) => {
        sized! { $(for atomic::$Atomic = |value| Decimal(value.load(Relaxed).word());)* }
    };
}

integers!(AtomicI8 AtomicU8 AtomicI16 AtomicU16 AtomicIsize AtomicUsize);
#[cfg(not(target_pointer_width = "16"))]
integers!(AtomicI32 AtomicU32);
#[cfg(target_has_atomic = "64")]
integers!(AtomicI64 AtomicU64);

sized! {
    for atomic::AtomicBool = |value| Bare(bool_text(value.load(Relaxed)).all_bytes());
    [T] for atomic::AtomicPtr<T> = |pointer| Bare(Location(pointer.load(Relaxed).address().word()));
}
