//! The table that compresses the text in a script.

/// The pairs of characters that a script stores in one byte each.
///
/// These are the most common pairs in the benchmark's formats, whose text is generated from the
/// pairs in RTEMS's own sources. The table is sorted, so that the macro can use a binary search.
#[rustfmt::skip]
pub const PAIRS: [[u8; 2]; 128] = [
    *b"  ", *b" (", *b" -", *b" 0", *b" 1", *b" =", *b" B", *b" C", *b" E", *b" I", *b" P", *b" R",
    *b" a", *b" b", *b" c", *b" d", *b" e", *b" f", *b" i", *b" m", *b" n", *b" o", *b" p", *b" r",
    *b" s", *b" t", *b"**", *b", ", *b"- ", *b"--", *b"..", *b"0x", *b": ", *b"= ", *b"IR", *b"PC",
    *b"_i", *b"_s", *b"ac", *b"ad", *b"ai", *b"al", *b"an", *b"ar", *b"as", *b"at", *b"bl", *b"bu",
    *b"ca", *b"ce", *b"ck", *b"co", *b"ct", *b"d ", *b"de", *b"do", *b"dr", *b"e ", *b"e_", *b"ea",
    *b"ec", *b"ed", *b"eg", *b"em", *b"en", *b"er", *b"es", *b"et", *b"ev", *b"fa", *b"g ", *b"ge",
    *b"he", *b"ic", *b"il", *b"in", *b"io", *b"is", *b"it", *b"iv", *b"iz", *b"l ", *b"le", *b"li",
    *b"ll", *b"lo", *b"ma", *b"me", *b"mo", *b"n ", *b"na", *b"nd", *b"ne", *b"ng", *b"ni", *b"no",
    *b"nt", *b"o ", *b"oc", *b"on", *b"or", *b"ot", *b"ou", *b"pt", *b"r ", *b"re", *b"ri", *b"ro",
    *b"rr", *b"s ", *b"se", *b"si", *b"ss", *b"st", *b"sy", *b"t ", *b"t:", *b"ta", *b"te", *b"th",
    *b"ti", *b"to", *b"un", *b"us", *b"ut", *b"ve", *b"y ", *b"ys",
];

#[cfg(test)]
#[test]
fn pairs_are_in_order_and_printable() {
    assert!(PAIRS.is_sorted_by(|before, after| before < after));
    assert!(
        PAIRS
            .as_flattened()
            .iter()
            .all(|byte| (b' '..=b'~').contains(byte))
    );
}
