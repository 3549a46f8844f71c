//! Logging macros that take Rust's brace formats, with or without the feature `printk`.

macro_rules! info {
    ($format:literal $(, $value:expr)* $(,)?) => {{
        #[cfg(feature = "printk")]
        ::printk_runtime::pr_info!(
            "%s",
            ::printk_runtime::AsDisplay(::core::format_args!($format $(, $value)*))
        );
        // Without the feature, this only prevents warnings about unused variables.
        #[cfg(not(feature = "printk"))]
        let _ = ($(&$value,)*);
    }};
}
