//! Draws flash against the number of calls, on logarithmic axes.

use super::measure::SIZES;
use super::table::grouped;

const LEFT: f64 = 80.0;
const RIGHT: f64 = 500.0;
const TOP: f64 = 50.0;
const BOTTOM: f64 = 380.0;
const GRID: [u64; 7] = [1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000];
const FLASH_RANGE: [f64; 2] = [1_000.0, 130_000.0];

/// Told apart with any kind of colour blindness.
const COLOURS: [&str; 6] = [
    "#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#000000", "#009e73",
];

/// An SVG with a line for each title and its flash at each of [`SIZES`].
pub fn draw(series: &[(&str, [u64; 3])]) -> String {
    let mut parts = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 440" font-family="sans-serif" font-size="14">"#.to_owned(),
        r#"<rect width="740" height="440" fill="white"/>"#.to_owned(),
        label(LEFT, 28.0, "start", "Bytes of flash on Cortex-M3 (lower is better)"),
        label(f64::midpoint(LEFT, RIGHT), BOTTOM + 46.0, "middle", "print calls in the image"),
    ];
    for bytes in GRID {
        parts.push(line(
            &[(LEFT, y(bytes)), (RIGHT, y(bytes))],
            "#dddddd",
            false,
        ));
        parts.push(label(LEFT - 10.0, y(bytes) + 5.0, "end", &grouped(bytes)));
    }
    for calls in SIZES {
        parts.push(label(
            x(calls),
            BOTTOM + 22.0,
            "middle",
            &grouped(calls as u64),
        ));
    }
    for (row, (&(title, flash), colour)) in series.iter().zip(COLOURS).enumerate() {
        let (is_recorded, row) = (title.contains("recorded"), TOP + 10.0 + 26.0 * row as f64);
        let points: Vec<_> = SIZES.map(x).into_iter().zip(flash.map(y)).collect();
        parts.push(line(&points, colour, is_recorded));
        parts.push(line(
            &[(RIGHT + 20.0, row), (RIGHT + 46.0, row)],
            colour,
            is_recorded,
        ));
        parts.push(label(
            RIGHT + 54.0,
            row + 5.0,
            "start",
            &title.replace('`', ""),
        ));
    }
    parts.join("\n") + "\n</svg>\n"
}

fn x(calls: usize) -> f64 {
    LEFT + (RIGHT - LEFT) * fraction(calls as f64, [SIZES[0] as f64, SIZES[2] as f64])
}

fn y(bytes: u64) -> f64 {
    BOTTOM - (BOTTOM - TOP) * fraction(bytes as f64, FLASH_RANGE)
}

fn fraction(value: f64, [low, high]: [f64; 2]) -> f64 {
    (value / low).log(high / low)
}

fn line(points: &[(f64, f64)], colour: &str, dashed: bool) -> String {
    let points: String = points
        .iter()
        .map(|(x, y)| format!("{x:.1},{y:.1} "))
        .collect();
    let pattern = if dashed { "6 4" } else { "none" };
    format!(
        r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{pattern}"/>"#
    )
}

fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
}
