//! Lines with a level.

mod built_app;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use built_app::App;
use printk_runtime::{Logger, Ring, capture, connect, pr_err, pr_info, pr_warn, set_clock};
use tests::Wire;

#[test]
fn a_line_has_its_level_its_module_and_one_newline() {
    let _clock = Wire::claim();
    let printed = capture(|| {
        let [(), (), (), (), ()] = [
            pr_err!("%d%%", -1),
            pr_warn!("ended\n"),
            pr_info!(""),
            pr_info!("%s", "not the format's\n"),
            pr_info!("%4s %#x é\n\n", "a", 16),
        ];
    });
    assert_eq!(
        printed,
        "[ERROR levels] -1%\n[WARN levels] ended\n[INFO levels] \n\
         [INFO levels] not the format's\n\n[INFO levels]    a 0x10 é\n\n"
    );
}

#[test]
fn a_clock_stamps_lines_and_records_until_it_is_removed() {
    let _clock = Wire::claim();
    log::set_logger(&Logger).unwrap();
    log::set_max_level(log::LevelFilter::Warn);
    let both = || capture(|| (pr_warn!("a"), log::warn!("a")));

    set_clock(Some(|| 7));
    assert_eq!(both(), "0.000007 [WARN levels] a\n".repeat(2));
    set_clock(Some(|| u64::MAX));
    assert_eq!(both(), "18446744073709.551615 [WARN levels] a\n".repeat(2));
    set_clock(Some(|| 0));
    assert_eq!(both(), "0.000000 [WARN levels] a\n".repeat(2));
    set_clock(Some(|| 999_999));
    assert_eq!(both(), "0.999999 [WARN levels] a\n".repeat(2));
    set_clock(Some(|| 1_000_000));
    assert_eq!(both(), "1.000000 [WARN levels] a\n".repeat(2));
    set_clock(None);
    assert_eq!(both(), "[WARN levels] a\n".repeat(2));

    // The logger finds a level's name by the level's number in `log`.
    log::set_max_level(log::LevelFilter::Trace);
    for level in log::Level::iter() {
        let printed = capture(|| log::log!(level, "a"));
        assert_eq!(printed, format!("[{level} levels] a\n"));
    }
}

#[test]
fn a_line_reaches_a_ring_in_one_piece() {
    static RING: Ring<64> = Ring::new();
    /// Stands for an interrupt in the middle of the line.
    fn interrupt() -> u64 {
        printk_runtime::printk!("irq\n");
        0
    }
    struct Interrupted;
    impl printk_runtime::Print for Interrupted {
        fn print<S: printk_runtime::Sink>(&self, sink: &mut S) -> Result<usize, S::Error> {
            printk_runtime::fprintk!(sink, "%u", interrupt())
        }
    }

    let _wire = Wire::claim();
    connect!(output = RING);
    pr_info!("a %s", Interrupted);
    let mut text = String::new();
    RING.drain(&mut printk_runtime::Fmt(&mut text)).unwrap();
    assert_eq!(text, "irq\r\n[INFO levels] a 0\r\n");
}

impl App {
    /// The initials of the levels that each module prints.
    fn levels(&self, filter: Option<&str>) -> [String; 4] {
        let printed = self.run(filter).unwrap();
        assert_eq!(
            printed.matches("evaluated").count(),
            printed.matches("[TRACE").count()
        );
        ["app", "app::spi", "app::spi::dma", "app::spin"].map(|module| {
            let messages = printed
                .lines()
                .filter_map(|line| line.split_once(&format!(" {module}] ")));
            messages
                .map(|(level, message)| {
                    assert_eq!(level[1..2], message[..1]);
                    &message[..1]
                })
                .collect()
        })
    }

    fn program(&self) -> PathBuf {
        self.folder
            .join(format!("target/debug/app{}", std::env::consts::EXE_SUFFIX))
    }

    fn holds_the_trace_message(&self) -> bool {
        let image = fs::read(self.program()).unwrap();
        image.windows(4).any(|bytes| bytes == b"zqzq")
    }
}

/// One package throughout, so each step also shows that a change of the variable rebuilds.
#[test]
fn the_environment_filters_at_compile_time() {
    let app = App::new("every_level", "PRINTK_LOG");
    assert_eq!(app.levels(None), ["EWI"; 4]);
    assert!(!app.holds_the_trace_message());
    assert_eq!(app.levels(Some("trace")), ["EWIDT"; 4]);
    assert!(app.holds_the_trace_message());
    assert_eq!(app.levels(Some("off")), [""; 4]);
    let failed = Command::new(app.program()).arg("fail").output().unwrap();
    assert!(failed.stdout.starts_with(b"[ERROR app] assertion failed") && !failed.status.success());
    assert_eq!(
        app.levels(Some("warn,app::spi=debug")),
        ["EW", "EWID", "EWID", "EW"]
    );
    assert_eq!(
        app.levels(Some("app::spi::dma=trace,app::spi=off,ap=off,app=error")),
        ["E", "", "EWIDT", "E"]
    );

    for filter in [
        "off,app::async=debug",
        "app::r#async=off,off,app::async=debug",
        "off,app::r#async=debug",
    ] {
        let printed = app.run(Some(filter)).unwrap();
        assert_eq!(printed.matches(" app::r#async] ").count(), 4, "{filter}");
        assert_eq!(printed.lines().count(), 4, "{filter}");
    }

    let errors = app.run(Some("warn,app=loud")).unwrap_err();
    assert!(
        errors.contains("`PRINTK_LOG` is malformed: `loud` is not a level"),
        "{errors}"
    );
    assert!(
        !errors.contains("error[") && !errors.contains("unused"),
        "{errors}"
    );
}
