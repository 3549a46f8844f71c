//! Explains the mistake in `Rounded(2150, 2)`, where the user probably meant `Fixed`.
//!
//! Without these impls the error would say that `%d` takes an integer, which would only confuse.
//! With them, the argument passes the first step of the [`check`](super::check), and the second
//! step fails on the bound `Rounded<T>: Print`, with a message that `Rounded` takes a float.

use super::check::{ForD, ForI, ForS};
use super::derive_hint::Unprintable;
use crate::value::argument::integer::Integer;
use crate::value::argument::text::View;
use crate::value::print::Rounded;

macro_rules! conversions {
    ($($Trait:ident$(<$Rank:ty>)? as $Value:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Integer> $Trait<'_, Unprintable<Rounded<T>, $Value>, () $(, $Rank)?>
            for Rounded<T>
        {
            fn take(&self $(, _rank: $Rank)?) -> Unprintable<Rounded<T>, $Value> {
                Unprintable::NEW
            }
        }
    )*};
}

conversions!(ForD as i32, ForI as i32, ForS<i32> as View<'static>);
