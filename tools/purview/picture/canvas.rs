//! Builds an SVG file from shapes in the map's coordinates.

use std::fmt::Write;

use glam::{DAffine2, DVec2};

use crate::markup::escape;

/// The longer side of the map, in pixels.
const SIZE: f64 = 1200.0;
const MARGIN: f64 = 16.0;
const LEGEND_LINE: f64 = 22.0;

pub(super) struct Canvas {
    to_pixels: DAffine2,
    size: DVec2,
    body: String,
    /// The CSS class and the label of each layer that is not empty.
    legend: Vec<(&'static str, &'static str)>,
}

impl Canvas {
    pub(super) fn new([low, high]: [DVec2; 2], y_up: bool) -> Self {
        let scale = SIZE / (high - low).max_element();
        let size = (high - low) * scale + 2.0 * MARGIN;
        let to_pixels = DAffine2::from_translation(size / 2.0)
            * DAffine2::from_scale(DVec2::new(scale, if y_up { -scale } else { scale }))
            * DAffine2::from_translation(-low.midpoint(high));
        Self { to_pixels, size, body: String::new(), legend: Vec::new() }
    }

    pub(super) fn pixels(&self, length: f64) -> f64 {
        length * self.to_pixels.x_axis.x
    }

    /// Draws lines and polygons as one path, so that no seams show between them.
    pub(super) fn layer<Outline: IntoIterator<Item = DVec2>>(
        &mut self,
        class: &'static str,
        label: &'static str,
        outlines: impl IntoIterator<Item = Outline>,
    ) {
        let path: String = outlines.into_iter().map(|outline| self.path(outline)).collect();
        if !path.is_empty() {
            _ = writeln!(self.body, r#"<path class="{class}" d="{path}"/>"#);
            self.add_to_legend(class, label);
        }
    }

    /// Draws a line whose name shows under the pointer. A line with no length is a dot.
    pub(super) fn named_line(
        &mut self,
        class: &'static str,
        label: &'static str,
        name: &str,
        ends: [DVec2; 2],
    ) {
        self.named_outlines(class, label, name, [ends]);
    }

    /// Draws lines or polygons as one path, whose name shows under the pointer.
    pub(super) fn named_outlines<Outline: IntoIterator<Item = DVec2>>(
        &mut self,
        class: &'static str,
        label: &'static str,
        name: &str,
        outlines: impl IntoIterator<Item = Outline>,
    ) {
        let path: String = outlines.into_iter().map(|outline| self.path(outline)).collect();
        let name = escape(name);
        _ = writeln!(self.body, r#"<path class="{class}" d="{path}"><title>{name}</title></path>"#);
        self.add_to_legend(class, label);
    }

    /// Draws the circle of the radius, and clips the class `view` to it.
    pub(super) fn view_radius(&mut self, centre: DVec2, radius: f64) {
        let DVec2 { x, y } = self.to_pixels.transform_point2(centre);
        let radius = self.pixels(radius);
        let circle =
            format!(r#"<circle class="horizon" cx="{x:.2}" cy="{y:.2}" r="{radius:.2}"/>"#);
        _ = writeln!(self.body, r#"<clipPath id="horizon">{circle}</clipPath>{circle}"#);
    }

    fn add_to_legend(&mut self, class: &'static str, label: &'static str) {
        if !label.is_empty() && !self.legend.contains(&(class, label)) {
            self.legend.push((class, label));
        }
    }

    fn path(&self, points: impl IntoIterator<Item = DVec2>) -> String {
        let mut path = String::new();
        for (index, point) in points.into_iter().enumerate() {
            let DVec2 { x, y } = (self.to_pixels.transform_point2(point) * 100.0).round() / 100.0;
            _ = write!(path, "{}{x} {y}", if index == 0 { 'M' } else { ' ' });
        }
        path + "z"
    }

    /// `stroke` is the width of a tile's side in pixels. The style scales other lines from it.
    pub(super) fn finish(self, title: &str, stroke: f64) -> String {
        let Self { size: DVec2 { x: map_width, y: map_height }, body, legend, .. } = self;
        let width = (map_width + 230.0).ceil();
        let height = map_height.max(2.0 * MARGIN + LEGEND_LINE * legend.len() as f64).ceil();
        let mut keys = String::new();
        for (line, (class, label)) in (0_u8..).zip(legend) {
            let (x, y) = (map_width.ceil() + MARGIN, MARGIN + LEGEND_LINE * f64::from(line));
            _ = writeln!(
                keys,
                r#"<rect class="{class} key" x="{x}" y="{y}" width="14" height="14"/><text x="{}" y="{}">{label}</text>"#,
                x + 24.0,
                y + 12.0
            );
        }
        let title = escape(title);
        let style = include_str!("style.css");
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}">
<title>{title}</title>
<style>
{style}.open, .cover, .gap {{ stroke-width: {stroke:.2}px }}
.wall, .window, .curtain {{ stroke-width: {wall:.2}px }}
</style>
<rect class="page" width="{width}" height="{height}"/>
<svg width="{map_width:.0}" height="{map_height:.0}">
<rect class="solid" width="100%" height="100%"/>
{body}</svg>
{keys}</svg>
"#,
            wall = stroke * 3.0
        )
    }
}
