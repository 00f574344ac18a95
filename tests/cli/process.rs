//! Child processes that run during a test, and are killed when it ends.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use crate::test_dir::TestDir;

/// Far longer than anything should take. It only keeps a broken test from hanging.
pub(crate) const TIMEOUT: Duration = Duration::from_secs(60);

/// A child process whose standard output and error are read as one stream of lines.
pub(crate) struct Process {
    pub(crate) child: Child,
    lines: Receiver<String>,
    /// Every line of output that `wait_for` has read.
    pub(crate) seen: Vec<String>,
}

impl Process {
    pub(crate) fn start(mut command: Command) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let (sender, lines) = channel();
        forward(child.stdout.take().unwrap(), sender.clone());
        forward(child.stderr.take().unwrap(), sender);
        Self { child, lines, seen: Vec::new() }
    }

    /// Reads output up to a line that has these words, and returns the rest of that line.
    pub(crate) fn wait_for(&mut self, words: &str) -> String {
        while let Ok(line) = self.lines.recv_timeout(TIMEOUT) {
            self.seen.push(line.clone());
            if let Some((_, rest)) = line.split_once(words) {
                return rest.into();
            }
        }
        panic!("no {words:?} in:\n{}", self.seen.join("\n"))
    }

    pub(crate) fn type_line(&mut self, line: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    pub(crate) fn signal(&self, name: &str) {
        let line = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &line]).status().unwrap().success());
    }
}

fn forward(pipe: impl Read + Send + 'static, sender: Sender<String>) {
    let mut lines = BufReader::new(pipe).lines().map_while(Result::ok);
    std::thread::spawn(move || lines.try_for_each(|line| sender.send(line)));
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
        // The cause of a failure is often in the log of a server that the test started.
        if std::thread::panicking() {
            self.seen.extend(self.lines.try_iter());
            eprintln!("process {} wrote:\n{}", self.child.id(), self.seen.join("\n"));
        }
    }
}

/// A `purview serve` process that is listening.
pub(crate) struct Server {
    pub(crate) process: Process,
    pub(crate) url: String,
}

impl Server {
    pub(crate) fn start(dir: &TestDir, arguments: &str) -> Self {
        Self::start_at(dir, arguments, "127.0.0.1:0")
    }

    pub(crate) fn start_at(dir: &TestDir, arguments: &str, address: &str) -> Self {
        Self::from_command(dir.command(&format!("serve {arguments} --listen {address}")))
    }

    pub(crate) fn from_command(command: Command) -> Self {
        let mut process = Process::start(command);
        Self { url: process.wait_for("listening on "), process }
    }

    pub(crate) fn address(&self) -> String {
        self.url.split_once("//").unwrap().1.into()
    }
}
