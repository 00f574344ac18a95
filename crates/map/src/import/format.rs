//! Telling one format from another.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use serde::de::IgnoredAny;

use super::json;
use crate::InputError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Ron,
    MovingAi,
    Wkt,
    Tiled,
    Ldtk,
    GeoJson,
    Uvtt,
}

impl Format {
    /// Goes by the file's name, or by its contents where the name leaves doubt.
    pub(super) fn of(path: &Path, text: &str) -> Result<Self, InputError> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let opening: String = text.trim_start().chars().take(20).collect();
        let opens_with =
            |words: &[&str]| words.iter().any(|w| opening.to_lowercase().starts_with(w));
        Ok(match extension.as_str() {
            _ if opening.is_empty() => return Err(InputError::new("the file is empty")),
            "ron" => Self::Ron,
            "map" => Self::MovingAi,
            "wkt" => Self::Wkt,
            "tmx" | "tmj" => Self::Tiled,
            "ldtk" => Self::Ldtk,
            "geojson" => Self::GeoJson,
            "dd2vtt" | "df2vtt" | "uvtt" => Self::Uvtt,
            _ if opens_with(&["{"]) => Self::of_json(text)?,
            _ if opens_with(&["<"]) => Self::Tiled,
            _ if opens_with(&["map(", "(", "//"]) => Self::Ron,
            _ if opens_with(&["type "]) => Self::MovingAi,
            _ if opens_with(&["polygon", "multipolygon", "geometrycollection", "srid"]) => {
                Self::Wkt
            }
            _ => return Err(unknown()),
        })
    }

    fn of_json(text: &str) -> Result<Self, InputError> {
        let keys: HashMap<String, IgnoredAny> = json::parse(text)?;
        let telltales = [
            ("tilewidth", Self::Tiled),
            ("defs", Self::Ldtk),
            ("resolution", Self::Uvtt),
            ("type", Self::GeoJson),
        ];
        let found = telltales.into_iter().find(|(key, _)| keys.contains_key(*key));
        found.map(|(_, format)| format).ok_or_else(unknown)
    }
}

fn unknown() -> InputError {
    InputError::new(
        "not a map in a known format: RON, Moving AI, WKT, Tiled, LDtk, GeoJSON or Universal VTT",
    )
}

impl fmt::Display for Format {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Ron => "RON",
            Self::MovingAi => "Moving AI",
            Self::Wkt => "WKT",
            Self::Tiled => "Tiled",
            Self::Ldtk => "LDtk",
            Self::GeoJson => "GeoJSON",
            Self::Uvtt => "Universal VTT",
        })
    }
}
