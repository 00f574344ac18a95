mod special;

use std::sync::Arc;

use foldhash::HashMap;
use rayon::prelude::*;

use crate::motion::Motion;
use crate::topic::Topics;
use crate::{Extent, RegionError, Topic};

pub(crate) use special::{Region, Special};

/// The caller's name for a region. It indexes a list, so keep ids small and reuse them.
pub type RegionId = u32;

/// Ids are below this.
pub(crate) const ID_LIMIT: RegionId = 1 << 26;

/// What has become of a region since the last tick.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Still,
    Moved,
    /// Added, removed or placed afresh, so it was never anywhere between.
    Jumped,
}

/// All the update regions of a matcher, or all its subscription regions.
#[derive(Debug, Default)]
pub struct Regions<const N: usize> {
    /// Of each region's first extent. Where it was before is out of date if it is still.
    pub(crate) motions: Vec<Motion<N>>,
    pub(crate) statuses: Vec<Status>,
    /// Those that are not still.
    pub(crate) changed: Vec<RegionId>,
    pub(crate) specials: HashMap<RegionId, Special<N>>,
    /// Empty until some region is given any.
    pub(crate) topics: Vec<Topics>,
    count: usize,
}

impl<const N: usize> Regions<N> {
    /// Adds a region, or teleports one. It meets nothing on its way there.
    pub fn place(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        self.place_extents(id, &[extent])
    }

    /// [`Regions::place`], for a region that is the union of several extents.
    #[inline]
    pub fn place_extents(
        &mut self,
        id: RegionId,
        extents: &[Extent<N>],
    ) -> Result<(), RegionError> {
        let (&first, others) = extents.split_first().ok_or(RegionError::NoExtent)?;
        if id >= ID_LIMIT {
            return Err(RegionError::IdTooLarge(id));
        }
        let length = self.motions.len().max(id as usize + 1);
        self.motions.resize(length, Motion::still(Extent::NOWHERE));
        self.statuses.resize(length, Status::Still);
        self.count += usize::from(self.get(id).is_none());
        self.change(id, first, others, Status::Jumped);
        Ok(())
    }

