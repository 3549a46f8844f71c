//! What a derived type's parameter may be, where a field of that type has the format `%s`.

use core::ffi::CStr;

use super::as_string::Printed;
use super::print_trait::Print;
use crate::value::argument::c_string::CStrPtr;
use crate::value::argument::string::StringArgument;
use crate::value::argument::via::{Direct, Optional, Through};

/// Names the `Via` of a type that `%s` takes, since a derived impl cannot be generic over it. Its
/// impls must not overlap, so they leave out what only dereferences to text.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be printed under `%s` as the type parameter of a derived type",
    label = "a part of this cannot be printed",
    note = "it may be a `&str`, a `&CStr`, bytes, a `bool`, a `Print` type, or an `Option` of one"
)]
pub trait TextParameter: StringArgument<Self::Via> {
    /// The one that applies.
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
