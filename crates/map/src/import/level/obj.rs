//! Reads Wavefront OBJ.
//!
//! `tobj` takes objects and groups for the same thing, forgets the names of materials that it
//! cannot find, and refuses some valid texture coordinates. So a first pass takes the names, and
//! leaves it only the geometry.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use tobj::{LoadError, LoadOptions};

use super::mtl;
use super::polygon::{CORNER_LIMIT, triangulate};
use super::scene::{Material, Mesh, Node, Opacity, Scene, Surface};
use crate::InputError;
use crate::level::check_triangle_count;
use crate::text::decode_leniently;

/// The names that exporters write for faces that have no material.
const NO_MATERIAL: &[&str] = &["", "none", "null", "(null)", "default"];

pub(super) fn read(bytes: &[u8], folder: &Path) -> Result<Scene, InputError> {
    let mut pass = FirstPass::default();
    let mut statement = String::new();
    for (index, line) in decode_leniently(bytes)?.lines().enumerate() {
        // A backslash continues a statement on the next line.
        let start = line.trim_end().strip_suffix('\\').filter(|_| !line.starts_with('#'));
        statement.extend([start.unwrap_or(line), " "]);
        if start.is_none() {
            pass.add(statement.trim(), folder).map_err(|error| error.at_line(index + 1))?;
            statement.clear();
        }
    }
    check_triangle_count(pass.triangle_count)?;
    pass.finish()
}

#[derive(Default)]
struct FirstPass {
    scene: Scene,
    /// The vertices and faces, with an `o` line before each surface.
    geometry: String,
    vertex_count: i64,
    triangle_count: u64,
    object: Option<usize>,
    group: Option<usize>,
    material: Option<usize>,
    nodes: HashMap<(Option<usize>, String), usize>,
    materials: HashMap<String, usize>,
    libraries: HashSet<String>,
    lacks_a_library: bool,
}

impl FirstPass {
    fn add(&mut self, statement: &str, folder: &Path) -> Result<(), InputError> {
        let (keyword, rest) = statement.split_once(char::is_whitespace).unwrap_or((statement, ""));
        let rest = rest.trim_start();
        let values = rest.split_whitespace().take_while(|value| !value.starts_with('#'));
        match keyword {
            "v" => self.add_vertex(&values.collect::<Vec<_>>())?,
            "f" => self.add_face(values)?,
            "o" => (self.object, self.group) = (Some(self.node(None, rest)), None),
            "g" => self.group = Some(self.node(self.object, rest)),
            "usemtl" => self.material = Some(self.material(rest)),
            "mtllib" if self.libraries.insert(rest.into()) => self.add_library(folder, rest),
            _ => {}
        }
        Ok(())
    }

    fn add_vertex(&mut self, values: &[&str]) -> Result<(), InputError> {
        let [x, y, z, ..] = *values else {
            return Err(InputError::new("a vertex needs three coordinates"));
        };
        if let Some(bad) = [x, y, z].iter().find(|text| !text.parse().is_ok_and(f64::is_finite)) {
            return Err(InputError::new(format!("{bad:?} is not a finite number")));
        }
        self.geometry.extend(["v ", x, " ", y, " ", z, "\n"]);
        self.vertex_count += 1;
        Ok(())
    }

    fn add_face<'a>(&mut self, corners: impl Iterator<Item = &'a str>) -> Result<(), InputError> {
        let indices: Vec<&str> =
            corners.map(|corner| corner.split('/').next().unwrap_or(corner)).collect();
        if indices.len() > CORNER_LIMIT {
            return Err(InputError::new(format!("a face has over {CORNER_LIMIT} corners")));
        }
        let count = self.vertex_count;
        let exists = |index: i64| index != 0 && (-count..=count).contains(&index);
        if let Some(bad) = indices.iter().find(|index| !index.parse().is_ok_and(exists)) {
            return Err(InputError::new(format!("a face uses vertex {bad:?}, of {count} so far")));
        }
        if indices.len() < 3 {
            return Ok(());
        }
        let node = self.group.or(self.object).unwrap_or_else(|| self.node(None, ""));
        let (surfaces, material) = (&mut self.scene.surfaces, self.material);
        if surfaces.last().is_none_or(|last| (last.node, last.material) != (node, material)) {
            surfaces.push(Surface { node, material, mesh: Mesh::default() });
            self.geometry += "o\n";
        }
        self.geometry.extend(["f ", &indices.join(" "), "\n"]);
        self.triangle_count += indices.len() as u64 - 2;
        Ok(())
    }

    fn add_library(&mut self, folder: &Path, names: &str) {
        match mtl::read(folder, names) {
            Ok(materials) => {
                for material in materials {
                    let index = self.material(&material.name);
                    self.scene.materials[index] = material;
                }
            }
            Err(error) => {
                self.lacks_a_library = true;
                self.scene.warnings.push(format!(
                    "material library {error}. Without it, only names tell what is see-through"
                ));
            }
        }
    }

    /// The node with this parent and name, which is added if it is new.
    fn node(&mut self, parent: Option<usize>, name: &str) -> usize {
        let nodes = &mut self.scene.nodes;
        *self.nodes.entry((parent, name.into())).or_insert_with(|| {
            nodes.push(Node { name: name.into(), parent, ..Node::default() });
            nodes.len() - 1
        })
    }

    /// The material with this name, which is added if it is new.
    fn material(&mut self, name: &str) -> usize {
        let materials = &mut self.scene.materials;
        *self.materials.entry(name.into()).or_insert_with(|| {
            materials.push(Material { name: name.into(), opacity: Opacity::Undefined });
            materials.len() - 1
        })
    }

    /// Takes undefined materials for opaque where nothing should have defined them. Otherwise a
    /// level without its library would hide nothing.
    fn settle_undefined_materials(&mut self) {
        let Scene { materials, warnings, .. } = &mut self.scene;
        let is_real = |it: &Material| !NO_MATERIAL.contains(&it.name.to_lowercase().as_str());
        if self.libraries.is_empty() && materials.iter().any(is_real) {
            let cause = "the file names no material library";
            warnings.push(format!("{cause}, so only names tell what is see-through"));
        }
        let has_libraries = !self.libraries.is_empty() && !self.lacks_a_library;
        for material in materials.iter_mut().filter(|it| it.opacity == Opacity::Undefined) {
            if !has_libraries || !is_real(material) {
                material.opacity = Opacity::Opaque;
            }
        }
    }

    fn finish(mut self) -> Result<Scene, InputError> {
        self.settle_undefined_materials();
        let options = LoadOptions { single_index: true, ..LoadOptions::default() };
        let no_library = |_: &Path| Err(LoadError::OpenFileFailed);
        let (models, _) = tobj::load_obj_buf(&mut self.geometry.as_bytes(), &options, no_library)
            .map_err(InputError::new)?;
        for (surface, model) in self.scene.surfaces.iter_mut().zip(models) {
            surface.mesh = triangulated(&model.mesh);
        }
        Ok(self.scene)
    }
}

fn triangulated(faces: &tobj::Mesh) -> Mesh {
    let vertices = faces.positions.as_chunks().0.to_vec();
    if faces.face_arities.is_empty() {
        return Mesh { vertices, triangles: faces.indices.as_chunks().0.to_vec() };
    }
    let mut triangles = Vec::new();
    let mut rest = &faces.indices[..];
    for &arity in &faces.face_arities {
        let corners;
        (corners, rest) = rest.split_at(arity as usize);
        triangulate(corners, &vertices, &mut triangles);
    }
    Mesh { vertices, triangles }
}
