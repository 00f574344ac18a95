//! A cluster whose messages are passed by hand, with clients that follow redirects and handovers.

use std::collections::BTreeMap;
use std::time::Duration;

use purview_cluster::logic::{self, Balance, Balancer, LeadInfo, Member, NodeId};
use purview_hub::{HubConfig, Outgoing};
use purview_hub_testkit::{RecordingSink, STEP, World};
use purview_protocol::{
    Event, Goodbye, Held, Hello, Notice, Op, Perception, Precision, Replica, Report, Request, Role,
    Stance, VERSION,
};

/// The CPU time that each player is said to cost in a tick, which drives the balancing.
const COST_PER_PLAYER: Duration = Duration::from_millis(5);

/// One connection to one node.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Address {
    /// The node's index, which is also its id and its URL.
    pub(crate) node: usize,
    pub(crate) connection: u64,
}

/// One player's client.
pub(crate) struct Client {
    pub(crate) address: Address,
    pub(crate) replica: Replica,
    /// The events of the last tick.
    pub(crate) events: Vec<Event>,
    /// The entities that left at the last tick, as they last were.
    pub(crate) departed: Vec<Held>,
    /// The stance that the player has asked for, and asks for again after each handover.
    pub(crate) stance: Option<Stance>,
    /// The second connection of a handover.
    standby: Option<Address>,
    /// The next frame is the first from a new node.
    has_switched: bool,
}

/// The members of a cluster, its authority and its players. Node 0 is the first lead.
pub(crate) struct Network {
    pub(crate) members: Vec<Member>,
    /// The clients, by player.
    pub(crate) clients: BTreeMap<u64, Client>,
    /// What the authority has been told.
    pub(crate) reports: Vec<Report>,
    pub(crate) goodbyes: BTreeMap<Address, Goodbye>,
    pub(crate) handovers: u64,
    /// Clients close their old connections as soon as they switch.
    pub(crate) closes_old_connections: bool,
    /// The version of the protocol that each player speaks, unless that is the newest.
    pub(crate) versions: BTreeMap<u64, u64>,
    world: World,
    config: HubConfig,
    dead_node: Option<usize>,
    lead: LeadInfo,
    /// The authority's connection, which is always to the lead.
    authority: Address,
    last_connection: u64,
    /// The messages that each connection has yet to read.
    unread: BTreeMap<Address, Vec<Vec<u8>>>,
}

impl Network {
    pub(crate) fn new(config: &HubConfig, nodes: usize) -> Self {
        Self::on(World::Flat, config, nodes)
    }

    pub(crate) fn on(world: World, config: &HubConfig, nodes: usize) -> Self {
        let mut network = Self {
            members: Vec::new(),
            clients: BTreeMap::new(),
            reports: Vec::new(),
            goodbyes: BTreeMap::new(),
            handovers: 0,
            closes_old_connections: true,
            versions: BTreeMap::new(),
            world,
            config: config.clone(),
            dead_node: None,
            lead: LeadInfo { url: "0".into(), ..LeadInfo::default() },
            authority: Address::default(),
            last_connection: 0,
            unread: BTreeMap::new(),
        };
        for _ in 0..nodes {
            network.add_node();
        }
        network.authority = network.connect(0, Role::Authority, None);
        network
    }

    pub(crate) fn add_node(&mut self) {
        let node = self.members.len();
        let atlas = Some(self.world.atlas());
        let balancer = Balancer::new(Balance::LeastLoaded, 0.1);
        let mut member =
            Member::new(atlas, self.config.clone(), balancer, node.to_string()).unwrap();
        member.handle(logic::Event::Joined(NodeId(node as u64)));
        member.handle(logic::Event::NewLead(self.lead.clone()));
        self.members.push(member);
        self.exchange_messages();
    }

    /// Stops a node and drops its clients. If it was the lead, node 1 takes over.
    pub(crate) fn kill(&mut self, node: usize) {
        self.dead_node = Some(node);
        self.clients.retain(|_, client| client.address.node != node);
        if node == 0 {
            self.lead.id = NodeId(1);
            self.lead.url = "1".into();
            for member in &mut self.members[1..] {
                member.handle(logic::Event::NewLead(self.lead.clone()));
            }
            self.authority = self.connect(1, Role::Authority, None);
        } else {
            self.members[0].handle(logic::Event::NodeLost(NodeId(node as u64)));
        }
        self.exchange_messages();
    }

    fn connect(&mut self, node: usize, role: Role, player: Option<u64>) -> Address {
        self.last_connection += 1;
        let mut hello = Hello::new(role, player);
        hello.version = player.and_then(|it| self.versions.get(&it).copied()).unwrap_or(VERSION);
        self.members[node].connect(self.last_connection, hello);
        Address { node, connection: self.last_connection }
    }

    /// Connects a player to a node, which may redirect it.
    pub(crate) fn join(&mut self, player: u64, node: usize) {
        let client = Client {
            address: self.connect(node, Role::Player, Some(player)),
            replica: Replica::new(Precision::at_most(1.0)),
            events: Vec::new(),
            departed: Vec::new(),
            stance: None,
            standby: None,
            has_switched: false,
        };
        self.clients.insert(player, client);
        self.exchange_messages();
    }

