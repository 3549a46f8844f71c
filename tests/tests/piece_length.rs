//! The environment variable `PRINTK_PIECE`.

mod built_app;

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
