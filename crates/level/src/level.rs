//! A baked level: how it is checked on loading, and what is derived from it.

use std::sync::OnceLock;

use glam::{DVec3, Vec3A};
use purview_map::{Point3, Up};

use crate::surface::{Ground, Islands, Router, Surface, SurfaceIndex, SurfaceParts};
use crate::{Body, Filter, Frame, LevelParts, PartInfo, Soup, TriangleId};

/// A checked level, ready for queries.
#[derive(Debug)]
pub struct BakedLevel {
    parts: LevelParts,
    sight: Soup,
    /// `None` if the same triangles stop sight and walking.
    walking: Option<Soup>,
    surface_index: SurfaceIndex,
    islands: OnceLock<Islands>,
}

impl BakedLevel {
    /// Checks everything that the queries rely on, so that none of them can panic or hang.
    pub fn new(parts: LevelParts) -> Result<Self, &'static str> {
        check(&parts)?;
        let surface_index = SurfaceIndex::new(&parts.surface)?;
        let sight = Soup::new(&parts, |part| part.stops.sight());
        let differs = parts.parts.iter().any(|part| part.stops.sight() != part.stops.walking());
        let walking = differs.then(|| Soup::new(&parts, |part| part.stops.walking()));
        Ok(Self { parts, sight, walking, surface_index, islands: OnceLock::new() })
    }

    /// Replaces the walkable surface, which is baked from the rest of the level.
    pub fn with_surface(self, surface: SurfaceParts) -> Result<Self, &'static str> {
        let surface_index = SurfaceIndex::new(&surface)?;
        let parts = LevelParts { surface, ..self.parts };
        Ok(Self { parts, surface_index, islands: OnceLock::new(), ..self })
    }

    /// The level in its stored form.
    pub fn parts(&self) -> &LevelParts {
        &self.parts
    }

    /// The triangles that stop sight.
    #[inline]
    pub fn sight(&self) -> &Soup {
        &self.sight
    }

    /// The triangles that stop walking.
    #[inline]
    pub fn walking(&self) -> &Soup {
        self.walking.as_ref().unwrap_or(&self.sight)
    }

    /// The tiles of the walkable surface.
    #[inline]
    pub fn surface(&self) -> Surface<'_> {
        Surface { parts: &self.parts.surface, index: &self.surface_index }
    }

    /// A body of this height, in local units.
    pub fn body<'a>(&'a self, height: f32, filter: Filter<'a>) -> Body<'a> {
        Body { soup: self.walking(), filter, is_mirrored: self.is_mirrored(), height }
    }

    /// Moves walkers over the surface.
    pub fn router(&self) -> Router<'_> {
        let SurfaceParts { grid, body_height, .. } = self.parts.surface;
        let ground = Ground { soup: self.walking(), spacing: grid.spacing, body_height };
        Router { surface: self.surface(), ground, islands: &self.islands }
    }

    /// A local point on each tile where the game is played: those that can be walked to from a
    /// spawn point, or with none, the largest walled-in areas.
    pub fn played_area(&self) -> Vec<Vec3A> {
        self.router().played_area(self.parts.spawns.iter().map(|&at| self.to_local(at)))
    }

    /// Whether local coordinates mirror the level's own, so that triangles wind the other way.
    #[inline]
    pub fn is_mirrored(&self) -> bool {
        self.parts.is_y_up
    }

    /// The axis that points up in the level's own coordinates.
    #[inline]
    pub fn up(&self) -> Up {
        if self.parts.is_y_up { Up::Y } else { Up::Z }
    }

    /// The mapping to local coordinates.
    #[inline]
    pub fn frame(&self) -> Frame {
        self.parts.frame
    }

    /// A position in the level's own coordinates, as a local one.
    pub fn to_local(&self, at: Point3) -> Vec3A {
        self.frame().to_local(DVec3::from(self.up().upright(at)))
    }

    /// A local position, in the level's own coordinates.
    pub fn to_own(&self, at: Vec3A) -> Point3 {
        self.up().upright(self.frame().to_upright(at).into())
    }

    /// The part that a triangle of one of this level's soups belongs to.
    pub fn part(&self, soup: &Soup, triangle: TriangleId) -> &PartInfo {
        &self.parts.parts[soup.part(triangle)]
    }
}

fn check(parts: &LevelParts) -> Result<(), &'static str> {
    let require = |holds: bool, error: &'static str| if holds { Ok(()) } else { Err(error) };
    let LevelParts { frame, tolerance, body_height, vertices, triangles, .. } = parts;
    let lengths = [frame.unit, f64::from(*tolerance), *body_height];
    require(lengths.iter().all(|length| (1e-40..1e13).contains(length)), "a bad length")?;
    let places = parts.items.iter().chain(&parts.spawns).map(|&at| DVec3::from(at));
    let is_usable = |at: DVec3| at.abs().cmplt(DVec3::splat(1e13)).all();
    require(places.chain([frame.origin]).all(is_usable), "a bad position")?;
    let is_in_frame = |value: f32| value.abs() <= 1024.0;
    require(vertices.iter().flat_map(|at| at.to_array()).all(is_in_frame), "a bad vertex")?;
    require(triangles.len() < 1 << 29, "too many triangles")?;
    let refers_to_what_exists = triangles.iter().all(|triangle| {
        let [a, b, c] = triangle.corners;
        (a.max(b).max(c) as usize) < vertices.len()
            && (a != b && b != c && c != a)
            && (triangle.part as usize) < parts.parts.len()
    });
    require(refers_to_what_exists, "a triangle refers to what does not exist")
}
