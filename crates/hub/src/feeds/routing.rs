//! Passes a tick's enters, leaves and messages to the feeds of the players whom they concern.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};
use purview_protocol::{DisconnectReason, Emission, Goodbye, LeaveReason, Source};
use purview_space::Perception;
use purview_space::realm::{Access, Change, Hearing, Probe};

use super::access::{grant, make_quiet};
use super::delayed::{Delayed, DelayedChanges, entities_with_news};
use super::memories;
use super::state::{Feed, Feeds, MAX_BACKLOG_BYTES};
use crate::game::{Game, PastState, Pending, Recipients, Viewers};

/// Other players' updates are dropped for a player with this backlog, so that they cannot get it
/// disconnected.
const MAX_UPDATE_BACKLOG_BYTES: usize = MAX_BACKLOG_BYTES / 16;

impl Feeds {
    /// Takes the realm's changes and the game's pending queue. It must follow every tick of the game.
    pub fn route(&mut self, game: &mut Game) {
        let queue = std::mem::take(&mut game.pending);
        let mut routing = Routing {
            feeds: &mut self.by_player,
            goodbyes: &mut self.goodbyes,
            delayed: entities_with_news(game, &queue),
            changed_views: ChangedViews::default(),
            game,
        };
        routing.route_changes();
        for pending in queue {
            routing.route_pending(pending);
        }
        routing.finish();
        game.past.clear();
    }
}

/// One tick's pass through the changes and the pending queue.
struct Routing<'a> {
    feeds: &'a mut HashMap<u64, Feed>,
    goodbyes: &'a mut Vec<(u64, Goodbye)>,
    game: &'a Game,
    delayed: DelayedChanges,
    changed_views: ChangedViews,
}

/// Whose views the queue has changed so far.
#[derive(Default)]
struct ChangedViews {
    players: HashSet<u64>,
    teams: bool,
    all: bool,
}

impl<'a> Routing<'a> {
    fn route_changes(&mut self) {
        let realm = &self.game.realm;
        for &change in realm.changes() {
            let (Change::Enter { player, entity, .. }
            | Change::Access { player, entity, .. }
            | Change::Leave { player, entity, .. }) = change;
            let Some(Feed { replicator, is_new: false, .. }) = self.feeds.get_mut(&player) else {
                continue;
            };
            let index = entity.index() as u32;
            match change {
                Change::Enter { access, .. } if self.delayed.contains_key(&index) => {
                    self.enter(player, index, access);
                }
                Change::Access { access, .. } if self.delayed.contains_key(&index) => {
                    self.change_access(player, index, access);
                }
                Change::Enter { access, .. } | Change::Access { access, .. } => {
                    grant(replicator, index, access, self.game.precision);
                }
                Change::Leave { reason: purview_space::LeaveReason::Destroyed, .. } => {
                    let delayed = self.delayed.entry(index).or_default();
                    delayed.is_destroyed = true;
                    delayed.leaving.insert(player);
                }
                Change::Leave { .. } => match self.delayed.get_mut(&index) {
                    Some(delayed) => _ = delayed.leaving.insert(player),
                    None => replicator.leave(index, LeaveReason::OutOfView),
                },
            }
        }
        for &(player, entity) in realm.memory_changes() {
            if let Some(Feed { replicator, is_new: false, .. }) = self.feeds.get_mut(&player) {
                memories::update(replicator, realm, player, entity);
            }
        }
        let new_feeds = self
            .feeds
            .iter_mut()
            .filter_map(|(&player, feed)| std::mem::take(&mut feed.is_new).then_some(player));
        for player in Vec::from_iter(new_feeds) {
            for (entity, access) in realm.held(player) {
                self.enter(player, entity.index() as u32, access);
            }
            if let Some(feed) = self.feeds.get_mut(&player) {
                memories::send_all(&mut feed.replicator, realm, player);
            }
        }
    }

    /// Subscribes a player to an entity, now or when the queue last replaces the entity.
    fn enter(&mut self, player: u64, index: u32, access: Access) {
        let Some(Feed { replicator, .. }) = self.feeds.get_mut(&player) else { return };
        if let Some(delayed) = self.delayed.get_mut(&index) {
            delayed.entering.insert(player, access);
            if delayed.replacements > 0 {
                return;
            }
            if delayed.leaving.remove(&player) {
                replicator.leave(index, LeaveReason::OutOfView);
            }
        }
        grant(replicator, index, access, self.game.precision);
    }

    /// Changes a player's access to an entity that the queue has news of.
    fn change_access(&mut self, player: u64, index: u32, access: Access) {
        let Some(Feed { replicator, .. }) = self.feeds.get_mut(&player) else { return };
        let delayed = self.delayed.entry(index).or_default();
        if replicator.is_quiet(index) {
            delayed.were_quiet.insert(player);
        } else if access.perception == Perception::Quiet && replicator.has_entered(index) {
            delayed.going_quiet.insert(player);
            return;
        }
        grant(replicator, index, access, self.game.precision);
    }

