//! Lets a proof use the walls that an entity cannot pass through.
//!
//! Suppose that a patch has no free edge anywhere in an entity's volume, and that all of it there
//! stops walking. The entity cannot cross it, so wherever it gets to, it is on the same side as its
//! *anchor*: the point where it is now. The patch may then touch the volume, and a line's crossings
//! are counted from the anchor.

use crate::lanes::{Corners, Segment};
use crate::shaft::End;

/// One end of a proof that walls confine, in the sight frame.
#[derive(Clone, Copy)]
pub(crate) struct Confinement {
    /// All of the volume, whichever piece of it is being proved.
    pub(crate) volume: End,
    pub(crate) anchor: End,
}

/// What one triangle of a patch does within a [`Confinement`].
pub(crate) enum Contact {
    /// The entity may be on either side of it.
    Ambiguous,
    /// It confines the entity, if it stops walking.
    Confining {
        /// A bit for each of its sides that needs a partner.
        sides: u32,
        /// It crosses the line from the anchor.
        is_crossed: bool,
    },
}

impl Confinement {
    /// How a triangle meets the volume, if it does. `from_anchor` leads to the piece's middle.
    #[inline]
    pub(crate) fn contact(&self, triangle: &Corners, from_anchor: &Segment) -> Option<Contact> {
        if !self.volume.may_touch(triangle) {
            None
        } else if self.anchor.may_touch(triangle) {
            Some(Contact::Ambiguous)
        } else {
            let sides = triangle.clip_to_box(self.volume.bounds).sides();
            Some(Contact::Confining { sides, is_crossed: from_anchor.crosses(triangle) })
        }
    }

    /// The line from the anchor to the middle of a piece's end.
    #[inline]
    pub(crate) fn line_to(&self, end: &End) -> Segment {
        Segment::new([self.anchor.middle(), end.middle()])
    }
}
