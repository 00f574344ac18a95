//! Reads 3D levels. Each format's reader gives a scene, and shared rules say what stops what.

mod assemble;
mod breakables;
mod classify;
mod conventions;
mod door_names;
mod doors;
mod gltf;
mod heightmap;
mod markers;
mod mtl;
mod obj;
mod open;
mod polygon;
mod scene;
mod side_file;
mod summary;
mod words;
