//! Draws a chart. Numbers become attributes as it is built, and nested `Display` impls print it.

use svg::Document;
use svg::node::element::path::Data;
use svg::node::element::{Circle, Group, Line, Path, Text};

/// The points of each series.
pub type Input = Vec<Vec<(f32, f32)>>;

pub fn prepare() -> Input {
    let point = |series: u8, step: u8| {
        let (series, step) = (f32::from(series), f32::from(step));
        (40.0 + step * 12.5, 200.0 + 35.0 * (series + 1.0) * (step / 7.0 + series).sin())
    };
    (0..4).map(|series| (0..48).map(|step| point(series, step)).collect()).collect()
}

pub fn run(chart: &Input) -> Vec<String> {
    let mut document = Document::new().set("viewBox", (0, 0, 640, 400));
    for y in (0..=400).step_by(40) {
        let rule = Line::new().set("x1", 40).set("x2", 640).set("y1", y).set("y2", y);
        document = document.add(rule).add(Text::new(y.to_string()).set("x", 4).set("y", y));
    }
    for (points, color) in chart.iter().zip(["teal", "orange", "purple", "gray"]) {
        let start = Data::new().move_to(points[0]);
        let curve = points[1..].iter().fold(start, |curve, &point| curve.line_to(point));
        let path = Path::new().set("fill", "none").set("d", curve);
        let mut group = Group::new().set("stroke", color).add(path);
        for &(x, y) in points.iter().step_by(4) {
            group = group.add(Circle::new().set("cx", x).set("cy", y).set("r", 2.5));
        }
        document = document.add(group);
    }
    vec![document.to_string()]
}
