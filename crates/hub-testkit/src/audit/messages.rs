//! Who gets the messages that come from no entity, and with which source.

use purview_protocol::{Audience, Emission, Source};

use crate::model::{Entity, Model, Sight};

/// What one player may and must get of one message.
#[derive(Default)]
pub(super) struct Expectation {
    /// The sources that it may come with, each with a name to count it under.
    sources: Vec<(&'static str, Source)>,
    pub(super) is_required: bool,
}

impl Expectation {
    pub(super) fn new(kind: &'static str, source: Source, may: bool, must: bool) -> Self {
        let sources = if may { vec![(kind, source)] } else { Vec::new() };
        Self { sources, is_required: must }
    }

    /// The name to count the message under, if it may come with this source.
    pub(super) fn kind_of(&self, source: &Source) -> Option<&'static str> {
        self.sources.iter().find(|(_, allowed)| allowed == source).map(|&(kind, _)| kind)
    }
}

/// A message to a player or a channel goes by the game as it is at the op.
pub(super) fn addressed(player: u64, audience: &Audience, model: &Model) -> Expectation {
    let is_addressee = |id: u64| match audience {
        Audience::Player(addressee) => id == *addressee,
        Audience::Channel(name) => {
            model.players.get(&id).is_some_and(|it| it.channels.contains(name))
        }
        other => unreachable!("the model has no rule for {other:?}"),
    };
    let source = match audience {
        Audience::Channel(name) => Source::Channel(name.clone()),
        _ => Source::Authority,
    };
    if is_addressee(player) {
        return Expectation::new("messages to players and channels", source, true, true);
    }
    // A source that has been reset in this tick is still known until the tick ends.
    let may = model.named_sources(player).into_iter().any(is_addressee);
    let must = model.sources(player).into_iter().any(is_addressee);
    Expectation::new("messages copied to spectators", source, may, must)
}

/// A message from a place goes by the game as it is at the `end` of the tick.
pub(super) fn from_place(player: u64, emission: &Emission, end: &Model) -> Expectation {
    let Emission { space, at, reach, position_unit, .. } = *emission;
    let mut place = Entity::standing(at, vec![space]);
    place.visibility.range = emission.range;
    let sources = end.sources(player);
    let [must_see, may_see] = [Sight::AtTick, Sight::DuringStep]
        .map(|sight| emission.sight && sources.iter().any(|&id| end.sees_place(id, &place, sight)));
    // On a level, reach errs toward heard, and may count a jump over a low wall.
    let [must_hear, may_hear] = [false, true].map(|climbs| {
        reach.is_some_and(|reach| sources.iter().any(|&id| end.hears(id, space, at, reach, climbs)))
    });

    let mut expectation =
        Expectation::new("emissions seen", Source::Place(at), may_see, must_see || must_hear);
    if may_hear && !must_see {
        expectation.sources.push(match position_unit {
            Some(unit) => {
                let unit = f64::from((unit.ceil() as u32).next_power_of_two());
                ("emissions heard roughly", Source::Place(at.map(|it| (it / unit).round() * unit)))
            }
            None => ("emissions heard from nowhere", Source::Authority),
        });
    }
    expectation
}
