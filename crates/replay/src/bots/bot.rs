//! One bot: it sends its track's actions on schedule, and checks the frames that it receives.

use std::sync::Arc;
use std::time::Duration;

use purview_client::{Client, ClientError, Event};
use purview_map::Point3;
use tokio::time::{Instant, sleep_until};

use super::checker::EventChecker;
use super::sent_log::SentLog;
use super::totals::BotTotals;
use crate::playback::Action;

pub(super) struct Bot {
    client: Client,
    sent_log: Arc<SentLog>,
    checker: EventChecker,
    /// The last position sent, or `None` while the avatar is despawned.
    position: Option<Point3>,
}

impl Bot {
    pub(super) fn new(client: Client, sent_log: Arc<SentLog>) -> Self {
        Self {
            checker: EventChecker::new(client.welcome().avatar, client.welcome().precision),
            client,
            sent_log,
            position: None,
        }
    }

    /// Sends one action for each step from `first_tick`, and receives frames in between.
    pub(super) async fn play(
        mut self,
        actions: impl Iterator<Item = Option<Action>>,
        first_tick: Instant,
        step: Duration,
    ) -> Result<BotTotals, ClientError> {
        let mut due = first_tick;
        // The two idle steps at the end let the last moves come back.
        for action in actions.chain([None, None]) {
            match self.receive_until(due).await {
                Err(ClientError::Protocol(error)) => {
                    self.checker.totals.add_violation(|| error.to_string());
                    break;
                }
                outcome => outcome?,
            }
            if let Some(action) = action {
                self.send(action).await;
            }
            due += step;
        }
        // Disconnecting despawns the avatar, and the other bots may see that.
        self.sent_log.record(self.client.welcome().avatar, None, false);
        Ok(BotTotals { clients: 1, bytes: self.client.bytes_received(), ..self.checker.totals })
    }

    async fn receive_until(&mut self, due: Instant) -> Result<(), ClientError> {
        loop {
            let frame = tokio::select! {
                frame = self.client.next_frame() => frame?,
                () = sleep_until(due) => return Ok(()),
            };
            self.checker.check(&frame.events, &self.sent_log);
            // Real traces cut corners and stray into walls, which the server does not allow.
            if let Some(at) = self.position
                && frame.events.contains(&Event::MoveRefused)
            {
                self.checker.totals.refused_moves += 1;
                self.send(Action::Teleport(at)).await;
            }
        }
    }

    async fn send(&mut self, action: Action) {
        self.position = match action {
            Action::Spawn(at) | Action::Move(at) | Action::Teleport(at) => Some(at),
            Action::Despawn => None,
        };
        self.checker.totals.moves += u64::from(matches!(action, Action::Move(_)));
        let welcome = self.client.welcome();
        let is_teleport = matches!(action, Action::Teleport(_));
        let at = self.position;
        self.sent_log.record(
            welcome.avatar,
            at.map(|at| welcome.precision.quantise(at)),
            is_teleport,
        );
        match at {
            Some(at) if is_teleport => self.client.teleport(at).await,
            Some(at) => self.client.move_to(at).await,
            None => self.client.despawn().await,
        };
    }
}
