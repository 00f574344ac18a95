//! Writes a self-contained HTML page of SVG charts, with no scripts.

use std::fmt::Write;
use std::path::Path;

use anyhow::Context;
use purview_map::write_atomically;

use crate::files::display_path;
use crate::markup::escape;
use crate::report::rounded;

const WIDTH: f64 = 540.0;

/// The HTML so far, which lacks only its closing tag.
pub(crate) struct Page(String);

impl Page {
    pub(crate) fn new(title: &str) -> Self {
        let title = escape(title);
        let style = include_str!("style.css");
        Self(format!(
            r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{title}</title>
<style>
{style}</style>
<h1>{title}</h1>
"#
        ))
    }

    pub(crate) fn section(&mut self, title: &str, text: &str) {
        _ = writeln!(self.0, "<h2>{}</h2>\n<p>{}</p>", escape(title), escape(text));
    }

    /// Adds a chart with one horizontal bar for each name and value.
    pub(crate) fn bar_chart<'a>(
        &mut self,
        title: &str,
        bars: impl Iterator<Item = (&'a str, f64)> + Clone,
    ) {
        const LEFT: f64 = 110.0;
        const ROW: f64 = 22.0;
        let largest = bars.clone().map(|(_, value)| value).fold(f64::MIN_POSITIVE, f64::max);
        let mut body = String::new();
        let mut y = 0.0;
        for (series, (name, value)) in bars.enumerate() {
            let length = value / largest * (WIDTH - LEFT - 80.0);
            let (name, value) = (escape(name), rounded(value));
            let end = LEFT + length + 6.0;
            _ = writeln!(
                body,
                r#"<g class="series-{series}" transform="translate(0 {y})"><text class="end" x="{}" y="17">{name}</text><rect x="{LEFT}" y="6" width="{length:.1}" height="14"/><text x="{end:.1}" y="17">{value}</text></g>"#,
                LEFT - 8.0
            );
            y += ROW;
        }
        self.figure(title, y + 6.0, &body);
    }

    /// Adds a chart with one line for each series. `setting` labels the x axis.
    pub(crate) fn line_chart(
        &mut self,
        title: &str,
        setting: &str,
        series: &[(&str, Vec<[f64; 2]>)],
    ) {
        let [left, right] = [64.0, WIDTH - 120.0];
        let [top, bottom] = [12.0, 250.0];
        let all = || series.iter().flat_map(|(_, points)| points);
        let [first, last] =
            [f64::min, f64::max].map(|pick| all().map(|point| point[0]).fold(f64::NAN, pick));
        let (step, steps) = axis_steps(all().map(|point| point[1]).fold(0.0, f64::max));
        let x = |value: f64| left + (value - first) / (last - first) * (right - left);
        let y = |value: f64| bottom - value / (step * f64::from(steps)) * (bottom - top);

        let mut body = String::new();
        for value in (0..=steps).map(|count| step * f64::from(count)) {
            let (y, value) = (y(value), rounded(value));
            _ = writeln!(
                body,
                r#"<path class="rule" d="M{left} {y:.1}H{right}"/><text class="end" x="58" y="{y:.1}" dy="4">{value}</text>"#
            );
        }
        let ticks = series.iter().take(1).flat_map(|(_, points)| points);
        let mut ticks = Vec::from_iter(ticks.map(|point| (x(point[0]), 18.0, rounded(point[0]))));
        // Labels on the x axis are dropped where they would overlap.
        ticks.dedup_by(|later, earlier| later.0 - earlier.0 < 32.0);
        for (x, offset, label) in
            ticks.into_iter().chain([(left.midpoint(right), 36.0, escape(setting))])
        {
            _ = writeln!(
                body,
                r#"<text class="middle" x="{x:.1}" y="{}">{label}</text>"#,
                bottom + offset
            );
        }

        // Each line is named at its end, and names that would overlap are pushed upward.
        let mut by_height: Vec<_> = series.iter().enumerate().collect();
        let end = |points: &[[f64; 2]]| y(points.last().map_or(0.0, |point| point[1]));
        by_height.sort_by(|(_, (_, a)), (_, (_, b))| end(b).total_cmp(&end(a)));
        let mut label = f64::MAX;
        for (labels_above, (number, (name, points))) in
            (0..series.len() as u32).rev().zip(by_height)
        {
            label = end(points).max(top + 13.0 * f64::from(labels_above)).min(label - 13.0);
            let path: String = points
                .iter()
                .map(|point| format!("{:.1},{:.1} ", x(point[0]), y(point[1])))
                .collect();
            _ = writeln!(
                body,
                r#"<g class="series-{number}"><polyline points="{path}"/><text x="{}" y="{label:.1}" dy="4">{}</text></g>"#,
                right + 8.0,
                escape(name)
            );
        }
        self.figure(title, bottom + 42.0, &body);
    }

    fn figure(&mut self, title: &str, height: f64, body: &str) {
        let title = escape(title);
        _ = writeln!(
            self.0,
            r#"<figure><figcaption>{title}</figcaption><svg viewBox="0 0 {WIDTH} {height}">
{body}</svg></figure>"#
        );
    }

    pub(crate) fn save(self, path: &Path) -> anyhow::Result<()> {
        write_atomically(path, |file| writeln!(file, "{}</html>", self.0))
            .with_context(|| display_path(path))
    }
}

/// A round distance between grid lines, and how many of them it takes to reach `largest`.
fn axis_steps(largest: f64) -> (f64, u32) {
    let largest = if largest > 0.0 { largest } else { 1.0 };
    let power = 10_f64.powf((largest / 5.0).log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power);
    let step = steps.find(|step| largest / step <= 5.0).unwrap_or(10.0 * power);
    (step, (largest / step).ceil() as u32)
}
