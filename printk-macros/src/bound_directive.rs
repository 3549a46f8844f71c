//! Chooses the emitter for one directive, and generates the value that is passed to it.
//!
//! Common directives such as `%d` and `%02x` have small emitters that read their width from the
//! mark in the script. Every other directive uses the general emitter, `Specified`, which takes a
//! full `Spec`.

use printk_format::{Conversion, Length, Radix, Sign, Spec};
use printk_script::Mark;
use proc_macro2::TokenStream;
use quote::quote;

use crate::check::BoundDirective;
use crate::names::Names;

impl BoundDirective {
    /// Returns the mark to put in the script, and an expression for the runtime's `Field` that
    /// prints the directive.
    pub fn emitter(&self, names: &Names) -> (Mark, TokenStream) {
        let (private, value) = (&names.private, self.value(names));
        if self.is_value && self.is_unpadded() {
            return (Mark::PLAIN, value);
        }
        if let Some((mark, name)) = self.without_spec() {
            return (mark, quote!(#private::#name(#value)));
        }
        let spec = self.spec(names);
        (Mark::PLAIN, quote!(#private::Specified(#value, #spec)))
    }

    /// Whether the directive is `%s` or `%c` with no width.
    pub fn is_bare(&self) -> bool {
        let is_text = matches!(
            self.directive.conversion,
            Conversion::String | Conversion::Character
        );
        is_text && !self.is_value && self.is_unpadded()
    }

    fn is_unpadded(&self) -> bool {
        self.directive.spec.width() == 0 && self.star_width.is_none()
    }

    /// Returns the mark and the name of the runtime's field type, if the directive is simple enough
    /// to need no `Spec`.
    fn without_spec(&self) -> Option<(Mark, TokenStream)> {
        if self.is_bare() {
            return Some((Mark::PLAIN, quote!(Bare)));
        }
        let spec = self.directive.spec;
        let has_star = self.star_width.or(self.star_precision).is_some();
        let has_flag = spec.is_left() || spec.sign() != Sign::None;
        if has_star || has_flag || spec.precision() != 0 {
            return None;
        }
        let has_spaces = spec.width() > 1 && !spec.is_zero_padded();
        if spec.is_alternate() {
            let is_hex =
                (self.directive.conversion, spec.radix()) == (Conversion::Unsigned, Radix::Hex);
            let mark = Mark::prefixed(spec.width(), spec.is_upper());
            return Some((mark.filter(|_| is_hex && !has_spaces)?, quote!(Prefixed)));
        }
        let (name, is_second_style) = match (self.directive.conversion, spec.radix()) {
            (Conversion::Signed | Conversion::Unsigned, Radix::Decimal) => {
                (quote!(Decimal), has_spaces)
            }
            (Conversion::Unsigned, Radix::Hex) if !has_spaces => (quote!(Hex), spec.is_upper()),
            (Conversion::Pointer, _) if spec.width() == 0 => (quote!(Address), false),
            _ => return None,
        };
        Some((Mark::new(spec.width(), is_second_style)?, name))
    }

    /// Returns an expression for the argument, after the directive's length modifier or the
    /// precision of `%s` has been applied.
    pub fn value(&self, names: &Names) -> TokenStream {
        let private = &names.private;
        let value = names.argument(self.value);
        match (self.directive.conversion, self.directive.length) {
            _ if self.is_value && self.is_unpadded() => value,
            _ if self.is_value => quote!(#private::Padded(#value)),
            (Conversion::Signed, Length::Char) => quote!(#private::Numeral::as_i8(#value)),
            (Conversion::Signed, Length::Short) => quote!(#private::Numeral::as_i16(#value)),
            (Conversion::Unsigned, _) => {
                let cast = self.cast(private);
                quote!(#private::cast::UnsignedArgument::cast::<#cast>(#value))
            }
            (Conversion::String, _) => {
                let limit = match (self.star_precision, self.directive.limit) {
                    (Some(position), _) => {
                        let star = names.argument(position);
                        quote!(#private::Limit::star(#star))
                    }
                    (None, Some(limit)) => quote!(#private::Limit::written(#limit)),
                    (None, None) if self.is_bare() => {
                        return quote!(#private::Shorten::whole(#value));
                    }
                    (None, None) => quote!(#private::Limit::NONE),
                };
                quote!(#private::Shorten::shorten(#value, #limit))
            }
            (Conversion::Dump, _) => {
                let separator = names.argument(self.value + 1);
                quote!(#private::Dump { bytes: #value, separator: #separator })
            }
            _ => value,
        }
    }

    /// Returns the runtime's `UnsignedCast` type, which selects the bits that an unsigned
    /// conversion prints.
    fn cast(&self, private: &TokenStream) -> TokenStream {
        let name = match self.directive.length {
            Length::Char => quote!(LowByte),
            Length::Short => quote!(LowHalf),
            Length::LongLong | Length::Max => quote!(LongBits),
            _ => quote!(Bits),
        };
        let spec = self.directive.spec;
        // The small hex emitter pads only to as many digits as the type has, so a larger width
        // needs a wider type.
        let widest = if spec.is_alternate() { 10 } else { 8 };
        if spec.radix() == Radix::Hex && spec.width() > widest && self.without_spec().is_some() {
            return quote!(#private::cast::Widened<#private::cast::#name>);
        }
        quote!(#private::cast::#name)
    }

    /// Returns an expression for the `Spec`, with the values of any `*` arguments filled in.
    fn spec(&self, names: &Names) -> TokenStream {
        let (private, bits) = (&names.private, Spec::to_bits(self.directive.spec));
        let mut spec = quote!(#private::Spec::from_bits(#bits));
        if let Some(width) = self.star_width.map(|position| names.argument(position)) {
            spec.extend(quote!(.with_star_width(#width)));
        }
        if let Some(precision) = self.star_precision.map(|position| names.argument(position)) {
            spec.extend(quote!(.with_star_precision(#precision)));
        }
        if self.directive.conversion == Conversion::Pointer {
            spec.extend(quote!(.for_pointer()));
        }
        spec
    }
}
