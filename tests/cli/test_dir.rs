//! A temporary folder to run the command in, and checks on what the command prints.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// A temporary folder that starts with the sample town and its trace.
pub(crate) struct TestDir(TempDir);

impl TestDir {
    pub(crate) fn new() -> Self {
        let dir = Self(tempfile::tempdir().unwrap());
        for sample in ["maps/town.ron", "traces/town.csv"].map(Path::new) {
            let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(sample);
            fs::copy(source, dir.path().join(sample.file_name().unwrap())).unwrap();
        }
        dir
    }

    pub(crate) fn path(&self) -> &Path {
        self.0.path()
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path().join(name), contents).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path().join(name)).unwrap()
    }

    pub(crate) fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    /// `purview` with these arguments, set to run in this folder.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_purview"));
        command.current_dir(self.path()).args(line.split_whitespace());
        command
    }

    /// Runs a command that must succeed, and returns its JSON report.
    pub(crate) fn json(&self, line: &str) -> Value {
        let Output { status, stdout, stderr } = self.command(line).arg("--json").output().unwrap();
        assert!(status.success(), "{line}: {}", String::from_utf8_lossy(&stderr));
        serde_json::from_slice(&stdout).unwrap()
    }

    /// Checks that the command fails without a panic, and that its message has all these words.
    pub(crate) fn refuses(&self, line: &str, words: &[&str]) {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        let message = String::from_utf8_lossy(&stderr);
        assert!(
            matches!(status.code(), Some(1 | 2)) && stdout.is_empty(),
            "{line}: {status} {message}"
        );
        assert!(words.iter().all(|word| message.contains(word)), "{line}: {message}");
    }
}

pub(crate) fn number(report: &Value, key: &str) -> f64 {
    report[key].as_f64().unwrap_or_else(|| panic!("no {key} in {report}"))
}
