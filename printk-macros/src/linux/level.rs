//! Linux starts a format with a level such as `KERN_ERR`. In this library, the choice of macro sets
//! the level instead, as with `pr_err!`.

use proc_macro2::TokenTree;
use syn::Error;

/// Returns an error that names the macro to use, if `token` is one of Linux's log levels.
pub fn error(token: &TokenTree) -> Option<Error> {
    let name = token.to_string();
    let replacement = match name.strip_prefix("KERN_")? {
        "EMERG" | "ALERT" | "CRIT" | "ERR" => "pr_err!",
        "WARNING" => "pr_warn!",
        "NOTICE" | "INFO" => "pr_info!",
        "DEBUG" => "pr_debug!",
        "CONT" | "DEFAULT" => "printk!",
        _ => return None,
    };
    let message = format!(
        "`{name}` is a log level of Linux's `printk`: leave it out, and print with `{replacement}`"
    );
    Some(Error::new(token.span(), message))
}
