//! Brings a node's copy of the world up to an order.

use foldhash::{HashMap, HashSet};
use purview_space::realm::{Handle, RealmError};

use super::Node;
use crate::cluster::wire::{Order, Portrait};
use crate::game::{Item, Recipients, player_from_wire, traits_from_wire};

impl Node {
    pub(super) fn copy(&mut self, order: &mut Order) -> Result<(), RealmError> {
        let rules = std::mem::take(&mut order.rules);
        if order.is_whole {
            self.game.adopt_rules(rules);
            self.handles.clear();
        } else {
            self.game.apply_all(rules);
        }
        order.portraits.iter().try_for_each(|portrait| self.detach(portrait))?;
        if order.is_whole {
            self.remove_unnamed(order);
        }
        for entity in order.gone.iter().filter_map(|&index| *self.handles.get(index as usize)?) {
            // It may have gone with its parent.
            _ = self.game.realm.despawn(entity.id());
        }
        order.portraits.iter().try_for_each(|portrait| self.draw(portrait, order.is_whole))?;
        let walks = order.walks.iter().map(|&(index, [x, y])| (index, [x, y, 0.0], false));
        for (index, at, jumps) in walks.chain(order.moves.iter().copied()) {
            self.game.put(self.handle(index)?.id(), at, jumps)?;
        }
        for (index, number, value) in &order.attributes {
            let index = self.handle(*index)?.index();
            self.game.channels[index].set_attribute(*number, value.as_deref());
        }
        for (id, profile) in &order.players {
            match profile {
                Some(profile) => {
                    self.game.realm.set_player(*id, player_from_wire(&profile.settings));
                    self.game.realm.set_look_ahead(*id, profile.look_ahead);
                }
                None => self.game.realm.remove_player(*id),
            }
        }
        for mut item in order.agenda.drain(..) {
            if let Item::Despawned(index)
            | Item::Dropped(index)
            | Item::Message(Recipients::Holders(index), ..) = &mut item
            {
                *index = self.handle(*index)?.index() as u32;
            }
            self.game.agenda.push(item);
        }
        order.gone.iter().for_each(|&index| self.handles[index as usize] = None);
        Ok(())
    }

    #[inline]
    fn handle(&self, index: u32) -> Result<Handle, RealmError> {
        let handle = self.handles.get(index as usize).copied().flatten();
        handle.ok_or(RealmError::UnknownEntity(index.into()))
    }

    /// Takes an entity from a parent and out of spaces that it has left, if only to come back. Then it
    /// cannot go with its old parent, or be its new parent's ancestor.
    fn detach(&mut self, portrait: &Portrait) -> Result<(), RealmError> {
        let Ok(mut traits) = self.game.realm.traits(portrait.id).cloned() else { return Ok(()) };
        if portrait.is_reparented || traits.parent != portrait.traits.parent {
            (traits.parent, traits.spaces) = (None, Vec::new());
        }
        traits.spaces.retain(|space| !portrait.entered.contains(space));
        let is_same = self.handle(portrait.index).is_ok() || self.handles.is_empty();
        if is_same && portrait.is_reparented {
            self.game.realm.recall(portrait.id)?;
        }
        if is_same { self.game.set_traits(portrait.id, traits) } else { Ok(()) }
    }

    /// A new lead has indexes of its own, so what it names again is known by its id.
    fn remove_unnamed(&mut self, order: &Order) {
        let realm = &mut self.game.realm;
        let classes: HashMap<u64, u32> =
            order.portraits.iter().map(|it| (it.id, it.traits.class)).collect();
        for id in Vec::from_iter(realm.entities()) {
            let Ok((entity, traits)) = realm.handle(id).and_then(|it| Ok((it, realm.traits(id)?)))
            else {
                continue;
            };
            if classes.get(&id) != Some(&traits.class) {
                self.game.agenda.push(Item::Dropped(entity.index() as u32));
                _ = realm.despawn(id);
            }
        }
        let players: HashSet<u64> = order.players.iter().map(|it| it.0).collect();
        realm.players().filter(|id| !players.contains(id)).for_each(|id| realm.remove_player(id));
    }

    fn draw(&mut self, portrait: &Portrait, is_whole: bool) -> Result<(), RealmError> {
        let &Portrait { index, id, at, from, .. } = portrait;
        let (game, traits) = (&mut self.game, traits_from_wire(&portrait.traits));
        if let Ok(was) = game.realm.position(id) {
            game.set_traits(id, traits)?;
            if is_whole && was != at.into() {
                game.put(id, at, true)?;
            }
        } else {
            let channel = game.spawn(id, at, traits)?;
            if !portrait.name.is_empty() {
                channel.set_name(&portrait.name);
            }
            let stayed = portrait.traits.spaces.iter().filter(|it| !portrait.entered.contains(it));
            for (&space, from) in stayed.filter_map(|space| Some((space, from?))) {
                game.realm.backdate(game.realm.handle(id)?, space, from.into())?;
            }
        }
        let entity = game.realm.handle(id)?;
        let channel = &mut game.channels[entity.index()];
        let is_kept = |number: &u8| portrait.attributes.iter().any(|it| it.0 == *number);
        for number in Vec::from_iter(channel.values().map(|it| it.0).filter(|it| !is_kept(it))) {
            channel.set_attribute(number, None);
        }
        portrait
            .attributes
            .iter()
            .for_each(|(number, value)| channel.set_attribute(*number, Some(value)));
        let unforced = Vec::from_iter(game.realm.forced(id).map(|(player, _)| (player, None)));
        let forced = portrait.forced.iter().map(|&(player, is_shown)| (player, Some(is_shown)));
        unforced
            .into_iter()
            .chain(forced)
            .try_for_each(|(player, it)| game.realm.force(player, id, it))?;
        self.handles.resize(self.handles.len().max(index as usize + 1), None);
        self.handles[index as usize] = Some(entity);
        Ok(())
    }
}
