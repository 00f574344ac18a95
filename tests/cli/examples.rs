//! Runs the examples as a reader would.

use std::path::Path;
use std::process::Command;

use crate::process::{Process, Server};
use crate::test_dir::TestDir;

fn example(name: &str, arguments: &[&str]) -> Command {
    // `cargo test --workspace` has built it already, but a narrower command has not.
    let mut build = Command::new(env!("CARGO"));
    build.current_dir(env!("CARGO_MANIFEST_DIR")).args(["build", "--workspace", "--example", name]);
    build.arg("--quiet");
    if !cfg!(debug_assertions) {
        build.arg("--release");
    }
    assert!(build.status().unwrap().success());
    let mut command = Command::new(
        Path::new(env!("CARGO_BIN_EXE_purview")).with_file_name("examples").join(name),
    );
    command.args(arguments);
    command
}

#[test]
fn the_embedded_example_is_short_and_reports_enters_and_leaves() {
    assert!(include_str!("../../crates/space/examples/embedded.rs").lines().count() < 40);
    let dir = TestDir::new();
    dir.json("bake town.ron -o town.atlas");
    let output = example("embedded", &[]).current_dir(dir.path()).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && text.contains("to Alice") && text.contains("OutOfView"));
}

#[test]
fn the_heist_is_played_to_a_score_across_a_restart() {
    let dir = TestDir::new();
    dir.write("heist.ron", include_str!("../../maps/heist.ron"));
    let flags =
        "heist.ron --radius 25 --tick-rate 50 --look-ahead 0 --reach 0 --movement authority";
    let server = Server::start(&dir, flags);
    let [_authority, mut red, mut blue, mut ally] = ["authority", "1", "2", "3"]
        .map(|role| Process::start(example("heist", &[role, &server.url])));
    red.wait_for("in sight: 1 3");
    blue.wait_for("in sight: 2");
    red.type_line("ddddd");
    ally.wait_for("1+");
    assert_eq!(ally.wait_for("in sight: "), "1* 3");

    let address = server.address();
    drop(server);
    let _server = Server::start_at(&dir, flags, &address);
    for player in [&mut red, &mut blue] {
        while !player.wait_for("in sight: ").is_empty() {}
    }
    red.wait_for("in sight: 1* 3");
    assert_eq!(blue.wait_for("in sight: 2"), "", "the door is closed");
    red.type_line("eddddddddddd");
    blue.wait_for("in sight: 1 2 3");
    blue.wait_for("red scores!");
    assert!(
        !blue.seen.iter().any(|line| line.contains("1*")),
        "the other team saw who has the gem"
    );
}

#[test]
fn a_thief_gets_past_the_guard_only_by_hiding_while_a_spectator_watches() {
    let dir = TestDir::new();
    dir.write("heist.ron", include_str!("../../maps/heist.ron"));
    let server = Server::start(
        &dir,
        "heist.ron --radius 25 --tick-rate 50 --look-ahead 0 --reach 0 --movement authority",
    );
    let [_authority, mut red, mut blue, mut spectator] = ["authority", "1", "2", "11"]
        .map(|role| Process::start(example("heist", &[role, &server.url])));
    for (player, words) in
        [(&mut red, "in sight: 1"), (&mut spectator, "in sight: 1"), (&mut blue, "in sight: 2")]
    {
        player.wait_for(words);
    }
    red.type_line("dddddhedddddds");
    spectator.wait_for("in sight: 1* 2");
    while !spectator.wait_for("..........#....").starts_with('1') {}
    // Hidden, the thief goes on to stand beside the guard.
    red.type_line("s");
    while spectator.wait_for("..........#....") != "1....."
        || !spectator.wait_for("..........#").contains('G')
    {}
    red.type_line("h");
    assert_eq!(spectator.wait_for("the guard takes the gem from "), "1!");
    blue.wait_for("in sight: 1 2");
    let first_sight = blue.seen.iter().find(|line| line.contains("....1"));
    assert!(
        first_sight.is_some_and(|line| line.starts_with("..........#....1")),
        "{first_sight:?}"
    );
    assert!(!blue.seen.iter().any(|line| line.contains('+') && line.contains('1')));
}
