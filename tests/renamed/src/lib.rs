//! Re-exports the macros, and uses them where every name that they might rely on means something else.

#![no_std]
#![forbid(unsafe_code)]

pub use kprint::{self as runtime, Fmt, capture, fprintk, printk, snprintk};

/// Prints a tagged line, through a macro of this crate's own.
#[macro_export]
macro_rules! trace {
    ($format:expr $(, $value:expr)* $(,)?) => {
        $crate::printk!(concat!("trace: ", $format, "\n") $(, $value)*)
    };
}

#[cfg(test)]
#[no_implicit_prelude]
#[allow(dead_code, unused_macros, non_camel_case_types, non_upper_case_globals)]
mod hostile {
    mod core {}
    mod check {}
    mod diagnostic {}
    mod printk_runtime {}
    struct u8;
    struct u32;
    struct usize;
    struct Some;
    struct Script;
    const arguments: () = ();
    const out: () = ();
    const byte: () = ();

    macro_rules! module_path {
        () => {};
    }

    macro_rules! rtems_putc {
        () => {};
    }

    struct S;
    struct Result;
    struct Sized;

    #[derive(::kprint::Print)]
    #[print(crate = ::kprint)]
    enum Derived<D> {
        Variant(D, #[print("%#x")] i32),
    }

    #[::core::prelude::v1::test]
    fn the_derive_ignores_the_callers_names() {
        let printed = ::kprint::capture(|| ::kprint::printk!("%s", Derived::Variant('a', 16)));
        ::core::assert_eq!(printed, "Variant('a', 0x10)");
    }

    #[::core::prelude::v1::test]
    fn every_macro_ignores_the_callers_names() {
        static RING: ::kprint::Ring<8> = ::kprint::Ring::new();
        let printed = ::kprint::capture(|| {
            let number = 7;
            ::kprint::printk!("%d %*s %#x %p%c°", number, 3, "a", 0xDEAD_BEEF, 0, 'c');
            ::kprint::printk!(concat!(::core::stringify!(x), "%.1s%2D"), "yy", b"ab", "");
            ::kprint::printk_atomic!("%hhu", number);
            ::kprint::printk!("\n");
            ::kprint::printkln!("%d", number);
            ::kprint::pr_err!("%d", number);
        });
        ::core::assert_eq!(
            printed,
            "7   a 0xdeadbeef 0c°xy61627\n7\n[ERROR renamed::hostile] 7\n"
        );
        ::core::assert_eq!(::kprint::snprintk!(&mut [0; 2], "%03d", 1), 3);
        ::core::assert!(::kprint::fprintk!(&RING, "%s", "a").is_ok());
        ::kprint::pr_assert!(::kprint::snprintk!(&mut [], "%3v", 1) == 3);
        ::kprint::pr_assert_eq!(::kprint::pr_unwrap!(::core::option::Option::Some(1)), 1);
        ::kprint::connect!(output = RING);
    }
}
