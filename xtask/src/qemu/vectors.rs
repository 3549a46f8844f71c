//! Runs the RTEMS vectors on a board, through `vprintk` and, if well-formed, `printk!`.

use anyhow::Result;
use corpus::{Call, Value, with_crs};

use crate::board::Board;
use crate::emulator::Emulator;
use crate::image::Image;

/// The vectors whose values the board's types can hold, as many as it has images for.
pub fn fitting(board: Board) -> Vec<Call> {
    let recipe = board.recipe();
    let range = 1_i128 << recipe.pointer_bits;
    let fits = |value: &Value| match value {
        Value::Integer(name, value) if name == "isize" => (-range / 2..range / 2).contains(value),
        Value::Integer(name, value) if name == "usize" => *value < range,
        Value::Pointer(address) => i128::from(*address) < range,
        _ => true,
    };
    let vectors = corpus::vectors().into_iter();
    vectors
        .filter(|call| call.arguments.iter().all(fits))
        .take(
            recipe
                .vectors_per_image
                .saturating_mul(recipe.vector_images),
        )
        .collect()
}

pub fn check(board: Board, calls: &[Call], features: &str) -> Result<()> {
    for calls in calls.chunks(board.recipe().vectors_per_image) {
        let printed = |call: &Call| {
            let once = format!("{}={}\n", call.output, call.output.len());
            with_crs(&once).repeat(expressions(call).len())
        };
        let expected: String = calls.iter().map(printed).collect();
        let source = source(calls);
        let image = Image {
            features,
            ..image(&source)
        };
        Emulator::boot(board, &image.build(board)?, &[])?.expect(&expected)?;
    }
    Ok(())
}

/// With `blocks`, where a call passes its values without their types.
pub fn check_every_kind(board: Board) -> Result<()> {
    let calls = corpus::every_kind();
    // They have more arguments than the vectors, so fewer fit.
    let mut images = calls.chunks(board.recipe().vectors_per_image / 2);
    images.try_for_each(|calls| check(board, calls, "printk-runtime/blocks"))
}

pub fn image(calls: &str) -> Image<'_> {
    Image {
        calls,
        ..Image::new("vectors", "")
    }
}

pub fn source(calls: &[Call]) -> String {
    // A function each: one huge function would take minutes to optimise.
    let block = |call| {
        let reports = expressions(call).join("); report(");
        format!("{{ #[inline(never)] fn call() {{ report({reports}); }} call(); }}\n")
    };
    let blocks: String = calls.iter().map(block).collect();
    format!("pub fn all() {{\n{blocks}}}\n")
}

fn expressions(call: &Call) -> Vec<String> {
    let mut expressions = vec![call.vprintk()];
    expressions.extend(call.well_formed.then(|| call.printk()));
    expressions
}
