//! Turns a compiled format and its values into bytes.
//!
//! The macros compile the format of each call to a *script*: a constant byte string that holds the
//! text, with a one-byte *mark* wherever a value goes. They wrap each value in a *field*, whose
//! type selects the function that prints the value. That function is the field's *emitter*. At run
//! time the emitters run in order, and pass each other a *cursor*, which points into the script.
//!
//! | Module | Job |
//! | --- | --- |
//! | [`script`] | Reads a script |
//! | [`output`] | Takes the bytes, for the console, a buffer or a sink |
//! | [`layout`] | Produces the digits, the sign and the padding of one value |
//! | [`field`] | Defines the fields and their emitters |
//! | [`untyped`] | Lets calls with different argument types share one function |
//!
//! Each module uses only the modules above it in this table.

pub mod field;
pub mod layout;
pub mod output;
pub mod script;
pub mod untyped;
