//! A random op of a given kind on one entity.

use purview_protocol::{Audience, Member, Op};
use rand::seq::IteratorRandom;

use super::runs::Kind;
use super::{PLAYER_COUNT, RandomOps};
use crate::model::Model;
use crate::random_poses::{offset, rotation};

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
