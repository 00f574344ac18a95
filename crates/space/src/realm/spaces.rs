//! A realm's spaces, and its entities' places in them.

use super::sight::Tally;
use super::{Realm, RealmError, Traits};
use crate::{Entity, Explanation, Position, Space};

#[derive(Debug)]
pub(super) struct Room {
    pub(super) space: Space,
    /// For each of the space's entities, its slot in the realm.
    pub(super) slots: Vec<u32>,
}

impl Realm {
    /// Adds a space, which should be empty.
    pub fn add_space(&mut self, number: u32, space: Space) -> Result<(), RealmError> {
        if self.rooms.contains_key(&number) {
            return Err(RealmError::SpaceExists(number));
        }
        self.rooms.insert(number, Room { space, slots: Vec::new() });
        Ok(())
    }

    /// Removes a space. Its entities stay in the realm, and in their other spaces.
    pub fn remove_space(&mut self, number: u32) -> Result<(), RealmError> {
        self.space(number)?;
        for slot in 0..self.bodies.len() as u32 {
            let traits = &self.bodies[slot as usize].traits;
            if traits.spaces.contains(&number) {
                let spaces = traits.spaces.iter().copied().filter(|&it| it != number).collect();
                self.adopt(slot, Traits { spaces, ..traits.clone() });
            }
        }
        if let Some(mut room) = self.rooms.remove(&number) {
            // Its last tick reports that all its pairs have left.
            self.tick_room(&mut room, std::time::Duration::ZERO);
        }
        Ok(())
    }

    /// Puts an empty space in the place of another, as when the policy is to change. What both
    /// spaces hold is held throughout, but nothing lingers from the old one.
    pub fn replace_space(&mut self, number: u32, space: Space) -> Result<(), RealmError> {
        let room = self.rooms.get_mut(&number).ok_or(RealmError::UnknownSpace(number))?;
        let mut old = std::mem::replace(room, Room { space, slots: Vec::new() });
        for slot in 0..self.bodies.len() as u32 {
            let placements = &mut self.sites[slot as usize].placements;
            if let Some(place) = placements.iter().position(|it| it.0 == number) {
                old.space.despawn(placements.remove(place).1)?;
                self.place(slot);
            }
        }
        self.tick_room(&mut old, std::time::Duration::ZERO);
        Ok(())
    }

    /// One of the spaces.
    pub fn space(&self, number: u32) -> Result<&Space, RealmError> {
        self.rooms.get(&number).map(|room| &room.space).ok_or(RealmError::UnknownSpace(number))
    }

    /// The numbers of all spaces, in order.
    pub fn spaces(&self) -> impl Iterator<Item = u32> {
        self.rooms.keys().copied()
    }

    /// Opens or shuts a door in one space.
    pub fn set_door(&mut self, space: u32, name: &str, open: bool) -> Result<(), RealmError> {
        let room = self.rooms.get_mut(&space).ok_or(RealmError::UnknownSpace(space))?;
        Ok(room.space.set_door(name, open)?)
    }

    /// The players with an eye that is no further than `reach` on foot from a position, in order.
    pub fn within_reach(
        &self,
        space: u32,
        at: impl Into<Position>,
        reach: f64,
    ) -> Result<Vec<u64>, RealmError> {
        let room = self.rooms.get(&space).ok_or(RealmError::UnknownSpace(space))?;
        let eyes =
            room.space.within_reach(at, reach)?.into_iter().map(|eye| room.slots[eye.index()]);
        let users = eyes.filter_map(|slot| self.users.get(&self.bodies[slot as usize].id));
        let mut players: Vec<u64> = users.flatten().copied().collect();
        players.sort_unstable();
        players.dedup();
        Ok(players)
    }

    /// Why one entity sees another in a space, or does not.
    pub fn explain(&self, space: u32, eye: u64, entity: u64) -> Result<Explanation, RealmError> {
        let placed = |id: u64| {
            let mut placements = self.sites[self.slot(id)? as usize].placements.iter();
            Ok::<_, RealmError>(placements.find(|it| it.0 == space).map(|it| it.1))
        };
        let (space, pair) = (self.space(space)?, placed(eye)?.zip(placed(entity)?));
        Ok(pair.map_or(Explanation::NoPair, |(eye, entity)| space.explain(eye, entity)))
    }

    /// Brings an entity's places in the spaces into line with its traits and its users.
    pub(super) fn place(&mut self, slot: u32) {
        if self.is_ledger {
            return;
        }
        let (body, site) = (&mut self.bodies[slot as usize], &mut self.sites[slot as usize]);
        let (traits, users) = (&body.traits, self.users.get(&body.id));
        let wishes = users
            .into_iter()
            .flatten()
            .map(|user| self.players[user].look_ahead.unwrap_or(f64::MAX));
        let look_ahead = wishes.reduce(f64::max).unwrap_or(f64::MAX);
        let is_eye = traits.watches || users.is_some();
        let starts_to_see = body.sight.is_none() && is_eye;
        let sees = starts_to_see || body.sight.is_some();

        site.placements.retain(|&mut (space, placed)| {
            let stays = traits.present_in().contains(&space);
            if !stays {
                self.rooms.entry(space).and_modify(|room| _ = room.space.despawn(placed));
            }
            stays
        });
        for &space in traits.present_in() {
            let Some(room) = self.rooms.get_mut(&space) else { continue };
            if site.placements.iter().all(|it| it.0 != space) {
                let Ok(placed) = room.space.spawn(Entity::actor(site.at)) else { continue };
                room.slots.resize(room.slots.len().max(placed.index() + 1), 0);
                room.slots[placed.index()] = slot;
                site.placements.push((space, placed));
            }
        }
        for &(space, placed) in &site.placements {
            let Some(Room { space, .. }) = self.rooms.get_mut(&space) else { continue };
            space.reshape(placed, traits.body, traits.max_speed);
            if sees {
                // A subscriber stays one, so an eye that nobody uses any more is shut.
                space.look(placed, if is_eye { traits.radius } else { Some(0.0) }, look_ahead);
            }
        }
        if starts_to_see {
            body.sight = Some(Tally::default());
            self.note_sight(slot, slot, true);
        }
    }
}
