//! What one pass over a Tiled map decided in each layer, for the import's notes and warnings.

use super::collision::Decision;
use super::reason::Reason;
use crate::Imported;
use crate::import::names::HOW_TO_OVERRIDE;
use crate::import::tally::Tally;

#[derive(Default)]
pub(super) struct Findings<'a>(Tally<(&'a str, Decision<'a>)>);

impl<'a> Findings<'a> {
    pub(super) fn add(&mut self, layer: &'a str, decision: Decision<'a>) {
        self.0.add((layer, decision));
    }

    /// Whether anything collides beyond doubt. What is only marked breakable does not count, since
    /// the map's walls are then still to be found.
    pub(super) fn has_collider(&self) -> bool {
        self.0.kinds().any(|(_, Decision { reason, .. })| {
            !reason.is_doubtful() && *reason != Reason::Breakable
        })
    }

    pub(super) fn has_layer(&self, name: &str) -> bool {
        self.0.kinds().any(|(layer, _)| *layer == name)
    }

    /// Adds a note for each decision, or a warning if it is in doubt, as a fallback pass's are.
    pub(super) fn report(self, is_fallback: bool, Imported { notes, warnings, .. }: &mut Imported) {
        for ((layer, Decision { reason, stops }), count) in self.0.into_counts() {
            let line = match stops {
                Some(stops) => format!("layer {layer:?}: {count} taken {reason}, to stop {stops}"),
                None => format!("layer {layer:?}: {count} left out {reason}"),
            };
            if reason.is_doubtful() {
                warnings.push(line + HOW_TO_OVERRIDE);
            } else if is_fallback && !matches!(reason, Reason::Requested | Reason::Breakable) {
                warnings.push(format!("{line}, as a guess{HOW_TO_OVERRIDE}"));
            } else {
                notes.push(line);
            }
        }
    }
}
