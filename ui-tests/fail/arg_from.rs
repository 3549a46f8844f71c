use printk_runtime::Arg;

fn main() {
    Arg::from(3.3_f32); //~ cannot be an `Arg`
    Arg::from(1_u128); //~ cannot be an `Arg`
    Arg::from(String::new()); //~ cannot be an `Arg`
}
