//! The ops that turn entities, and that make children relative to their parents.

use std::collections::BTreeSet;

use purview_protocol::{RESERVED_IDS, Rotation};
use purview_space::realm::RealmError;

use super::convert::rotation_from_wire;
use super::past::News;
use super::state::Game;

/// What entities had before a resync and it has not given them again. That is taken away only when
/// the batch ends, so that a passenger whom it names again does not jump off its ship and back.
#[derive(Default)]
pub(super) struct StalePoses {
    is_resync: bool,
    turned: BTreeSet<u64>,
    relative: BTreeSet<u64>,
}

impl Game {
    /// Gives an entity a rotation, or takes it away.
    #[inline]
    pub fn turn(&mut self, id: u64, rotation: Option<Rotation>) -> Result<(), RealmError> {
        let index = self.realm.turn(id, rotation.map(rotation_from_wire).transpose()?)?.index();
        self.note(index, |activity| activity.news = News::Unsaved);
        match &mut self.journal {
            Some(journal) => journal.entry_mut(index).turned = true,
            None => self.channels[index].publish_rotation(rotation),
        }
        Ok(())
    }

    /// Says whether an entity's position is relative to its parent. It does not make the entity jump.
    pub fn set_relative(&mut self, id: u64, is_relative: bool) -> Result<(), RealmError> {
        let index = self.realm.handle(id)?.index();
        self.record(index, |entry| entry.settings_changed = true);
        self.channels[index].set_relative(is_relative);
        self.realm.set_relative(id, is_relative)
    }

    #[inline]
    pub(super) fn apply_turn(
        &mut self,
        id: u64,
        rotation: Option<Rotation>,
        stale: &mut StalePoses,
    ) -> Result<(), RealmError> {
        if !stale.is_resync {
            return self.turn(id, rotation);
        }
        stale.turned.remove(&id);
        self.without_news(id, |game| game.turn(id, rotation))
    }

    pub(super) fn apply_relative(
        &mut self,
        id: u64,
        is_relative: bool,
        stale: &mut StalePoses,
    ) -> Result<(), RealmError> {
        stale.relative.remove(&id);
        if self.realm.is_relative(id)? == is_relative {
            return Ok(());
        }
        // The same numbers now mean another place, so this is a teleport.
        let jump = |game: &mut Self| {
            game.set_position(id, game.realm.position(id)?.into(), true)?;
            game.set_relative(id, is_relative)
        };
        if stale.is_resync { self.without_news(id, jump) } else { jump(self) }
    }

    /// Makes an edit of a resync, which is no news for those from whom the rest of that hides the entity.
    fn without_news(
        &mut self,
        id: u64,
        edit: impl FnOnce(&mut Self) -> Result<(), RealmError>,
    ) -> Result<(), RealmError> {
        let (index, mut before) = (self.realm.handle(id)?.index(), News::None);
        self.note(index, |activity| before = activity.news);
        edit(self)?;
        self.note(index, |activity| activity.news = activity.news.min(before));
        Ok(())
    }

    /// Lists what a resync that is beginning has to name again.
    pub(super) fn stale_poses(&self) -> StalePoses {
        let ids = || self.realm.entities().filter(|id| !RESERVED_IDS.contains(id));
        StalePoses {
            is_resync: true,
            turned: ids().filter(|&id| matches!(self.realm.rotation(id), Ok(Some(_)))).collect(),
            relative: ids().filter(|&id| self.realm.is_relative(id) == Ok(true)).collect(),
        }
    }

    pub(super) fn reset_stale_poses(&mut self, mut stale: StalePoses) {
        // These fail only if the entity has gone.
        for id in std::mem::take(&mut stale.turned) {
            _ = self.apply_turn(id, None, &mut stale);
        }
        for id in std::mem::take(&mut stale.relative) {
            _ = self.apply_relative(id, false, &mut stale);
        }
    }
}
