//! Records, before each op, what a tick needs in order to give the ops their effect in order.

use std::time::Duration;

use foldhash::HashMap;
use purview_protocol::Channel;
use purview_space::realm::{EntitySettings, Handle, RealmError};

use super::past::{EntityActivity, News, PastState};
use super::pending::{Pending, Recipients, Viewers};
use super::state::Game;

/// What an op is about to do to an entity, and so to its descendants.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Hiding {
    /// The op forces it to be shown or hidden, which changes nothing that it sees.
    Force,
    Teleport,
    /// The op changes settings that decide who holds it, or the height of its body.
    Change,
    /// The op gives it a new class or parent.
    Replace,
    Despawn,
}

impl Hiding {
    fn least_news_to_save(self) -> News {
        match self {
            // A despawned entity enters for those who would have held it, so any news counts.
            Self::Despawn => News::Saved,
            // A game that teleports everything in each batch should not pay for a past state.
            Self::Teleport => News::Unsaved,
            _ => News::Teleported,
        }
    }
}

impl Game {
    /// Ends a step, and works out who holds each entity and who would have held each past state.
    pub fn tick(&mut self, step: Duration) {
        if let Some(activity) = &mut self.activity {
            activity.clear();
        }
        // The lead of a cluster leaves the past states to its nodes.
        if self.journal.is_none() {
            self.probe_past_states();
            self.probe_emissions();
        }
        self.realm.tick(step);
        self.save_seen_states();
    }

    /// Keeps what has been published of each remembered entity, for whoever loses sight of it next.
    fn save_seen_states(&mut self) {
        let seen = self.realm.seen_states::<Channel>();
        let changed = seen.filter(|(entity, state)| *state != Some(&self.channels[entity.index()]));
        for entity in Vec::from_iter(changed.map(|(entity, _)| entity)) {
            self.realm.set_seen_state(entity, self.channels[entity.index()].clone());
        }
    }

    fn probe_past_states(&mut self) {
        for (number, mut state) in std::mem::take(&mut self.past) {
            let parent = state.parent.and_then(|parent| self.past.get(&parent)?.probe);
            if parent.is_some() == state.parent.is_some() {
                state.probe = Some(self.realm.probe_copy(state.entity.clone(), parent));
                self.past.insert(number, state);
            }
        }
    }

    /// Edits the record of what has happened to an entity, if the game keeps one.
    #[inline]
    pub(super) fn note(&mut self, index: usize, edit: impl FnOnce(&mut EntityActivity)) {
        if let Some(activity) = &mut self.activity {
            edit(activity.of(index));
        }
    }

    /// The recipients of a message from an entity, which must be the next item to be queued.
    pub(super) fn holders_for_message(&mut self, entity: Handle) -> Recipients {
        let index = entity.index() as u32;
        let mut keeps_holders = false;
        if let Some(activity) = &mut self.activity {
            activity.messages.entry(index).or_default().push(self.pending.len());
            activity.of(entity.index()).news = News::Unsaved;
            keeps_holders = !activity.of(entity.index()).lost_holders;
        }
        Recipients::Holders { index, keeps_holders }
    }

    /// Must come before an entity is given these settings.
    pub(super) fn before_settings(
        &mut self,
        id: u64,
        new: &EntitySettings,
    ) -> Result<(), RealmError> {
        let old = self.realm.entity_settings(id)?;
        let rules = |it: &EntitySettings| (it.relevance, it.owner, it.team, it.range, it.stealth);
        if old.needs_new_enter(new) {
            self.before_hiding(id, Hiding::Replace)?;
        } else if rules(old) != rules(new) || old.spaces != new.spaces || old.groups != new.groups {
            self.before_hiding(id, Hiding::Change)?;
        } else if old != new {
            self.note_eye_changed(id)?;
        }
        Ok(())
    }

