//! Checks what one connection receives against what it was entitled to.

use std::collections::{BTreeMap, BTreeSet};

use purview_protocol::{Audience, Event, Held, Op, Replica, Source};

use super::messages::{self, Expectation};
use crate::model::{EntityView, Model, Sight, View, view_of_held};
use crate::rotations::Facing;
use crate::tally::Tally;
use crate::timeline::{Moment, Timeline};

/// What one player has been entitled to since it last read a frame.
#[derive(Default)]
pub(super) struct FrameAudit {
    /// How often the player has been told that it is ready.
    pub(super) ready_count: u32,
    /// The most that the player could know at each tick since, and at points between the ticks.
    views: Vec<View>,
    /// The most that it could know at the last tick.
    last_view: View,
    /// The entities that it had at the last tick, if it read a frame then.
    last_held: BTreeSet<u64>,
    /// What the player may and must get of each message, by payload.
    messages: BTreeMap<Vec<u8>, Expectation>,
    /// The entities that must leave, each with the state that it must have by then.
    last_states: Vec<(u64, EntityView)>,
    /// Every attribute value that the player has ever been entitled to.
    known_values: BTreeSet<Vec<u8>>,
    /// Payloads rise with time, so this shows whether messages keep their order.
    last_message: Vec<u8>,
}

impl FrameAudit {
    /// Adds what a player is entitled to from one tick, whose ops have left the game as `end`.
    pub(super) fn expect(&mut self, player: u64, timeline: &Timeline, end: &Model) {
        let view = end.view(player, Sight::DuringStep);
        for (place, (op, model)) in timeline.steps().iter().enumerate() {
            let (payload, expectation) = match op {
                &Op::Emit(Audience::Entity(id), ref payload) => {
                    let (may, must) =
                        self.may_and_must_get(player, timeline.moment(place, id), end);
                    (
                        payload,
                        Expectation::new("messages from entities", Source::Entity(id), may, must),
                    )
                }
                Op::Emit(audience, payload) => {
                    (payload, messages::addressed(player, audience, model))
                }
                Op::EmitAt(emission) => {
                    let later = &timeline.steps()[place..];
                    if later.iter().any(|(op, _)| *op == Op::RemoveSpace(emission.space)) {
                        continue;
                    }
                    (&emission.payload, messages::from_place(player, emission, end))
                }
                _ => continue,
            };
            self.messages.insert(payload.clone(), expectation);
        }
        for moment in timeline.hidings() {
            self.expect_last_state(player, moment, end, &view);
        }
        self.allow(view.clone());
        self.last_view = view;
        self.last_held.clear();
    }

    fn may_and_must_get(&self, player: u64, message: Moment<'_>, end: &Model) -> (bool, bool) {
        let id = message.id;
        let holds = |sight| match message.next_hiding() {
            Some(hiding) => hiding.view_at_end(player, end, sight).is_some(),
            None => end.view(player, sight).contains_key(&id),
        };
        let may_still_hold = self.last_view.contains_key(&id)
            && (message.view_here(player).is_some()
                || end.view(player, Sight::DuringStep).contains_key(&id));
        let still_holds = self.last_held.contains(&id) && message.follows_only_news();
        (
            holds(Sight::DuringStep) || (message.is_undisturbed() && may_still_hold),
            holds(Sight::AtTick) || (message.is_undisturbed() && still_holds),
        )
    }

    fn expect_last_state(&mut self, player: u64, hiding: Moment<'_>, end: &Model, view: &View) {
        let id = hiding.id;
        let was_held = hiding.is_undisturbed() && self.last_view.contains_key(&id);
        let kept = hiding.view_here(player).filter(|_| was_held);
        self.allow(View::from_iter(kept.map(|state| (id, state))));
        // A child enters after its ancestors, which the player may have been due only at that moment.
        if hiding.view_at_end(player, end, Sight::DuringStep).is_some() {
            let state =
                |it: Moment<'_>| Some((it.id, it.view_at_end(player, end, Sight::DuringStep)?));
            self.allow(hiding.ancestry().filter_map(state).collect());
        }
        let is_lost = hiding.is_undisturbed()
            && hiding.hiding_count() == 1
            && self.last_held.contains(&id)
            && !view.contains_key(&id);
        if hiding.has_news()
            && (hiding.is_despawn() || is_lost)
            && let Some(state) = hiding.view_at_end(player, end, Sight::AtTick)
        {
            self.last_states.push((id, state));
        }
    }

    fn allow(&mut self, view: View) {
        self.known_values.extend(view.values().flat_map(|it| it.attributes.values().cloned()));
        self.views.push(view);
    }

    /// Panics if a frame's events leak anything, or if a leave, a last state or a message is missing.
    /// `departed` has the entities that left in the frame.
    pub(super) fn check(
        &mut self,
        events: &[Event],
        replica: &Replica,
        departed: &[Held],
        tally: &mut Tally,
    ) {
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
                Event::Turn { entity, rotation, .. } => {
                    let is_allowed = |state: &EntityView| state.rotation == Facing(rotation);
                    assert!(allowed_states(entity).any(is_allowed), "leaked {event:?}");
                }
                Event::Relative { entity, is_relative, .. } => {
                    let is_allowed = |state: &EntityView| state.is_relative == is_relative;
                    assert!(allowed_states(entity).any(is_allowed), "leaked {event:?}");
                }
                Event::Attributes { entity, changed } => {
                    let numbers = (0..64).filter(|number| changed >> number & 1 == 1);
                    new_attributes.extend(numbers.map(|number| (entity, number)));
                }
                Event::Message(ref source, ref payload) => {
                    let kind = self.messages.remove(payload).and_then(|it| it.kind_of(source));
                    tally.add(kind.unwrap_or_else(|| panic!("leaked {event:?}")), 1);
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
        tally.add("last states", self.last_states.len());
        self.check_departed(departed);
        self.last_held = replica.iter().map(|held| held.entity).collect();
        assert!(self.last_held.iter().all(|id| self.last_view.contains_key(id)), "a leave is late");
        for (payload, expectation) in std::mem::take(&mut self.messages) {
            assert!(!expectation.is_required, "the message {payload:?} was lost");
        }
    }

    fn check_departed(&mut self, departed: &[Held]) {
        let departed = Vec::from_iter(departed.iter().map(|it| (it.entity, view_of_held(it))));
        for (id, state) in &departed {
            let is_known = |value| self.known_values.contains(value);
            assert!(state.attributes.values().all(is_known), "{id} leaked an attribute as it left");
        }
        for last_state in std::mem::take(&mut self.last_states) {
            assert!(departed.contains(&last_state), "{last_state:?} is not in {departed:?}");
        }
    }
}
