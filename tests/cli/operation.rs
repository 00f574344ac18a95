//! Configuring, monitoring and recording a server.

use crate::process::{Process, Server};
use crate::test_dir::{TestDir, number};

#[test]
fn a_flag_overrides_a_variable_which_overrides_the_config() {
    let dir = TestDir::with_yard();
    dir.write(
        "config.ron",
        r#"Config(listen: "127.0.0.1:0", interest: (radius: 3, reach: 1, linger: 2, matcher: "liu"))"#,
    );
    let mut command =
        dir.command("serve yard.ron --config config.ron --radius 5 --log-format json");
    command.env("PURVIEW_RADIUS", "4").env("PURVIEW_REACH", "0.25");
    let mut server = Process::start(command);
    server.wait_for("listening on");
    let lines = Vec::from_iter(
        server.seen.iter().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()),
    );
    let message = lines[0]["message"].as_str().unwrap();
    assert!(
        ["--radius 5 ", "--reach 0.25 ", "--linger 2", "--matcher liu"]
            .iter()
            .all(|flag| message.contains(flag)),
        "{message}"
    );
}

#[test]
fn a_typo_in_the_config_is_refused_by_name() {
    let dir = TestDir::with_yard();
    for (text, word) in [
        ("(budgte: 9)", "budgte"),
        (r#"(interest: (matcher: "lui"))"#, "lui"),
        ("(limits: (entitys: 9))", "entitys"),
        ("(limits: (entities: 0))", "entities"),
    ] {
        dir.write("config.ron", text);
        dir.refuses("serve yard.ron --config config.ron --listen 127.0.0.1:0", &[word]);
    }
}

#[tokio::test]
async fn the_server_reports_its_health_and_metrics() {
    let server = Server::yard("");
    let _players = (server.player([1.0, 1.0, 0.0]).await, server.player([2.0, 1.0, 0.0]).await);
    server.wait_for_metric("purview_pairs", |pairs| pairs == 4.0).await;
    assert_eq!(["purview_clients", "purview_entities"].map(|name| server.metric(name)), [2.0, 3.0]);
    for name in ["purview_frame_bytes_total", "purview_tick_phase_seconds_sum{phase=\"interest\"}"]
    {
        assert!(server.metric(name) > 0.0, "{name}");
    }
    assert!(server.get("/healthz").ends_with("ok\n") && server.get("/nothing").contains("404"));
}

#[cfg(unix)]
#[test]
fn a_recording_is_a_trace_of_what_was_played() {
    let dir = TestDir::with_yard();
    dir.write(
        "played.csv",
        "time,entity,x,y\n0,a,1,5\n1.4,a,1,5\n2.8,a,1,5\n0,b,6,1\n1,b,6,1\n2,b,6,9\n2.8,b,6,9\n",
    );
    let flags = "--radius 20 --max-speed 1000 --look-ahead 0 --reach 0";
    let mut server = Server::start(&dir, &format!("yard.ron {flags} --record live.csv"));
    dir.json(&format!("bots {} played.csv", server.url));
    server.process.signal("TERM");
    assert!(server.process.child.wait().unwrap().success());
    let [played, live] =
        ["played", "live"].map(|name| dir.json(&format!("replay yard.ron {name}.csv {flags}")));
    assert!(
        number(&played, "enters") == 2.0 && number(&live, "enters") == number(&played, "enters")
    );
    let again = Server::start(&dir, &format!("yard.ron {flags}"));
    assert_eq!(
        number(&dir.json(&format!("bots {} live.csv --seconds 0.5", again.url)), "violations"),
        0.0
    );
    dir.refuses("serve yard.ron --record live.csv --listen 127.0.0.1:0", &["live.csv", "exists"]);
}

#[test]
fn the_load_benchmark_finds_no_violation_with_churn_and_a_crowd() {
    let report = TestDir::new()
        .json("bench load --clients 40 --entities 900 --crowd 10 --churn 0.3 --seconds 2");
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [40.0, 0.0]);
    assert!(number(&report, "visible_mean") > 20.0 && number(&report, "bytes_per_update") > 2.0);
}

#[test]
fn an_update_that_moves_and_turns_takes_at_most_four_and_a_half_bytes() {
    let report =
        TestDir::new().json("bench load --clients 40 --entities 2000 --headings --seconds 2");
    assert_eq!(number(&report, "violations"), 0.0);
    assert!((3.0..=4.5).contains(&number(&report, "bytes_per_update")), "{report}");
}
