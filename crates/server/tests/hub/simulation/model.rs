//! The game as its authority knows it, and what each player is entitled to, by brute force.

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::{Op, PlayerSettings, Point, Relevance, SpaceSettings, Traits};

/// Every position is a half from a whole number, so no distance comes near a radius.
pub(crate) const RADIUS: f64 = 6.55;

#[derive(Debug, Clone)]
pub(crate) struct Thing {
    /// Tells apart the entities that have had its id.
    pub(crate) life: u32,
    pub(crate) at: Point,
    /// How far it has walked in this step.
    pub(crate) stride: f64,
    pub(crate) traits: Traits,
    pub(crate) attributes: BTreeMap<u8, Vec<u8>>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Model {
    pub(crate) things: BTreeMap<u64, Thing>,
    pub(crate) players: BTreeMap<u64, PlayerSettings>,
    /// All but space 0.
    pub(crate) spaces: BTreeMap<u32, SpaceSettings>,
    open_doors: BTreeSet<(u32, String)>,
    forced: BTreeMap<(u64, u64), bool>,
    classes: BTreeMap<u32, [u64; 2]>,
    lives: u32,
}

/// What a player may know of an entity.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Sighting {
    pub(crate) at: Point,
    pub(crate) class: u32,
    pub(crate) parent: Option<u64>,
    pub(crate) is_owned: bool,
    pub(crate) attributes: BTreeMap<u8, Vec<u8>>,
}

pub(crate) type View = BTreeMap<u64, Sighting>;

impl Model {
    pub(crate) fn apply(&mut self, op: &Op) {
        match op.clone() {
            Op::Move(id, to) => {
                let thing = self.thing(id);
                (thing.stride, thing.at) = (thing.stride + distance(thing.at, to), to);
            }
            Op::Teleport(id, to) => self.thing(id).at = to,
            Op::Spawn { entity, at, traits, attributes } => {
                let (traits, attributes) = (*traits, attributes.into_iter().collect());
                self.lives += 1;
                self.things.insert(
                    entity,
                    Thing { life: self.lives, at, stride: 0.0, traits, attributes },
                );
            }
            Op::Despawn(id) => {
                let doomed =
                    Vec::from_iter(self.things.keys().copied().filter(|&it| self.descends(it, id)));
                self.things.retain(|id, _| !doomed.contains(id));
                self.forced.retain(|(_, id), _| !doomed.contains(id));
            }
            Op::SetAttribute(id, number, Some(value)) => {
                _ = self.thing(id).attributes.insert(number, value)
            }
            Op::SetAttribute(id, number, None) => _ = self.thing(id).attributes.remove(&number),
            Op::SetTraits(id, traits) => {
                self.thing(id).traits = Traits { class: self.things[&id].traits.class, ..*traits }
            }
            Op::SetRadius(id, radius) => self.thing(id).traits.radius = radius,
            Op::SetDoor { space, name, open: true } => _ = self.open_doors.insert((space, name)),
            Op::SetDoor { space, name, open: false } => _ = self.open_doors.remove(&(space, name)),
            Op::SetPlayer(id, settings) => _ = self.players.insert(id, *settings),
            Op::ResetPlayer(id) => _ = self.players.remove(&id),
            Op::Force { player, entity, shown: Some(shown) } => {
                _ = self.forced.insert((player, entity), shown)
            }
            Op::Force { player, entity, shown: None } => _ = self.forced.remove(&(player, entity)),
            Op::DefineClass { class, team_only, owner_only } => {
                _ = self.classes.insert(class, [team_only, owner_only])
            }
            Op::AddSpace(space, settings) => _ = self.spaces.insert(space, *settings),
            Op::RemoveSpace(space) => {
                self.spaces.remove(&space);
                self.open_doors.retain(|door| door.0 != space);
                self.things.values_mut().for_each(|it| it.traits.spaces.retain(|&it| it != space));
            }
            _ => {}
        }
    }

    fn thing(&mut self, id: u64) -> &mut Thing {
        self.things.get_mut(&id).unwrap()
    }

    /// It and its ancestors.
    fn lineage(&self, id: u64) -> impl Iterator<Item = u64> {
        std::iter::successors(Some(id), |id| self.things[id].traits.parent)
    }

    pub(crate) fn descends(&self, id: u64, ancestor: u64) -> bool {
        self.lineage(id).any(|it| it == ancestor)
    }

