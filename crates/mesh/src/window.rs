//! Finds everything in view of one point, by triangular expansion.

use glam::DVec2;
use smallvec::SmallVec;

use crate::{EdgeId, Mesh, Passage, side};

/// The part of a view that passes through one edge.
#[derive(Debug, Clone, Copy)]
pub struct Window {
    /// The point that the view is from.
    pub eye: DVec2,
    /// The edge by which the view leaves a tile.
    pub edge: EdgeId,
    /// A point on the view's right limit.
    pub right: DVec2,
    /// A point on the view's left limit.
    pub left: DVec2,
}

impl Window {
    /// Whether `point` lies between the view's limits, or on one.
    #[inline]
    pub fn spans(&self, point: DVec2) -> bool {
        side(self.eye, self.right, point) >= 0.0 && side(self.eye, self.left, point) <= 0.0
    }
}

impl Mesh {
    /// The view from `eye` through the whole of an edge of its tile.
    #[inline]
    pub fn window(&self, eye: DVec2, edge: EdgeId) -> Window {
        let [right, left] = self.ends(edge);
        Window { eye, edge, right, left }
    }

    /// Spreads a view through its edge and on from tile to tile, until walls stop it.
    ///
    /// `enter` gets each window that is open, and says whether to go on through it.
    pub fn look_through(
        &self,
        first: Window,
        passage: Passage<'_>,
        mut enter: impl FnMut(&Window) -> bool,
    ) {
        let eye = first.eye;
        let mut pending = SmallVec::<[(Window, usize); 16]>::new();
        pending.push((first, 0));
        while let Some((window, crossed)) = pending.pop() {
            if crossed > self.max_crossings()
                || passage.is_stopped_by(self.flags(window.edge))
                || !enter(&window)
            {
                continue;
            }
            let (apex, left_exit, right_exit) = self.cross(window.edge);
            let inside_right = side(eye, window.right, apex) > 0.0;
            let inside_left = side(eye, window.left, apex) < 0.0;
            if inside_left {
                let right = if inside_right { apex } else { window.right };
                pending.push((Window { edge: left_exit, right, ..window }, crossed + 1));
            }
            if inside_right {
                let left = if inside_left { apex } else { window.left };
                pending.push((Window { edge: right_exit, left, ..window }, crossed + 1));
            }
        }
    }
}
