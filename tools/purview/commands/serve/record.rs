//! Records a running server's entities as a trace. It writes on its own thread, so that a slow disk
//! delays no tick.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, TrySendError, sync_channel};
use std::thread::JoinHandle;
use std::time::Duration;

use anyhow::Context;
use purview_atlas::Atlas;
use purview_server::Server;
use purview_space::Position;
use purview_space::realm::{Handle, Realm};

use crate::files::display_path;

/// An entity that stands still gets a row this often, because a long gap in a trace means an
/// absence.
const IDLE_PERIOD: Duration = Duration::from_secs(1);

/// How many ticks may be queued for the disk. Any more are dropped.
const QUEUED_TICKS: usize = 32;

/// A recording in progress.
pub(super) struct Recording {
    writer: JoinHandle<io::Result<()>>,
    path: PathBuf,
}

/// Identifies a track. An entity starts a new track when it respawns, or when it starts or stops
/// being a player's eye.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TrackKey {
    entity: u64,
    /// The index of the entity's handle, which tells a respawn from a move.
    handle: usize,
    is_eye: bool,
}

struct Track {
    name: String,
    at: Position,
    /// The time of the last row written.
    last_row: Duration,
}

struct Writer {
    out: BufWriter<File>,
    tracks: BTreeMap<TrackKey, Track>,
    /// How many tracks each entity id has had.
    track_counts: BTreeMap<u64, u32>,
    last_tick: Duration,
    /// The third coordinate matters, as it does everywhere but on a flat map.
    has_z: bool,
}

pub(super) fn start(
    server: &mut Server,
    atlas: Option<&Atlas>,
    path: PathBuf,
) -> anyhow::Result<Recording> {
    let file = File::create_new(&path)
        .with_context(|| format!("cannot record to {}", display_path(&path)))?;
    let (sender, ticks) = sync_channel(QUEUED_TICKS);
    server.watch(move |time, realm| {
        if let Err(TrySendError::Full(_)) = sender.try_send((time, snapshot(realm))) {
            tracing::warn!("the disk is slow, so a tick is left out of the recording");
        }
    });
    let writer = Writer {
        out: BufWriter::new(file),
        tracks: BTreeMap::new(),
        track_counts: BTreeMap::new(),
        last_tick: Duration::ZERO,
        has_z: atlas.is_none_or(Atlas::is_level),
    };
    let write = move || {
        writer.run(ticks).inspect_err(|error| tracing::error!(%error, "the recording has stopped"))
    };
    Ok(Recording { writer: std::thread::spawn(write), path })
}

impl Recording {
    /// Waits for the last rows to be written. The server must have stopped.
    pub(super) fn finish(self) -> anyhow::Result<()> {
        let outcome = self.writer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        outcome.with_context(|| format!("cannot record to {}", display_path(&self.path)))
    }
}

/// The positions of the entities in space 0, except the map's items, which a replay ignores.
fn snapshot(realm: &Realm) -> BTreeMap<TrackKey, Position> {
    let items =
        realm.space(0).ok().and_then(|space| space.atlas()).map_or(0, |atlas| atlas.items().len());
    let first_item = purview_client::RESERVED_IDS.start;
    let entry = |id: u64| {
        let is_item = (first_item..first_item + items as u64).contains(&id);
        let is_present = !is_item && realm.entity_settings(id).ok()?.present_in().contains(&0);
        let key = TrackKey {
            entity: id,
            handle: realm.handle(id).map(Handle::index).ok()?,
            is_eye: !realm.players_with_eye(id).is_empty(),
        };
        is_present.then_some((key, realm.position(id).ok()?))
    };
    realm.entities().filter_map(entry).collect()
}

impl Writer {
    fn run(mut self, ticks: Receiver<(Duration, BTreeMap<TrackKey, Position>)>) -> io::Result<()> {
        writeln!(self.out, "time,entity,x,y,{}subscribes", if self.has_z { "z," } else { "" })?;
        for (time, positions) in ticks {
            self.tick(time, positions)?;
        }
        // An empty tick ends every track with a last row.
        self.tick(Duration::MAX, BTreeMap::new())
    }

    fn tick(&mut self, time: Duration, positions: BTreeMap<TrackKey, Position>) -> io::Result<()> {
        for (key, track) in &mut self.tracks {
            // The entity stood still until the last tick. Without a row there, a replay would start
            // its move too early.
            if positions.get(key) != Some(&track.at) && track.last_row < self.last_tick {
                track.write(self.last_tick, key, self.has_z, &mut self.out)?;
            }
        }
        self.tracks.retain(|key, _| positions.contains_key(key));
        for (key, at) in positions {
            let id = key.entity;
            let track = self.tracks.entry(key).or_insert_with(|| {
                let count =
                    self.track_counts.entry(id).and_modify(|count| *count += 1).or_insert(1);
                let name = if *count == 1 { id.to_string() } else { format!("{id}#{count}") };
                Track { name, at, last_row: time }
            });
            if std::mem::replace(&mut track.at, at) != at
                || track.last_row == time
                || time - track.last_row >= IDLE_PERIOD
            {
                track.write(time, &key, self.has_z, &mut self.out)?;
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
        key: &TrackKey,
        has_z: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        self.last_row = time;
        let Position { x, y, z } = self.at;
        write!(out, "{},{},{x},{y},", time.as_secs_f64(), self.name)?;
        if has_z {
            write!(out, "{z},")?;
        }
        writeln!(out, "{}", u8::from(key.is_eye))
    }
}
