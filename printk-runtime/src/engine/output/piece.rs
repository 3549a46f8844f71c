//! The length of the longest piece, which the user can set with the environment variable
//! `PRINTK_PIECE`.

const DEFAULT: usize = if cfg!(hosted) {
    1024
} else if cfg!(target_pointer_width = "16") {
    64
} else {
    96
};

/// The largest number of bytes that the console receives in one write.
///
/// The compiler tells Cargo that `option_env!` has read the variable, so a new value causes a
/// rebuild.
pub const LONGEST_PIECE: usize = match option_env!("PRINTK_PIECE") {
    None => DEFAULT,
    Some(value) => match usize::from_str_radix(value, 10) {
        Ok(length @ 32..=1024) => length,
        _ => panic!(
            "the environment variable `PRINTK_PIECE` must be a number of bytes from 32 to 1024, \
             as in `PRINTK_PIECE=192`"
        ),
    },
};

// Without `blocks` nothing else uses the constant, and a bad value would not be reported.
const _: usize = LONGEST_PIECE;
