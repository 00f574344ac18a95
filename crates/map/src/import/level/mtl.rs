//! Reads which materials of an OBJ file's material library are see-through.
//!
//! `tobj` panics on some valid colours, and drops a whole library for one value that it cannot read.

use std::path::Path;

use super::scene::{Material, Opacity};
use super::side_file;
use crate::InputError;
use crate::import::limits::FILE_LIMIT_BYTES;
use crate::text::decode_leniently;

/// Reads the libraries of an `mtllib` line, which is one name with spaces in it or several names.
pub(super) fn read(folder: &Path, names: &str) -> Result<Vec<Material>, InputError> {
    read_one(folder, names.trim_matches('"')).or_else(|error| {
        let each: Result<Vec<_>, _> =
            names.split_whitespace().map(|name| read_one(folder, name)).collect();
        each.map(|libraries| libraries.into_iter().flatten().collect()).map_err(|_| error)
    })
}

fn read_one(folder: &Path, name: &str) -> Result<Vec<Material>, InputError> {
    let text = decode_leniently(&side_file::read(folder, name, FILE_LIMIT_BYTES)?)?;
    let mut materials: Vec<(&str, Transparency)> = Vec::new();
    for line in text.lines().map(str::trim) {
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        if keyword.eq_ignore_ascii_case("newmtl") {
            // A `#` here starts no comment, since 3ds Max has names such as "Material #25".
            materials.push((rest.trim_start(), Transparency::default()));
        } else if let Some((_, transparency)) = materials.last_mut() {
            transparency.add(keyword, rest);
        }
    }
    let material =
        |(name, it): (&str, Transparency)| Material { name: name.into(), opacity: it.opacity() };
    Ok(materials.into_iter().map(material).collect())
}

/// The statements of one material that bear on transparency.
#[derive(Default)]
struct Transparency {
    /// `d`, which is 1 for an opaque material.
    alpha: Option<f64>,
    /// `Tr`, which is 0 for an opaque material. Some exporters write a copy of `d`.
    transparency: Option<f64>,
    /// `Tf`, the colour that passes. Exporters write all ones or all zeros for an opaque material.
    filter: Vec<f64>,
    /// `illum`, the number of the lighting model.
    model: Option<f64>,
    has_alpha_texture: bool,
    has_unreadable_value: bool,
}

impl Transparency {
    fn add(&mut self, keyword: &str, rest: &str) {
        let values = rest.split('#').next().unwrap_or(rest).split_whitespace();
        let mut numbers = values.filter_map(|it| it.parse().ok().filter(|it: &f64| it.is_finite()));
        let setting = match keyword.to_lowercase().as_str() {
            "d" => &mut self.alpha,
            "tr" => &mut self.transparency,
            "illum" => &mut self.model,
            "tf" | "kt" => {
                self.filter = numbers.collect();
                self.has_unreadable_value |= self.filter.is_empty();
                return;
            }
            "map_d" | "map_tr" | "map_opacity" => {
                self.has_alpha_texture = true;
                return;
            }
            _ => return,
        };
        *setting = numbers.next();
        self.has_unreadable_value |= setting.is_none();
    }

    fn opacity(&self) -> Opacity {
        let alpha = self.alpha.or(self.transparency.map(|share| 1.0 - share)).unwrap_or(1.0);
        let is_partial = |share: &f64| 0.0 < *share && *share < 1.0;
        let is_glass_model = match self.model.map(|model| model as u8) {
            // Maya writes model 4 for every material, and `Tf 1 1 1` for an opaque one.
            Some(4) => self.filter.iter().any(|&share| share < 1.0),
            model => matches!(model, Some(6 | 7 | 9)),
        };
        if alpha < 1.0 || self.has_alpha_texture {
            Opacity::SeeThrough
        } else if self.transparency.iter().chain(&self.filter).any(is_partial)
            || is_glass_model
            || self.has_unreadable_value
        {
            Opacity::Ambiguous
        } else {
            Opacity::Opaque
        }
    }
}
