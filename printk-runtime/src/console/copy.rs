//! The copy into and out of a ring.

/// Copies as much as both slices have, a word at a time. `memcpy` would link some 300 bytes.
#[inline]
pub fn copy(to: &mut [u8], from: &[u8]) {
    let count = to.len().min(from.len());
    let (Some(to), Some(from)) = (to.get_mut(..count), from.get(..count)) else {
        return;
    };
    let (mut slots, mut words) = (to.chunks_exact_mut(4), from.chunks_exact(4));
    let tail = words.remainder();
    for (slot, word) in (&mut slots).zip(&mut words) {
        if let (Some(slot), Some(word)) = (slot.first_chunk_mut::<4>(), word.first_chunk()) {
            *slot = *word;
        }
    }
    for (slot, &byte) in slots.into_remainder().iter_mut().zip(tail) {
        *slot = byte;
    }
}
