//! Logs with defmt, which needs no set-up at run time.

use {defmt_rtt as _, panic_probe as _};

defmt::timestamp!("{=u64:us}", crate::board::microseconds());

pub fn init() {}

macro_rules! log {
    ($_:ident | $level:ident, $_format:literal | $format:literal $(, $argument:expr)*) => {
        defmt::$level!($format $(, $argument)*)
    };
}

macro_rules! unwrap {
    ($value:expr) => {
        defmt::unwrap!($value)
    };
}
