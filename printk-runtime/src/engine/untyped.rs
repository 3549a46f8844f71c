//! Passes a call's values as bare words, so that calls with different types share one function.
//!
//! The words go with a number that has three bits for the kind of each value. Only a [`Packer`]
//! writes the two, and only [`unpack`] reads them. Neither leaves this file, so nothing outside
//! can make them disagree.

use core::marker::PhantomData;
use core::{mem, slice};

use crate::engine::field::{Address, Bare, Decimal, Field, Hex, Visitor};
use crate::engine::layout::Erased;
use crate::engine::output::Output;
use crate::engine::script::Cursor;

/// Where a call prints.
pub trait Destination: Sized {
    /// What the emitters write to.
    type Output<'a>: Output;
    /// The constant that the call site passes: a [`Cursor`], or something that leads to a cursor.
    type Script;
    /// What the call gives.
    type Outcome;

    /// Opens the output for `print`, which gives a count.
    fn open(
        self,
        script: Self::Script,
        print: impl FnOnce(Cursor, &mut Self::Output<'_>) -> usize,
    ) -> Self::Outcome;
}

/// Prints out of line. One value has a function for its type, which links no other's emitter. So has
/// a list that is long, or has much that is not [`Erased`].
#[inline(always)]
#[allow(clippy::inline_always, reason = "it is the call site")]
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

#[inline(never)]
fn run_typed<D: Destination>(to: D, script: D::Script, fields: impl Field) -> D::Outcome {
    to.open(script, |at, out| fields.emit(at, out).1)
}

#[derive(Clone, Copy)]
union RawWord {
    nothing: (),
    number: u32,
    start: *const u8,
    length: usize,
    /// An [`Emitter`].
    emitter: *const (),
}

/// A field that is not plain, as the two words that carry it.
#[repr(C)]
union FieldWords<F: Copy> {
    field: F,
    words: [RawWord; 2],
}

type Emitter<D> =
    unsafe fn(Cursor, RawWord, RawWord, &mut <D as Destination>::Output<'_>) -> (Cursor, usize);

const KIND_BITS: u32 = 3;
const SIGNED: u32 = 1;
const UNSIGNED: u32 = 2;
const HEX: u32 = 3;
const ADDRESS: u32 = 4;
const BYTE: u32 = 5;
/// Two words: the start, and the length.
const TEXT: u32 = 6;
/// Three words: an [`Emitter`], and what is [`FieldWords`].
const OTHER: u32 = 7;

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
    // SAFETY: a packer for `D` wrote both, from `fields`, which lasts until the end.
    unsafe {
        match words[..] {
            [a, b] => unpack_two(to, script, kinds, a, b),
            [a, b, c] => unpack_three(to, script, kinds, a, b, c),
            _ => unpack(to, script, kinds, words.as_ptr()),
        }
    }
}

/// The first value's kind goes in the lowest bits, and its words are the first.
struct Packer<'a, D> {
    kinds: u32,
    shift: u32,
    free: &'a mut [RawWord],
    to: PhantomData<D>,
}

impl<D> Packer<'_, D> {
    /// Leaves out a value that does not fit.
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
        /// The safety is that `a` and `b` carry an `F`, whose borrows last.
        unsafe fn emit<D: Destination, F: Field>(
            at: Cursor,
            a: RawWord,
            b: RawWord,
            out: &mut D::Output<'_>,
        ) -> (Cursor, usize) {
            // SAFETY: the caller's promise.
            unsafe { FieldWords::<F> { words: [a, b] }.field }.emit(at, out)
        }
        if size_of::<F>() <= size_of::<[RawWord; 2]>() {
            let emitter = emit::<D, F> as Emitter<D> as *const ();
            // SAFETY: a word may hold any bytes, or none.
            let [a, b] = unsafe { FieldWords { field }.words };
            self.push(OTHER, [RawWord { emitter }, a, b]);
        }
    }
}

/// Each spares a call site the stores of its words. The safety is that of [`unpack`].
macro_rules! in_registers {
    ($($name:ident($($word:ident),*);)*) => {$(
        #[inline(never)]
        unsafe fn $name<D: Destination>(to: D, script: D::Script, kinds: u32, $($word: RawWord),*) -> D::Outcome {
            // SAFETY: the caller's promise.
            unsafe { unpack(to, script, kinds, [$($word),*].as_ptr()) }
        }
    )*};
}

in_registers! {
    unpack_two(a, b);
    unpack_three(a, b, c);
}

/// # Safety
///
/// A [`Packer`] for `D` wrote `kinds` and the words at `next`, from fields that still last.
#[inline(never)]
unsafe fn unpack<D: Destination>(
    to: D,
    script: D::Script,
    mut kinds: u32,
    mut next: *const RawWord,
) -> D::Outcome {
    // SAFETY: each kind has its words, which are read as they were written.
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
