//! A real NATS, and a wire to it that can be made faulty.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::Desk;
use crate::process::Process;

pub(crate) struct Nats {
    command: Box<dyn Fn(&str) -> Command>,
    pub(crate) process: Process,
    pub(crate) port: String,
}

impl Nats {
    /// Gives `None` if it is not installed, and says so where the test runner cannot hide it.
    pub(crate) fn start(desk: &Desk, flags: &str) -> Option<Self> {
        let is_there = |program: &&str| Command::new(program).arg("--version").output().is_ok();
        let Some(program) = ["nats-server", "/usr/sbin/nats-server"].into_iter().find(is_there)
        else {
            let test = std::thread::current().name().unwrap_or_default().to_owned();
            let line = format!("skipped {test}: nats-server is not installed\n");
            std::io::stderr().write_all(line.as_bytes()).unwrap();
            return None;
        };
        let (folder, flags) = (desk.0.path().to_owned(), format!("-a 127.0.0.1 -sd . {flags}"));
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

    pub(crate) fn revive(&mut self) {
        self.process = Process::start((self.command)(&self.port));
    }
}

/// Passes a node's traffic to NATS, but for one in every so many of its messages to other nodes.
pub(crate) struct Leak {
    pub(crate) url: String,
    pub(crate) dropped: Arc<AtomicU32>,
}

impl Leak {
    pub(crate) fn new(nats: &Nats, period: u32) -> Self {
        let (listener, dropped) =
            (TcpListener::bind("127.0.0.1:0").unwrap(), Arc::<AtomicU32>::default());
        let leak = Self {
            url: format!("nats://{}", listener.local_addr().unwrap()),
            dropped: dropped.clone(),
        };
        let broker = TcpStream::connect(format!("127.0.0.1:{}", nats.port)).unwrap();
        std::thread::spawn(move || -> std::io::Result<()> {
            let node = listener.accept()?.0;
            [&node, &broker].into_iter().try_for_each(|it| it.set_nodelay(true))?;
            let (mut from, mut to) = (broker.try_clone()?, node.try_clone()?);
            std::thread::spawn(move || std::io::copy(&mut from, &mut to));
            let (mut node, mut count) = (BufReader::new(node), 0);
            loop {
                let mut line = String::new();
                if node.read_line(&mut line)? == 0 {
                    return broker.shutdown(Shutdown::Both);
                }
                let has_body = line.starts_with("PUB ") || line.starts_with("HPUB ");
                let length = line.split_whitespace().last().filter(|_| has_body);
                let mut body = vec![0; length.map_or(0, |it| it.parse::<usize>().unwrap() + 2)];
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
        leak
    }
}
