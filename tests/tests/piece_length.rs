//! The environment variable `PRINTK_PIECE`.

mod built_app;

use std::iter;

use built_app::App;

/// One package throughout, so each step also shows that a change of the variable rebuilds.
#[test]
fn the_environment_sets_the_longest_piece_at_compile_time() {
    // The line has 1,099 bytes, with its timestamp, prefix, CR and LF.
    let app = App::new("piece_lengths", "PRINTK_PIECE");
    assert_eq!(app.run(Some("32")).unwrap(), "32 ".repeat(34) + "11 ");
    assert_eq!(app.run(Some("333")).unwrap(), "333 333 333 100 ");
    assert_eq!(app.run(Some("1024")).unwrap(), "1024 75 ");
    for bad in ["31", "1025", "0x60", ""] {
        let errors = app.run(Some(bad)).unwrap_err();
        let message = "`PRINTK_PIECE` must be a number of bytes from 32 to 1024";
        assert!(errors.contains(message), "{errors}");
    }
    assert_eq!(app.run(None).unwrap(), "1024 75 ");
}

#[test]
fn a_prefix_is_the_same_wherever_a_piece_ends() {
    let seconds = (0..14).map(|power| format!("{}.000000 ", 10_u64.pow(power)));
    let mut lines = Vec::new();
    for time in iter::once(String::new()).chain(seconds) {
        for module in [
            "a",
            "of_16_characters",
            "a_name_that_is_longer_than_a_whole_piece",
        ] {
            lines.push(format!("{time}[ERROR app::{module}] a\r\n"));
            lines.push(format!("{time}[WARN app::{module}] \r\n"));
            lines.push(format!("{time}[INFO app::{module}] the count is -1\r\n"));
        }
    }
    let app = App::new("prefixes", "PRINTK_PIECE");
    for piece in ["32", "96"] {
        assert_eq!(app.run(Some(piece)).unwrap(), lines.concat().repeat(2));
    }
}
