//! The constant data of a log line: its script, which is its compiled text, together with the path
//! of the module that prints it.
//!
//! Passing the path as a separate argument would add up to 8 bytes of code to every call. Storing a
//! pointer to the path in front of the script adds only 4 bytes of data, and the call then passes a
//! single address.

use super::cursor::Cursor;

/// The path of a module, behind one thin pointer. All the lines in a module share the path itself.
type ModulePath = &'static &'static str;

#[cfg(not(target_arch = "avr"))]
mod one_pointer {
    use super::{Cursor, ModulePath};
    use crate::engine::script::encoding::{STOP, STOP_LINE};

    /// The data that the program stores for one log line.
    ///
    /// On a 32-bit microcontroller the struct is packed, which saves the padding between one line
    /// and the next. On other targets, and in position-independent code, the pointer stays aligned,
    /// because some linkers and loaders refuse to relocate an unaligned pointer.
    #[repr(C)]
    #[cfg_attr(packed_lines, repr(packed))]
    pub struct StoredLine<const N: usize> {
        module: ModulePath,
        script: [u8; N],
    }

    impl<const N: usize> StoredLine<N> {
        /// Builds the constant. The macros' expansions call this function at compile time.
        ///
        /// # Panics
        ///
        /// Panics if `script` does not end in a stop code.
        pub const fn new(module: ModulePath, script: &[u8; N]) -> Self {
            assert!(matches!(script.as_slice(), [.., STOP | STOP_LINE]));
            Self {
                module,
                script: *script,
            }
        }
    }

    /// The address of a [`StoredLine`] of any length.
    #[derive(Clone, Copy)]
    #[repr(transparent)]
    pub struct Line(*const ModulePath);

    impl Line {
        /// Takes the address of `stored`.
        #[inline]
        pub const fn new<const N: usize>(stored: &'static StoredLine<N>) -> Self {
            Self(core::ptr::from_ref(stored).cast())
        }

        /// Returns the module's path, and a cursor at the start of the script.
        #[inline]
        pub(crate) fn split(self) -> (ModulePath, Cursor) {
            // SAFETY: `self.0` points to a static `StoredLine`, whose `repr(C)` puts `module` first
            // and `script` directly after it. `StoredLine::new` checked that the script ends in a
            // stop code, as a `Cursor` requires.
            unsafe { (self.0.read_unaligned(), Cursor(self.0.add(1).cast())) }
        }
    }

    /// Evaluates to the `Line` of a script, in the module that uses this macro.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __printk_line {
        ($script:expr) => {
            $crate::__private::call::Line::new(
                const {
                    &$crate::__private::call::StoredLine::new(
                        &$crate::__private::module_path!(),
                        $script,
                    )
                },
            )
        };
    }
}

/// On AVR the script is in program memory and the path is in RAM, so a call passes both addresses.
#[cfg(target_arch = "avr")]
mod two_pointers {
    use super::{Cursor, ModulePath};

    /// The module's path and the script of one log line.
    #[derive(Clone, Copy)]
    pub struct Line(pub ModulePath, pub Cursor);

    impl Line {
        /// Returns the module's path, and a cursor at the start of the script.
        #[inline]
        pub(crate) fn split(self) -> (ModulePath, Cursor) {
            (self.0, self.1)
        }
    }

    /// Evaluates to the `Line` of a script, in the module that uses this macro.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __printk_line {
        ($script:expr) => {
            $crate::__private::call::Line(
                &$crate::__private::module_path!(),
                $crate::__printk_script!($script),
            )
        };
    }
}

#[cfg(not(target_arch = "avr"))]
pub use one_pointer::{Line, StoredLine};
#[cfg(target_arch = "avr")]
pub use two_pointers::Line;
