//! Which entities each player is entitled to, and which of their attributes.

use purview_protocol::{
    AttributeRule, EntitySettings, FIRST_VERSION, PlayerSettings, Relevance, Spectated,
};

use super::{Class, EntityView, Model, Sight, View};
use crate::rotations::{Facing, distance};

/// One player of the model `now`, who looks at the entities of the model `then`.
struct Viewer<'a> {
    id: u64,
    settings: &'a PlayerSettings,
    now: &'a Model,
    then: &'a Model,
    sight: Sight,
}

impl Model {
    /// What a player is entitled to know.
    pub fn view(&self, player: u64, sight: Sight) -> View {
        let entry = |&id: &u64| Some((id, self.view_of_entity(player, self, id, sight)?));
        self.entities.keys().filter_map(entry).collect()
    }

    /// What a player of this model is entitled to know of an entity as it is in the model `then`.
    pub(crate) fn view_of_entity(
        &self,
        player: u64,
        then: &Self,
        id: u64,
        sight: Sight,
    ) -> Option<EntityView> {
        let sources = self.sources(player).into_iter();
        let views = sources.filter_map(|source| self.own_view_of(source, then, id, sight));
        let mut view = views.reduce(|mut all, one| {
            all.attributes.extend(one.attributes);
            all
        })?;
        view.is_owned &= !self.spectators.contains_key(&player);
        if self.speaks_version_1(player) {
            (view.rotation, view.is_relative) = (Facing(None), false);
        }
        Some(view)
    }

    pub(crate) fn speaks_version_1(&self, player: u64) -> bool {
        self.connected.get(&player) == Some(&FIRST_VERSION)
    }

    /// The players whose views a player gets: itself, unless it is a spectator.
    pub fn sources(&self, player: u64) -> Vec<u64> {
        let mut sources = self.named_sources(player);
        sources.retain(|&source| self.has_player(source));
        sources
    }

    /// The same, with any player that the server does not know.
    pub(crate) fn named_sources(&self, player: u64) -> Vec<u64> {
        let mut chain = vec![player];
        loop {
            let last = chain[chain.len() - 1];
            match self.spectators.get(&last) {
                None => return vec![last],
                Some(&Spectated::Player(next)) if chain.contains(&next) => return Vec::new(),
                Some(&Spectated::Player(next)) => chain.push(next),
                Some(&Spectated::Team(team)) => {
                    let members = self.players.iter().filter(|(_, it)| it.team == Some(team));
                    let ids = members.map(|(&id, _)| id);
                    return ids.filter(|id| !self.spectators.contains_key(id)).collect();
                }
                Some(other) => unreachable!("the model has no rule for {other:?}"),
            }
        }
    }

    /// What a player who is no spectator is entitled to know of an entity as it is in the model `then`.
    pub(crate) fn own_view_of(
        &self,
        player: u64,
        then: &Self,
        id: u64,
        sight: Sight,
    ) -> Option<EntityView> {
        let unset = PlayerSettings::default();
        let settings = self.players.get(&player).unwrap_or(&unset);
        let viewer = Viewer { id: player, settings, now: self, then, sight };
        then.ancestry(id).all(|id| viewer.is_relevant(id)).then(|| viewer.view(id))
    }
}

impl Viewer<'_> {
    /// Whether the player would hold an entity, if it held the entity's parent.
    fn is_relevant(&self, id: u64) -> bool {
        let Self { settings: player, now, then, .. } = *self;
        if let Some(&is_shown) = then.forced.get(&(self.id, id)) {
            return is_shown;
        }
        let settings = &then.entities[&id].settings;
        if settings.owner == Some(self.id) {
            return true;
        }
        if let Some(classes) = &player.classes
            && !classes.iter().any(|(class, _)| *class == settings.class)
        {
            return false;
        }
        let is_exempt = self.is_teammate(settings) || player.eyes.contains(&id);
        let stealth = if is_exempt { 0 } else { then.entities[&id].visibility.stealth };
        let root = then.ancestry(id).last().unwrap();
        let is_seen = || now.sees_root(player, stealth, (then, root), self.sight);
        match settings.relevance {
            Relevance::OwnerOnly => false,
            _ if settings.parent.is_some() => stealth == 0 || is_seen(),
            Relevance::Always => {
                let shares_space = now.own_eyes(player).any(|eye| self.shares_space(eye, id));
                (settings.spaces.is_empty() || shares_space) && (stealth == 0 || is_seen())
            }
            Relevance::Seen => is_seen(),
            other => unreachable!("the model has no rule for {other:?}"),
        }
    }

    fn view(&self, id: u64) -> EntityView {
        let entity = &self.then.entities[&id];
        let EntitySettings { class, owner, parent, .. } = entity.settings;
        let is_owned = owner == Some(self.id);
        let subscription =
            self.settings.classes.iter().flatten().find(|(other, _)| *other == class);
        let mut attributes = entity.attributes.clone();
        attributes.retain(|&number, _| {
            let is_wanted = subscription.is_none_or(|(_, bits)| bits >> number & 1 == 1);
            is_wanted && (is_owned || self.is_admitted(id, number))
        });
        let (rotation, is_relative) =
            (Facing(entity.rotation), entity.is_relative && parent.is_some());
        EntityView { at: entity.at, rotation, is_relative, attributes, class, parent, is_owned }
    }

    /// Whether the player may see an attribute of an entity that it does not own.
    fn is_admitted(&self, id: u64, number: u8) -> bool {
        let class = self.now.classes.get(&self.then.entities[&id].settings.class);
        let Some(Class { team_only, owner_only, rules, .. }) = class else { return true };
        let team_rule = AttributeRule::new(*team_only).team();
        let mut naming = rules
            .iter()
            .chain([&team_rule])
            .filter(|it| it.attributes >> number & 1 == 1)
            .peekable();
        owner_only >> number & 1 == 0
            && (naming.peek().is_none() || naming.any(|rule| self.meets(rule, id)))
    }

    fn meets(&self, rule: &AttributeRule, id: u64) -> bool {
        let entity = &self.then.entities[&id];
        let shares_group = |kind| {
            let mut groups = self.now.player_groups.get(&self.id).into_iter().flatten();
            groups.any(|group| group.0 == kind && entity.groups.contains(group))
        };
        (!rule.team || self.is_teammate(&entity.settings))
            && rule.group.is_none_or(shares_group)
            && rule.within.is_none_or(|limit| self.has_eye_within(limit, id))
    }

    fn has_eye_within(&self, limit: f64, id: u64) -> bool {
        let Self { now, then, .. } = *self;
        now.own_eyes(self.settings).any(|eye| {
            // A distance is measured only at ticks, so between two the last one's may still stand.
            let slack = match self.sight {
                Sight::DuringTwoSteps => now.entities[&eye].walked + then.entities[&id].walked,
                _ => 0.0,
            };
            self.shares_space(eye, id)
                && distance(now.world_position(eye), then.world_position(id)) <= limit + slack
        })
    }

    fn shares_space(&self, eye: u64, id: u64) -> bool {
        let spaces = &self.then.root(id).settings.spaces;
        self.now.root(eye).settings.spaces.iter().any(|space| spaces.contains(space))
    }

    fn is_teammate(&self, entity: &EntitySettings) -> bool {
        entity.team.is_some() && entity.team == self.settings.team
    }
}
