//! Reads a heightmap: a greyscale PNG, or a square of raw 16-bit samples.

use std::io::Cursor;

use png::{BitDepth, ColorType, Decoder, Transformations};

use super::scene::{Mesh, Node, Scene, Surface, turn_over};
use crate::level::check_triangle_count;
use crate::{Importer, InputError, Up};

const DEFAULT_CELL_SIZE: f64 = 1.0;
const DEFAULT_HEIGHT_RANGE: [f64; 2] = [0.0, 100.0];

#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Png,
    Raw,
}

/// Heights from 0 to 65,535, row after row.
struct Samples {
    columns: usize,
    heights: Vec<u16>,
}

pub(super) fn read(
    bytes: &[u8],
    encoding: Encoding,
    up: Up,
    importer: &Importer,
) -> Result<Scene, InputError> {
    let cell_size = importer.cell_size.unwrap_or(DEFAULT_CELL_SIZE);
    let [low, high] = importer.height_range.unwrap_or(DEFAULT_HEIGHT_RANGE);
    if !(cell_size > 0.0 && low < high) {
        return Err(InputError::new("--cell-size must be above 0, and --height-range must rise"));
    }
    let samples = match encoding {
        Encoding::Png => read_png(bytes, importer.height_range.is_some())?,
        Encoding::Raw => read_raw(bytes)?,
    };
    let Samples { columns, heights } = &samples;
    let vertex = |(index, &sample): (usize, &u16)| {
        let height = low + (high - low) * f64::from(sample) / f64::from(u16::MAX);
        let [x, y] = [index % columns, index / columns].map(|steps| steps as f64 * cell_size);
        up.upright([x, y, height])
    };
    let vertices = heights.iter().enumerate().map(vertex).collect();
    let mut mesh = Mesh { vertices, triangles: samples.triangles() };
    // Swapping y and z mirrors the terrain, which would then face down.
    if up == Up::Y {
        turn_over(&mut mesh.triangles);
    }

    let mut scene = Scene::default();
    scene.nodes.push(Node { name: "terrain".into(), ..Node::default() });
    scene.surfaces.push(Surface { node: 0, material: None, mesh });
    let scale = format!("--cell-size {cell_size} --height-range {low},{high}");
    scene.notes.push(format!("{columns} by {} heights, with {scale}", heights.len() / columns));
    if importer.cell_size.is_none() || importer.height_range.is_none() {
        let guess = format!("a heightmap does not record its scale, so it was taken as {scale}");
        scene.warnings.push(format!("{guess}; bake with both flags to say otherwise"));
    }
    Ok(scene)
}

fn check_size(columns: u64, rows: u64) -> Result<(), InputError> {
    if columns < 2 || rows < 2 {
        return Err(InputError::new("a heightmap needs at least 2 by 2 heights"));
    }
    check_triangle_count(((columns - 1) * (rows - 1)).saturating_mul(2))
}

fn read_raw(bytes: &[u8]) -> Result<Samples, InputError> {
    let side = (bytes.len() / 2).isqrt();
    if 2 * side * side != bytes.len() {
        return Err(InputError::new(format!(
            "{} bytes are not a square of 16-bit heights; export any other shape as PNG",
            bytes.len()
        )));
    }
    check_size(side as u64, side as u64)?;
    let heights = bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
    Ok(Samples { columns: side, heights: heights.collect() })
}

/// An 8-bit image is more often a picture than a heightmap, so it needs `is_surely_heightmap`.
fn read_png(bytes: &[u8], is_surely_heightmap: bool) -> Result<Samples, InputError> {
    let invalid = |error| InputError::new(format!("not a valid PNG: {error}"));
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::EXPAND);
    let mut reader = decoder.read_info().map_err(invalid)?;
    let (columns, rows) = reader.info().size();
    check_size(columns.into(), rows.into())?;
    let (colour, depth) = reader.output_color_type();
    if depth != BitDepth::Sixteen && !is_surely_heightmap {
        return Err(InputError::new(
            "this image is not 16-bit; if it is a heightmap, bake it with --height-range",
        ));
    }
    let mut pixels = vec![0; reader.output_buffer_size().unwrap_or_default()];
    reader.next_frame(&mut pixels).map_err(invalid)?;

    let width = if depth == BitDepth::Sixteen { 2 } else { 1 };
    let pixels = pixels.chunks_exact(width * colour.samples());
    let is_grey = |pixel: &[u8]| pixel[..2 * width] == pixel[width..3 * width];
    if matches!(colour, ColorType::Rgb | ColorType::Rgba) && !pixels.clone().all(is_grey) {
        return Err(InputError::new("this image has colours, and a heightmap is grey"));
    }
    // Repeating an 8-bit sample scales it to 16 bits.
    let heights = pixels.map(|pixel| u16::from_be_bytes([pixel[0], pixel[width - 1]]));
    Ok(Samples { columns: columns as usize, heights: heights.collect() })
}

impl Samples {
    /// Engines differ in which diagonal splits a cell. The lower one is taken, since it hides
    /// nothing that the other shows.
    fn triangles(&self) -> Vec<[u32; 3]> {
        let columns = self.columns as u32;
        let height = |index: u32| u32::from(self.heights[index as usize]);
        let cells = (0..self.heights.len() as u32 - columns).filter(|at| (at + 1) % columns != 0);
        let split = |a: u32| {
            let [b, c, d] = [a + 1, a + 1 + columns, a + columns];
            if height(a) + height(c) <= height(b) + height(d) {
                [[a, b, c], [a, c, d]]
            } else {
                [[a, b, d], [b, c, d]]
            }
        };
        cells.flat_map(split).collect()
    }
}
