//! Reads small files of each format, and checks what stands where.

mod breakables;
mod foundry;
mod geojson;
mod gltf;
mod gltf_file;
mod gltf_refusals;
mod heightmap;
mod json;
mod ldtk;
mod ldtk_breakables;
mod ldtk_tiles;
mod level_breakables;
mod level_doors;
mod level_rules;
mod levels;
mod obj;
mod osm;
mod plain;
mod tiled_breakables;
mod tiled_collision;
mod tiled_engines;
mod tiled_geometry;
mod tiled_storage;
mod tiled_world;
mod uvtt;

use std::fs;

use purview_map::{Imported, Importer, InputError, Map, Point};
use purview_testkit::Oracle;

/// Opens the first of these files, with the others beside it.
fn open_with(
    importer: &Importer,
    files: &[(&str, impl AsRef<[u8]>)],
) -> Result<Imported, InputError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    importer.open(folder.path().join(files[0].0))
}

/// Opens one file with the default settings, and checks that the map round-trips through RON.
fn open(name: &str, text: impl AsRef<[u8]>) -> Map {
    let map = open_with(&Importer::default(), &[(name, text)]).unwrap().map;
    assert_eq!(Map::from_ron(&map.to_ron()).unwrap(), map);
    map
}

fn importer(set: impl FnOnce(&mut Importer)) -> Importer {
    let mut importer = Importer::default();
    set(&mut importer);
    importer
}

#[track_caller]
fn assert_refused(result: Result<Imported, InputError>, words: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

/// Asserts that a file is refused, with a message that has its name and all these words.
#[track_caller]
fn refuses(name: &str, text: impl AsRef<[u8]>, words: &[&str]) {
    assert_refused(open_with(&Importer::default(), &[(name, text)]), &[&[name], words].concat());
}

/// Asserts that there is one warning for each of these texts, and no other.
#[track_caller]
fn assert_warns(imported: &Imported, texts: &[&str]) {
    let warnings = &imported.warnings;
    let is_given = |text: &&str| warnings.iter().any(|warning| warning.contains(text));
    assert!(warnings.len() == texts.len() && texts.iter().all(is_given), "{warnings:#?}");
}

/// What is at each point: `#` solid, `~` stops walking, `"` stops sight, `.` open.
fn probe(map: &Map, points: impl IntoIterator<Item = Point>) -> String {
    let oracle = Oracle::new(map);
    let symbol = |at: Point| match (oracle.is_walkable(at), oracle.is_opaque(at)) {
        (false, true) => '#',
        (false, false) => '~',
        (true, true) => '"',
        (true, false) => '.',
    };
    points.into_iter().map(symbol).collect()
}

/// [`probe`] at the middle of each cell, with a space between rows.
fn picture(map: &Map, cell: f64, [columns, rows]: [u8; 2]) -> String {
    let middle = |index: u8| (f64::from(index) + 0.5) * cell;
    let row = |y| probe(map, (0..columns).map(|x| [middle(x), middle(y)]));
    (0..rows).map(row).collect::<Vec<_>>().join(" ")
}

/// The breakable cells, `#` if filled, with a space between rows.
fn cells(map: &Map) -> String {
    let grid = map.cells.as_ref().unwrap();
    let symbols = Vec::from_iter(grid.cells().map(|it| if grid.is_filled(it) { '#' } else { '.' }));
    Vec::from_iter(symbols.chunks(grid.size[0] as usize).map(String::from_iter)).join(" ")
}

/// Each breakable part's name, and how many obstacles and walls it has.
fn parts(map: &Map) -> Vec<(&str, usize, usize)> {
    map.breakables.iter().map(|it| (&*it.name, it.obstacles.len(), it.walls.len())).collect()
}

/// An importer with `--breakable` for each of these names.
fn breaking(names: &[&str]) -> Importer {
    importer(|it| it.breakables = names.iter().map(|&name| name.into()).collect())
}

/// An orthogonal map of 4 by 2 cells of 10 pixels, whose tileset has these tiles.
fn tmx(tiles: &str, layers: &str) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="4" height="2" tilewidth="10" tileheight="10">
<tileset firstgid="1" name="t" tilewidth="10" tileheight="10">{tiles}</tileset>
{layers}
</map>"#
    )
}

fn csv_layer(attributes: &str, cells: &str) -> String {
    format!(
        r#"<layer {attributes} width="4" height="2"><data encoding="csv">{cells}</data></layer>"#
    )
}
