//! Which Rust types each conversion takes, and what it makes of them.

pub mod c_string;
pub mod integer;
pub mod pointer;
pub mod string;
pub mod text;
pub mod via;
