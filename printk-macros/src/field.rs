//! Chooses the emitter for one directive.

use printk_format::script::MAX_WIDTH;
use printk_format::{Conversion, Length, Radix, Sign, Spec};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Index;

use crate::check::Field;

/// The paths and local names that an expansion uses.
pub struct Names {
    /// The runtime's hidden module.
    pub private: TokenStream,
    /// The tuple of evaluated arguments.
    pub arguments: Ident,
    /// The tuple of the evaluated indices in a destination.
    pub indices: Ident,
    /// The script or writer that the emitters are methods of.
    pub out: Ident,
}

impl Names {
    pub fn new(private: TokenStream) -> Self {
        // Hygiene hides these from the caller's variables, but not from its constants.
        let local = |name| Ident::new(name, Span::mixed_site());
        Self {
            private,
            arguments: local("__printk_arguments"),
            indices: local("__printk_indices"),
            out: local("__printk_out"),
        }
    }

    pub fn argument(&self, position: usize) -> TokenStream {
        let (arguments, index) = (&self.arguments, Index::from(position));
        quote!(#arguments.#index)
    }
}

impl Field {
    /// The call of the emitter that can do any layout.
    pub fn general(&self, names: &Names) -> TokenStream {
        let private = &names.private;
        let value = self.value(names);
        let value = match self.directive.conversion {
            Conversion::Signed | Conversion::Unsigned | Conversion::Pointer => {
                if self.directive.spec.radix() == Radix::Decimal {
                    quote!(#private::Decimal(#value))
                } else {
                    quote!(#private::PowerOfTwo(#value))
                }
            }
            _ => value,
        };
        let spec = self.spec(names);
        quote!(field(#value, #spec))
    }

    /// The call of a console emitter that knows no flags, where one will do, and the width for its
    /// field mark.
    pub fn plain(&self, names: &Names) -> Option<(TokenStream, u8)> {
        let spec = self.directive.spec;
        if self.star_width.is_some() {
            return None;
        }
        let has_no_width = spec.width() == 0;
        let has_no_precision = spec.precision() == 0 && self.star_precision.is_none();
        let is_plain = has_no_precision && spec.sign() == Sign::None && !spec.is_alternate();
        let padding = u8::try_from(spec.width()).ok();
        let padding = padding.filter(|&width| is_plain && !spec.is_left() && width <= MAX_WIDTH);
        let zero_padding = padding.filter(|&width| width <= 1 || spec.is_zero_padded());
        let (emitter, width) = match (self.directive.conversion, spec.radix()) {
            (Conversion::Signed | Conversion::Unsigned, Radix::Decimal) => match zero_padding {
                Some(width) => (quote!(decimal), width),
                None => (quote!(aligned_decimal), padding?),
            },
            (Conversion::Unsigned, Radix::Hex) if spec.is_upper() => {
                (quote!(upper_hex), zero_padding?)
            }
            (Conversion::Unsigned, Radix::Hex) => (quote!(hex), zero_padding?),
            (Conversion::Pointer, _) if has_no_width && has_no_precision => (quote!(pointer), 0),
            (Conversion::String | Conversion::Character, _) if has_no_width => (quote!(plain), 0),
            _ => return None,
        };
        let value = self.value(names);
        Some((quote!(#emitter(#value)), width))
    }

    pub fn is_plain_character(&self) -> bool {
        self.directive.conversion == Conversion::Character
            && self.directive.spec.width() <= 1
            && self.star_width.is_none()
    }

    /// The argument, narrowed, reinterpreted or shortened as the directive says.
    fn value(&self, names: &Names) -> TokenStream {
        let private = &names.private;
        let value = names.argument(self.value);
        match (self.directive.conversion, self.directive.length) {
            (Conversion::Signed, Length::Char) => quote!(#private::Word::as_i8(#value)),
            (Conversion::Signed, Length::Short) => quote!(#private::Word::as_i16(#value)),
            (Conversion::Unsigned, Length::Char) => quote!(#private::Word::as_u8(#value)),
            (Conversion::Unsigned, Length::Short) => quote!(#private::Word::as_u16(#value)),
            (Conversion::Unsigned, Length::LongLong | Length::Max) => {
                quote!(#private::Word::long_bits(#value))
            }
            (Conversion::Unsigned, _) => quote!(#private::Word::bits(#value)),
            (Conversion::String, _) => {
                let limit = match (self.star_precision, self.directive.limit) {
                    (Some(position), _) => {
                        let star = names.argument(position);
                        quote!(#private::Limit::star(#star))
                    }
                    (None, Some(limit)) => quote!(#private::Limit::written(#limit)),
                    (None, None) => quote!(#private::Limit::NONE),
                };
                quote!(#private::Shorten::shorten(#value, #limit))
            }
            (Conversion::Dump, _) => {
                let separator = names.argument(self.value + 1);
                quote!(#private::Dump::new(#value, #separator))
            }
            _ => value,
        }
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
