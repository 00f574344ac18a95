//! One connection.

use std::sync::Arc;
use std::time::Duration;

use purview_client::{Client, ClientError};
use tokio::time::{Instant, sleep_until};

use super::BotTotals;
use super::ledger::Ledger;
use super::witness::Witness;
use crate::playhead::Cue;

pub(super) struct Bot {
    client: Client,
    ledger: Arc<Ledger>,
    witness: Witness,
}

impl Bot {
    pub(super) fn new(client: Client, ledger: Arc<Ledger>) -> Self {
        Self {
            witness: Witness::new(client.welcome().avatar, client.welcome().precision),
            client,
            ledger,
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
                self.follow(cue).await?;
            }
            due += step;
        }
        self.ledger.record(self.client.welcome().avatar, None, false);
        Ok(BotTotals { clients: 1, bytes: self.client.bytes_received(), ..self.witness.totals })
    }

    async fn listen_until(&mut self, due: Instant) -> Result<(), ClientError> {
        loop {
            tokio::select! {
                frame = self.client.next_frame() => self.witness.check(&frame?.events, &self.ledger),
                () = sleep_until(due) => return Ok(()),
            }
        }
    }

    async fn follow(&mut self, cue: Cue) -> Result<(), ClientError> {
        let welcome = self.client.welcome();
        let record = |at: Option<_>, jumped| {
            self.ledger.record(welcome.avatar, at.map(|at| welcome.precision.quantise(at)), jumped)
        };
        match cue {
            Cue::Spawn(at) | Cue::Move(at) => {
                record(Some(at), false);
                self.client.move_to(at).await
            }
            Cue::Teleport(at) => {
                record(Some(at), true);
                self.client.teleport(at).await
            }
            Cue::Despawn => {
                record(None, false);
                self.client.despawn().await
            }
        }
    }
}
