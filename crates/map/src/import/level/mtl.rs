//! Reads which materials of an OBJ file's material library are see-through.

use std::path::Path;

use super::scene::{Material, Opacity};
use super::side_file;
use crate::import::limits::FILE_LIMIT_BYTES;
use crate::{InputError, decode_text};

/// Reads the libraries of an `mtllib` line, which is one name with spaces in it or several names.
pub(super) fn read(folder: &Path, names: &str) -> Result<Vec<Material>, InputError> {
    read_one(folder, names.trim_matches('"')).or_else(|error| {
        let each: Result<Vec<_>, _> =
            names.split_whitespace().map(|name| read_one(folder, name)).collect();
        each.map(|libraries| libraries.into_iter().flatten().collect()).map_err(|_| error)
    })
}

/// Old exporters write names and comments in the computer's own encoding, which must not be fatal.
pub(super) fn decode_leniently(bytes: &[u8]) -> Result<String, InputError> {
    decode_text(bytes).or_else(|_| decode_text(String::from_utf8_lossy(bytes).as_bytes()))
}

fn read_one(folder: &Path, name: &str) -> Result<Vec<Material>, InputError> {
    let text = decode_leniently(&side_file::read(folder, name, FILE_LIMIT_BYTES)?)?;
    // `tobj` panics on some valid colours, so it gets only the statements about transparency.
    let is_needed = |line: &&str| {
        matches!(line.split_whitespace().next(), Some("newmtl" | "d" | "Tr" | "map_d"))
    };
    let needed: Vec<&str> = text.lines().filter(is_needed).collect();
    let (materials, _) = tobj::load_mtl_buf(&mut needed.join("\n").replace("-halo", "").as_bytes())
        .map_err(|error| InputError::new(error).at(format_args!("{name:?}")))?;
    Ok(materials.into_iter().map(|it| Material { opacity: opacity(&it), name: it.name }).collect())
}

fn opacity(material: &tobj::Material) -> Opacity {
    // Exporters disagree on which way `Tr` counts, so `d` wins where there are both.
    let transparency = material.unknown_param.get("Tr").and_then(|text| text.parse::<f64>().ok());
    let alpha = material.dissolve.or(transparency.map(|share| 1.0 - share)).unwrap_or(1.0);
    if alpha < 1.0 || material.dissolve_texture.is_some() {
        Opacity::SeeThrough
    } else {
        Opacity::Opaque
    }
}
