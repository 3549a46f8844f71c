#![forbid(unsafe_code, unused, future_incompatible, nonstandard_style, rust_2018_idioms)]
#![forbid(trivial_casts, trivial_numeric_casts, unused_qualifications, unused_results)]

use printk_runtime::{Fmt, fprintk, printk, snprintk};

#[derive(printk_runtime::Print)]
enum Derived<T> {
    Unit,
    Fields { plain: T, #[print("%x")] formatted: u8 },
}

static LOG: printk_runtime::Ring<8> = printk_runtime::Ring::new();

fn main() {
    let _count = printk!("%s%s", Derived::<u8>::Unit, Derived::Fields { plain: 1, formatted: 2 });
    let (number, name) = (7_u8, "uart");
    let _count = printk!("%d %d %s %p\n", 1, number + 1, name, name);
    let _count = printk!("%d\n", 1);
    let _count = snprintk!(&mut [0; 4], "text");
    let _result = fprintk!(Fmt(String::new()), "");
    printk_runtime::printkln!("%d", number);
    printk_runtime::pr_info!("%d", number);
    printk_runtime::pr_trace!("text");
    let _count = printk!("%v %8v %.2s", Some(number), name, name);
    printk_runtime::pr_assert!(number > 1 && number < 9);
    printk_runtime::pr_assert_eq!(number + 1, 8, "%s", name);
    printk_runtime::pr_assert_ne!(number, 8);
    let _number = printk_runtime::pr_unwrap!(Some(number));
    printk_runtime::connect!(output = LOG);
}
