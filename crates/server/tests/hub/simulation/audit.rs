//! Holds what one connection receives against what it was entitled to.

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::{Event, Held, Replica};

use super::model::{Sighting, View};

#[derive(Default)]
pub(crate) struct Audit {
    /// All that it was entitled to at each tick since it last read.
    pub(crate) views: Vec<View>,
    /// The messages that it may get, each with whether it must.
    pub(crate) messages: BTreeMap<Vec<u8>, bool>,
    last_message: Vec<u8>,
    pub(crate) readies: u32,
}

pub(crate) fn sighting(held: &Held) -> Sighting {
    let attributes = (0..64).filter_map(|it| Some((it, held.attribute(it)?.to_vec()))).collect();
    Sighting {
        at: held.at,
        class: held.class,
        parent: held.parent,
        is_owned: held.is_owned,
        attributes,
    }
}

impl Audit {
    pub(crate) fn check(&mut self, events: &[Event], replica: &Replica) {
        let views = std::mem::take(&mut self.views);
        let sightings = |entity| views.iter().filter_map(move |view| view.get(&entity));
        let mut fresh = BTreeSet::new();
        for event in events {
            match *event {
                Event::Enter { entity, at } | Event::Update { entity, at, .. } => {
                    assert!(sightings(entity).any(|it| it.at == at), "leaked {event:?}");
                    let is_enter = matches!(event, Event::Enter { .. });
                    fresh.extend((0..64).filter(|_| is_enter).map(|number| (entity, number)));
                }
                Event::Attributes { entity, changed } => {
                    fresh.extend((0..64).filter(|it| changed >> it & 1 == 1).map(|it| (entity, it)))
                }
                Event::Message(_, ref payload) => {
                    assert!(self.messages.remove(payload).is_some(), "leaked {event:?}");
                    assert!(*payload > self.last_message, "{event:?} is out of order");
                    self.last_message = payload.clone();
                }
                Event::Ready => self.readies += 1,
                _ => {}
            }
        }
        for (entity, number) in fresh {
            let Some(value) = replica.get(entity).and_then(|it| it.attribute(number)) else {
                continue;
            };
            let mut allowed = sightings(entity).filter_map(|it| it.attributes.get(&number));
            assert!(allowed.any(|it| it == value), "leaked attribute {number} of {entity}");
        }
        let now = views.last().unwrap();
        assert!(replica.iter().all(|held| now.contains_key(&held.entity)), "a leave is late");
        assert!(
            !std::mem::take(&mut self.messages).into_values().any(|must| must),
            "a message was lost"
        );
    }
}
