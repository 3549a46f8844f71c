//! A processor with one interrupt, and the critical section that masks it.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};

type Handler = Box<dyn FnOnce()>;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    /// The handler, and how many more points it lets pass.
    static PENDING: Cell<Option<(usize, Handler)>> = const { Cell::new(None) };
    static IN_HANDLER: Cell<bool> = const { Cell::new(false) };
}

/// Goes up by one at each entry to and each exit from an outermost critical section, on any thread.
/// So it is odd while the interrupt is masked.
static MASK_CHANGES: AtomicUsize = AtomicUsize::new(0);

pub fn mask_changes() -> usize {
    MASK_CHANGES.load(SeqCst)
}

struct Section;

critical_section::set_impl!(Section);

// SAFETY: `take_turn` lets one thread at a time use the library.
unsafe impl critical_section::Impl for Section {
    unsafe fn acquire() {
        point();
        MASK_CHANGES.fetch_add((!is_masked()).into(), SeqCst);
        DEPTH.set(DEPTH.get() + 1);
    }

    unsafe fn release((): ()) {
        DEPTH.set(DEPTH.get() - 1);
        MASK_CHANGES.fetch_add((!is_masked()).into(), SeqCst);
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

/// Runs `operation` with `handler` at every point. Gives whether it ended before `most` of those.
pub fn ends_in_a_flood(most: usize, operation: impl FnOnce(), handler: fn()) -> bool {
    fn raise(left: usize, handler: fn()) {
        let again = move || {
            handler();
            raise(left - 1, handler);
        };
        PENDING.set((left != 0).then(|| (0, Box::new(again) as Handler)));
    }
    raise(most, handler);
    operation();
    PENDING.take().is_some()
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

/// Sole use of the library.
pub fn take_turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `test` for each point in turn, until it gives `None`.
pub fn at_every_point(name: &str, test: impl Fn(Run) -> Option<()>) {
    let _turn = take_turn();
    let passes = |&point: &usize| {
        println!("{name}, point {point}");
        test(Run(point)).is_some()
    };
    let points = (0..usize::MAX).take_while(passes).count();
    assert!(points >= 2, "{name} has no section");
}
