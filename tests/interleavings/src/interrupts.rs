//! A processor with one interrupt, and the critical section that masks it.

use std::cell::Cell;
use std::sync::{Mutex, PoisonError};

type Handler = Box<dyn FnOnce()>;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    /// The handler, and how many more points it lets pass.
    static PENDING: Cell<Option<(usize, Handler)>> = const { Cell::new(None) };
    static IN_HANDLER: Cell<bool> = const { Cell::new(false) };
}

struct Section;

critical_section::set_impl!(Section);

// SAFETY: `at_every_point` lets one thread at a time use the library.
unsafe impl critical_section::Impl for Section {
    unsafe fn acquire() {
        point();
        DEPTH.set(DEPTH.get() + 1);
    }

    unsafe fn release((): ()) {
        DEPTH.set(DEPTH.get() - 1);
        point();
    }
}

/// A place where the interrupt lands, if it is due and not masked.
pub fn point() {
    if is_masked() {
        return;
    }
    match PENDING.take() {
        Some((0, handler)) => {
            IN_HANDLER.set(true);
            handler();
            IN_HANDLER.set(false);
        }
        later => PENDING.set(later.map(|(points, handler)| (points - 1, handler))),
    }
}

pub fn is_masked() -> bool {
    DEPTH.get() != 0
}

pub fn is_in_handler() -> bool {
    IN_HANDLER.get()
}

/// One run of an operation.
pub struct Run(usize);

impl Run {
    /// Runs `operation`, with `handler` at this run's point. `None` if it has no such point.
    pub fn interrupt(
        &self,
        operation: impl FnOnce(),
        handler: impl FnOnce() + 'static,
    ) -> Option<()> {
        PENDING.set(Some((self.0, Box::new(handler))));
        operation();
        PENDING.take().is_none().then_some(())
    }
}

/// Runs `test` for each point in turn, until it gives `None`.
pub fn at_every_point(name: &str, test: impl Fn(Run) -> Option<()>) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    let passes = |&point: &usize| {
        println!("{name}, point {point}");
        test(Run(point)).is_some()
    };
    let points = (0..usize::MAX).take_while(passes).count();
    assert!(points >= 2, "{name} has no section");
}
