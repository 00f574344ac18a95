//! A real NATS server, and a proxy to it that drops messages.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::process::Process;
use crate::test_dir::TestDir;

pub(crate) struct Nats {
    /// Builds the command that starts the server on a given port.
    command: Box<dyn Fn(&str) -> Command>,
    pub(crate) process: Process,
    pub(crate) port: String,
}

impl Nats {
    /// Returns `None` if NATS is not installed. It then writes straight to standard error, which
    /// the test runner does not capture, that the test is skipped.
    pub(crate) fn start(dir: &TestDir, flags: &str) -> Option<Self> {
        let is_installed = |program: &&str| Command::new(program).arg("--version").output().is_ok();
        let Some(program) = ["nats-server", "/usr/sbin/nats-server"].into_iter().find(is_installed)
        else {
            let test = std::thread::current().name().unwrap_or_default().to_owned();
            let line = format!("skipped {test}: nats-server is not installed\n");
            std::io::stderr().write_all(line.as_bytes()).unwrap();
            return None;
        };
        let folder = dir.path().to_owned();
        let flags = format!("-a 127.0.0.1 -sd . {flags}");
        let command = Box::new(move |port: &str| {
            let mut command = Command::new(program);
            command.current_dir(&folder).args(flags.split_whitespace()).args(["-p", port]);
            command
        });
        let mut process = Process::start(command("-1"));
        let port = process.wait_for("client connections on 127.0.0.1:");
        Some(Self { command, process, port })
    }

    pub(crate) fn url(&self) -> String {
        format!("nats://127.0.0.1:{}", self.port)
    }

    pub(crate) fn kill(&mut self) {
        self.process.child.kill().unwrap();
        self.process.child.wait().unwrap();
    }

    pub(crate) fn restart(&mut self) {
        self.process = Process::start((self.command)(&self.port));
        self.process.wait_for("Server is ready");
    }
}

/// Passes a node's traffic to NATS, but drops every `period`th message to another node.
pub(crate) struct LossyProxy {
    pub(crate) url: String,
    pub(crate) dropped: Arc<AtomicU32>,
}

impl LossyProxy {
    pub(crate) fn new(nats: &Nats, period: u32) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let dropped = Arc::<AtomicU32>::default();
        let proxy = Self {
            url: format!("nats://{}", listener.local_addr().unwrap()),
            dropped: dropped.clone(),
        };
        let broker = TcpStream::connect(format!("127.0.0.1:{}", nats.port)).unwrap();
        std::thread::spawn(move || -> std::io::Result<()> {
            let node = listener.accept()?.0;
            node.set_nodelay(true)?;
            broker.set_nodelay(true)?;
            let (mut from, mut to) = (broker.try_clone()?, node.try_clone()?);
            std::thread::spawn(move || std::io::copy(&mut from, &mut to));
            let mut node = BufReader::new(node);
            let mut count = 0;
            loop {
                let mut line = String::new();
                if node.read_line(&mut line)? == 0 {
                    return broker.shutdown(Shutdown::Both);
                }
                let has_body = line.starts_with("PUB ") || line.starts_with("HPUB ");
                let length = line.split_whitespace().last().filter(|_| has_body);
                let mut body = vec![0; length.map_or(0, |text| text.parse::<usize>().unwrap() + 2)];
                node.read_exact(&mut body)?;
                let is_for_a_node = line.starts_with("PUB purview.");
                count += u32::from(is_for_a_node);
                if is_for_a_node && count % period == 0 {
                    dropped.fetch_add(1, Ordering::Relaxed);
                } else {
                    (&broker).write_all(&[line.as_bytes(), &body].concat())?;
                }
            }
        });
        proxy
    }
}
