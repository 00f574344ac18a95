//! Heightmaps, as PNG and as raw samples.

use png::{BitDepth, ColorType};
use purview_map::Up;

use crate::importer;
use crate::levels::{assert_refused, normals, open, open_with, triangles};

fn png([columns, rows]: [u32; 2], colour: ColorType, depth: BitDepth, data: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, columns, rows);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    encoder.write_header().unwrap().write_image_data(data).unwrap();
    bytes
}

#[test]
fn samples_are_scaled_and_laid_out_by_row() {
    let samples: [u16; 6] = [0, 1, 2, 300, 4, 65535];
    let data = samples.map(u16::to_be_bytes);
    let image = png([3, 2], ColorType::Grayscale, BitDepth::Sixteen, data.as_flattened());
    for up in [Up::Y, Up::Z] {
        let importer = importer(|it| {
            (it.cell_size, it.height_range, it.up) = (Some(4.0), Some([-5.0, 65530.0]), Some(up));
        });
        let imported = open_with(&importer, &[("a.png", &image)]).unwrap();
        let part = &imported.level.parts[0];
        let vertices =
            Vec::from_iter(part.vertices.iter().map(|&at| up.upright(at).map(f64::round)));
        let first_row = [[0.0, 0.0, -5.0], [4.0, 0.0, -4.0], [8.0, 0.0, -3.0]];
        let second_row = [[0.0, 4.0, 295.0], [4.0, 4.0, -1.0], [8.0, 4.0, 65530.0]];
        assert_eq!(vertices, [first_row, second_row].concat());
        assert!(normals(&imported.level).into_iter().all(|normal| up.upright(normal)[2] > 0.0));
        assert_eq!((part.triangles.len(), imported.warnings.len()), (4, 0));
    }
}

#[test]
fn a_cell_is_split_along_its_lower_diagonal() {
    for peak in 0..4 {
        let samples = [0, 1, 2, 3].map(|at| if at == peak { 0xff00_u16 } else { 0 });
        let imported = open("a.r16", samples.map(u16::to_le_bytes).as_flattened()).unwrap();
        let is_raised = |corners: &[[f64; 3]; 3]| corners.iter().any(|at| at[1] > 99.0);
        assert_eq!(triangles(&imported.level).into_iter().filter(is_raised).count(), 1);
        assert!(imported.warnings[0].contains("--cell-size 1 --height-range 0,100"));
    }
}

#[test]
fn what_is_no_heightmap_is_refused() {
    let ranged = importer(|it| it.height_range = Some([0.0, 10.0]));
    let grey = png([2, 2], ColorType::Grayscale, BitDepth::Eight, &[0, 0, 0, 255]);
    assert_refused(open("a.png", &grey), &["not 16-bit", "--height-range"]);
    let level = open_with(&ranged, &[("a.png", &grey)]).unwrap().level;
    assert_eq!(level.parts[0].vertices[3], [1.0, 10.0, 1.0]);

    let coloured = png([2, 2], ColorType::Rgb, BitDepth::Eight, &[[255, 0, 0]; 4].concat());
    assert_refused(open_with(&ranged, &[("a.png", &coloured)]), &["colours"]);
    assert_refused(open("a.png", &grey[..30]), &["not a valid PNG"]);
    assert_refused(open("a.raw", [0; 12]), &["12 bytes", "square"]);
    assert_refused(open("a.raw", [0; 2]), &["2 by 2"]);
    let huge = png([4000, 4000], ColorType::Grayscale, BitDepth::One, &vec![0; 2_000_000]);
    assert_refused(open("a.png", huge), &["31984002 triangles", "limit"]);
}
