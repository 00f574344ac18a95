//! What an observer may ask for, as JSON.

use purview_protocol::{Obstacle, ObstacleShape, Op, Stops};
use purview_space::Point;
use serde::Deserialize;

use super::focus::Focus;

/// All but `focus` and `mesh` need a playground.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) enum Command {
    Focus(Focus),
    Mesh {},
    Door { name: String, open: bool },
    Policy(String),
    Route(Point, Point),
    Obstacle(NewObstacle),
    RemoveObstacle(String),
    Breakable { name: String, broken: bool },
    Cell { cell: [i32; 2], filled: bool },
}

/// An obstacle to place in space 0. The space checks its numbers.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NewObstacle {
    name: String,
    #[serde(with = "ShapeJson")]
    shape: ObstacleShape,
    at: [f64; 3],
    rotation: Option<[f64; 4]>,
    #[serde(default, with = "StopsJson")]
    stops: Stops,
    lifetime: Option<f64>,
}

#[derive(Deserialize)]
#[serde(remote = "ObstacleShape", rename_all = "camelCase")]
enum ShapeJson {
    Polygon(Vec<Point>),
    Sphere(f64),
    #[serde(rename = "box")]
    Cuboid([f64; 3]),
    Convex(Vec<[f64; 3]>),
}

#[derive(Deserialize)]
#[serde(remote = "Stops", rename_all = "camelCase")]
enum StopsJson {
    Both,
    Sight,
    Walking,
}

impl NewObstacle {
    pub(super) fn into_op(self) -> Op {
        let mut obstacle = Obstacle::new(self.shape, self.at).stops(self.stops);
        obstacle.rotation = self.rotation;
        obstacle.lifetime = self.lifetime;
        Op::set_obstacle(0, self.name, obstacle)
    }
}
