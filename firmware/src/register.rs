/// A memory-mapped register.
#[derive(Clone, Copy)]
pub struct Register<T>(*mut T);

impl<T> Register<T> {
    /// # Safety
    ///
    /// The board has a register of type `T` at `address`, and no use of it touches memory.
    pub const unsafe fn at(address: usize) -> Self {
        Self(address as *mut T)
    }

    pub fn read(self) -> T {
        // SAFETY: `at` was promised a register.
        unsafe { self.0.read_volatile() }
    }

    pub fn write(self, value: T) {
        // SAFETY: `at` was promised a register.
        unsafe { self.0.write_volatile(value) }
    }
}

/// Declares the registers of a board's UART, whose addresses the caller vouches for.
macro_rules! registers {
    (unsafe { $($name:ident: $Type:ty = $address:expr;)* }) => {$(
        // SAFETY: the caller wrote `unsafe`.
        const $name: crate::register::Register<$Type> = unsafe { crate::register::Register::at($address) };
    )*};
}

pub(crate) use registers;
