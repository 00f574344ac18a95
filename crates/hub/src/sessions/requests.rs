//! What the authority and the players may ask for.

use purview_protocol::{DisconnectReason, Goodbye, Op, Report, Request, Source};

use super::state::Sessions;
use crate::config::Movement;
use crate::game::{BadOp, Pending, Recipients};

impl Sessions {
    /// Acts on a request, or closes the connection if the request is not allowed.
    ///
    /// The caller must first drop any [unheld update](crate::parts::Game::is_unheld_update), since
    /// the lead of a cluster does not know who holds what.
    pub fn request(&mut self, connection: u64, request: Request) {
        let result = match self.player(connection) {
            Some(player) => self.player_request(player, request),
            None if self.authority == Some(connection) => self.authority_request(request),
            None => Ok(()),
        };
        if let Err(goodbye) = result {
            self.close(connection, goodbye);
        }
    }

    fn authority_request(&mut self, request: Request) -> Result<(), Goodbye> {
        let Request::Batch(batch, ops) = request else {
            return Err(forbidden("the authority sends only batches"));
        };
        let unknown = (0..).zip(&ops).filter(|(_, op)| matches!(op, Op::Other));
        let skipped = Vec::from_iter(unknown.map(|(index, _)| index));
        let outcome = self.game.apply_batch(ops);
        if outcome.is_ok() && !skipped.is_empty() {
            self.report(Report::Skipped(batch, skipped));
        }
        let report = match outcome {
            Ok(()) => Report::Applied(batch, self.tick + 1),
            Err(BadOp { index, reason }) => Report::Refused { batch, op: index as u64, reason },
        };
        self.report(report);
        Ok(())
    }

    fn player_request(&mut self, player: u64, request: Request) -> Result<(), Goodbye> {
        match request {
            Request::Move(at) => {
                self.require_movement(Movement::Walk)?;
                self.move_avatar(player, at, false)?;
            }
            Request::Teleport(at) => {
                self.require_movement(Movement::Roam)?;
                self.move_avatar(player, at, true)?;
            }
            Request::Despawn => {
                self.require_movement(Movement::Roam)?;
                self.despawn_avatar(player);
            }
            Request::SetStance(stance) => {
                self.require_movement(Movement::Walk)?;
                self.set_avatar_stance(player, stance)?;
            }
            Request::Turn(rotation) => {
                self.require_movement(Movement::Walk)?;
                self.turn_avatar(player, rotation)?;
            }
            Request::Input(payload) => self.report(Report::Input(player, payload)),
            Request::Update(entity, payload) => self.forward_update(player, entity, payload),
            _ => return Err(forbidden("a player may not send that")),
        }
        Ok(())
    }

    fn require_movement(&self, needed: Movement) -> Result<(), Goodbye> {
        if self.config.movement < needed {
            return Err(forbidden("the server's `movement` does not allow that"));
        }
        Ok(())
    }

    /// Sends an update to the entity's owner if that is another connected player, and otherwise to
    /// the authority.
    fn forward_update(&mut self, player: u64, entity: u64, payload: Vec<u8>) {
        let owner =
            self.game.realm.entity_settings(entity).ok().and_then(|settings| settings.owner);
        match owner {
            Some(owner) if owner != player && self.by_player.contains_key(&owner) => {
                let recipients = Recipients::Players(vec![owner]);
                let source = Source::Update { player, entity };
                self.game.pending.push(Pending::Message(recipients, source, payload));
            }
            _ => self.report(Report::Update { player, entity, payload }),
        }
    }
}

fn forbidden(detail: &str) -> Goodbye {
    Goodbye::new(DisconnectReason::Forbidden, detail)
}
