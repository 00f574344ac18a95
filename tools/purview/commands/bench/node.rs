//! A server in a process of its own, and its metrics.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use anyhow::Context;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::report::note;

/// It is killed when this is dropped.
pub(crate) struct Node {
    process: Child,
    pub(crate) url: String,
}

/// By name and labels.
#[derive(Clone, Default)]
pub(crate) struct Metrics(BTreeMap<String, f64>);

impl Metrics {
    pub(crate) fn get(&self, name: &str) -> f64 {
        self.0.get(name).copied().unwrap_or(0.0)
    }

    /// How much a counter has grown.
    pub(crate) fn since(&self, earlier: &Self, name: &str) -> f64 {
        self.get(name) - earlier.get(name)
    }
}

impl Node {
    pub(crate) fn start(
        world: &Path,
        flags: &str,
        variables: &[(&str, &str)],
    ) -> anyhow::Result<Self> {
        let mut command = Command::new(std::env::current_exe()?);
        command
            .arg("serve")
            .arg(world)
            .args(["--listen", "127.0.0.1:0"])
            .args(flags.split_whitespace());
        let settings = std::env::vars_os()
            .filter(|(name, _)| name.as_encoded_bytes().starts_with(b"PURVIEW_"));
        settings.for_each(|(name, _)| _ = command.env_remove(name));
        command.envs(variables.iter().copied());
        let mut process = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
        let mut log =
            BufReader::new(process.stderr.take().context("no log")?).lines().map_while(Result::ok);
        let url = log.find_map(|line| {
            note(&line);
            Some(line.split_once("listening on ")?.1.to_owned())
        });
        let node = Self { process, url: url.context("the server did not start")? };
        std::thread::spawn(move || log.for_each(note));
        Ok(node)
    }

    pub(crate) async fn metrics(&self) -> anyhow::Result<Metrics> {
        let (mut stream, mut text) =
            (TcpStream::connect(self.url.trim_start_matches("ws://")).await?, String::new());
        stream.write_all(b"GET /metrics HTTP/1.1\r\nhost: localhost\r\n\r\n").await?;
        stream.read_to_string(&mut text).await?;
        let samples = text.lines().filter_map(|line| line.split_once(' '));
        Ok(Metrics(
            samples.filter_map(|(name, value)| Some((name.into(), value.parse().ok()?))).collect(),
        ))
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}
