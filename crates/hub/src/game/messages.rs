//! Queues the authority's messages, and finds who sees the places that some come from.

use purview_protocol::{Audience, Emission, Source};
use purview_space::realm::RealmError;

use super::pending::{Pending, Recipients};
use super::state::Game;

impl Game {
    pub(super) fn emit(&mut self, audience: Audience, payload: Vec<u8>) -> Result<(), RealmError> {
        let (recipients, source) = match audience {
            Audience::Entity(id) => {
                (self.holders_for_message(self.realm.handle(id)?), Source::Entity(id))
            }
            Audience::Place { space, at, reach } => {
                (Recipients::Within { space, at, reach }, Source::Place(at))
            }
            Audience::Channel(name) => {
                let players = self.configured_players.iter();
                let listeners = players.filter(|(_, channels)| channels.contains(&name));
                (
                    self.with_spectators(listeners.map(|(&id, _)| id).collect()),
                    Source::Channel(name),
                )
            }
            Audience::Player(id) => (self.with_spectators(vec![id]), Source::Authority),
            _ => return Ok(()),
        };
        self.pending.push(Pending::Message(recipients, source, payload));
        Ok(())
    }

    fn with_spectators(&self, mut players: Vec<u64>) -> Recipients {
        self.realm.add_spectators(&mut players);
        Recipients::Players(players)
    }

    /// Has the coming tick work out who sees the place of each emission in the queue.
    pub(super) fn probe_emissions(&mut self) {
        for pending in &mut self.pending {
            if let Pending::Emission(emission, probe) = pending {
                let Emission { space, at, sight, range, .. } = **emission;
                *probe = sight.then(|| self.realm.probe_place(space, at, range).ok()).flatten();
            }
        }
    }

    /// Drops the messages from places in a space, since a new one may take its number before the tick.
    pub(super) fn silence_space(&mut self, number: u32) {
        for pending in &mut self.pending {
            match pending {
                Pending::Emission(emission, _) if emission.space == number => {
                    (emission.sight, emission.reach) = (false, None)
                }
                Pending::Message(to @ Recipients::Within { .. }, ..) if matches!(*to, Recipients::Within { space, .. } if space == number) => {
                    *to = Recipients::Players(Vec::new())
                }
                _ => {}
            }
        }
    }
}
