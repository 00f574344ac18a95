//! Runs `purview serve` as a child process, and reads its metrics.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::{BenchError, Host};

/// A server on a free loopback port. Dropping this kills it.
pub(crate) struct ServerProcess {
    child: Child,
    pub(crate) url: String,
}

/// One reading of a server's metrics, keyed by name and labels as they are printed.
#[derive(Clone, Default)]
pub(crate) struct Metrics(BTreeMap<String, f64>);

impl Metrics {
    /// A metric's value, or 0 if the server has not reported it yet.
    pub(crate) fn get(&self, name: &str) -> f64 {
        self.0.get(name).copied().unwrap_or(0.0)
    }

    /// How much a counter has grown since an earlier reading.
    pub(crate) fn since(&self, earlier: &Self, name: &str) -> f64 {
        self.get(name) - earlier.get(name)
    }
}

impl ServerProcess {
    /// Starts a server with these flags and environment variables, and blocks until it listens.
    pub(crate) fn start(
        host: &Host,
        atlas: &Path,
        flags: &str,
        variables: &[(&str, String)],
    ) -> Result<Self, BenchError> {
        let mut command = Command::new(&host.program);
        command.arg("serve").arg(atlas).args(["--listen", "127.0.0.1:0"]);
        command.args(flags.split_whitespace());
        // The user's own settings must not change what is measured.
        for (name, _) in std::env::vars_os() {
            if name.as_encoded_bytes().starts_with(b"PURVIEW_") {
                command.env_remove(name);
            }
        }
        command.envs(variables.iter().cloned());
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;

        let log = host.log;
        let stderr = child.stderr.take().expect("standard error is piped");
        let mut lines = BufReader::new(stderr).lines().map_while(Result::ok);
        let url = loop {
            let line = lines.next().ok_or(BenchError::ServerDidNotStart)?;
            log(&line);
            if let Some((_, url)) = line.split_once("listening on ") {
                break url.to_owned();
            }
        };
        std::thread::spawn(move || {
            for line in lines {
                log(&line);
            }
        });
        Ok(Self { child, url })
    }

    pub(crate) async fn metrics(&self) -> io::Result<Metrics> {
        let mut stream = TcpStream::connect(self.url.trim_start_matches("ws://")).await?;
        stream.write_all(b"GET /metrics HTTP/1.1\r\nhost: localhost\r\n\r\n").await?;
        let mut text = String::new();
        stream.read_to_string(&mut text).await?;
        let samples = text.lines().filter_map(|line| line.split_once(' '));
        Ok(Metrics(
            samples.filter_map(|(name, value)| Some((name.into(), value.parse().ok()?))).collect(),
        ))
    }
}

impl Drop for ServerProcess {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
