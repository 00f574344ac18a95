//! Starts the server, the authority and the players, and measures once they have warmed up.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use purview_client::{Authority, Login};
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;
use tokio::sync::Semaphore;
use tokio::task::JoinSet;
use tokio::time::sleep;

use super::authority::Simulation;
use super::player::{Shared, run_player};
use super::results::Results;
use super::settings::Settings;
use super::stats::StatsByArea;
use crate::city::{City, MAX_SPEED};
use crate::error::check_entities;
use crate::server_process::{Metrics, ServerProcess};
use crate::walkers::{Spread, Walkers};
use crate::{BenchError, Host};

/// How many players may be connecting at once.
const CONCURRENT_CONNECTS: usize = 128;

/// The wait between the last connection and the first measurement.
const WARM_UP: Duration = Duration::from_secs(2);

/// Runs the benchmark. It builds its own Tokio runtime, so it must not be called from one.
pub fn run(settings: &Settings, host: &Host) -> Result<Results, BenchError> {
    let entities = check_entities(settings.entities, settings.clients)?;
    settings.check()?;
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let city = City::for_walkers(entities, &mut random);
    let server = start_server(settings, host, &city)?;
    let walkers = Walkers::new(&city, entities, Spread::Crowd(settings.crowd as usize), random);
    // The players take half the threads, since the server runs on the same machine.
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(rayon::current_num_threads().div_ceil(2))
        .enable_all()
        .build()?;
    runtime.block_on(async {
        let stop = (host.stop_signal)()?;
        tokio::select! {
            results = measure(settings, host, server, &city, walkers) => results,
            () = stop => Err(BenchError::Interrupted),
        }
    })
}

fn start_server(
    settings: &Settings,
    host: &Host,
    city: &City,
) -> Result<ServerProcess, BenchError> {
    let folder = tempfile::tempdir()?;
    let atlas = folder.path().join("city.atlas");
    city.bake(host.bake)?.save(&atlas)?;
    let flags = format!(
        "--clock authority --max-speed {MAX_SPEED} --tick-rate {} --budget {}",
        settings.tick_rate, settings.budget
    );
    ServerProcess::start(host, &atlas, &flags, &[])
}

async fn measure(
    settings: &Settings,
    host: &Host,
    server: ServerProcess,
    city: &City,
    walkers: Walkers,
) -> Result<Results, BenchError> {
    let authority = Authority::connect(&server.url, Login::Guest).await?;
    let mut simulation = Simulation::new(authority, city, walkers, settings);
    simulation.send_world().await?;
    let shared = Arc::new(Shared {
        url: server.url.clone(),
        history: simulation.history(),
        connect_permits: Semaphore::new(CONCURRENT_CONNECTS),
        crowd: (settings.crowd > 0).then(|| city.central_crossroads()),
        mean_frames_per_connection: settings.tick_rate / settings.churn,
        is_finished: AtomicBool::new(false),
    });
    let mut players: JoinSet<_> =
        (0..settings.clients.into()).map(|id| run_player(id, shared.clone())).collect();

    let is_measuring = AtomicBool::new(false);
    let readings = tokio::select! {
        Err(error) = simulation.run(&is_measuring) => return Err(error),
        Some(ended) = players.join_next() => return Err(match ended? {
            Ok(_) => BenchError::PlayerStopped,
            Err(error) => BenchError::PlayerDisconnected(error),
        }),
        readings = read_metrics(settings, host, &server, &is_measuring) => readings?,
    };

    // Stopping the authority and the server wakes the players, which then see that the run is over.
    shared.is_finished.store(true, Ordering::Relaxed);
    drop(simulation);
    drop(server);
    let mut stats = StatsByArea::default();
    for outcome in players.join_all().await {
        stats.merge(outcome?);
    }
    stats.elsewhere.check_snapshots(city);
    Ok(Results::collect(settings.clients, stats, &readings).await?)
}

/// Waits for the players to connect and warm up. Then it reads the server's metrics at the start of
/// the measurement, and at the end of each of up to twenty equal periods.
async fn read_metrics(
    settings: &Settings,
    host: &Host,
    server: &ServerProcess,
    is_measuring: &AtomicBool,
) -> io::Result<Vec<Metrics>> {
    // With churn, some players are between connections at any moment.
    let enough = f64::from(settings.clients) * (1.0 - settings.churn / 2.0);
    while server.metrics().await?.get("purview_clients") < enough {
        sleep(Duration::from_millis(200)).await;
    }
    (host.log)(&format!("{} clients have connected", settings.clients));
    sleep(WARM_UP).await;

    is_measuring.store(true, Ordering::Relaxed);
    let mut readings = vec![server.metrics().await?];
    let periods = settings.seconds.ceil().min(20.0);
    for _ in 0..periods as usize {
        sleep(Duration::from_secs_f64(settings.seconds / periods)).await;
        readings.push(server.metrics().await?);
    }
    Ok(readings)
}
