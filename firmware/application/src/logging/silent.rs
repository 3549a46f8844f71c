//! Logs nothing. The other images are measured against this one.

pub fn init() {}

/// Still evaluates the arguments, because computing them is the application's work.
macro_rules! log {
    ($_:ident | $__:ident, $_ours:literal | $_defmt:literal $(, $argument:expr)*) => {{
        $(let _ = $argument;)*
    }};
}

macro_rules! unwrap {
    ($value:expr) => {
        $value.unwrap()
    };
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
