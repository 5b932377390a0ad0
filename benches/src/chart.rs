//! The chart of `docs/performance.md`.

use std::fmt::Write;

use crate::contenders::WAYS;

const COLOURS: [&str; WAYS.len()] = ["#1f6fb2", "#e08a1e", "#b8442c", "#7a5aa6", "#3a9a5c", "#555555"];
const LEFT: f64 = 160.0;
const PIXELS_PER_UNIT: f64 = 80.0;
const ROW: usize = 12 + 14 * WAYS.len();

/// A group of bars for each file.
pub(crate) fn bars(rows: &[(&str, Vec<f64>)]) -> String {
    let height = 70 + ROW * rows.len();
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='700' height='{height}' font-family='sans-serif' font-size='12'>\n\
         <rect width='100%' height='100%' fill='white'/>\n<text x='10' y='22' font-size='14'>Speed over logos 0.16.2</text>\n"
    );
    for (at, (name, colour)) in WAYS.iter().zip(COLOURS).enumerate() {
        let x = 220 + 80 * at;
        let _ = writeln!(
            svg,
            "<rect x='{x}' y='11' width='12' height='12' fill='{colour}'/><text x='{}' y='22'>{name}</text>",
            x + 17
        );
    }
    for (row, (name, ratios)) in rows.iter().enumerate() {
        let _ =
            writeln!(svg, "<text x='{}' y='{}' text-anchor='end'>{name}</text>", LEFT - 8.0, 86 + ROW * row);
        for (at, (ratio, colour)) in ratios.iter().zip(COLOURS).enumerate() {
            let (y, width) = (40 + ROW * row + 14 * at, ratio * PIXELS_PER_UNIT);
            let _ =
                writeln!(svg, "<rect x='{LEFT}' y='{y}' width='{width:.0}' height='13' fill='{colour}'/>");
            let _ = writeln!(
                svg,
                "<text x='{:.0}' y='{}'>{ratio:.2}x</text>",
                LEFT + width.max(PIXELS_PER_UNIT) + 5.0,
                y + 11
            );
        }
    }
    let (x, bottom) = (LEFT + PIXELS_PER_UNIT, height - 32);
    let _ = writeln!(svg, "<path d='M{x} 34V{bottom}' stroke='black' stroke-dasharray='4 3'/>");
    svg + &format!("<text x='{x}' y='{}' text-anchor='middle'>logos</text>\n</svg>\n", bottom + 16)
}
