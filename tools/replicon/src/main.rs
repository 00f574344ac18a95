//! Runs Purview's server beside bevy_replicon with a grid filter: in process, on one thread, and on
//! one generated trace. Each side's real clients decode what it sends, off the clock.

mod ours;
mod scene;
mod theirs;

use std::time::Duration;

use anyhow::{Context, bail, ensure};
use purview_atlas::Atlas;
use purview_space::PolicyKind;

use ours::Purview;
use scene::{Place, Scene};
use theirs::{Floats, Replicon, Shorts};

/// The first ticks are all enters, and are not counted.
const WARM_UP: usize = 10;

/// A server and its clients.
trait Contestant {
    /// Takes new positions and makes every message.
    fn tick(&mut self, places: &[Place]) -> Tick;
}

struct Tick {
    /// The server's share.
    time: Duration,
    bytes: usize,
    /// What the clients hold, summed.
    held: usize,
}

fn main() -> anyhow::Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [atlas, players, entities] = &arguments[..] else {
        bail!("usage: purview-replicon ATLAS PLAYERS ENTITIES");
    };
    let players = players.parse().context("PLAYERS should be a count")?;
    let entities = entities.parse().context("ENTITIES should be a count")?;
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let scene = Scene::generate(Atlas::open(atlas)?, players, entities)?;

    let mut contestants: [(&str, Box<dyn Contestant>); 5] = [
        ("bevy_replicon, `f32` positions", Box::new(Replicon::<Floats>::new(&scene))),
        ("bevy_replicon, 16-bit positions", Box::new(Replicon::<Shorts>::new(&scene))),
        ("Purview, `distance`", Box::new(Purview::new(&scene, scene.bare(PolicyKind::Distance))?)),
        ("Purview, `combined`", Box::new(Purview::new(&scene, scene.bare(PolicyKind::Combined))?)),
        ("Purview, as it comes", Box::new(Purview::new(&scene, scene.interest())?)),
    ];
    // They take turns, so that all meet the same noise.
    let mut results: [Vec<Tick>; 5] = Default::default();
    for places in &scene.steps {
        for ((_, contestant), ticks) in contestants.iter_mut().zip(&mut results) {
            ticks.push(contestant.tick(places));
        }
    }

    let total = |ticks: &[Tick], of: fn(&Tick) -> usize| {
        ticks[WARM_UP..].iter().map(of).sum::<usize>() as f64
            / ((ticks.len() - WARM_UP) * players) as f64
    };
    let [grid, distance] = [0, 2].map(|place| total(&results[place], |tick| tick.held));
    ensure!((grid / distance - 1.0).abs() < 0.01, "the radius filters differ: {grid}, {distance}");
    println!("| | median tick | bytes for a player's tick | held |\n|---|---|---|---|");
    for ((name, _), ticks) in contestants.iter().zip(&results) {
        let mut times: Vec<Duration> = ticks[WARM_UP..].iter().map(|tick| tick.time).collect();
        times.sort_unstable();
        let milliseconds = times[times.len() / 2].as_secs_f64() * 1e3;
        let (bytes, held) = (total(ticks, |tick| tick.bytes), total(ticks, |tick| tick.held));
        println!("| {name} | {milliseconds:.2} ms | {bytes:.0} | {held:.1} |");
    }
    Ok(())
}
