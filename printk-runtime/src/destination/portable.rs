//! `Destination::put_text` for a byte hook, on any target.

use printk_script::code::END;

use crate::hook;
use crate::script::Cursor;

#[inline(never)]
pub fn put_text(mut cursor: Cursor) -> Cursor {
    loop {
        while cursor.take_characters(hook::put_plain) {}
        if cursor.peek() <= END {
            return cursor;
        }
        let (control, goes_on) = cursor.take_control();
        hook::put(control);
        if !goes_on {
            return cursor;
        }
    }
}
