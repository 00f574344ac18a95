//! What a scene's wall stops. One that stops something only at times is taken not to stop it, so
//! that nothing visible is ever hidden.

use serde::Deserialize;
use serde_json::Value;

use crate::import::json;
use crate::import::tally::Tally;
use crate::{Point, Stops};

// How a wall restricts sight or movement. Version 9 renumbered these.
const NONE: u32 = 0;
const NORMAL: u32 = 20;
const OLD_NORMAL: u32 = 1;

/// The state of an open door. The others are closed and locked.
const OPEN: u32 = 1;

#[derive(Deserialize)]
pub(super) struct SceneWall {
    #[serde(rename = "_id")]
    pub(super) id: Option<String>,
    #[serde(rename = "c")]
    coordinates: [f64; 4],
    #[serde(rename = "move")]
    movement: Option<u32>,
    sight: Option<u32>,
    /// What `sight` was called before version 9.
    sense: Option<u32>,
    /// 0 if the wall acts from both sides.
    #[serde(rename = "dir")]
    direction: Option<u32>,
    /// 0 for a wall, 1 for a door and 2 for a secret door.
    door: Option<u32>,
    #[serde(rename = "ds")]
    door_state: Option<u32>,
    #[serde(default)]
    flags: Value,
}

impl SceneWall {
    pub(super) fn ends(&self) -> [Point; 2] {
        let [x0, y0, x1, y1] = self.coordinates;
        [[x0, y0], [x1, y1]]
    }

    pub(super) fn is_door(&self) -> bool {
        self.door.is_some_and(|kind| kind != 0)
    }

    pub(super) fn is_open(&self) -> bool {
        self.door_state == Some(OPEN)
    }

    /// What the wall always stops. If it stops more at times, that is counted in `guesses`.
    pub(super) fn stops(&self, guesses: &mut Tally<&'static str>) -> Option<Stops> {
        let sight = self.sight.or(self.sense).unwrap_or(NORMAL);
        let is_normal = |restriction: u32| [NORMAL, OLD_NORMAL].contains(&restriction);
        let stops_walking = is_normal(self.movement.unwrap_or(NORMAL));
        let (bottom, top) = self.bottom_and_top();
        let (stops_sight, stops_walking) = if self.direction.is_some_and(|side| side != 0) {
            guesses.add("one-way walls, left out");
            (false, false)
        } else if bottom > 0.0 || top <= 0.0 {
            guesses.add("walls above or below the ground, left out");
            (false, false)
        } else if sight == NONE {
            (false, stops_walking)
        } else if !is_normal(sight) {
            guesses.add("walls that limit sight or stop it by distance, taken to let it through");
            (false, stops_walking)
        } else if top.is_finite() {
            guesses.add("walls of limited height, taken to let sight through");
            (false, stops_walking)
        } else {
            (true, stops_walking)
        };
        match (stops_sight, stops_walking) {
            (true, true) => Some(Stops::Both),
            (true, false) => Some(Stops::Sight),
            (false, true) => Some(Stops::Walking),
            (false, false) => None,
        }
    }

    /// The elevations that the Wall Height module gives the wall, under its new or its old keys.
    fn bottom_and_top(&self) -> (f64, f64) {
        let elevation = |key: &str, old_key: &str| {
            json::number(&self.flags["wall-height"][key])
                .or(json::number(&self.flags["wallHeight"][old_key]))
        };
        (
            elevation("bottom", "wallHeightBottom").unwrap_or(f64::NEG_INFINITY),
            elevation("top", "wallHeightTop").unwrap_or(f64::INFINITY),
        )
    }
}
