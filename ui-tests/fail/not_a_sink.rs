use printk_runtime::fprintk;

fn main() {
    let mut text = String::new();
    let _ = fprintk!(text, "%d", 1); //~ is not a `Sink`
}
