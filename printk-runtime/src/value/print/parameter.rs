//! The bound that the derive puts on a type parameter whose field has the format `%s`.

use core::ffi::CStr;

use super::as_string::Printed;
use super::print_trait::Print;
use crate::value::argument::c_string::CStrPtr;
use crate::value::argument::string::StringArgument;
use crate::value::argument::via::{Direct, Optional, Through};

/// A type that `%s` takes, together with the `Via` of its `StringArgument` impl.
///
/// A derived impl cannot have `Via` as a generic parameter, because nothing would constrain that
/// parameter. So this trait names `Via` as an associated type. Its impls must not overlap, which is
/// why types that only dereference to text, such as `String`, are missing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed under `%s` as the type parameter of a derived type",
    label = "a type parameter of this value cannot be printed",
    note = "the parameter may be a `&str`, a `&CStr`, bytes, a `bool`, a `Print` type, or an \
            `Option` of one of those"
)]
pub trait TextParameter: StringArgument<Self::Via> {
    /// The `Via` of the impl to use.
    type Via;
}

macro_rules! text_parameters {
    ($($Via:ty: $([$($generics:tt)*] $Type:ty),*;)*) => {$($(
        impl<$($generics)*> TextParameter for $Type {
            type Via = $Via;
        }
    )*)*};
}

text_parameters! {
    Printed: [T: Print + ?Sized] T;
    Direct: [] str, [] CStr, [] [u8], [const N: usize] [u8; N], [] bool, [] CStrPtr<'_>;
    Through<Direct>: [] &str, [] &mut str, [] &CStr, [] &[u8], [] &mut [u8], [const N: usize] &[u8; N];
    Optional<T::Via>: [T: TextParameter] Option<T>;
}