    /// Closes a player's connections.
    pub(crate) fn disconnect(&mut self, player: u64) {
        let client = self.clients.remove(&player).unwrap();
        for Address { node, connection } in [client.address].into_iter().chain(client.standby) {
            self.members[node].disconnect(connection);
        }
        self.exchange_messages();
    }

    /// The players who are connected to a node.
    pub(crate) fn players_at(&self, node: usize) -> Vec<u64> {
        self.clients.iter().filter(|(_, it)| it.address.node == node).map(|(&id, _)| id).collect()
    }

    /// The nodes that are alive.
    pub(crate) fn live_nodes(&self) -> Vec<usize> {
        (0..self.members.len()).filter(|&node| self.dead_node != Some(node)).collect()
    }

    pub(crate) fn request(&mut self, player: u64, request: Request) {
        let Address { node, connection } = self.clients[&player].address;
        self.members[node].request(connection, request);
        self.exchange_messages();
    }

    /// Sends a batch, and ticks.
    pub(crate) fn step(&mut self, ops: Vec<Op>) {
        let Address { node, connection } = self.authority;
        self.members[node].request(connection, Request::Batch(1, ops));
        self.tick();
    }

    pub(crate) fn tick(&mut self) {
        for client in self.clients.values_mut() {
            client.events.clear();
            client.departed.clear();
        }
        self.members[self.authority.node].lead_tick(STEP);
        self.exchange_messages();
        let report = self.members[self.authority.node].take_lead_report();
        self.handovers += report.handovers;
        if let Some(checkpoint) = report.checkpoint {
            self.lead.checkpoint = checkpoint;
        }
    }

    /// Passes messages for enough rounds to finish a redirect, which is the longest exchange.
    pub(crate) fn exchange_messages(&mut self) {
        for _ in 0..6 {
            for node in 0..self.members.len() {
                if self.dead_node != Some(node) {
                    self.run_node(node);
                }
            }
            for player in Vec::from_iter(self.clients.keys().copied()) {
                self.run_client(player);
            }
            for bytes in self.unread.remove(&self.authority).unwrap_or_default() {
                if let Notice::Report(report) = Notice::decode(&bytes).unwrap() {
                    assert!(!matches!(report, Report::Refused { .. }), "{report:?}");
                    self.reports.push(report);
                }
            }
        }
    }

    /// Runs a node's waiting ticks, and passes on all that it sends.
    fn run_node(&mut self, node: usize) {
        let member = &mut self.members[node];
        let mut outgoing = Vec::new();
        while member.advance().is_some() {
            outgoing.extend(member.take_outgoing());
            let sink = RecordingSink::default();
            let delivery = member.deliver(&sink);
            outgoing.extend(sink.into_outgoing());
            member.finish_tick(delivery, COST_PER_PLAYER * delivery.players as u32);
        }
        outgoing.extend(member.take_outgoing());
        for (connection, item) in outgoing {
            let address = Address { node, connection };
            match item {
                Outgoing::Message(bytes) => self.unread.entry(address).or_default().push(bytes),
                Outgoing::Goodbye(goodbye) => {
                    self.goodbyes.insert(address, goodbye);
                }
            }
        }
        for (NodeId(to), message) in Vec::from_iter(member.take_node_messages()) {
            let event = logic::Event::Message(NodeId(node as u64), message.into());
            self.members[to as usize].handle(event);
        }
    }

    /// Has a player read its connection, and checks that it has not been disconnected.
    fn run_client(&mut self, player: u64) {
        for bytes in self.unread.remove(&self.clients[&player].address).unwrap_or_default() {
            let client = self.clients.get_mut(&player).unwrap();
            match Notice::decode(&bytes).unwrap() {
                Notice::Welcome(welcome) => client.replica = Replica::new(welcome.precision),
                Notice::Frame if client.has_switched => {
                    client.has_switched = false;
                    let events = client.replica.rebase(&bytes).unwrap().events;
                    // The new node may tell nothing of a quiet entity, so that leaves early.
                    let departed = client.replica.departed().iter();
                    let quiet = departed.filter(|held| held.perception == Perception::Quiet);
                    assert_eq!(
                        events.len(),
                        quiet.count(),
                        "the nodes of a handover differ: {events:?}"
                    );
                }
                Notice::Frame => {
                    client.events.extend(client.replica.apply(&bytes).unwrap().events);
                    client.departed.extend_from_slice(client.replica.departed());
                }
                Notice::Redirect(url) => {
                    let address = self.connect(url.parse().unwrap(), Role::Player, Some(player));
                    self.clients.get_mut(&player).unwrap().address = address;
                }
                Notice::Prepare(url, ticket) => {
                    self.last_connection += 1;
                    let (node, connection) = (url.parse().unwrap(), self.last_connection);
                    client.standby = Some(Address { node, connection });
                    self.members[node].resume(connection, ticket);
                }
                Notice::Switch => {
                    let old =
                        std::mem::replace(&mut client.address, client.standby.take().unwrap());
                    client.has_switched = true;
                    if let Some(stance) = client.stance {
                        let Address { node, connection } = client.address;
                        self.members[node].request(connection, Request::SetStance(stance));
                    }
                    if self.closes_old_connections {
                        self.members[old.node].disconnect(old.connection);
                    }
                }
                Notice::Peers(_) => {}
                other => panic!("a player was sent {other:?}"),
            }
        }
        assert_eq!(self.goodbyes.get(&self.clients[&player].address), None);
    }
}
