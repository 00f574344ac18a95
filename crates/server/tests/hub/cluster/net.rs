//! Members, with messages passed by hand, and clients that follow them from node to node.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use purview_cluster::{Leader, NodeId};
use purview_protocol::{
    Event, Goodbye, Hello, Notice, Op, Precision, Replica, Report, Request, Role,
};
use purview_server::{Balance, Broker, Cluster, Config, Letter, Member, Outlet};

use crate::HALL;

/// A node's number, which is also its id and its URL, and a connection to it.
type Address = (usize, u64);

pub(super) struct Client {
    pub(super) address: Address,
    pub(super) replica: Replica,
    /// Those of the last tick.
    pub(super) events: Vec<Event>,
    standby: Option<Address>,
    has_switched: bool,
}

impl Client {
    pub(super) fn node(&self) -> usize {
        self.address.0
    }
}

pub(super) struct Net {
    config: Config,
    pub(super) members: Vec<Member>,
    dead: Option<usize>,
    leader: Leader,
    authority: Address,
    connections: u64,
    pub(super) clients: BTreeMap<u64, Client>,
    /// What each connection has yet to read.
    unread: BTreeMap<Address, Vec<Vec<u8>>>,
    pub(super) reports: Vec<Report>,
    pub(super) goodbyes: BTreeMap<Address, Goodbye>,
    pub(super) handovers: u64,
    pub(super) closes_old_connections: bool,
}

#[derive(Default)]
struct Tray(Mutex<Vec<(u64, Letter)>>);

impl Outlet for Tray {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.0.lock().unwrap().push((connection, Letter::Message(frame)));
    }
}

impl Net {
    pub(super) fn new(config: &Config, nodes: usize) -> Self {
        let (mut config, mut cluster) = (config.clone(), Cluster::new(Broker::new("")));
        cluster.balance = Balance::LeastLoaded;
        config.cluster = Some(cluster);
        let (members, dead, authority, connections, clients) = Default::default();
        let (unread, reports, goodbyes, handovers) = Default::default();
        let leader = Leader { url: "0".into(), ..Leader::default() };
        let mut net = Self {
            config,
            members,
            dead,
            leader,
            authority,
            connections,
            clients,
            unread,
            reports,
            goodbyes,
            handovers,
            closes_old_connections: true,
        };
        (0..nodes).for_each(|_| net.add_node());
        net.authority = net.connect(0, Role::Authority, None);
        net
    }

    pub(super) fn add_node(&mut self) {
        let node = self.members.len();
        let mut member =
            Member::new(Some(HALL.clone()), self.config.clone(), node.to_string()).unwrap();
        member.begin(NodeId(node as u64));
        member.follow(&self.leader);
        self.members.push(member);
        self.settle();
    }

    pub(super) fn kill(&mut self, node: usize) {
        self.dead = Some(node);
        self.clients.retain(|_, client| client.node() != node);
        if node == 0 {
            (self.leader.id, self.leader.url) = (NodeId(1), "1".into());
            self.members[1..].iter_mut().for_each(|member| member.follow(&self.leader));
            self.authority = self.connect(1, Role::Authority, None);
        } else {
            self.members[0].lose(NodeId(node as u64));
        }
        self.settle();
    }

    fn connect(&mut self, node: usize, role: Role, player: Option<u64>) -> Address {
        self.connections += 1;
        self.members[node].connect(self.connections, Hello::new(role, player));
        (node, self.connections)
    }

    pub(super) fn join(&mut self, player: u64, node: usize) {
        let (address, replica) =
            (self.connect(node, Role::Player, Some(player)), Replica::new(Precision::at_most(1.0)));
        self.clients.insert(
            player,
            Client { address, replica, events: Vec::new(), standby: None, has_switched: false },
        );
        self.settle();
    }

    pub(super) fn ask(&mut self, player: u64, request: Request) {
        let (node, connection) = self.clients[&player].address;
        self.members[node].request(connection, request);
        self.settle();
    }

    pub(super) fn play(&mut self, ops: Vec<Op>) {
        self.members[self.authority.0].request(self.authority.1, Request::Batch(1, ops));
        self.tick();
    }

    pub(super) fn tick(&mut self) {
        self.clients.values_mut().for_each(|client| client.events.clear());
        self.members[self.authority.0].order_tick(Duration::from_millis(100));
        self.settle();
        let tally = self.members[self.authority.0].tally();
        self.handovers += tally.handovers;
        self.leader.record = tally.record.unwrap_or(self.leader.record.clone());
    }

    /// Passes messages for long enough that a redirect, the longest exchange, is over.
    pub(super) fn settle(&mut self) {
        for _ in 0..6 {
            for node in Vec::from_iter((0..self.members.len()).filter(|&it| Some(it) != self.dead))
            {
                self.work(node);
            }
            Vec::from_iter(self.clients.keys().copied()).into_iter().for_each(|it| self.read(it));
            for bytes in self.unread.remove(&self.authority).unwrap_or_default() {
                if let Notice::Report(report) = Notice::decode(&bytes).unwrap() {
                    assert!(!matches!(report, Report::Refused { .. }), "{report:?}");
                    self.reports.push(report);
                }
            }
        }
    }

    fn work(&mut self, node: usize) {
        let (member, tray) = (&mut self.members[node], Tray::default());
        while member.advance().is_some() {
            tray.0.lock().unwrap().extend(member.mail());
            let delivery = member.deliver(&tray);
            member.report(delivery, Duration::from_millis(5) * delivery.players as u32);
        }
        for (connection, letter) in tray.0.into_inner().unwrap().into_iter().chain(member.mail()) {
            match letter {
                Letter::Message(bytes) => {
                    self.unread.entry((node, connection)).or_default().push(bytes)
                }
                Letter::Goodbye(goodbye) => _ = self.goodbyes.insert((node, connection), goodbye),
            }
        }
        for (to, message) in Vec::from_iter(member.outbox()) {
            self.members[to.0 as usize].hear(NodeId(node as u64), &message);
        }
    }

    fn read(&mut self, player: u64) {
        for bytes in self.unread.remove(&self.clients[&player].address).unwrap_or_default() {
            let client = self.clients.get_mut(&player).unwrap();
            match Notice::decode(&bytes).unwrap() {
                Notice::Welcome(welcome) => client.replica = Replica::new(welcome.precision),
                Notice::Frame if std::mem::take(&mut client.has_switched) => {
                    assert_eq!(
                        client.replica.rebase(&bytes).unwrap().events,
                        [],
                        "the two nodes differ"
                    );
                }
                Notice::Frame => client.events.extend(client.replica.apply(&bytes).unwrap().events),
                Notice::Redirect(url) => {
                    let address = self.connect(url.parse().unwrap(), Role::Player, Some(player));
                    self.clients.get_mut(&player).unwrap().address = address;
                }
                Notice::Prepare(url, ticket) => {
                    self.connections += 1;
                    let (node, connection) =
                        *client.standby.insert((url.parse().unwrap(), self.connections));
                    self.members[node].resume(connection, ticket);
                }
                Notice::Switch => {
                    let old =
                        std::mem::replace(&mut client.address, client.standby.take().unwrap());
                    client.has_switched = true;
                    if self.closes_old_connections {
                        self.members[old.0].disconnect(old.1);
                    }
                }
                Notice::Peers(_) => {}
                other => panic!("a player was sent {other:?}"),
            }
        }
        assert_eq!(self.goodbyes.get(&self.clients[&player].address), None);
    }
}