    fn route_pending(&mut self, pending: Pending) {
        match pending {
            Pending::Message(recipients, source, payload) => {
                self.send(recipients, &source, &payload);
            }
            Pending::Emission(emission, probe) => self.emit(&emission, probe),
            Pending::LastState(number) => self.send_state(number, false),
            Pending::FinalState(number) => self.send_state(number, true),
            Pending::Despawned(index) => self.leave(index, LeaveReason::Destroyed),
            Pending::Dropped(index) => self.leave(index, LeaveReason::OutOfView),
            Pending::Replaced(index) => {
                self.leave(index, LeaveReason::OutOfView);
                let delayed = self.delayed.entry(index).or_default();
                delayed.replacements -= 1;
                for (player, access) in std::mem::take(&mut delayed.entering) {
                    self.enter(player, index, access);
                }
            }
            Pending::ViewChanged(viewers) => {
                self.changed_views.teams = true;
                match viewers {
                    Viewers::Player(player) => _ = self.changed_views.players.insert(player),
                    Viewers::Teams => {}
                    Viewers::All => self.changed_views.all = true,
                }
            }
            Pending::Kick(player, reason) => {
                if let Some(feed) = self.feeds.get(&player) {
                    let goodbye = Goodbye::new(DisconnectReason::Kicked, reason);
                    self.goodbyes.push((feed.connection, goodbye));
                }
            }
            Pending::MoveRefused(player) => {
                if let Some(feed) = self.feeds.get_mut(&player) {
                    feed.move_was_refused = true;
                }
            }
        }
    }

    /// Sends a message to those who see its place, and then to those who only hear it.
    fn emit(&mut self, emission: &Emission, probe: Option<Probe>) {
        let (realm, &Emission { space, at, ref payload, reach, position_unit, .. }) =
            (&self.game.realm, emission);
        let seeing =
            Vec::from_iter(probe.iter().flat_map(|&it| realm.probe_holders(it)).map(|it| it.0));
        let mut hearing =
            reach.and_then(|reach| realm.within_reach(space, at, reach).ok()).unwrap_or_default();
        hearing.retain(|player| seeing.binary_search(player).is_err());
        let rounded = position_unit.map(|unit| Hearing::new(0, unit).round(at.into()).into());
        self.send(Recipients::Players(seeing), &Source::Place(at), payload);
        self.send(
            Recipients::Players(hearing),
            &rounded.map_or(Source::Authority, Source::Place),
            payload,
        );
    }

    fn send(&mut self, recipients: Recipients, source: &Source, payload: &[u8]) {
        let (players, about) = match recipients {
            Recipients::Holders { index, keeps_holders } => {
                let going_quiet = &self.delayed[&index].going_quiet;
                let staying = self.holders(index).iter().filter(|it| !going_quiet.contains(it));
                let mut players = Vec::from_iter(staying.copied());
                if keeps_holders {
                    players.extend(self.holders_about_to_leave(index));
                }
                players.retain(|&player| !self.is_quiet(player, index));
                (players, Some(index))
            }
            Recipients::PastHolders(number) => {
                let Some(state) = self.game.past.get(&number) else { return };
                (self.enter_for_past_holders(state).into_iter().collect(), Some(state.index))
            }
            Recipients::Within { space, at, reach } => {
                (self.game.realm.within_reach(space, at, reach).unwrap_or_default(), None)
            }
            Recipients::Players(players) => (players, None),
        };
        let is_update = matches!(source, Source::Update { .. });
        for player in players {
            if let Some(Feed { replicator, .. }) = self.feeds.get_mut(&player)
                && !(is_update && replicator.backlog() >= MAX_UPDATE_BACKLOG_BYTES)
            {
                replicator.send(source, payload, about, &self.game.channels);
            }
        }
    }

    /// Sends a past state to those who held the entity then and are to lose it. The others get its
    /// newest state instead.
    fn send_state(&mut self, number: u32, is_final: bool) {
        let Some(state) = self.game.past.get(&number) else { return };
        if is_final {
            self.enter_for_past_holders(state);
        }
        let mut players = Vec::new();
        if state.keeps_holders {
            players.extend(self.holders_about_to_leave(state.index));
        }
        for &(player, access) in self.past_holders(state) {
            if self.delayed[&state.index].is_losing(player)
                && let Some(Feed { replicator, .. }) = self.feeds.get_mut(&player)
                && replicator.has_entered(state.index)
            {
                grant(replicator, state.index, access, self.game.precision);
                players.push(player);
            }
        }
        for player in players {
            if let Some(feed) = self.feeds.get_mut(&player) {
                feed.replicator.flush(state.index, &state.channel);
            }
        }
    }

