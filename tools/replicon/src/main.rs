//! Runs Purview's server beside bevy_replicon with a grid filter: in process, on one thread, and on
//! one generated trace. Each side's real clients decode what it sends, which is not timed.

mod backend;
mod purview;
mod replicon;
mod scene;

use std::time::Duration;

use anyhow::{Context, bail, ensure};
use purview_atlas::Atlas;
use purview_space::PolicyKind;

use backend::{Backend, TickStats};
use purview::Purview;
use replicon::{F32Position, Replicon, U16Position};
use scene::Scene;

/// The first ticks are all enters, and are not counted.
const WARM_UP: usize = 10;

fn main() -> anyhow::Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [atlas, players, entities] = &arguments[..] else {
        bail!("usage: purview-replicon ATLAS PLAYERS ENTITIES");
    };
    let players = players.parse().context("PLAYERS should be a count")?;
    let entities = entities.parse().context("ENTITIES should be a count")?;
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let scene = Scene::generate(Atlas::open(atlas)?, players, entities)?;

    let mut backends: [(&str, Box<dyn Backend>); 5] = [
        ("bevy_replicon, `f32` positions", Box::new(Replicon::<F32Position>::new(&scene))),
        ("bevy_replicon, 16-bit positions", Box::new(Replicon::<U16Position>::new(&scene))),
        (
            "Purview, `distance`",
            Box::new(Purview::new(&scene, scene.without_margins(PolicyKind::Distance))?),
        ),
        (
            "Purview, `combined`",
            Box::new(Purview::new(&scene, scene.without_margins(PolicyKind::Combined))?),
        ),
        ("Purview, default settings", Box::new(Purview::new(&scene, scene.interest())?)),
    ];
    // The backends take turns, so that a change in the machine's load affects them all alike.
    let mut results: [Vec<TickStats>; 5] = Default::default();
    for positions in &scene.steps {
        for ((_, backend), ticks) in backends.iter_mut().zip(&mut results) {
            ticks.push(backend.tick(positions));
        }
    }

    let per_player_tick = |ticks: &[TickStats], field: fn(&TickStats) -> usize| {
        ticks[WARM_UP..].iter().map(field).sum::<usize>() as f64
            / ((ticks.len() - WARM_UP) * players) as f64
    };
    let [grid, distance] = [0, 2].map(|index| per_player_tick(&results[index], |tick| tick.held));
    ensure!((grid / distance - 1.0).abs() < 0.01, "the radius filters differ: {grid}, {distance}");
    println!("| | median tick | bytes for a player's tick | held |\n|---|---|---|---|");
    for ((name, _), ticks) in backends.iter().zip(&results) {
        let mut times: Vec<Duration> = ticks[WARM_UP..].iter().map(|tick| tick.time).collect();
        times.sort_unstable();
        let milliseconds = times[times.len() / 2].as_secs_f64() * 1e3;
        let (bytes, held) =
            (per_player_tick(ticks, |tick| tick.bytes), per_player_tick(ticks, |tick| tick.held));
        println!("| {name} | {milliseconds:.2} ms | {bytes:.0} | {held:.1} |");
    }
    Ok(())
}
