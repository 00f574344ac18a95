//! Drives the real command, and real sockets.

mod bake;
mod cluster;
mod compare;
mod examples;
mod faults;
mod golden;
mod help;
mod limits;
mod nats;
mod operation;
mod parade;
mod process;
mod released;
mod replay;
mod security;
mod serve;
mod sockets;

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// An empty folder to run the command in, with the sample town and its trace.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        for sample in ["maps/town.ron", "traces/town.csv"].map(Path::new) {
            let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(sample);
            fs::copy(source, desk.0.path().join(sample.file_name().unwrap())).unwrap();
        }
        desk
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_purview"));
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command
    }

    fn json(&self, line: &str) -> Value {
        let Output { status, stdout, stderr } = self.command(line).arg("--json").output().unwrap();
        assert!(status.success(), "{line}: {}", String::from_utf8_lossy(&stderr));
        serde_json::from_slice(&stdout).unwrap()
    }

    /// Checks that the command fails without a panic, and that its message has all these words.
    fn refuses(&self, line: &str, words: &[&str]) {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        let message = String::from_utf8_lossy(&stderr);
        assert!(
            matches!(status.code(), Some(1 | 2)) && stdout.is_empty(),
            "{line}: {status} {message}"
        );
        assert!(words.iter().all(|word| message.contains(word)), "{line}: {message}");
    }
}

fn number(report: &Value, key: &str) -> f64 {
    report[key].as_f64().unwrap_or_else(|| panic!("no {key} in {report}"))
}
