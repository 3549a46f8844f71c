//! The ring buffer: a console that stores output in memory, so that a print need not wait for a
//! UART.
//!
//! A print appends bytes to the ring. A *reader* removes them later. The readers are
//! [`Ring::read`], [`Ring::drain`] and a flush, which sends the bytes to the *drain* that
//! `connect!` was given.
//!
//! | File | Contents |
//! | --- | --- |
//! | `buffer.rs` | The public type [`Ring`], and the methods that add bytes |
//! | `reading.rs` | The loops that remove bytes, for all three readers |
//! | `flush.rs` | What `flush` and `stop_buffering` do when the console is a ring with a drain |
//! | `queue.rs` | The circular array inside a `Ring`, and its record of lost bytes |
//! | `admission.rs` | Which new output a ring drops after `keep_oldest`, instead of overwriting |
//! | `gap.rs` | The record of that dropped output, which also gets a notice |
//! | `notice.rs` | The line `[N bytes lost]`, which the queue inserts after an overflow |
//! | `in_flight.rs` | A character that a reader has removed but has not delivered yet |
//! | `fault_copy.rs` | A copy of the character in flight, which a fault handler can send |
//!
//! The queue is used only inside a critical section. A flag also marks the queue as in use, because
//! a critical section does not keep out an NMI or a fault.
//!
//! `read` copies bytes straight from the queue. The other two readers call a sink or a driver,
//! which may fail, print or fault. So they move one character at a time, in three steps:
//!
//! - Remove the character from the queue as an `InFlight`, and store a `FaultCopy` of it.
//! - Release the queue, and pass the character to the sink or the drain. A driver can therefore
//!   print, and if the driver faults, the fault handler can still send the ring's contents.
//! - Mark the character as delivered, or put it back in the queue if it was refused.
//!
//! A flush keeps one critical section around all three steps, so concurrent flushes cannot reorder
//! the bytes. A write to a sink runs outside the critical section, because a sink may block.

mod admission;
mod buffer;
mod fault_copy;
mod flush;
mod gap;
mod in_flight;
mod notice;
mod queue;
mod reading;

pub use buffer::Ring;
pub use flush::{HookDrain, flush_through, send_through};
pub use reading::Drained;
