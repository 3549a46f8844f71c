//! Passes a call's values as untyped words, so that calls with different argument types can share
//! one function.
//!
//! A call consists of a script, which is its compiled text, and fields, which are its values
//! wrapped in types that say how to print them. A generic function that printed the fields would be
//! compiled again for each list of types, and those copies would take much flash.
//!
//! So the call site uses a [`Packer`] to turn the fields into an array of words and one `u32`,
//! called `kinds`, which has three bits for the kind of each value. [`unpack`] reads the words
//! back, and calls the emitter (the printing function) for each kind. Both ends are private to this
//! file, so no other code can make the words disagree with `kinds`.

use core::marker::PhantomData;
use core::{mem, slice};

use crate::engine::field::{Address, Bare, Decimal, Field, Hex, Visitor};
use crate::engine::layout::Erased;
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// A place that a call prints to: the console, the log, a buffer or a sink.
pub trait Destination: Sized {
    /// The output that the emitters write to.
    type Output<'a>: Output;
    /// The constant that the call site passes. It is a [`Cursor`] at the start of the script, or a
    /// value from which [`open`](Self::open) gets such a cursor.
    type Script;
    /// The result of the call.
    type Outcome;

    /// Sets up the output and runs `print`, which returns the number of bytes in the values.
    fn open(
        self,
        script: Self::Script,
        print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize,
    ) -> Self::Outcome;
}

/// Prints `script` and `fields` to the destination `to`, through a function that is not inlined.
///
/// Most calls pack their fields and share [`unpack`]. These calls use [`run_typed`] instead:
///
/// - A call with at most one value, because `unpack` links the emitter of every kind.
/// - A call that needs more than ten words.
/// - A call with two fields that have no [`Erased`] form, or with one such field that is larger
///   than two words.
#[inline(always)]
#[allow(
    clippy::inline_always,
    reason = "the fields must be packed at the call site"
)]
pub fn run<D: Destination, F: Field>(to: D, script: D::Script, fields: F) -> D::Outcome {
    macro_rules! by_length {
        ($($length:literal)*) => {
            match const { if F::SIZE.values > 1 && F::SIZE.others < 2 { F::SIZE.words } else { 0 } } {
                $($length => pack::<D, $length>(to, script, fields),)*
                _ => run_typed(to, script, fields),
            }
        };
    }
    by_length!(2 3 4 5 6 7 8 9 10)
}

/// Prints the fields without packing them. This function is compiled once for each list of types.
#[inline(never)]
fn run_typed<D: Destination>(to: D, script: D::Script, fields: impl Field) -> D::Outcome {
    to.open(script, |at, out| fields.emit(at, out).1)
}

/// One word of a packed value. The value's kind says which member of the union is valid.
#[derive(Clone, Copy)]
union RawWord {
    nothing: (),
    number: u32,
    start: *const u8,
    length: usize,
    /// An [`Emitter`], cast to a pointer so that the union needs no type parameter.
    emitter: *const (),
}

/// Converts a field that has no [`Erased`] form to two words, and back.
#[repr(C)]
union FieldWords<F: Copy> {
    field: F,
    words: [RawWord; 2],
}

/// A function that rebuilds a field from the two words of its [`FieldWords`], and prints the field.
type Emitter<D> =
    unsafe fn(Cursor, RawWord, RawWord, &mut <D as Destination>::Output<'_>) -> (Cursor, usize);

// No kind is 0, so `kinds` becomes 0 when the last value's kind has been shifted out.
const KIND_BITS: u32 = 3;
const SIGNED: u32 = 1;
const UNSIGNED: u32 = 2;
const HEX: u32 = 3;
const ADDRESS: u32 = 4;
const BYTE: u32 = 5;
/// A string takes two words: its address and its length. Each kind above takes one word.
const TEXT: u32 = 6;
/// Any other field takes three words: an [`Emitter`], and the field's [`FieldWords`].
const OTHER: u32 = 7;

/// Packs `fields` into `N` words, and prints them.
#[inline]
fn pack<D: Destination, const N: usize>(
    to: D,
    script: D::Script,
    fields: impl Field,
) -> D::Outcome {
    const { assert!(N <= (u32::BITS / KIND_BITS) as usize) };
    let mut words = [RawWord { nothing: () }; N];
    let mut packer = Packer::<D> {
        kinds: 0,
        shift: 0,
        free: &mut words,
        to: PhantomData,
    };
    fields.visit(&mut packer);
    let kinds = packer.kinds;
    // SAFETY: a `Packer` for `D` wrote `kinds` and `words` from `fields`, and `fields` lives until
    // this function returns.
    unsafe {
        match words[..] {
            [a, b] => unpack_two(to, script, kinds, a, b),
            [a, b, c] => unpack_three(to, script, kinds, a, b, c),
            _ => unpack(to, script, kinds, words.as_ptr()),
        }
    }
}

/// Writes the words and the kinds of a call's values.
///
/// The first value's words come first, and its kind is in the lowest bits of `kinds`.
struct Packer<'a, D> {
    kinds: u32,
    /// The position in `kinds` of the next value's kind.
    shift: u32,
    /// The words that have not been written yet.
    free: &'a mut [RawWord],
    /// The destination, whose type each stored [`Emitter`] depends on.
    to: PhantomData<D>,
}

