//! Where output goes: straight to the hook, or through a window of memory.

#[cfg_attr(blocks, path = "by_slice.rs")]
#[cfg_attr(not(blocks), path = "by_byte.rs")]
mod console_output;
pub mod route;
#[cfg(not(blocks))]
#[cfg_attr(all(assembly, not(kernel)), path = "cortex_m.rs")]
#[cfg_attr(not(all(assembly, not(kernel))), path = "portable.rs")]
mod text_loop;
mod to_sink;
mod window;

pub use console_output::with_console;
pub use to_sink::with_sink;
pub use window::with_buffer;
