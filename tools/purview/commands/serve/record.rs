//! Writes a live session as a trace, on a thread of its own so that the disk holds up no tick.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::sync::mpsc::{TrySendError, sync_channel};
use std::thread::JoinHandle;
use std::time::Duration;

use anyhow::Context;
use purview_server::Server;
use purview_space::Position;
use purview_space::realm::{Handle, Realm};

use crate::world::name;

/// One that stands still gets a row this often, since a trace takes a long gap for an absence.
const IDLE_PERIOD: Duration = Duration::from_secs(1);

/// Ticks that may wait for the disk. More are left out.
const WAITING_TICKS: usize = 32;

pub(super) struct Recording(JoinHandle<io::Result<()>>, PathBuf);

/// What tells one track from another: a life of an entity, and whether it is a player's eye.
type Key = (u64, usize, bool);

struct Track {
    name: String,
    at: Position,
    last_row: Duration,
}

struct Writer {
    out: BufWriter<File>,
    tracks: BTreeMap<Key, Track>,
    /// How many tracks each id has had.
    lives: BTreeMap<u64, u32>,
    last_tick: Duration,
}

pub(super) fn start(server: &mut Server, path: PathBuf) -> anyhow::Result<Recording> {
    let file =
        File::create_new(&path).with_context(|| format!("cannot record to {}", name(&path)))?;
    let (sender, ticks) = sync_channel(WAITING_TICKS);
    server.watch(move |time, realm| {
        if let Err(TrySendError::Full(_)) = sender.try_send((time, snapshot(realm))) {
            tracing::warn!("the disk is slow, so a tick is left out of the recording");
        }
    });
    let (tracks, lives, last_tick) = Default::default();
    let mut writer = Writer { out: BufWriter::new(file), tracks, lives, last_tick };
    let write = move || {
        writeln!(writer.out, "time,entity,x,y,subscribes")?;
        let mut ticks = ticks.into_iter().chain([(Duration::MAX, BTreeMap::new())]);
        ticks
            .try_for_each(|(time, places)| writer.tick(time, places))
            .inspect_err(|error| tracing::error!(%error, "the recording has stopped"))
    };
    Ok(Recording(std::thread::spawn(write), path))
}

impl Recording {
    pub(super) fn finish(self) -> anyhow::Result<()> {
        let outcome = self.0.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        outcome.with_context(|| format!("cannot record to {}", name(&self.1)))
    }
}

/// All in space 0 but the map's items, which take no part in a replay.
fn snapshot(realm: &Realm) -> BTreeMap<Key, Position> {
    let items =
        realm.space(0).ok().and_then(|space| space.atlas()).map_or(0, |it| it.items().len());
    let first_item = purview_client::RESERVED_IDS.start;
    let place = |id: u64| {
        let is_item = (first_item..first_item + items as u64).contains(&id);
        let is_present = !is_item && realm.traits(id).ok()?.present_in().contains(&0);
        let key = (id, realm.handle(id).map(Handle::index).ok()?, !realm.users(id).is_empty());
        is_present.then_some((key, realm.position(id).ok()?))
    };
    realm.entities().filter_map(place).collect()
}

impl Writer {
    fn tick(&mut self, time: Duration, places: BTreeMap<Key, Position>) -> io::Result<()> {
        for (key, track) in &mut self.tracks {
            // It stood there until now, and a replay must not have it set off sooner.
            if places.get(key) != Some(&track.at) && track.last_row < self.last_tick {
                track.write(self.last_tick, key, &mut self.out)?;
            }
        }
        self.tracks.retain(|key, _| places.contains_key(key));
        for (key @ (id, ..), at) in places {
            let track = self.tracks.entry(key).or_insert_with(|| {
                let life = self.lives.entry(id).and_modify(|life| *life += 1).or_insert(1);
                let name = if *life == 1 { id.to_string() } else { format!("{id}#{life}") };
                Track { name, at, last_row: time }
            });
            if std::mem::replace(&mut track.at, at) != at
                || track.last_row == time
                || time - track.last_row >= IDLE_PERIOD
            {
                track.write(time, &key, &mut self.out)?;
            }
        }
        self.last_tick = time;
        self.out.flush()
    }
}

impl Track {
    fn write(
        &mut self,
        time: Duration,
        &(.., is_eye): &Key,
        out: &mut impl Write,
    ) -> io::Result<()> {
        self.last_row = time;
        let Position { x, y, .. } = self.at;
        writeln!(out, "{},{},{x},{y},{}", time.as_secs_f64(), self.name, u8::from(is_eye))
    }
}
