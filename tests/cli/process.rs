//! Programs that run beside a test, and end with it.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use crate::Desk;

/// Far longer than anything should take. It only keeps a broken test from hanging.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Process {
    pub(crate) child: Child,
    lines: Receiver<String>,
    /// The lines that have been waited through.
    pub(crate) seen: Vec<String>,
}

impl Process {
    pub(crate) fn start(mut command: Command) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let (mut child, (sender, lines)) = (command.spawn().unwrap(), channel());
        forward(child.stdout.take().unwrap(), sender.clone());
        forward(child.stderr.take().unwrap(), sender);
        Self { child, lines, seen: Vec::new() }
    }

    /// Reads on to a line that has these words, and gives what follows them.
    pub(crate) fn wait_for(&mut self, words: &str) -> String {
        while let Ok(line) = self.lines.recv_timeout(PATIENCE) {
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
    }
}

pub(crate) struct Server {
    pub(crate) process: Process,
    pub(crate) url: String,
}

impl Server {
    pub(crate) fn start(desk: &Desk, arguments: &str) -> Self {
        Self::start_at(desk, arguments, "127.0.0.1:0")
    }

    pub(crate) fn start_at(desk: &Desk, arguments: &str, address: &str) -> Self {
        Self::watch(desk.command(&format!("serve {arguments} --listen {address}")))
    }

    pub(crate) fn watch(command: Command) -> Self {
        let mut process = Process::start(command);
        Self { url: process.wait_for("listening on "), process }
    }

    pub(crate) fn address(&self) -> String {
        self.url.split_once("//").unwrap().1.into()
    }
}