    /// Moves or resizes a region, steadily from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        if self.get(id).ok_or(RegionError::Unknown(id))? != extent || !self.specials.is_empty() {
            self.change(id, extent, &[], Status::Moved);
        }
        Ok(())
    }

    /// Moves each of a region's extents to the one at the same place in `extents`. If their number
    /// changes, the region is teleported.
    pub fn move_extents(&mut self, id: RegionId, extents: &[Extent<N>]) -> Result<(), RegionError> {
        let (&first, others) = extents.split_first().ok_or(RegionError::NoExtent)?;
        self.get(id).ok_or(RegionError::Unknown(id))?;
        self.change(id, first, others, Status::Moved);
        Ok(())
    }

    /// [`Regions::move_to`] for every region, in parallel.
    pub fn move_all(&mut self, extent_of: impl Fn(RegionId) -> Extent<N> + Sync) {
        const CHUNK: usize = 8192;
        let work = |(chunk, (motions, statuses)): (usize, (&mut [Motion<N>], &mut [Status]))| {
            let regions = ((chunk * CHUNK) as RegionId..).zip(motions).zip(statuses);
            for ((id, motion), status) in
                regions.filter(|((_, motion), _)| !motion.now.is_nowhere())
            {
                let extent = extent_of(id);
                if *status != Status::Still {
                    motion.now = extent;
                } else if extent != motion.now {
                    (*motion, *status) =
                        (Motion { before: motion.now, now: extent }, Status::Moved);
                }
            }
        };
        self.motions
            .par_chunks_mut(CHUNK)
            .zip(self.statuses.par_chunks_mut(CHUNK))
            .enumerate()
            .for_each(work);
        self.changed.clear();
        if self.statuses.iter().fold(false, |any, status| any | (*status == Status::Still)) {
            self.changed.extend(
                (0..).zip(&self.statuses).filter(|(_, it)| **it != Status::Still).map(|(id, _)| id),
            );
        } else {
            self.changed.extend(0..self.statuses.len() as RegionId);
        }
        for id in self.special_ids() {
            self.get(id).into_iter().for_each(|extent| self.change(id, extent, &[], Status::Moved));
        }
    }

    /// Bends the way by which a region goes to its new place during this step. `acceleration` is in
    /// lengths for each step squared. It bears only on [`Time::Continuous`](crate::Time::Continuous).
    pub fn accelerate(&mut self, id: RegionId, acceleration: [f32; N]) -> Result<(), RegionError> {
        self.get(id).ok_or(RegionError::Unknown(id))?;
        let checked = Extent::point(acceleration)?.low;
        self.special(id).acceleration = checked;
        Ok(())
    }

    /// Makes a region match only those with which it shares an attribute of some class. `None`,
    /// which is how a region starts, stands for every attribute of every class.
    pub fn set_topics(
        &mut self,
        id: RegionId,
        topics: Option<&[Topic]>,
    ) -> Result<(), RegionError> {
        self.get(id).ok_or(RegionError::Unknown(id))?;
        if self.topics_of(id).0.as_deref() != topics {
            self.special(id);
            self.topics.resize(self.topics.len().max(id as usize + 1), Topics(None));
            self.topics[id as usize] = Topics(topics.map(Arc::from));
        }
        Ok(())
    }

    /// Removes a region. Its pairs leave at the next tick.
    pub fn remove(&mut self, id: RegionId) -> Result<(), RegionError> {
        self.set_topics(id, None)?;
        self.count -= 1;
        self.change(id, Extent::NOWHERE, &[], Status::Jumped);
        Ok(())
    }

    /// Where a region's first extent is now.
    #[inline]
    pub fn get(&self, id: RegionId) -> Option<Extent<N>> {
        self.motions.get(id as usize).map(|motion| motion.now).filter(|now| !now.is_nowhere())
    }

    /// How many regions there are.
    pub fn len(&self) -> usize {
        self.count
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline]
    pub(crate) fn topics_of(&self, id: RegionId) -> &Topics {
        self.topics.get(id as usize).unwrap_or(&Topics(None))
    }

    #[inline]
    pub(crate) fn is_special(&self, id: RegionId) -> bool {
        !self.specials.is_empty() && self.specials.contains_key(&id)
    }

    /// The region with an id that has been used, even if it has since been removed.
    #[inline]
    pub(crate) fn region(&self, id: RegionId) -> Region<'_, N> {
        let (motion, status) = (self.motions[id as usize], self.statuses[id as usize]);
        Region {
            first: if status == Status::Still { Motion::still(motion.now) } else { motion },
            status,
            special: self.specials.get(&id),
            topics: self.topics_of(id),
        }
    }

    pub(crate) fn special_ids(&self) -> Vec<RegionId> {
        let mut ids: Vec<RegionId> = self.specials.keys().copied().collect();
        ids.sort_unstable();
        ids
    }

    pub(crate) fn ids(&self) -> std::ops::Range<RegionId> {
        0..self.motions.len() as RegionId
    }

    fn special(&mut self, id: RegionId) -> &mut Special<N> {
        self.touch(id, Status::Moved);
        let topics = self.topics_of(id).clone();
        self.specials.entry(id).or_insert_with(|| Special::new(topics))
    }

    #[inline]
    fn change(&mut self, id: RegionId, first: Extent<N>, others: &[Extent<N>], how: Status) {
        self.touch(id, how);
        self.motions[id as usize].now = first;
        if !others.is_empty() || self.is_special(id) {
            others.clone_into(&mut self.special(id).others[1]);
        }
    }

    #[inline]
    fn touch(&mut self, id: RegionId, how: Status) {
        let status = &mut self.statuses[id as usize];
        if *status == Status::Still {
            self.changed.push(id);
            self.motions[id as usize].before = self.motions[id as usize].now;
        }
        *status = how.max(*status);
    }

    /// Makes the present the start of the next step.
    pub(crate) fn finish_step(&mut self) {
        let mut plain_again = Vec::new();
        for &id in if self.specials.is_empty() { &[][..] } else { &self.changed } {
            if let Some(special) = self.specials.get_mut(&id) {
                special.finish_step(self.topics.get(id as usize).cloned().unwrap_or_default());
                plain_again.extend(special.others[1].is_empty().then_some(id));
            }
        }
        if self.changed.len() > self.statuses.len() / 16 {
            self.statuses.fill(Status::Still);
        } else {
            self.changed.iter().for_each(|&id| self.statuses[id as usize] = Status::Still);
        }
        self.changed.clear();
        // They count as changed, so that the algorithms take them back.
        for id in plain_again {
            self.specials.remove(&id);
            self.touch(id, Status::Moved);
        }
    }
}
