use printk_runtime::{pr_assert, pr_assert_eq, pr_panic, pr_unwrap};

#[derive(PartialEq)]
struct Opaque;

fn main() {
    pr_assert!(true, "%u"); //~ too few arguments for `%u`
    pr_assert_eq!(
        Opaque, //~ `%v` cannot print `Opaque`
        Opaque, //~ `%v` cannot print `Opaque`
    );
    pr_unwrap!(Err::<u8, _>(Opaque)); //~ `%v` cannot print `Opaque`
    pr_unwrap!(5_u8); //~ takes an `Option` or a `Result`, not `u8`
    pr_unwrap!(&Some(5_u8)); //~ takes an `Option` or a `Result`, not `&Option<u8>`
    pr_unwrap!(&mut Some(5_u8)); //~ takes an `Option` or a `Result`, not `&mut Option<u8>`
    pr_panic!("%d", "a"); //~ `%d` takes an integer, not `&str`
}
