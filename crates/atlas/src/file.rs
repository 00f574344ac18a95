//! The atlas file: a fixed header, then the mesh and the tables in postcard.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use purview_level::BakedLevel;
use purview_mesh::{Mesh, MeshParts};

use crate::breakables::BreakableSection;
use crate::contents::Contents;
use crate::{Atlas, InputError};

const MAGIC: &[u8; 8] = b"PURVIEW\0";

/// A flat map is written in the first version, which every release reads.
const FLAT_VERSION: u32 = 1;

/// The second version adds a level after the mesh and the tables.
const LEVEL_VERSION: u32 = 2;

/// The third version has a level or none, and then what is breakable. Only an atlas that has
/// something breakable is written in it.
const BREAKABLE_VERSION: u32 = 3;

/// The fields that follow the magic number. Each is little-endian.
struct Header {
    version: u32,
    checksum: u32,
    body_bytes: u64,
}

impl Header {
    fn read(reader: &mut impl Read) -> Result<Self, InputError> {
        if !has_magic(reader) {
            return Err(InputError::new("not an atlas; make one with `purview bake`"));
        }
        Self::read_fields(reader).map_err(|_| damaged("it is truncated within its header"))
    }

    fn read_fields(reader: &mut impl Read) -> io::Result<Self> {
        Ok(Self {
            version: u32::from_le_bytes(read_array(reader)?),
            checksum: u32::from_le_bytes(read_array(reader)?),
            body_bytes: u64::from_le_bytes(read_array(reader)?),
        })
    }
}

fn read_array<const BYTES: usize>(reader: &mut impl Read) -> io::Result<[u8; BYTES]> {
    let mut bytes = [0; BYTES];
    reader.read_exact(&mut bytes)?;
    Ok(bytes)
}

fn has_magic(reader: &mut impl Read) -> bool {
    read_array(reader).is_ok_and(|magic| magic == *MAGIC)
}

fn damaged(cause: impl std::fmt::Display) -> InputError {
    InputError::new(format!("the atlas is damaged: {cause}; bake it again"))
}

impl Atlas {
    /// Reads an atlas file, and checks it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        let atlas = File::open(path).map_err(InputError::new).and_then(Self::read);
        atlas.map_err(|error| error.in_file(path))
    }

    /// Whether a file starts as an atlas does, whatever its name.
    pub fn is_atlas_file(path: impl AsRef<Path>) -> bool {
        File::open(path).is_ok_and(|mut file| has_magic(&mut file))
    }

    /// Reads the bytes of an atlas file, and checks them.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, InputError> {
        Self::read(bytes)
    }

    fn read(mut reader: impl Read) -> Result<Self, InputError> {
        let Header { version, checksum, body_bytes } = Header::read(&mut reader)?;
        if version > BREAKABLE_VERSION {
            return Err(InputError::new(format!(
                "atlas format version {version} is newer than this release reads ({BREAKABLE_VERSION}); upgrade Purview"
            )));
        }
        // Reading one byte too many shows whether anything follows the body.
        let mut body = Vec::new();
        reader
            .take(body_bytes.saturating_add(1))
            .read_to_end(&mut body)
            .map_err(InputError::new)?;
        if (body.len() as u64) < body_bytes {
            return Err(damaged(format!(
                "it is truncated to {} of {body_bytes} bytes",
                body.len()
            )));
        }
        if version < FLAT_VERSION
            || body.len() as u64 > body_bytes
            || crc32fast::hash(&body) != checksum
        {
            return Err(damaged("it does not match its checksum"));
        }
        let ((parts, mut contents), rest): ((MeshParts, Contents), _) =
            postcard::take_from_bytes(&body).map_err(damaged)?;
        let level = match version {
            FLAT_VERSION => None,
            LEVEL_VERSION => Some(postcard::from_bytes(rest).map_err(damaged)?),
            _ => {
                let (level, section): (_, BreakableSection) =
                    postcard::from_bytes(rest).map_err(damaged)?;
                section.add_to(&mut contents).map_err(damaged)?;
                level
            }
        };
        let level = level.map(BakedLevel::new).transpose().map_err(damaged)?;
        Mesh::new(parts).and_then(|mesh| Self::new(mesh, contents, level)).map_err(damaged)
    }

    /// The bytes of the atlas's file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let flat = (self.mesh().parts(), self.contents());
        let (version, body) = match self.level().map(|level| level.parts()) {
            level if self.contents().has_breakables() => {
                let section = BreakableSection::of(self.contents());
                (BREAKABLE_VERSION, postcard::to_stdvec(&(flat, level, section)))
            }
            None => (FLAT_VERSION, postcard::to_stdvec(&flat)),
            Some(level) => (LEVEL_VERSION, postcard::to_stdvec(&(flat, level))),
        };
        let body = body.expect("lists of numbers and strings serialise");
        let (checksum, length) = (crc32fast::hash(&body), body.len() as u64);
        [MAGIC, &version.to_le_bytes()[..], &checksum.to_le_bytes(), &length.to_le_bytes(), &body]
            .concat()
    }

    /// Writes the atlas's file, and returns its size in bytes. If writing fails or is interrupted,
    /// any file already there stays intact.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<u64> {
        let bytes = self.to_bytes();
        purview_map::write_atomically(path.as_ref(), |file| file.write_all(&bytes))?;
        Ok(bytes.len() as u64)
    }
}
