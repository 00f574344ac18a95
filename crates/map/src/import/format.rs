//! Detects a map file's format.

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
    TiledWorld,
    Ldtk,
    GeoJson,
    Uvtt,
    Foundry,
}

impl Format {
    /// Detects the format from the file's extension, or else from its contents.
    pub(super) fn detect(path: &Path, text: &str) -> Result<Self, InputError> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let start: String = text.trim_start().chars().take(20).collect();
        let starts_with =
            |words: &[&str]| words.iter().any(|word| start.to_lowercase().starts_with(word));
        Ok(match extension.as_str() {
            _ if start.is_empty() => return Err(InputError::new("the file is empty")),
            "ron" => Self::Ron,
            "map" => Self::MovingAi,
            "wkt" => Self::Wkt,
            "tmx" | "tmj" => Self::Tiled,
            "world" => Self::TiledWorld,
            "ldtk" => Self::Ldtk,
            "geojson" => Self::GeoJson,
            "dd2vtt" | "df2vtt" | "uvtt" => Self::Uvtt,
            "osm" => return Err(raw_osm()),
            _ if json::is_object(text) => Self::detect_json(text)?,
            _ if starts_with(&["<"]) => Self::Tiled,
            _ if starts_with(&["map(", "(", "//"]) => Self::Ron,
            _ if starts_with(&["type "]) => Self::MovingAi,
            _ if starts_with(&["polygon", "multipolygon", "geometrycollection", "srid"]) => {
                Self::Wkt
            }
            _ => return Err(unknown()),
        })
    }

    fn detect_json(text: &str) -> Result<Self, InputError> {
        let keys: HashMap<String, IgnoredAny> = json::parse(text)?;
        if keys.contains_key("osm3s") {
            return Err(raw_osm());
        }
        let marker_keys = [
            ("tilewidth", Self::Tiled),
            ("defs", Self::Ldtk),
            ("resolution", Self::Uvtt),
            ("features", Self::GeoJson),
            ("walls", Self::Foundry),
            ("maps", Self::TiledWorld),
            ("patterns", Self::TiledWorld),
            ("type", Self::GeoJson),
        ];
        let found = marker_keys.into_iter().find(|(key, _)| keys.contains_key(*key));
        found.map(|(_, format)| format).ok_or_else(unknown)
    }
}

fn unknown() -> InputError {
    InputError::new(
        "not a map in a known format: RON, Moving AI, WKT, Tiled, LDtk, GeoJSON, Universal VTT \
         or Foundry VTT. A 3D level's name ends in .gltf, .glb, .obj, .png, .r16 or .raw",
    )
}

fn raw_osm() -> InputError {
    InputError::new("this is OpenStreetMap's own format; export it as GeoJSON")
}

impl fmt::Display for Format {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Ron => "RON",
            Self::MovingAi => "Moving AI",
            Self::Wkt => "WKT",
            Self::Tiled | Self::TiledWorld => "Tiled",
            Self::Ldtk => "LDtk",
            Self::GeoJson => "GeoJSON",
            Self::Uvtt => "Universal VTT",
            Self::Foundry => "Foundry VTT",
        })
    }
}
