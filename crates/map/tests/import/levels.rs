//! What the tests of 3D levels share.

use std::fs;

use glam::DVec3;
use purview_map::{ImportedLevel, Importer, InputError, Level, Point3};

/// Opens the first of these files, with the others beside it.
pub(crate) fn open_with(
    importer: &Importer,
    files: &[(&str, &[u8])],
) -> Result<ImportedLevel, InputError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, contents) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    importer.open_level(folder.path().join(files[0].0))
}

pub(crate) fn open(name: &str, bytes: impl AsRef<[u8]>) -> Result<ImportedLevel, InputError> {
    open_with(&Importer::default(), &[(name, bytes.as_ref())])
}

#[track_caller]
pub(crate) fn assert_refused(result: Result<ImportedLevel, InputError>, words: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

/// The corners of every triangle, rounded to a millionth.
pub(crate) fn triangles(level: &Level) -> Vec<[Point3; 3]> {
    let mut all = Vec::new();
    for part in &level.parts {
        let corner = |index: u32| part.vertices[index as usize].map(|it| (it * 1e6).round() / 1e6);
        all.extend(part.triangles.iter().map(|corners| corners.map(corner)));
    }
    all
}

pub(crate) fn area(level: &Level) -> f64 {
    let corners = triangles(level).into_iter().map(|corners| corners.map(DVec3::from));
    corners.map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
}

/// The way that each triangle faces. One with no area faces no way.
pub(crate) fn normals(level: &Level) -> Vec<Point3> {
    let corners = triangles(level).into_iter().map(|corners| corners.map(DVec3::from));
    corners.map(|[a, b, c]| (b - a).cross(c - a).normalize_or_zero().into()).collect()
}
