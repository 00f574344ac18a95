//! The part of a batch's dry run that checks one space's doors, obstacles, breakable parts and cells.

use foldhash::HashMap;
use purview_protocol::Op;
use purview_space::{Atlas, Obstacle, Position, Space, SpaceError};

use super::convert::obstacle_from_wire;

/// How the ops so far would have changed which obstacles a space has.
pub(super) struct ObstacleDryRun<'a> {
    atlas: Option<Atlas>,
    /// The space, unless the batch has emptied it or made it anew.
    before: Option<&'a Space>,
    /// Whether each obstacle that the batch has set or removed would be there.
    edits: HashMap<&'a str, bool>,
    count: usize,
}

/// The space that an op is for, if it is one of those that are checked here.
pub(super) fn space_of(op: &Op) -> Option<u32> {
    match *op {
        Op::SetDoor { space, .. }
        | Op::SetObstacle(space, ..)
        | Op::MoveObstacle(space, ..)
        | Op::TurnObstacle(space, ..)
        | Op::RemoveObstacle(space, _)
        | Op::SetBroken(space, ..)
        | Op::SetCell(space, ..) => Some(space),
        _ => None,
    }
}

impl<'a> ObstacleDryRun<'a> {
    pub(super) fn new(atlas: Option<Atlas>, before: Option<&'a Space>) -> Self {
        let count = before.map_or(0, |space| space.obstacles().len());
        Self { atlas, before, edits: HashMap::default(), count }
    }

    pub(super) fn check(&mut self, op: &'a Op) -> Result<(), SpaceError> {
        let atlas = self.atlas.as_ref();
        let door = |name: &str| atlas?.doors().iter().position(|door| door.name == name);
        match op {
            Op::SetDoor { name, .. } if door(name).is_none() => {
                Err(SpaceError::UnknownDoor(name.clone()))
            }
            Op::SetObstacle(_, name, obstacle) => {
                obstacle_from_wire(obstacle)?.check(name, atlas)?;
                self.edit(name, true)
            }
            Op::RemoveObstacle(_, name) => self.edit(name, false),
            Op::MoveObstacle(_, _, at) => Position::from(*at).check().map(drop),
            Op::TurnObstacle(_, name, rotation) => {
                Obstacle::<u64>::sphere([0.0; 3], 0.0).rotation(**rotation).check(name, atlas)
            }
            Op::SetBroken(_, name, _) => {
                let is_known = atlas.is_some_and(|atlas| {
                    atlas.breakables().iter().any(|part| part.name == *name)
                        || door(name).is_some_and(|door| atlas.is_breakable_door(door))
                });
                if is_known { Ok(()) } else { Err(SpaceError::UnknownBreakable(name.clone())) }
            }
            Op::SetCell(_, cell, _) => match atlas.and_then(Atlas::cells) {
                None => Err(SpaceError::NoCells),
                Some(grid) if !grid.contains(*cell) => Err(SpaceError::UnknownCell(*cell)),
                Some(_) => Ok(()),
            },
            _ => Ok(()),
        }
    }

    fn edit(&mut self, name: &'a str, is_there: bool) -> Result<(), SpaceError> {
        let was_there = self.edits.insert(name, is_there);
        let was_there =
            was_there.unwrap_or_else(|| self.before.is_some_and(|it| it.has_obstacle(name)));
        self.count = self.count + usize::from(is_there) - usize::from(was_there);
        if self.count > Space::MAX_OBSTACLES {
            return Err(SpaceError::TooManyObstacles(Space::MAX_OBSTACLES));
        }
        Ok(())
    }
}
