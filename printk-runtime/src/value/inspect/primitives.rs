//! Prints the types that contain no other value, such as integers, text and pointers, and connects
//! [`Print`] types to `%v`.

use core::any::type_name;
use core::ffi::CStr;
use core::marker::PhantomData;
use core::num::NonZero;
use core::ops::RangeFull;
use core::ptr::NonNull;

use super::inspect_trait::{AnyValue, Inspect, any_values, inspect};
use super::quoted::{Quoted, QuotedChar, Style};
use crate::engine::field::{Bare, Decimal, Field, Hex, run, script};
use crate::engine::layout::Unpadded;
use crate::engine::output::Output;
use crate::engine::script::Cursor;
use crate::value::argument::integer::{AddressWord, Integer};
use crate::value::argument::pointer::Pointer;
use crate::value::argument::string::bool_text;
use crate::value::argument::text::Text;
use crate::value::print::{Print, Whole};

/// The `Via` of the [`Inspect`] impl for [`Print`] types.
pub struct ByPrint;

inspect! { [T: Print + ?Sized] Inspect<ByPrint, ()> for T = |value, ()| Bare(Whole(value)); }

impl<T: Print + ?Sized> AnyValue for T {
    type Via = ByPrint;
}

/// Implements [`Inspect`] for each sized type, and [`AnyValue`] for the type and for a reference to
/// the type. `$field` converts a value to the [`Field`] that prints it.
macro_rules! sized {
    ($($([$($generics:tt)*])? for $Type:ty = |$value:pat_param| $field:expr;)*) => {$(
        inspect! { [$($($generics)*)?] Inspect<(), ()> for $Type = |$value, ()| $field; }
        any_values! {
            [$($($generics)*)?] for $Type = ();
            [$($($generics)*)?] for &$Type = ((),);
        }
    )*};
}

#[cfg(atomics)]
pub(super) use sized;

macro_rules! integers {
    ($($Type:ty)*) => {$(
        sized! {
            for $Type = |value| Decimal(value.word());
            for NonZero<$Type> = |value| Decimal(value.word());
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

sized! {
    for bool = |&value| Bare(bool_text(value).all_bytes());
    for char = |&value| Bare(QuotedChar(value));
    for RangeFull = |_| Bare(b"..".as_slice());
    for () = |()| Bare(b"()".as_slice());
    [T: ?Sized] for *const T = |pointer| Bare(Location(pointer.address().word()));
    [T: ?Sized] for *mut T = |pointer| Bare(Location(pointer.address().word()));
    [T: ?Sized] for NonNull<T> = |pointer| Bare(Location(pointer.address().word()));
    [T: ?Sized] for PhantomData<T> = |_| Bare(Phantom(type_name::<T>()));
}

inspect! {
    [] Inspect<(), ()> for str = |text, ()| Bare(Quoted(text.as_bytes(), Style::Str));
    [] Inspect<(), ()> for CStr = |text, ()| Bare(Quoted(text.view().all_bytes(), Style::CStr));
}

any_values! {
    [] for str = ();
    [] for CStr = ();
}

/// A pointer's address. Unlike `%p`, `%v` prints the prefix `0x` even for a null pointer.
#[derive(Clone, Copy)]
pub(super) struct Location(pub AddressWord);

impl Unpadded for Location {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        run!("0x%", out, Hex(self.0))
    }
}

/// A `PhantomData`, as the name of its type parameter.
#[derive(Clone, Copy)]
struct Phantom(&'static str);

impl Unpadded for Phantom {
    fn print_unpadded<O: Output>(self, out: &mut O) -> usize {
        run!("PhantomData<%>", out, Bare(self.0.as_bytes()))
    }
}
