//! What a [`Device`](crate::Device) asks of a UART.

/// The outcome of one try at sending a byte.
pub enum Attempt {
    Sent,
    Busy,
    Failed,
}

/// A UART that sends: `Io` or `Nb`.
pub trait Transmit {
    /// Tries to send `byte`.
    fn transmit(&mut self, byte: u8) -> Attempt;
}

/// A UART that receives: `Io` or `Nb`.
pub trait Receive {
    /// The waiting byte, if there is a good one.
    fn receive(&mut self) -> Option<u8>;
}
