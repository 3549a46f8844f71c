//! The type check of each argument, and the wording of its errors.
//!
//! The compiler words an error after the trait that is missing, so each conversion has a trait of
//! its own. The expansion cannot declare one that quotes the whole directive: `#[diagnostic]` does
//! not resolve beside a caller's `mod diagnostic`, nor under `no_implicit_prelude`.

use crate::types::Exact;
use crate::types::scalar::{AddressWord, Character, Integer, Pointer};
use crate::types::string::StringArgument;
use crate::types::text::{Text, View};
use crate::types::word::Word;

/// The class of every type that can be printed.
#[diagnostic::on_unimplemented(
    message = "floating point is not supported",
    label = "this is a float",
    note = "kernel output must work in interrupt and fault handlers, where the FPU may be off",
    note = "print fixed point instead: `printk!(\"%u.%03u V\", millivolts / 1000, millivolts % 1000)`"
)]
pub trait NotFloat {}

#[diagnostic::do_not_recommend]
impl NotFloat for Exact {}

/// Declares `$Trait` as another name for `$Base`, with an error message of its own.
macro_rules! worded {
    ($Trait:ident$(<$($parameter:tt),*>)?: $Base:path, $($wording:tt)*) => {
        /// The types that one conversion takes.
        #[diagnostic::on_unimplemented($($wording)*)]
        pub trait $Trait$(<$($parameter),*>)?: $Base {}

        #[diagnostic::do_not_recommend]
        impl<$($($parameter,)*)? T: $Base + ?Sized> $Trait$(<$($parameter),*>)? for T {}
    };
}

macro_rules! integer_checks {
    ($($check:ident, $Trait:ident, $message:tt;)*) => {$(
        worded!(
            $Trait: Integer,
            message = $message,
            label = "not an integer",
            note = "print a string with `%s`, a `char` with `%c` and a pointer with `%p`; \
                    cast an enum, as in `state as u32`"
        );

        /// Checks the argument of an integer conversion.
        #[inline]
        pub fn $check<T: $Trait<Class: NotFloat>>(argument: T) -> T::Word {
            argument.word()
        }
    )*};
}

integer_checks! {
    d, ForD, "`%d` takes an integer, not `{Self}`";
    i, ForI, "`%i` takes an integer, not `{Self}`";
    u, ForU, "`%u` takes an integer, not `{Self}`";
    o, ForO, "`%o` takes an integer, not `{Self}`";
    x, ForX, "`%x` takes an integer, not `{Self}`";
    upper_x, ForUpperX, "`%X` takes an integer, not `{Self}`";
    y, ForY, "`%y` takes an integer, not `{Self}`";
    b, ForB, "`%b` takes an integer, not `{Self}`";
}

worded!(
    ForStar: Integer,
    message = "a `*` width or precision takes an integer, not `{Self}`",
    label = "not an integer",
    note = "the argument for each `*` comes before the value, as in `printk!(\"%*s\", 8, name)`"
);

/// Checks the argument of a `*`.
#[inline]
pub fn star<T: ForStar<Class: NotFloat>>(argument: T) -> i32 {
    argument.word().saturate()
}

worded!(
    ForC: Character,
    message = "`%c` takes a `char` or an integer, not `{Self}`",
    label = "not a character",
    note = "print a string with `%s`"
);

/// Checks the argument of `%c`.
#[inline]
pub fn c<T: ForC<Class: NotFloat>>(argument: T) -> T::Value {
    argument.character()
}

worded!(
    ForS<'a, Via>: StringArgument<'a, Via>,
    message = "`%s` takes a string, not `{Self}`",
    label = "not a string",
    note = "print an integer with `%d` and a `char` with `%c`; wrap a raw C string in `CStrPtr`",
    note = "for any other type, implement `Print`, or wrap it in `AsDisplay` or `AsDebug`"
);

/// Checks the argument of `%s`.
#[inline]
pub fn s<'a, T: ForS<'a, Via, Class: NotFloat> + ?Sized, Via>(argument: &'a T) -> T::Borrowed {
    argument.borrow_string()
}

worded!(
    ForP: Pointer,
    message = "`%p` takes a pointer, a reference or a `usize`, not `{Self}`",
    label = "not an address",
    note = "for the address of this value, write `&` before it; print an integer with `%#x`; \
            cast a function with `as *const ()`"
);

/// Checks the argument of `%p`.
#[inline]
pub fn p<T: ForP<Class: NotFloat> + ?Sized>(argument: &T) -> AddressWord {
    argument.address().word()
}

worded!(
    ForDump<Via>: Text<Via>,
    message = "`%D` takes bytes, not `{Self}`",
    label = "not a slice or array of `u8`",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`; print an integer with `%d`"
);

/// Checks the first argument of `%D`.
#[inline]
pub fn dump_bytes<T: ForDump<Via> + ?Sized, Via>(argument: &T) -> View<'_> {
    argument.view()
}

worded!(
    ForSeparator<Via>: Text<Via>,
    message = "`%D` takes a separator string after the bytes, not `{Self}`",
    label = "not a string",
    note = "`%D` is a hex dump, as in `printk!(\"%6D\", mac, \":\")`"
);

/// Checks the second argument of `%D`.
#[inline]
pub fn dump_separator<T: ForSeparator<Via> + ?Sized, Via>(argument: &T) -> View<'_> {
    argument.view()
}