    fn is_quiet(&self, player: u64, index: u32) -> bool {
        self.feeds.get(&player).is_some_and(|feed| feed.replicator.is_quiet(index))
    }

    /// The players who hold an entity at the tick.
    fn holders(&self, index: u32) -> &'a [u64] {
        let realm = &self.game.realm;
        realm.at_index(index as usize).map_or(&[], |entity| realm.holders(entity))
    }

    /// The players who would have held a past state, by what they see at the tick.
    fn past_holders(&self, state: &PastState) -> &'a [(u64, Access)] {
        state.probe.map_or(&[], |probe| self.game.realm.probe_holders(probe))
    }

    /// The players who are to lose an entity, but whose views nothing has changed yet. One who has
    /// not been sent its enter is left out, since that could show what has been hidden since.
    fn holders_about_to_leave(&self, index: u32) -> impl Iterator<Item = u64> {
        let ChangedViews { players, teams, all } = &self.changed_views;
        let Delayed { leaving, going_quiet, .. } = &self.delayed[&index];
        leaving.iter().chain(going_quiet).copied().filter(move |&player| {
            let realm = &self.game.realm;
            let is_changed = |id: u64| {
                players.contains(&id)
                    || (*teams && realm.player(id).is_some_and(|it| it.team_vision))
            };
            let has_new_view = *all
                || players.contains(&player)
                || realm.sources(player).into_iter().any(is_changed);
            !has_new_view && self.feeds[&player].replicator.has_entered(index)
        })
    }

    /// Returns all who held an entity in a past state, and makes it enter for those who lack it.
    fn enter_for_past_holders(&mut self, state: &PastState) -> BTreeSet<u64> {
        let parent = |state: &&PastState| self.game.past.get(&state.parent?);
        let ancestry = Vec::from_iter(std::iter::successors(Some(state), parent));
        let mut players = BTreeSet::new();
        for &(player, _) in self.past_holders(state) {
            if ancestry.iter().rev().all(|member| self.enter_past_state(player, member)) {
                players.insert(player);
            }
        }
        if state.keeps_holders {
            let Delayed { entering, going_quiet, were_quiet, .. } = &self.delayed[&state.index];
            let staying = self.holders(state.index).iter().filter(|player| {
                !entering.contains_key(player)
                    && !going_quiet.contains(player)
                    && !were_quiet.contains(player)
            });
            let holders = staying.copied().chain(self.holders_about_to_leave(state.index));
            players.extend(holders.filter(|&player| !self.is_quiet(player, state.index)));
        }
        players
    }

    /// Returns whether the player now has the entity.
    fn enter_past_state(&mut self, player: u64, state: &PastState) -> bool {
        let (index, holders) = (state.index, self.past_holders(state));
        let Some(Feed { replicator, .. }) = self.feeds.get_mut(&player) else { return false };
        let Delayed { leaving, going_quiet, .. } = self.delayed.entry(index).or_default();
        if replicator.is_quiet(index) && !leaving.contains(&player) {
            // The player perceives the entity only between the two ticks.
            going_quiet.insert(player);
        } else if replicator.has_entered(index) && !replicator.is_quiet(index) {
            return true;
        }
        let is_losing = leaving.contains(&player) || going_quiet.contains(&player);
        if replicator.is_subscribed(index) && !is_losing {
            // The player keeps the entity, so it may as well start from the newest state.
            replicator.flush(index, &self.game.channels[index as usize]);
        } else if let Ok(place) = holders.binary_search_by_key(&player, |&(holder, _)| holder) {
            let (_, access) = holders[place];
            grant(replicator, index, access, self.game.precision);
            replicator.flush(index, &state.channel);
            if !is_losing {
                leaving.insert(player);
            }
        }
        replicator.has_entered(index)
    }

    /// Sends the leaves of an entity that have been delayed.
    fn leave(&mut self, index: u32, reason: LeaveReason) {
        let Some(delayed) = self.delayed.get_mut(&index) else { return };
        for player in delayed.leaving.drain() {
            if let Some(feed) = self.feeds.get_mut(&player) {
                feed.replicator.leave(index, reason);
            }
        }
    }

    /// Sends the leaves that had no place in the queue, and makes entities quiet.
    fn finish(mut self) {
        for (&index, delayed) in &self.delayed {
            for player in &delayed.going_quiet {
                if let Some(feed) = self.feeds.get_mut(player) {
                    make_quiet(&mut feed.replicator, index);
                }
            }
        }
        let reasons = self.delayed.iter().map(|(&index, delayed)| (index, delayed.leave_reason()));
        for (index, reason) in Vec::from_iter(reasons) {
            self.leave(index, reason);
        }
    }
}
