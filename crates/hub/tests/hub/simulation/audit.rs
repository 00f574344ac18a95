//! Checks what one connection receives against what it was entitled to.

use std::collections::{BTreeMap, BTreeSet};

use purview_hub_testkit::model::View;
use purview_protocol::{Event, Replica};

/// Whether a player has to get a message that it is allowed to get.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expectation {
    Required,
    Optional,
}

/// What one player has been entitled to since it last read a frame.
#[derive(Default)]
pub(super) struct Audit {
    /// The most that the player could know at each of those ticks.
    pub(super) views: Vec<View>,
    /// The payloads of the messages that the player may get.
    pub(super) messages: BTreeMap<Vec<u8>, Expectation>,
    pub(super) ready_count: u32,
    /// Payloads rise with time, so this shows whether messages keep their order.
    last_message: Vec<u8>,
}

impl Audit {
    /// Panics if a frame's events leak anything, or if a leave or a message is missing.
    pub(super) fn check(&mut self, events: &[Event], replica: &Replica) {
        let views = std::mem::take(&mut self.views);
        let allowed_states = |entity| views.iter().filter_map(move |view| view.get(&entity));
        let mut new_attributes = BTreeSet::new();
        for event in events {
            match *event {
                Event::Enter { entity, at } | Event::Update { entity, at, .. } => {
                    assert!(allowed_states(entity).any(|state| state.at == at), "leaked {event:?}");
                    if matches!(event, Event::Enter { .. }) {
                        new_attributes.extend((0..64).map(|number| (entity, number)));
                    }
                }
                Event::Attributes { entity, changed } => {
                    let numbers = (0..64).filter(|number| changed >> number & 1 == 1);
                    new_attributes.extend(numbers.map(|number| (entity, number)));
                }
                Event::Message(_, ref payload) => {
                    assert!(self.messages.remove(payload).is_some(), "leaked {event:?}");
                    assert!(*payload > self.last_message, "{event:?} is out of order");
                    self.last_message = payload.clone();
                }
                Event::Ready => self.ready_count += 1,
                _ => {}
            }
        }
        for (entity, number) in new_attributes {
            let Some(value) = replica.get(entity).and_then(|held| held.attribute(number)) else {
                continue;
            };
            let mut values =
                allowed_states(entity).filter_map(|state| state.attributes.get(&number));
            assert!(
                values.any(|allowed| allowed == value),
                "leaked attribute {number} of {entity}"
            );
        }
        let latest = views.last().unwrap();
        assert!(replica.iter().all(|held| latest.contains_key(&held.entity)), "a leave is late");
        for (payload, expectation) in std::mem::take(&mut self.messages) {
            assert!(expectation == Expectation::Optional, "the message {payload:?} was lost");
        }
    }
}
