//! The ops that change what is in the way in a space: doors, obstacles, breakable parts and cells.

use purview_protocol::Op;
use purview_space::realm::RealmError;
use purview_space::{Atlas, SpaceError};

use super::convert::{obstacle_from_wire, obstacle_to_wire};
use super::pending::Viewers;
use super::state::Game;

impl Game {
    /// Applies an op if it is one of these, and otherwise does nothing.
    pub(crate) fn apply_obstacle_op(&mut self, op: Op) -> Result<(), RealmError> {
        let realm = &mut self.realm;
        // A move is swept, so only what appears at once can hide what was seen earlier in the step.
        let appears = match op {
            Op::SetDoor { space, ref name, open } => {
                let was_open = realm.space(space)?.is_door_open(name)?;
                realm.set_door(space, name, open)?;
                was_open && !open
            }
            Op::SetObstacle(space, ref name, ref obstacle) => {
                realm.set_obstacle(space, name, obstacle_from_wire(obstacle)?)?;
                true
            }
            Op::MoveObstacle(space, ref name, at) => {
                unless_ended(realm.move_obstacle(space, name, at))?;
                false
            }
            Op::TurnObstacle(space, ref name, ref rotation) => {
                unless_ended(realm.turn_obstacle(space, name, **rotation))?;
                false
            }
            Op::RemoveObstacle(space, ref name) => {
                realm.remove_obstacle(space, name)?;
                false
            }
            Op::SetBroken(space, ref name, broken) => {
                realm.set_broken(space, name, broken)?;
                !broken
            }
            Op::SetCell(space, cell, filled) => {
                realm.set_cell(space, cell, filled)?;
                filled
            }
            _ => return Ok(()),
        };
        if appears {
            self.note_view_changed(Viewers::All);
        }
        self.record_rule(|| op);
        Ok(())
    }

    /// The ops that make a new space like this one, once it has taken a step of this many seconds.
    pub(super) fn obstacle_ops(&self, number: u32, step: f64) -> Vec<Op> {
        let Ok(space) = self.realm.space(number) else { return Vec::new() };
        let mut ops = Vec::new();
        for door in space.atlas().map(Atlas::doors).unwrap_or_default() {
            if space.is_door_open(&door.name) != Ok(door.open) {
                ops.push(Op::SetDoor { space: number, name: door.name.clone(), open: !door.open });
            }
        }
        ops.extend(space.broken_parts().map(|name| Op::SetBroken(number, name.into(), true)));
        ops.extend(space.changed_cells().map(|(cell, filled)| Op::SetCell(number, cell, filled)));
        for name in space.obstacles() {
            if let Some(mut obstacle) = self.realm.obstacle(number, name).and_then(obstacle_to_wire)
            {
                obstacle.lifetime = obstacle.lifetime.map(|seconds| seconds + step);
                ops.push(Op::set_obstacle(number, name, obstacle));
            }
        }
        ops
    }

    /// Makes a space as its map has it.
    pub(super) fn reset_obstacles(&mut self, space: u32) -> Result<(), RealmError> {
        for op in self.obstacle_ops(space, 0.0) {
            self.apply_obstacle_op(match op {
                Op::SetDoor { name, open, .. } => Op::SetDoor { space, name, open: !open },
                Op::SetBroken(_, name, _) => Op::SetBroken(space, name, false),
                Op::SetCell(_, cell, filled) => Op::SetCell(space, cell, !filled),
                Op::SetObstacle(_, name, _) => Op::RemoveObstacle(space, name),
                _ => continue,
            })?;
        }
        Ok(())
    }
}

/// An obstacle may end by itself while an op for it is on its way, so its absence is no error.
fn unless_ended(outcome: Result<(), RealmError>) -> Result<(), RealmError> {
    match outcome {
        Err(RealmError::Space(SpaceError::UnknownObstacle(_))) => Ok(()),
        outcome => outcome,
    }
}
