use printk_runtime::{Fixed, Print, Rounded, pr_assert_eq, printk};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Position {
    x: f32,
}

#[derive(Print)]
struct Report {
    position: Rounded<Position>, //~ `Rounded` takes an `f32` or an `f64`, not `Position`
}

// Each case has its own function, because an earlier error can hide an error that waits for inference.
fn rounds_a_struct(position: Position) {
    printk!("%v", Rounded(position, 2)); //~ `Rounded` takes an `f32` or an `f64`, not `Position`
}

fn rounds_integers() {
    printk!("%v", Rounded([1, 2], 2)); //~ `Rounded` takes an `f32` or an `f64`
}

fn needs_another_conversion(samples: [f32; 2]) {
    printk!("%d", Rounded(samples, 2)); //~ `%d` takes an integer
}

fn scales_a_list(millivolts: [u16; 2]) {
    printk!("%v", Fixed(millivolts, 3)); //~ `Fixed` takes one integer
}

fn in_an_option(position: Position) {
    printk!("%v", Some(&Rounded(position, 2))); //~ `Fixed` takes one integer
}

fn in_a_tuple(position: Position) {
    printk!("%v", (1_u8, Rounded(position, 2), Rounded(position, 2))); //~ `Fixed` takes one integer
}

fn in_a_vector(positions: Vec<Rounded<Position>>) {
    printk!("%v", positions); //~ `Fixed` takes one integer
}

fn in_an_assertion(scaled: Fixed<Position>) {
    pr_assert_eq!(
        scaled, //~ `Fixed` takes one integer
        scaled  //~ `Fixed` takes one integer
    );
}

fn main() {}