    /// The batch that describes all of it.
    pub(crate) fn resync(&self) -> Vec<Op> {
        let mut ops = vec![Op::Resync];
        ops.extend(self.classes.iter().map(|(&class, &[team_only, owner_only])| Op::DefineClass {
            class,
            team_only,
            owner_only,
        }));
        ops.extend(self.spaces.iter().map(|(&space, it)| Op::AddSpace(space, it.clone().into())));
        ops.extend(self.open_doors.iter().map(|(space, name)| crate::door(*space, name, true)));
        let mut things = Vec::from_iter(self.things.clone());
        things.sort_by_key(|&(id, _)| self.lineage(id).count());
        ops.extend(things.into_iter().map(|(entity, Thing { at, traits, attributes, .. })| {
            Op::Spawn {
                entity,
                at,
                traits: traits.into(),
                attributes: attributes.into_iter().collect(),
            }
        }));
        ops.extend(self.players.iter().map(|(&id, it)| Op::SetPlayer(id, it.clone().into())));
        ops.extend(self.forced.iter().map(|(&(player, entity), &shown)| Op::Force {
            player,
            entity,
            shown: Some(shown),
        }));
        ops
    }

    pub(crate) fn has_walls(&self, space: u32) -> bool {
        space == 0 || self.spaces[&space].map.is_some()
    }

    /// With `sweeps`, those who walked count as being anywhere that they might have been.
    fn sees(&self, eye: &Thing, thing: &Thing, sweeps: bool) -> bool {
        let slack = if sweeps { eye.stride + thing.stride } else { 0.0 };
        let in_range = distance(eye.at, thing.at) <= eye.traits.radius.unwrap_or(RADIUS) + slack;
        let mut shared = spaces_of(eye).iter().filter(|it| spaces_of(thing).contains(it));
        in_range
            && shared.any(|&space| {
                [("west", 10.0), ("east", 20.0)].into_iter().all(|(name, x)| {
                    (eye.at[0] < x) == (thing.at[0] < x)
                        || !self.has_walls(space)
                        || self.open_doors.contains(&(space, name.into()))
                })
            })
    }

    fn is_relevant(&self, player: u64, settings: &PlayerSettings, id: u64, sweeps: bool) -> bool {
        let thing @ Thing { traits, .. } = &self.things[&id];
        let own_eyes = || self.things.iter().filter(|(id, _)| settings.eyes.contains(id));
        let team_eyes = self.things.iter().filter(|(id, eye)| {
            settings.team_vision
                && settings.team.is_some()
                && eye.traits.team == settings.team
                && (eye.traits.watches || self.players.values().any(|it| it.eyes.contains(id)))
        });
        let is_wanted =
            settings.classes.as_ref().is_none_or(|all| all.iter().any(|it| it.0 == traits.class));
        let by_rule = match traits.relevance {
            Relevance::OwnerOnly => false,
            _ if traits.parent.is_some() => true,
            Relevance::Always => {
                let mut spaces = own_eyes().flat_map(|(_, eye)| spaces_of(eye));
                traits.spaces.is_empty() || spaces.any(|it| traits.spaces.contains(it))
            }
            Relevance::Seen => own_eyes()
                .chain(team_eyes)
                .any(|(&other, eye)| other == id || self.sees(eye, thing, sweeps)),
            other => unreachable!("the model has no rule for {other:?}"),
        };
        *self
            .forced
            .get(&(player, id))
            .unwrap_or(&(traits.owner == Some(player) || (is_wanted && by_rule)))
    }

    pub(crate) fn view(&self, player: u64, sweeps: bool) -> View {
        let settings = &self.players.get(&player).cloned().unwrap_or_default();
        let is_held =
            |id| self.lineage(id).all(|it| self.is_relevant(player, settings, it, sweeps));
        let sighting = |Thing { at, traits, mut attributes, .. }| {
            let [team_only, owner_only] =
                self.classes.get(&traits.class).copied().unwrap_or_default();
            let is_owned = traits.owner == Some(player);
            let is_ally = traits.team.is_some() && traits.team == settings.team;
            let wish = settings.classes.iter().flatten().find(|it| it.0 == traits.class);
            attributes.retain(|number, _| {
                let has = |set: u64| set >> number & 1 == 1;
                let is_allowed = is_owned || (!has(owner_only) && (is_ally || !has(team_only)));
                is_allowed && wish.is_none_or(|it| has(it.1))
            });
            Sighting { at, class: traits.class, parent: traits.parent, is_owned, attributes }
        };
        self.things
            .iter()
            .filter(|(id, _)| is_held(**id))
            .map(|(&id, it)| (id, sighting(it.clone())))
            .collect()
    }
}

fn spaces_of(thing: &Thing) -> &[u32] {
    if thing.traits.parent.is_some() { &[] } else { &thing.traits.spaces }
}

fn distance(one: Point, other: Point) -> f64 {
    (one[0] - other[0]).hypot(one[1] - other[1])
}
