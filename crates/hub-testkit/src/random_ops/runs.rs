//! Random ops on one entity, and the runs of them in which order matters.

use purview_protocol::{Audience, Member, Op};
use rand::seq::IteratorRandom;

use super::{PLAYER_COUNT, RandomOps};
use crate::model::Model;
use crate::random_poses::{offset, rotation};

/// A kind of op on one entity.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Move,
    Attribute,
    Emit,
    Teleport,
    Despawn,
    Force,
    Settings,
    Parent,
    Class,
    Turn,
    /// A teleport to a position that suits a relative child.
    Offset,
    Relative(bool),
    Visibility,
    Groups,
}

/// Runs of ops on one entity in which the order matters. Where the entity does not exist, a spawn
/// takes the place of an op.
pub(super) const RUNS: [&[Kind]; 18] = {
    use Kind::*;
    [
        &[Despawn, Move, Emit, Despawn],
        &[Move, Attribute, Despawn],
        &[Move, Emit, Teleport, Attribute, Emit],
        &[Emit, Parent, Emit],
        &[Attribute, Emit, Class, Attribute, Emit],
        &[Attribute, Teleport],
        &[Move, Emit, Settings],
        &[Emit, Force, Emit],
        &[Teleport, Emit, Teleport, Emit, Despawn, Move, Emit],
        &[Class, Emit, Class, Parent, Emit, Despawn],
        &[Parent, Offset, Relative(true)],
        &[Turn, Parent, Offset, Relative(true), Move, Emit],
        &[Turn, Emit, Relative(false), Teleport, Turn, Settings],
        &[Turn, Move, Despawn],
        &[Turn, Teleport, Turn],
        &[Attribute, Emit, Visibility, Move, Emit],
        &[Visibility, Emit, Visibility, Attribute, Despawn],
        &[Attribute, Groups, Attribute, Teleport],
    ]
};

impl RandomOps {
    pub(super) fn op_on(&mut self, entity: u64, kind: Kind, model: &Model) -> Op {
        let Some(existing) = model.entities.get(&entity) else { return self.spawn(entity, model) };
        let mut settings = Box::new(existing.settings.clone());
        let is_passenger = existing.is_relative && settings.parent.is_some();
        match kind {
            Kind::Visibility => Op::SetVisibility(entity, self.visibility()),
            Kind::Groups => Op::SetGroups(Member::Entity(entity), self.groups()),
            Kind::Turn => Op::Turn(entity, rotation(&mut self.random, model.world)),
            Kind::Relative(is_relative) => Op::SetRelative(entity, is_relative),
            Kind::Offset => {
                Op::Teleport(entity, offset(&mut self.random, model.world, [0.0; 3], 7))
            }
            Kind::Teleport if is_passenger => self.op_on(entity, Kind::Offset, model),
            Kind::Move if is_passenger => {
                Op::Move(entity, offset(&mut self.random, model.world, existing.at, 1))
            }
            Kind::Attribute => Op::SetAttribute(
                entity,
                self.below(4) as u8,
                self.chance(0.8).then(|| self.value()),
            ),
            Kind::Emit => Op::Emit(Audience::Entity(entity), self.value()),
            Kind::Teleport => Op::Teleport(entity, self.point(model.world)),
            Kind::Despawn => Op::Despawn(entity),
            Kind::Force => {
                let shown = self.maybe_below(0.5, 2).map(|bit| bit == 1);
                Op::Force { player: self.below(PLAYER_COUNT), entity, shown }
            }
            Kind::Settings => Op::SetTraits(entity, self.entity_settings(model, entity)),
            Kind::Parent => {
                let others = model.entities.keys().filter(|&&id| !model.descends(id, entity));
                settings.parent = others.copied().choose(&mut self.random);
                Op::SetTraits(entity, settings)
            }
            Kind::Class => {
                settings.class ^= 1;
                Op::SetTraits(entity, settings)
            }
            // A walk stays in its room, so that it never passes through a closed door.
            Kind::Move => {
                let [x, y] =
                    model.world.ground(existing.at).map(|from| from + self.below(3) as f64 - 1.0);
                let room = (existing.at[0] / 10.0).floor() * 10.0;
                let to = [x.clamp(room + 0.5, room + 9.5), y.clamp(0.5, 9.5)];
                Op::Move(entity, model.world.point(to))
            }
        }
    }
}
