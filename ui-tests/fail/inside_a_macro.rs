use printk_runtime::printk;

fn main() {
    macro_rules! trace {
        ($format:literal $(, $value:expr)*) => {
            printk!(concat!("trace: ", $format, "\n") $(, $value)*)
        };
    }
    trace!("%z", 1); //~ unknown conversion `%z\n`
    trace!("%u", "one".trim()); //~ `%u` takes an integer, not `&str`
}
