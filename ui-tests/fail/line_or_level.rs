use printk_runtime::{pr_err, pr_info, pr_trace, printkln};

fn main() {
    pr_trace!("%d", "off, and still checked"); //~ `%d` takes an integer
    pr_trace!("%f", 1.5); //~ floating point is not supported
    pr_info!("%s and %s", "one"); //~ too few arguments
    pr_err!(); //~ the format is missing
    printkln!("100%"); //~ ends before its conversion
    printkln!("%s", 1); //~ `%s` takes a string
}
