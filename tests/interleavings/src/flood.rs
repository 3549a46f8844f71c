//! A handler that prints at every point, so that the ring never empties.

use printk_runtime::{Ring, connect, flush, printk};

use crate::device::to_wire;
use crate::interrupts::{ends_in_a_flood, take_turn};

#[test]
fn every_way_out_of_a_ring_ends() {
    static LOG: Ring<128> = Ring::new();
    let _turn = take_turn();
    connect!(output = LOG, drain = to_wire);
    let ways: [fn(); 3] = [
        flush,
        || _ = LOG.drain(&mut (to_wire as extern "C" fn(u8))),
        || _ = LOG.read(&mut [0; 64]),
    ];
    let handlers: [fn(); 3] = [
        || _ = printk!("tick\n"),
        || _ = printk!("%40s\n", "a long line"),
        || _ = printk!("%50s", "and no end"),
    ];
    let settings: [fn(); 3] = [|| {}, || LOG.mark_losses(), || LOG.keep_oldest()];
    for add_setting in settings {
        add_setting();
        for (way, handler) in ways.iter().flat_map(|way| handlers.map(|it| (way, it))) {
            (0..30).for_each(|_| handler());
            assert!(ends_in_a_flood(10_000, way, handler));
        }
    }
}
