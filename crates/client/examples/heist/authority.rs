//! The game's own server. It runs the rules and tells Purview what changed, and never has to work
//! out who can see what.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use purview_client::{
    Audience, Authority, ClientError, EntitySettings, Login, Op, PlayerSettings, Report, Spectated,
    Visibility,
};

use crate::guard::Guard;
use crate::shared::{Cell, DOOR, GEM, HAS_GEM, SIZE, SPECTATORS, THIEF, centre, is_floor};

/// The only kind of stealth.
const CLOAK: u32 = 1;
const TEAMS: [&str; 2] = ["blue", "red"];
const GEM_START: Cell = [6, 3];

#[derive(Default)]
struct Game {
    thieves: BTreeMap<u64, Thief>,
    guard: Guard,
    /// The player who has the gem.
    carrier: Option<u64>,
    is_door_open: bool,
    /// The changes that have yet to be sent to Purview.
    ops: Vec<Op>,
}

struct Thief {
    cell: Cell,
    is_hidden: bool,
    /// Typed keys, of which one is applied at each tick.
    keys: VecDeque<u8>,
}

pub(crate) async fn run(url: &str) -> Result<(), ClientError> {
    let mut authority = Authority::connect(url, Login::Guest).await?;
    let mut game = Game::default();
    let mut ticks =
        tokio::time::interval(Duration::from_secs_f64(authority.welcome().tick_rate.recip()));
    loop {
        tokio::select! {
            report = authority.next_report() => game.handle_report(report?),
            _ = ticks.tick() => game.tick(),
        }
        if !game.ops.is_empty() {
            authority.send(std::mem::take(&mut game.ops)).await;
        }
    }
}

impl Game {
    fn players(&self) -> Vec<u64> {
        self.thieves.keys().copied().collect()
    }

    fn tick(&mut self) {
        for id in self.players() {
            self.apply_next_key(id);
        }
        self.ops.extend(self.guard.tick());
        if let Some(id) = self.carrier.filter(|id| self.guard.sees.contains(id)) {
            self.return_gem(id, format!("the guard takes the gem from {id}!"));
        }
    }

    fn handle_report(&mut self, report: Report) {
        match report {
            Report::Connected => self.send_world(),
            Report::Joined(id @ 1..=9) if !self.thieves.contains_key(&id) => {
                let x = if id % 2 == 1 { 4 } else { 16 };
                self.thieves
                    .insert(id, Thief { cell: [x, 3], is_hidden: false, keys: VecDeque::new() });
                self.send_thief(id);
            }
            Report::Joined(id @ 11..=19) => {
                self.ops.push(Op::Spectate(id, Some(Spectated::Player(id - SPECTATORS))))
            }
            Report::SightChanged { entity, sees: true, .. } => _ = self.guard.sees.insert(entity),
            Report::SightChanged { entity, sees: false, .. } => _ = self.guard.sees.remove(&entity),
            Report::Input(id, keys) => {
                if let Some(thief) = self.thieves.get_mut(&id) {
                    thief.keys = keys.into();
                }
            }
            Report::Refused { reason, .. } => eprintln!("a batch was refused: {reason}"),
            _ => {}
        }
    }

    /// Purview may have restarted, so each new connection starts with the whole world.
    fn send_world(&mut self) {
        let thief = Op::DefineClass { class: THIEF, team_only: 1 << HAS_GEM, owner_only: 0 };
        self.ops = vec![Op::Resync, thief, self.door_state()];
        self.ops.extend(self.guard.spawn());
        for id in self.players() {
            self.send_thief(id);
        }
        self.ops.push(match self.carrier {
            Some(id) => Op::SetAttribute(id, HAS_GEM, Some(vec![])),
            None => spawn_gem(),
        });
    }

    fn send_thief(&mut self, id: u64) {
        let team = Some((id % 2) as u32);
        let avatar =
            EntitySettings { class: THIEF, owner: Some(id), team, ..EntitySettings::default() };
        let channels = vec!["news".into()];
        let settings = PlayerSettings { eyes: vec![id], team, channels, ..Default::default() };
        self.ops.push(Op::spawn(id, centre(self.thieves[&id].cell), avatar));
        self.ops.push(Op::SetPlayer(id, settings.into()));
        self.ops.push(self.visibility(id));
    }

    fn visibility(&self, id: u64) -> Op {
        let stealth = if self.thieves[&id].is_hidden { CLOAK } else { 0 };
        Op::SetVisibility(id, Visibility::default().stealth(stealth))
    }

    fn door_state(&self) -> Op {
        Op::SetDoor { space: 0, name: "door".into(), open: self.is_door_open }
    }

    fn apply_next_key(&mut self, id: u64) {
        let Some(thief) = self.thieves.get_mut(&id) else { return };
        let [x, y] = thief.cell;
        let to = match thief.keys.pop_front() {
            Some(b'w') => [x, y - 1],
            Some(b'a') => [x - 1, y],
            Some(b's') => [x, y + 1],
            Some(b'd') => [x + 1, y],
            Some(b'e') if (x - DOOR[0]).abs() == 1 && y == DOOR[1] => {
                self.is_door_open = !self.is_door_open;
                self.ops.push(self.door_state());
                return;
            }
            Some(b'h') => {
                thief.is_hidden = !thief.is_hidden;
                self.ops.push(self.visibility(id));
                return;
            }
            _ => return,
        };
        if is_floor(to) && (to != DOOR || self.is_door_open) {
            thief.cell = to;
            self.ops.push(Op::Move(id, centre(to)));
            self.on_arrival(id, to);
        }
    }

    /// The carrier scores at the far wall. Any player takes the gem by stepping on its cell.
    fn on_arrival(&mut self, id: u64, cell: Cell) {
        if self.carrier == Some(id) && cell[0] == SIZE[0] - 1 && !self.thieves[&id].is_hidden {
            self.return_gem(id, format!("{} scores!", TEAMS[id as usize % 2]));
        } else if self.carrier != Some(id)
            && cell == self.carrier.map_or(GEM_START, |carrier| self.thieves[&carrier].cell)
        {
            self.ops.push(match self.carrier.replace(id) {
                Some(previous) => Op::SetAttribute(previous, HAS_GEM, None),
                None => Op::Despawn(GEM),
            });
            self.ops.push(Op::SetAttribute(id, HAS_GEM, Some(vec![])));
        }
    }

    fn return_gem(&mut self, carrier: u64, news: String) {
        self.carrier = None;
        self.ops.extend([Op::SetAttribute(carrier, HAS_GEM, None), spawn_gem()]);
        self.ops.push(Op::Emit(Audience::Channel("news".into()), news.into()));
    }
}

fn spawn_gem() -> Op {
    Op::spawn(GEM, centre(GEM_START), EntitySettings::default())
}
