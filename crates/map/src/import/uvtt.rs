//! Universal VTT, as Dungeondraft and similar tools export it. One unit is one square of the grid.

use serde::Deserialize;

use super::doors::Doors;
use super::json::{self, Xy};
use crate::{Imported, InputError, Map, Obstacle, Point, Shape, Wall};

#[derive(Deserialize)]
struct File {
    resolution: Resolution,
    line_of_sight: Option<Vec<Vec<Xy>>>,
    objects_line_of_sight: Option<Vec<Vec<Xy>>>,
    portals: Option<Vec<Portal>>,
}

#[derive(Deserialize)]
struct Resolution {
    #[serde(default)]
    map_origin: Xy,
    map_size: Xy,
}

#[derive(Deserialize)]
struct Portal {
    bounds: [Xy; 2],
    closed: Option<bool>,
}

pub(super) fn import(text: &str) -> Result<Imported, InputError> {
    let file: File = json::parse(text)?;
    let Resolution { map_origin: low, map_size: size } = file.resolution;
    let high = [low.x + size.x, low.y + size.y];
    let is_on_map =
        |&[x, y]: &Point| (low.x..=high[0]).contains(&x) && (low.y..=high[1]).contains(&y);
    let points = |line: Vec<Xy>| line.into_iter().map(Point::from).collect::<Vec<_>>();

    let mut imported = Imported::from(Map::new(Shape::rect(low.into(), high)));
    let Imported { map, warnings, .. } = &mut imported;
    map.walls
        .extend(file.line_of_sight.into_iter().flatten().map(|line| Wall::solid(points(line))));
    for outline in file.objects_line_of_sight.into_iter().flatten().map(points) {
        if outline.len() > 3 && outline.first() == outline.last() {
            map.obstacles.push(Obstacle::solid(Shape::polygon(outline)));
        } else {
            map.walls.push(Wall::solid(outline));
        }
    }

    // An export of part of a drawing keeps the walls and doors of all of it.
    let mut doors = Doors::default();
    let mut off_the_map = 0;
    for (number, Portal { bounds, closed }) in (1..).zip(file.portals.into_iter().flatten()) {
        let ends = bounds.map(Point::from);
        if ends.iter().any(is_on_map) {
            doors.add_line(&format!("door {number}"), &ends, closed == Some(false));
        } else {
            off_the_map += 1;
        }
    }
    if off_the_map > 0 {
        warnings.push(format!("doors outside the exported area, left out: {off_the_map}"));
    }
    if map.is_open_field() {
        warnings.push("the file has no walls, so the map is an open field".into());
    }
    doors.add_to(&mut imported);
    Ok(imported)
}
