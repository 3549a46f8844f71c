//! Defines which Rust types each conversion accepts, and converts them to the few types that the
//! engine prints.

pub mod c_string;
pub mod integer;
pub mod pointer;
pub mod string;
pub mod text;
pub mod via;
