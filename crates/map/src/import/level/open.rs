//! Opens a level file: detects its format, and hands it to that format's reader.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::assemble::assemble;
use super::heightmap::{self, Encoding};
use super::{gltf, obj};
use crate::import::limits::LEVEL_FILE_LIMIT_BYTES;
use crate::import::settings::Source;
use crate::text::read_bytes;
use crate::{ImportedLevel, Importer, InputError, Level, Up};

/// The extensions of 3D formats that are not read, but that editors convert to glTF.
const UNREAD_FORMATS: &[&str] =
    &["3ds", "blend", "bsp", "dae", "fbx", "ply", "stl", "tscn", "umap", "unity", "usd", "usdz"];

#[derive(Clone, Copy)]
enum Format {
    Gltf,
    Obj,
    Heightmap(Encoding),
}

impl Level {
    /// Reads a level from glTF, GLB, OBJ or a heightmap, with y up. [`Importer`] gives more control.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Importer::default().open_level(path).map(|imported| imported.level)
    }

    /// Reads a level from the bytes of a GLB file, or of a glTF file whose buffers are embedded.
    pub fn from_gltf(bytes: &[u8], up: Up) -> Result<Self, InputError> {
        assemble(gltf::read(bytes, None)?, up, &Importer::default()).map(|it| it.level)
    }

    /// Whether a file is a 3D level rather than a flat map, by its name or its first bytes.
    pub fn is_level_file(path: impl AsRef<Path>) -> bool {
        let path = path.as_ref();
        let mut start = Vec::new();
        // Looking into a pipe would use up its bytes.
        if path.is_file() {
            _ = File::open(path).and_then(|file| file.take(4).read_to_end(&mut start));
        }
        detect(path, &start).is_some() || UNREAD_FORMATS.contains(&extension(path).as_str())
    }
}

impl Importer {
    /// Reads a level from glTF, GLB, OBJ or a heightmap.
    pub fn open_level(&self, path: impl AsRef<Path>) -> Result<ImportedLevel, InputError> {
        let path = path.as_ref();
        self.read_level(path).map_err(|error| error.in_file(path))
    }

    fn read_level(&self, path: &Path) -> Result<ImportedLevel, InputError> {
        let bytes = read_bytes(path, LEVEL_FILE_LIMIT_BYTES)?;
        if bytes.is_empty() {
            return Err(InputError::new("the file is empty"));
        }
        if bytes.starts_with(b"version https://git-lfs") {
            return Err(InputError::new("this is a Git LFS pointer; run `git lfs pull`"));
        }
        let format = detect(path, &bytes).ok_or_else(|| {
            InputError::new("a level must be glTF, GLB, OBJ or a heightmap; export it as glTF")
        })?;
        self.check_settings_apply(match format {
            Format::Gltf | Format::Obj => Source::Meshes,
            Format::Heightmap(_) => Source::Heightmap,
        })?;
        let folder = path.parent().unwrap_or(path);
        let up = self.up.unwrap_or(Up::Y);
        let scene = match format {
            Format::Gltf => gltf::read(&bytes, Some(folder))?,
            Format::Obj => obj::read(&bytes, folder)?,
            Format::Heightmap(encoding) => heightmap::read(&bytes, encoding, up, self)?,
        };
        assemble(scene, up, self)
    }
}

fn detect(path: &Path, start: &[u8]) -> Option<Format> {
    match extension(path).as_str() {
        _ if start.starts_with(b"glTF") => Some(Format::Gltf),
        _ if start.starts_with(b"\x89PNG") => Some(Format::Heightmap(Encoding::Png)),
        "gltf" | "glb" => Some(Format::Gltf),
        "obj" => Some(Format::Obj),
        "png" => Some(Format::Heightmap(Encoding::Png)),
        "r16" | "raw" => Some(Format::Heightmap(Encoding::Raw)),
        _ => None,
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