impl<D> Packer<'_, D> {
    /// Appends one value. If too few words are free, the value and its kind are both left out.
    #[inline]
    fn push<const N: usize>(&mut self, kind: u32, words: [RawWord; N]) {
        if let Some((slots, rest)) = mem::take(&mut self.free).split_first_chunk_mut() {
            (*slots, self.free) = (words, rest);
            self.kinds |= kind.wrapping_shl(self.shift);
            self.shift = self.shift.wrapping_add(KIND_BITS);
        }
    }
}

impl<'f, D: Destination> Visitor<'f> for Packer<'_, D> {
    #[inline]
    fn erased(&mut self, value: Erased<'f>) {
        let (kind, number) = match value {
            Erased::Signed(value) => (SIGNED, u32::from_ne_bytes(value.to_ne_bytes())),
            Erased::Unsigned(value) => (UNSIGNED, value),
            Erased::Hex(value) => (HEX, value),
            Erased::Address(value) => (ADDRESS, value),
            Erased::Byte(value) => (BYTE, value.into()),
            Erased::Text(text) => {
                let (start, length) = (text.as_ptr(), text.len());
                return self.push(TEXT, [RawWord { start }, RawWord { length }]);
            }
        };
        self.push(kind, [RawWord { number }]);
    }

    #[inline]
    fn other<F: Field>(&mut self, field: F) {
        /// # Safety
        ///
        /// `a` and `b` must be the [`FieldWords`] of an `F` whose borrows are still valid.
        unsafe fn emit<D: Destination, F: Field>(
            at: Cursor,
            a: RawWord,
            b: RawWord,
            out: &mut D::Output<'_>,
        ) -> (Cursor, usize) {
            // SAFETY: the caller guarantees that `a` and `b` hold the bytes of a valid `F`.
            unsafe { FieldWords::<F> { words: [a, b] }.field }.emit(at, out)
        }
        if size_of::<F>() <= size_of::<[RawWord; 2]>() {
            let emitter = emit::<D, F> as Emitter<D> as *const ();
            // SAFETY: `RawWord` is a union with a `()` member, so any bytes are valid for `words`,
            // even uninitialised bytes.
            let [a, b] = unsafe { FieldWords { field }.words };
            self.push(OTHER, [RawWord { emitter }, a, b]);
        }
    }
}

/// Defines wrappers of [`unpack`] that take the words as arguments. The wrapper stores the words in
/// an array, so that each call site does not need the code to do so.
///
/// The wrappers have the same safety requirement as `unpack`.
macro_rules! in_registers {
    ($($name:ident($($word:ident),*);)*) => {$(
        #[inline(never)]
        unsafe fn $name<D: Destination>(to: D, script: D::Script, kinds: u32, $($word: RawWord),*) -> D::Outcome {
            // SAFETY: the caller guarantees that a `Packer` for `D` wrote `kinds` and these words.
            unsafe { unpack(to, script, kinds, [$($word),*].as_ptr()) }
        }
    )*};
}

in_registers! {
    unpack_two(a, b);
    unpack_three(a, b, c);
}

/// Prints `script` and the packed values to the destination `to`.
///
/// # Safety
///
/// A [`Packer`] for `D` must have written `kinds` and the words at `next`, from fields whose
/// borrows are still valid.
#[inline(never)]
unsafe fn unpack<D: Destination>(
    to: D,
    script: D::Script,
    mut kinds: u32,
    mut next: *const RawWord,
) -> D::Outcome {
    // SAFETY: `Packer::push` adds a kind to `kinds` only together with that kind's words. Each arm
    // below takes the same number of words, and reads the members that the `Packer` wrote. So
    // `next` stays inside the array, a `TEXT` is a live slice, and an `OTHER` is an `Emitter<D>`
    // followed by the words of its own field.
    to.open(script, |mut at, out| unsafe {
        let mut take = || {
            next = next.add(1);
            next.sub(1).read()
        };
        let mut count = 0_usize;
        while kinds != 0 {
            let word = take();
            let length;
            (at, length) = match kinds % (1 << KIND_BITS) {
                SIGNED => Decimal(i32::from_ne_bytes(word.number.to_ne_bytes())).emit(at, out),
                UNSIGNED => Decimal(word.number).emit(at, out),
                HEX => Hex(word.number).emit(at, out),
                ADDRESS => Address(word.number).emit(at, out),
                BYTE => Bare(&word.number.to_le_bytes()[..1]).emit(at, out),
                TEXT => Bare(slice::from_raw_parts(word.start, take().length)).emit(at, out),
                _ => mem::transmute::<*const (), Emitter<D>>(word.emitter)(at, take(), take(), out),
            };
            count = count.wrapping_add(length);
            kinds >>= KIND_BITS;
        }
        count
    })
}
