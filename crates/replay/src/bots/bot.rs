//! One connection.

use std::sync::Arc;
use std::time::Duration;

use purview_client::{Client, ClientError, Event};
use purview_map::Point;
use tokio::time::{Instant, sleep_until};

use super::BotTotals;
use super::ledger::Ledger;
use super::witness::Witness;
use crate::playhead::Cue;

pub(super) struct Bot {
    client: Client,
    ledger: Arc<Ledger>,
    witness: Witness,
    at: Option<Point>,
}

impl Bot {
    pub(super) fn new(client: Client, ledger: Arc<Ledger>) -> Self {
        Self {
            witness: Witness::new(client.welcome().avatar, client.welcome().precision),
            client,
            ledger,
            at: None,
        }
    }

    /// Follows one cue for each step from `begin`, and listens in between.
    pub(super) async fn play(
        mut self,
        cues: impl Iterator<Item = Option<Cue>>,
        begin: Instant,
        step: Duration,
    ) -> Result<BotTotals, ClientError> {
        let mut due = begin;
        // The two idle steps at the end let the last moves come back.
        for cue in cues.chain([None, None]) {
            match self.listen_until(due).await {
                Err(ClientError::Protocol(broken)) => {
                    self.witness.totals.violate(|| broken.to_string());
                    break;
                }
                outcome => outcome?,
            }
            if let Some(cue) = cue {
                self.follow(cue).await;
            }
            due += step;
        }
        self.ledger.record(self.client.welcome().avatar, None, false);
        Ok(BotTotals { clients: 1, bytes: self.client.bytes_received(), ..self.witness.totals })
    }

    async fn listen_until(&mut self, due: Instant) -> Result<(), ClientError> {
        loop {
            let frame = tokio::select! {
                frame = self.client.next_frame() => frame?,
                () = sleep_until(due) => return Ok(()),
            };
            self.witness.check(&frame.events, &self.ledger);
            // Real traces cut corners and stray into walls, which the server does not allow.
            if let Some(at) = self.at.filter(|_| frame.events.contains(&Event::MoveRefused)) {
                self.follow(Cue::Teleport(at)).await;
            }
        }
    }

    async fn follow(&mut self, cue: Cue) {
        self.at = match cue {
            Cue::Spawn(at) | Cue::Move(at) | Cue::Teleport(at) => Some(at),
            Cue::Despawn => None,
        };
        let (welcome, jumps) = (self.client.welcome(), matches!(cue, Cue::Teleport(_)));
        let at = self.at.map(|[x, y]| [x, y, 0.0]);
        self.ledger.record(welcome.avatar, at.map(|at| welcome.precision.quantise(at)), jumps);
        match at {
            Some(at) if jumps => self.client.teleport(at).await,
            Some(at) => self.client.move_to(at).await,
            None => self.client.despawn().await,
        };
    }
}
