use printk_runtime::{Fixed, Print, Rounded, pr_assert_eq, printk};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Position {
    x: f32,
}

#[derive(Print)]
struct Report {
    position: Rounded<Position>, //~ cannot print `Rounded<Position>`
}

// Each case has its own function, because an earlier error can hide an error that waits for inference.
fn rounds_a_struct(position: Position) {
    printk!("%v", Rounded(position, 2)); //~ cannot print `Rounded<Position>`
}

fn rounds_integers() {
    printk!("%v", Rounded([1, 2], 2)); //~ cannot print `Rounded<[
}

fn needs_another_conversion(samples: [f32; 2]) {
    printk!("%d", Rounded(samples, 2)); //~ `%d` takes an integer
}

fn scales_a_list(millivolts: [u16; 2]) {
    printk!("%v", Fixed(millivolts, 3)); //~ cannot print `Fixed<[u16; 2]>`
}

fn in_an_option(position: Position) {
    printk!("%v", Some(&Rounded(position, 2))); //~ cannot print `Option<&Rounded<Position>>`
}

fn in_a_tuple(position: Position) {
    printk!("%v", (1_u8, Rounded(position, 2), Rounded(position, 2))); //~ cannot print `(u8, Rounded<Position>
}

fn in_a_vector(positions: Vec<Rounded<Position>>) {
    printk!("%v", positions); //~ cannot print `Vec<Rounded<Position>>`
}

fn in_an_assertion(scaled: Fixed<Position>) {
    pr_assert_eq!(
        scaled, //~ cannot print `Fixed<Position>`
        scaled  //~ cannot print `Fixed<Position>`
    );
}

fn main() {}
