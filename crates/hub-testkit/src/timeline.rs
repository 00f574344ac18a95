//! The ops of one tick, and what the rule for their order entitles each player to.

use std::collections::BTreeSet;

use purview_protocol::{Audience, EntitySettings, Member, Op};

use crate::model::{EntityView, Model, Sight};

/// The ops of one tick, each with the game as it was just before it.
#[derive(Default)]
pub struct Timeline {
    steps: Vec<(Op, Model)>,
    /// The ids that were despawned, even if they were spawned again.
    pub(crate) despawned: BTreeSet<u64>,
    /// The spaces that were removed, even if they were added again.
    pub(crate) removed_spaces: BTreeSet<u32>,
}

/// One entity, at the place of one op.
#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    timeline: &'a Timeline,
    place: usize,
    pub(crate) id: u64,
}

impl Timeline {
    /// A tick in which a resync takes the game from one model to another.
    pub fn of_resync(old: &Model, new: &Model) -> Self {
        let class = |model: &Model, id| Some(model.entities.get(id)?.settings.class);
        let despawned = old.entities.keys().filter(|&id| class(old, id) != class(new, id));
        let removed = old.spaces.keys().filter(|id| old.spaces.get(id) != new.spaces.get(id));
        Self {
            steps: Vec::new(),
            despawned: despawned.copied().collect(),
            removed_spaces: removed.copied().collect(),
        }
    }

    /// Applies an op to the model, and records it.
    pub fn apply(&mut self, op: Op, model: &mut Model) {
        let before = model.clone();
        model.apply(&op);
        self.despawned.extend(before.entities.keys().filter(|id| !model.entities.contains_key(id)));
        self.removed_spaces.extend(before.spaces.keys().filter(|&&space| !model.has_space(space)));
        self.steps.push((op, before));
    }

    /// The ops, in order.
    pub fn ops(&self) -> Vec<Op> {
        self.steps.iter().map(|(op, _)| op.clone()).collect()
    }

    /// The ops in order, each with the game as it was just before it.
    pub(crate) fn steps(&self) -> &[(Op, Model)] {
        &self.steps
    }

    pub(crate) fn moment(&self, place: usize, id: u64) -> Moment<'_> {
        Moment { timeline: self, place, id }
    }

    /// Each entity just before each op that may hide it.
    pub(crate) fn hidings(&self) -> impl Iterator<Item = Moment<'_>> {
        let steps = self.steps.iter().enumerate();
        let moments = steps.flat_map(move |(place, (_, model))| {
            model.entities.keys().map(move |&id| self.moment(place, id))
        });
        moments.filter(Moment::is_hiding)
    }
}

impl<'a> Moment<'a> {
    fn op(&self) -> &'a Op {
        &self.timeline.steps[self.place].0
    }

    fn model(&self) -> &'a Model {
        &self.timeline.steps[self.place].1
    }

    /// The same entity at each place at which it exists.
    fn lifetime(self) -> impl Iterator<Item = Self> {
        let generation = |moment: &Self| Some(moment.model().entities.get(&moment.id)?.generation);
        let moments = (0..self.timeline.steps.len()).map(move |place| Self { place, ..self });
        moments.filter(move |other| generation(other) == generation(&self))
    }

    /// Whether the op here may hide the entity.
    fn is_hiding(&self) -> bool {
        let rules = |settings: &EntitySettings| {
            let EntitySettings { class, relevance, owner, team, parent, .. } = *settings;
            (class, settings.spaces.clone(), relevance, owner, team, parent)
        };
        let target = match *self.op() {
            Op::Teleport(id, _) | Op::Despawn(id) | Op::Force { entity: id, .. } => id,
            Op::SetTraits(id, ref new)
                if rules(new) != rules(&self.model().entities[&id].settings) =>
            {
                id
            }
            Op::SetRelative(id, new) if new != self.model().entities[&id].is_relative => id,
            Op::SetStance(id, new)
                if new.body_height != self.model().entities[&id].stance.body_height =>
            {
                id
            }
            Op::SetVisibility(id, new) => {
                let old = self.model().entities[&id].visibility;
                if (new.range, new.stealth) == (old.range, old.stealth) {
                    return false;
                }
                id
            }
            Op::SetGroups(Member::Entity(id), ref new)
                if *new != self.model().entities[&id].groups =>
            {
                id
            }
            _ => return false,
        };
        self.model().descends(self.id, target)
    }

    pub(crate) fn is_despawn(&self) -> bool {
        matches!(self.op(), Op::Despawn(_))
    }

    /// How many ops of the whole tick may hide the entity.
    pub(crate) fn hiding_count(self) -> usize {
        self.lifetime().filter(Self::is_hiding).count()
    }

    /// The first op from here on that may hide the entity.
    pub(crate) fn next_hiding(self) -> Option<Self> {
        self.lifetime().find(|other| other.place >= self.place && other.is_hiding())
    }

    fn earlier(self) -> impl Iterator<Item = Self> {
        self.lifetime().filter(move |other| other.place < self.place)
    }

    fn is_new(self) -> bool {
        self.lifetime().all(|other| other.place > 0)
    }

    /// Whether the entity was there at the last tick, and no op before this place may have hidden it.
    pub(crate) fn is_undisturbed(self) -> bool {
        !self.is_new() && !self.earlier().any(|other| other.is_hiding())
    }

    /// Whether the ops before this place are all of kinds that change nobody's view.
    pub(crate) fn follows_only_news(self) -> bool {
        self.timeline.steps[..self.place].iter().all(|(op, _)| {
            matches!(
                op,
                Op::Spawn { .. }
                    | Op::Move(..)
                    | Op::Turn(..)
                    | Op::SetAttribute(..)
                    | Op::Emit(..)
                    | Op::EmitAt(_)
                    | Op::Ask(..)
            )
        })
    }

    /// Whether an earlier op spawned, moved or turned the entity, set an attribute or emitted from it.
    pub(crate) fn has_news(self) -> bool {
        self.is_new()
            || self.earlier().any(|other| match *other.op() {
                Op::Move(id, _)
                | Op::Teleport(id, _)
                | Op::Turn(id, _)
                | Op::SetAttribute(id, ..)
                | Op::Emit(Audience::Entity(id), _) => id == self.id,
                Op::SetRelative(id, _) => id == self.id && other.is_hiding(),
                _ => false,
            })
    }

    /// What a player would know of the entity if it had stayed like this until the game was `end`.
    pub(crate) fn view_at_end(&self, player: u64, end: &Model, sight: Sight) -> Option<EntityView> {
        let mut then = self.model().clone();
        for (op, _) in &self.timeline.steps[self.place..] {
            if matches!(op, Op::RemoveSpace(_)) {
                then.apply(op);
            }
        }
        end.view_of_entity(player, &then, self.id, sight)
    }

    /// The entity, its parent and so on, at this place.
    pub(crate) fn ancestry(self) -> impl Iterator<Item = Self> {
        self.model().ancestry(self.id).map(move |id| Self { id, ..self })
    }

    /// What a holder of the last tick would know of the entity if there were a tick here.
    pub(crate) fn view_here(&self, player: u64) -> Option<EntityView> {
        self.model().view_of_entity(player, self.model(), self.id, Sight::DuringTwoSteps)
    }
}
