//! Works out each entity's stance from what the authority has set and what its player has asked for.
//!
//! The authority's stance is how the entity stands. A player may only crouch or lean from there.
//! An avatar whose walks are checked has solid walls, unless the authority says otherwise.

use std::collections::BTreeSet;

use purview_space::realm::RealmError;
use purview_space::{Atlas, DefaultEntity, Stance};

use super::order::Hiding;
use super::state::Game;

/// A player cannot make its avatar's body or eye lower than this share of its standing height.
const LEAST_HEIGHT_SHARE: f64 = 0.5;

impl Game {
    /// Sets how an entity stands, as the authority does.
    pub fn set_stance(&mut self, id: u64, stance: Stance) -> Result<(), RealmError> {
        let index = self.realm.handle(id)?.index();
        if stance.check()? == Stance::default() {
            self.stances.standing.remove(&index);
        } else {
            self.stances.standing.insert(index, stance);
        }
        let new = self.wanted_stance(id)?;
        self.apply_stance(id, new)
    }

    /// Takes a player's request, which applies to whichever entity is its avatar until the next.
    pub(crate) fn request_stance(&mut self, player: u64, stance: Stance) -> Result<(), RealmError> {
        if stance.check()? == Stance::default() {
            self.stances.requested.remove(&player);
        } else {
            self.stances.requested.insert(player, stance);
        }
        self.avatar(player).map_or(Ok(()), |avatar| self.update_stance(avatar))
    }

    /// Applies the requests afresh, since players may have new avatars, or avatars new spaces.
    pub(crate) fn update_avatar_stances(&mut self) {
        let mut ids = std::mem::take(&mut self.stances.avatars);
        ids.extend(self.stances.requested.keys().filter_map(|&player| self.avatar(player)));
        if let Some(old) = self.stances.checked_avatars.take() {
            let players = self.configured_players.keys();
            let new = BTreeSet::from_iter(players.filter_map(|&player| self.avatar(player)));
            // A resync or a respawn makes an avatar's stance the default again.
            let is_stale =
                |id: &&u64| self.realm.stance(**id).is_ok_and(|it| it.solid_walls.is_none());
            ids.extend(old.difference(&new).chain(new.iter().filter(is_stale)));
            self.stances.checked_avatars = Some(new);
        }
        for id in ids {
            // This fails only if the entity has been despawned.
            _ = self.update_stance(id);
        }
    }

    /// The entities whose stances follow their players' requests.
    pub(crate) fn avatars_with_requests(&self) -> impl Iterator<Item = u64> {
        self.stances.avatars.iter().copied()
    }

    /// Gives an entity its wanted stance, except that a checked avatar waits for room to rise.
    fn update_stance(&mut self, id: u64) -> Result<(), RealmError> {
        let (mut new, old) = (self.wanted_stance(id)?, self.realm.stance(id)?);
        // An unset height is the standing one, which no request exceeds.
        let may_rise = old.eye_height.is_some_and(|old| new.eye_height.is_none_or(|new| new > old));
        if may_rise && self.is_checked_avatar(id) && !self.has_room(id, new)? {
            (new.eye_height, new.body_height) = (old.eye_height, old.body_height);
            self.stances.avatars.insert(id);
        }
        self.apply_stance(id, new)
    }

    fn is_checked_avatar(&self, id: u64) -> bool {
        self.stances.checked_avatars.as_ref().is_some_and(|avatars| avatars.contains(&id))
    }

    /// Whether an entity could stand this way where it is, in each of its spaces.
    fn has_room(&self, id: u64, stance: Stance) -> Result<bool, RealmError> {
        let at = self.realm.position(id)?;
        for &number in self.realm.entity_settings(id)?.present_in() {
            if !self.realm.space(number)?.can_walk_in_stance(at, at, stance)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The stance that the authority has set, with the player's request. Notes whether there is one.
    fn wanted_stance(&mut self, id: u64) -> Result<Stance, RealmError> {
        let index = self.realm.handle(id)?.index();
        let mut new = self.stances.standing.get(&index).copied().unwrap_or_default();
        self.stances.avatars.remove(&id);
        if let Some(request) = self.request_for(id)
            && let Some(default) = self.default_entity_for(id)
        {
            new = bounded(request, new, default);
            self.stances.avatars.insert(id);
        }
        if self.is_checked_avatar(id) {
            new.solid_walls.get_or_insert(true);
        }
        Ok(new)
    }

    fn apply_stance(&mut self, id: u64, new: Stance) -> Result<(), RealmError> {
        let (index, old) = (self.realm.handle(id)?.index(), self.realm.stance(id)?);
        if new == old {
            return Ok(());
        }
        if new.body_height == old.body_height {
            self.note_eye_changed(id)?;
        } else {
            self.before_hiding(id, Hiding::Change)?;
        }
        self.record(index, |entry| entry.stance_changed = true);
        self.realm.set_stance(id, new)
    }

    /// The request of the player whose avatar an entity is.
    fn request_for(&self, id: u64) -> Option<Stance> {
        let owner = self.realm.entity_settings(id).ok()?.owner?;
        self.stances.requested.get(&owner).copied().filter(|_| self.avatar(owner) == Some(id))
    }

    /// The default entity of the first level that an entity, or its root, is on.
    fn default_entity_for(&self, id: u64) -> Option<DefaultEntity> {
        let root = self.realm.ancestors(id).last().unwrap_or(id);
        let numbers = self.realm.entity_settings(root).ok()?.present_in();
        let mut spaces = numbers.iter().flat_map(|&number| self.realm.space(number));
        Some(spaces.find(|space| space.atlas().is_some_and(Atlas::is_level))?.default_entity())
    }
}

/// The nearest stance to a request that its player may have.
fn bounded(request: Stance, standing: Stance, default: DefaultEntity) -> Stance {
    let full_eye = standing.eye_height.unwrap_or(default.eye_height);
    let full_body = standing.body_height.unwrap_or(default.body_height);
    let body =
        request.body_height.unwrap_or(full_body).clamp(full_body * LEAST_HEIGHT_SHARE, full_body);
    // An eye that stayed up while the body ducked would see over cover from behind it.
    let highest_eye = full_eye.min(body + (full_eye - full_body).max(0.0));
    // An eye that touched the floor, even by leaning, would see through it.
    let lowest_eye = full_eye.min(default.eye_height) * LEAST_HEIGHT_SHARE;
    let eye = request.eye_height.unwrap_or(full_eye).max(lowest_eye).min(highest_eye);
    let lean = request.eye_radius.min(default.body_radius).min(eye / 2.0);
    standing.body_height(body).eye_height(eye).eye_radius(lean.max(standing.eye_radius))
}
