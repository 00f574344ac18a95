//! The atlas file: a fixed header, then the mesh and the tables in postcard.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use purview_mesh::{Mesh, MeshParts};

use crate::atlas::Contents;
use crate::{Atlas, InputError};

const MAGIC: &[u8; 8] = b"PURVIEW\0";
const VERSION: u32 = 1;

/// What follows the magic number, each little-endian.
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
        let mut fields = || {
            io::Result::Ok(Self {
                version: u32::from_le_bytes(reader.read_field()?),
                checksum: u32::from_le_bytes(reader.read_field()?),
                body_bytes: u64::from_le_bytes(reader.read_field()?),
            })
        };
        fields().map_err(|_| damaged("it is truncated within its header"))
    }
}

trait ReadField: Read {
    fn read_field<const BYTES: usize>(&mut self) -> io::Result<[u8; BYTES]> {
        let mut field = [0; BYTES];
        self.read_exact(&mut field).map(|()| field)
    }
}

impl<R: Read> ReadField for R {}

fn has_magic(reader: &mut impl Read) -> bool {
    reader.read_field().is_ok_and(|magic| magic == *MAGIC)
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
        if version > VERSION {
            return Err(InputError::new(format!(
                "atlas format version {version} is newer than this release reads ({VERSION}); upgrade Purview"
            )));
        }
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
        if version != VERSION
            || body.len() as u64 > body_bytes
            || crc32fast::hash(&body) != checksum
        {
            return Err(damaged("it does not match its checksum"));
        }
        let (parts, contents): (MeshParts, Contents) =
            postcard::from_bytes(&body).map_err(damaged)?;
        Mesh::new(parts).and_then(|mesh| Self::new(mesh, contents)).map_err(damaged)
    }

    /// The bytes of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let body = postcard::to_stdvec(&(self.mesh().parts(), self.contents()));
        let body = body.expect("lists of numbers and strings serialise");
        let (checksum, length) = (crc32fast::hash(&body), body.len() as u64);
        [MAGIC, &VERSION.to_le_bytes()[..], &checksum.to_le_bytes(), &length.to_le_bytes(), &body]
            .concat()
    }

    /// Writes its file, and gives the size in bytes. If that fails or is interrupted, any file
    /// already there stays whole.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<u64> {
        let bytes = self.to_bytes();
        purview_map::write_whole(path.as_ref(), |file| file.write_all(&bytes))?;
        Ok(bytes.len() as u64)
    }
}

// The map's types leave out fields that have their default, which postcard cannot read back. Going
// through tuples also keeps this format still when those types grow.

pub(crate) mod doors {
    use purview_map::{Door, Point, Stops};
    use serde::{Deserialize, Deserializer, Serializer};

    pub(crate) fn serialize<S: Serializer>(doors: &[Door], out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(doors.iter().map(|d| (&d.name, d.from, d.to, d.open, d.stops)))
    }

    pub(crate) fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<Vec<Door>, D::Error> {
        let stored = Vec::<(String, Point, Point, bool, Stops)>::deserialize(input)?;
        let doors = stored.into_iter().map(|(name, from, to, open, stops)| {
            let mut door = Door::new(name, from, to);
            (door.open, door.stops) = (open, stops);
            door
        });
        Ok(doors.collect())
    }
}

pub(crate) mod places {
    use purview_map::{Place, Point};
    use serde::{Deserialize, Deserializer, Serializer};

    pub(crate) fn serialize<S: Serializer>(places: &[Place], out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(places.iter().map(|place| (&place.name, place.at)))
    }

    pub(crate) fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<Vec<Place>, D::Error> {
        let stored = Vec::<(String, Point)>::deserialize(input)?;
        Ok(stored.into_iter().map(|(name, at)| Place::new(name, at)).collect())
    }
}
