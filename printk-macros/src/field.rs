//! Chooses the emitter for one directive.

use printk_format::{Conversion, Length, Radix, Sign, Spec};
use printk_script::Mark;
use proc_macro2::TokenStream;
use quote::quote;

use crate::check::Field;
use crate::names::Names;

impl Field {
    /// The mark for the script, and the runtime's `Field` that goes with it.
    pub fn emitter(&self, names: &Names) -> (Mark, TokenStream) {
        let (private, value) = (&names.private, self.value(names));
        if self.is_value && self.is_unpadded() {
            return (Mark::PLAIN, value);
        }
        if let Some((mark, name)) = self.plain() {
            return (mark, quote!(#private::#name(#value)));
        }
        let spec = self.spec(names);
        (Mark::PLAIN, quote!(#private::Specified(#value, #spec)))
    }

    /// Whether it is a string or a character that nothing pads.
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

    /// The field that needs no spec, if one will do, and its mark.
    fn plain(&self) -> Option<(Mark, TokenStream)> {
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

    /// The argument, narrowed, reinterpreted or shortened as the directive says.
    pub fn value(&self, names: &Names) -> TokenStream {
        let private = &names.private;
        let value = names.argument(self.value);
        match (self.directive.conversion, self.directive.length) {
            _ if self.is_value && self.is_unpadded() => value,
            _ if self.is_value => quote!(#private::Padded(#value)),
            (Conversion::Signed, Length::Char) => quote!(#private::Numeral::as_i8(#value)),
            (Conversion::Signed, Length::Short) => quote!(#private::Numeral::as_i16(#value)),
            (Conversion::Unsigned, _) => {
                let cut = self.cut(private);
                quote!(#private::cut::Words::cut::<#cut>(#value))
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

    /// The runtime's `Cut` for an unsigned conversion.
    fn cut(&self, private: &TokenStream) -> TokenStream {
        let name = match self.directive.length {
            Length::Char => quote!(LowByte),
            Length::Short => quote!(LowHalf),
            Length::LongLong | Length::Max => quote!(LongBits),
            _ => quote!(Bits),
        };
        let spec = self.directive.spec;
        // The emitter pads only to as many digits as the type has.
        let widest = if spec.is_alternate() { 10 } else { 8 };
        if spec.radix() == Radix::Hex && spec.width() > widest && self.plain().is_some() {
            return quote!(#private::cut::Widened<#private::cut::#name>);
        }
        quote!(#private::cut::#name)
    }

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
