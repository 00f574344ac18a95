//! Random ops for stealth, ranges, groups, emissions, memory, spectators, questions and tracking.

use purview_map::Up;
use purview_protocol::{
    AttributeRule, Emission, Member, Op, Question, Spectated, Tracking, Visibility,
};
use rand::seq::IteratorRandom;

use super::{ENTITY_COUNT, PLAYER_COUNT, RandomOps};
use crate::model::{Model, RADIUS};
use crate::world::{TALL, World};

impl RandomOps {
    /// A random op of one of these kinds. Class 1 must have been defined.
    pub fn rule_op(&mut self, model: &Model) -> Op {
        let entity = model.entities.keys().copied().choose(&mut self.random);
        let eyes = model.players.values().flat_map(|it| &it.eyes).copied();
        let eye = eyes.filter(|eye| model.entities.contains_key(eye)).choose(&mut self.random);
        let (player, class) = (self.below(PLAYER_COUNT), self.below(2) as u32);
        match (self.below(40), entity, eye) {
            (0..4, Some(entity), _) | (4..7, _, Some(entity)) => {
                Op::SetVisibility(entity, self.visibility())
            }
            (7..10, Some(entity), _) => Op::SetGroups(Member::Entity(entity), self.groups()),
            (10..14, Some(entity), _) => Op::track(entity, self.tracking()),
            (14..16, ..) => Op::SetGroups(Member::Player(player), self.groups()),
            (16..18, ..) => Op::SetAttributeRules(
                class,
                (0..self.below(4)).map(|_| self.attribute_rule()).collect(),
            ),
            (18..21, ..) => Op::SetRemembered(class, self.chance(0.85)),
            (21, ..) => Op::Forget(player),
            (22..26, ..) => Op::Spectate(player, self.spectated()),
            (26..32, ..) => {
                self.serial += 1;
                Op::ask(self.serial.into(), self.question(model))
            }
            _ => Op::EmitAt(self.emission(model).into()),
        }
    }

    /// A distance that lies between those of whole numbers of steps, so that no pair is marginal.
    pub(super) fn maybe_distance(&mut self, probability: f64) -> Option<f64> {
        self.maybe_below(probability, 3).map(|pick| [3.4, RADIUS, 40.0][pick as usize])
    }

    fn space(&mut self, model: &Model) -> u32 {
        let other = model.spaces.keys().copied().choose(&mut self.random);
        other.filter(|_| self.chance(0.3)).unwrap_or(0)
    }

    pub(super) fn visibility(&mut self) -> Visibility {
        let mut kinds =
            |probability| self.maybe_below(probability, 3).map_or(0, |it| it as u32 + 1);
        let mut visibility = Visibility::default().stealth(kinds(0.55)).detection(kinds(0.7));
        visibility.range = self.maybe_distance(0.3);
        visibility
    }

    pub(super) fn groups(&mut self) -> Vec<(u32, u64)> {
        (0..self.below(4)).map(|_| (self.below(2) as u32, self.below(2))).collect()
    }

    fn attribute_rule(&mut self) -> AttributeRule {
        let mut rule = AttributeRule::new(self.below(16));
        rule.team = self.chance(0.2);
        rule.group = self.maybe_below(0.5, 2).map(|kind| kind as u32);
        rule.within = self.maybe_distance(0.5);
        rule
    }

    fn tracking(&mut self) -> Tracking {
        let mut tracking = Tracking::default();
        (tracking.sight, tracking.holders) = (self.chance(0.7), self.chance(0.7));
        tracking.classes = self.maybe_below(0.3, 2).map(|class| vec![class as u32]);
        tracking
    }

    fn spectated(&mut self) -> Option<Spectated> {
        match self.below(7) {
            0 => Some(Spectated::Player(self.below(PLAYER_COUNT))),
            1 => Some(Spectated::Team(self.below(2) as u32)),
            _ => None,
        }
    }

    fn question(&mut self, model: &Model) -> Question {
        match self.below(3) {
            0 => Question::HeldBy(self.below(PLAYER_COUNT)),
            1 => Question::Holders(self.below(ENTITY_COUNT)),
            _ => {
                let mut line = [self.point(model.world), self.point(model.world)];
                if let World::Level(up) = model.world {
                    let height = if self.chance(0.5) { TALL } else { 0.3 };
                    line.iter_mut().for_each(|end| end[if up == Up::Y { 1 } else { 2 }] += height);
                }
                Question::Sight(self.space(model), line)
            }
        }
    }

    fn emission(&mut self, model: &Model) -> Emission {
        let mut emission = Emission::new(self.space(model), self.point(model.world), self.value());
        emission.sight = self.chance(0.7);
        emission.range = self.maybe_distance(0.5);
        emission.reach = self.maybe_distance(0.7);
        emission.position_unit = self.maybe_below(0.6, 2).map(|pick| [3.0, 8.0][pick as usize]);
        emission
    }
}
