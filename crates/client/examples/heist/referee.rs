//! The authority. It owns the truth, and never asks who can see what.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use purview_client::{Audience, Authority, ClientError, Login, Op, PlayerSettings, Report, Traits};

use crate::board::{Cell, DOOR, GEM, HAS_GEM, SIZE, is_floor, middle};

const THIEF: u32 = 1;
const TEAMS: [&str; 2] = ["blue", "red"];
const PEDESTAL: Cell = [6, 3];

#[derive(Default)]
struct Game {
    thieves: BTreeMap<u64, Thief>,
    carrier: Option<u64>,
    is_door_open: bool,
    /// What Purview has yet to be told.
    ops: Vec<Op>,
}

struct Thief {
    cell: Cell,
    keys: VecDeque<u8>,
}

pub(crate) async fn run(url: &str) -> Result<(), ClientError> {
    let (mut authority, mut game) = (Authority::connect(url, Login::Guest).await?, Game::default());
    let mut turns =
        tokio::time::interval(Duration::from_secs_f64(authority.welcome().tick_rate.recip()));
    loop {
        tokio::select! {
            report = authority.next_report() => game.hear(report?),
            _ = turns.tick() => Vec::from_iter(game.thieves.keys().copied()).into_iter().for_each(|id| game.act(id)),
        }
        if !game.ops.is_empty() {
            authority.send(std::mem::take(&mut game.ops)).await;
        }
    }
}

impl Game {
    fn hear(&mut self, report: Report) {
        match report {
            Report::Connected => self.describe_all(),
            Report::Joined(id @ 1..=9) if !self.thieves.contains_key(&id) => {
                let x = if id % 2 == 1 { 4 } else { 16 };
                self.thieves.insert(id, Thief { cell: [x, 3], keys: VecDeque::new() });
                self.describe(id);
            }
            Report::Input(id, keys) => {
                self.thieves.entry(id).and_modify(|thief| thief.keys = keys.into());
            }
            Report::Refused { reason, .. } => eprintln!("a batch was refused: {reason}"),
            _ => {}
        }
    }

    fn describe_all(&mut self) {
        let thief = Op::DefineClass { class: THIEF, team_only: 1 << HAS_GEM, owner_only: 0 };
        self.ops = vec![Op::Resync, thief, self.door()];
        Vec::from_iter(self.thieves.keys().copied()).into_iter().for_each(|id| self.describe(id));
        self.ops
            .push(self.carrier.map_or_else(gem, |id| Op::SetAttribute(id, HAS_GEM, Some(vec![]))));
    }

    fn describe(&mut self, id: u64) {
        let team = Some((id % 2) as u32);
        let traits = Traits { class: THIEF, owner: Some(id), team, ..Traits::default() };
        let channels = vec!["news".into()];
        let settings = PlayerSettings { eyes: vec![id], team, channels, ..Default::default() };
        self.ops.push(Op::spawn(id, middle(self.thieves[&id].cell), traits));
        self.ops.push(Op::SetPlayer(id, settings.into()));
    }

    fn door(&self) -> Op {
        Op::SetDoor { space: 0, name: "door".into(), open: self.is_door_open }
    }

    fn act(&mut self, id: u64) {
        let Some(thief) = self.thieves.get_mut(&id) else { return };
        let [x, y] = thief.cell;
        let to = match thief.keys.pop_front() {
            Some(b'w') => [x, y - 1],
            Some(b'a') => [x - 1, y],
            Some(b's') => [x, y + 1],
            Some(b'd') => [x + 1, y],
            Some(b'e') if (x - DOOR[0]).abs() == 1 && y == DOOR[1] => {
                self.is_door_open ^= true;
                return self.ops.push(self.door());
            }
            _ => return,
        };
        if is_floor(to) && (to != DOOR || self.is_door_open) {
            thief.cell = to;
            self.ops.push(Op::Move(id, middle(to)));
            self.arrive(id, to);
        }
    }

    /// The gem is taken from its pedestal, or from whoever has it, by stepping there.
    fn arrive(&mut self, id: u64, cell: Cell) {
        if self.carrier == Some(id) && cell[0] == SIZE[0] - 1 {
            let news = format!("{} scores!", TEAMS[id as usize % 2]).into();
            self.carrier = None;
            self.ops.extend([Op::SetAttribute(id, HAS_GEM, None), gem()]);
            self.ops.push(Op::Emit(Audience::Channel("news".into()), news));
        } else if cell == self.carrier.map_or(PEDESTAL, |it| self.thieves[&it].cell) {
            let loss = self
                .carrier
                .replace(id)
                .map_or(Op::Despawn(GEM), |it| Op::SetAttribute(it, HAS_GEM, None));
            self.ops.extend([loss, Op::SetAttribute(id, HAS_GEM, Some(vec![]))]);
        }
    }
}

fn gem() -> Op {
    Op::spawn(GEM, middle(PEDESTAL), Traits::default())
}
