//! Lets a proof use the walls that an entity cannot pass through.
//!
//! Suppose that a patch has no free edge anywhere in an entity's volume, and that all of it there
//! stops walking. The entity cannot cross it, so wherever it gets to, it is on the same side as its
//! *anchor*: where it is now. The patch may then touch the volume, and a line's crossings
//! are counted from the anchor.

use glam::Vec2;

use crate::lanes::{Corners, Segment};
use crate::shaft::End;

/// One end of a proof that walls confine, in the sight frame.
#[derive(Clone, Copy)]
pub(crate) struct Confinement {
    /// All of the volume, whichever piece of it is being proved.
    pub(crate) volume: End,
    pub(crate) anchor: End,
    /// A point this near a triangle may be on either side of it.
    pub(crate) padding: f32,
}

/// A [`Confinement`], as it bears on one piece of its volume.
pub(crate) struct ConfinedPiece<'a> {
    confinement: &'a Confinement,
    middle: End,
    from_anchor: Segment,
}

/// What one triangle of a patch does within a [`Confinement`].
pub(crate) enum Contact {
    /// The entity, or the middle of the piece, may be on either side of it.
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
    #[inline]
    pub(crate) fn of_piece(&self, end: &End) -> ConfinedPiece<'_> {
        ConfinedPiece {
            confinement: self,
            middle: End::around(end.middle(), Vec2::splat(self.padding)),
            from_anchor: Segment::new([self.anchor.middle(), end.middle()]),
        }
    }
}

impl ConfinedPiece<'_> {
    /// How a triangle meets the whole volume, if it does.
    #[inline]
    pub(crate) fn contact(&self, triangle: &Corners) -> Option<Contact> {
        let Confinement { volume, anchor, .. } = self.confinement;
        if !volume.may_touch(triangle) {
            None
        } else if anchor.may_touch(triangle) || self.middle.may_touch(triangle) {
            Some(Contact::Ambiguous)
        } else {
            let sides = triangle.clip_to_box(volume.bounds).sides();
            Some(Contact::Confining { sides, is_crossed: self.from_anchor.crosses(triangle) })
        }
    }
}
