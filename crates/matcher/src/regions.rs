use crate::Extent;
use crate::motion::Motion;

/// The caller's name for a region. It indexes a list, so keep ids small and reuse them.
pub type RegionId = u32;

/// Ids are below this.
const ID_LIMIT: RegionId = 1 << 26;

/// Why a region was refused.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RegionError {
    /// A coordinate is NaN.
    #[error("the extent is not a number along axis {axis}")]
    NotANumber {
        /// Counted from 0.
        axis: usize,
    },
    /// The low side is above the high side.
    #[error("the extent's low side is above its high side along axis {axis}")]
    Inverted {
        /// Counted from 0.
        axis: usize,
    },
    /// No region has this id.
    #[error("there is no region {0}")]
    Unknown(RegionId),
    /// The id is too large to index a list.
    #[error("region id {0} is not below the limit of {ID_LIMIT}")]
    IdTooLarge(RegionId),
}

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
    pub(crate) motions: Vec<Motion<N>>,
    pub(crate) statuses: Vec<Status>,
    /// Those that are not still.
    pub(crate) changed: Vec<RegionId>,
    count: usize,
}

impl<const N: usize> Regions<N> {
    /// Adds a region, or teleports one. It meets nothing on its way there.
    pub fn place(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        if id >= ID_LIMIT {
            return Err(RegionError::IdTooLarge(id));
        }
        let length = self.motions.len().max(id as usize + 1);
        self.motions.resize(length, Motion::NOWHERE);
        self.statuses.resize(length, Status::Still);
        self.count += usize::from(self.get(id).is_none());
        self.change(id, extent, Status::Jumped);
        Ok(())
    }

    /// Moves or resizes a region, steadily from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: RegionId, extent: Extent<N>) -> Result<(), RegionError> {
        if self.get(id).ok_or(RegionError::Unknown(id))? != extent {
            self.change(id, extent, Status::Moved);
        }
        Ok(())
    }

    /// Removes a region. Its pairs leave at the next tick.
    pub fn remove(&mut self, id: RegionId) -> Result<(), RegionError> {
        self.get(id).ok_or(RegionError::Unknown(id))?;
        self.count -= 1;
        self.change(id, Extent::NOWHERE, Status::Jumped);
        Ok(())
    }

    /// Where a region is now.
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
    fn change(&mut self, id: RegionId, extent: Extent<N>, how: Status) {
        let status = &mut self.statuses[id as usize];
        if *status == Status::Still {
            self.changed.push(id);
        }
        *status = how.max(*status);
        self.motions[id as usize].now = extent;
    }

    /// Makes the present the start of the next step.
    pub(crate) fn finish_step(&mut self) {
        for id in self.changed.drain(..) {
            let motion = &mut self.motions[id as usize];
            motion.before = motion.now;
            self.statuses[id as usize] = Status::Still;
        }
    }
}