    /// Must come before any op that may hide an entity.
    pub(super) fn before_hiding(&mut self, id: u64, hiding: Hiding) -> Result<(), RealmError> {
        let Some(activity) = &mut self.activity else { return Ok(()) };
        let mut subtree = vec![self.realm.handle(id)?];
        let mut news = News::None;
        let mut done = 0;
        while let Some(&member) = subtree.get(done) {
            news = news.max(activity.of(member.index()).news);
            subtree.extend(self.realm.children(member.id()).flat_map(|id| self.realm.handle(id)));
            done += 1;
        }
        if news >= hiding.least_news_to_save() {
            self.save_subtree(&subtree, hiding)?;
        }
        for member in subtree.into_iter().rev() {
            self.note(member.index(), |activity| activity.lost_holders = true);
            if hiding == Hiding::Replace {
                self.pending.push(Pending::Replaced(member.index() as u32));
            }
            if hiding != Hiding::Force {
                self.note_eye_changed(member.id())?;
            }
        }
        Ok(())
    }

    /// Saves and queues the state of each member of a subtree, in which parents come first.
    fn save_subtree(&mut self, subtree: &[Handle], hiding: Hiding) -> Result<(), RealmError> {
        let mut numbers = HashMap::default();
        for ancestor in Vec::from_iter(self.realm.ancestors(subtree[0].id())).into_iter().rev() {
            self.save_state(self.realm.handle(ancestor)?, &mut numbers)?;
        }
        for &member in subtree {
            let number = self.save_state(member, &mut numbers)?;
            self.note(member.index(), |activity| activity.news = activity.news.min(News::Saved));
            let index = member.index() as u32;
            let messages = self.activity.as_mut().and_then(|it| it.messages.remove(&index));
            for place in messages.unwrap_or_default() {
                if let Pending::Message(recipients, ..) = &mut self.pending[place] {
                    *recipients = Recipients::PastHolders(number);
                }
            }
            self.pending.push(match hiding {
                Hiding::Despawn => Pending::FinalState(number),
                _ => Pending::LastState(number),
            });
        }
        Ok(())
    }

    /// Returns the state's number, and adds it to `numbers`, which go by id and have the parent's.
    fn save_state(
        &mut self,
        handle: Handle,
        numbers: &mut HashMap<u64, u32>,
    ) -> Result<u32, RealmError> {
        let activity = self.activity.as_mut().map(|it| *it.of(handle.index())).unwrap_or_default();
        let mut entity = self.realm.copy_entity(handle.id())?;
        entity.from = entity.from.filter(|_| !activity.lost_holders);
        let state = PastState {
            index: handle.index() as u32,
            parent: entity.settings.parent.map(|parent| numbers[&parent]),
            entity,
            channel: self.channels[handle.index()].clone(),
            jumps: activity.jumps,
            keeps_holders: !activity.lost_holders,
            probe: None,
        };
        let number = self.past.len() as u32;
        self.past.insert(number, state);
        numbers.insert(handle.id(), number);
        Ok(number)
    }

    /// Must come before a resync, which undoes the forced pairs and may then despawn any entity.
    /// Such a despawn shows nothing, since the entity may have been hidden until the resync.
    pub(super) fn before_resync(&mut self) -> Result<(), RealmError> {
        for id in Vec::from_iter(self.realm.entities()) {
            if self.realm.entity_settings(id)?.parent.is_none() {
                self.before_hiding(id, Hiding::Force)?;
            }
        }
        for index in 0..self.channels.len() {
            self.note(index, |activity| activity.news = News::None);
        }
        self.note_view_changed(Viewers::All);
        Ok(())
    }

    pub(super) fn note_eye_changed(&mut self, id: u64) -> Result<(), RealmError> {
        for player in self.realm.players_with_eye(id).to_vec() {
            self.note_view_changed(Viewers::Player(player));
        }
        if self.realm.entity_settings(id)?.watches {
            self.note_view_changed(Viewers::Teams);
        }
        Ok(())
    }

    pub(super) fn note_view_changed(&mut self, viewers: Viewers) {
        if let Some(activity) = &mut self.activity
            && !activity.all_views_changed
        {
            activity.all_views_changed = matches!(viewers, Viewers::All);
            self.pending.push(Pending::ViewChanged(viewers));
        }
    }
}
