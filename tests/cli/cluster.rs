//! Real nodes on a real NATS.

use std::sync::atomic::Ordering;

use purview_client::{Client, ClientError, Farewell};

use crate::nats::{Leak, Nats};
use crate::parade::{ON_THE_FIELD, PLAYERS, Parade};
use crate::process::Server;
use crate::sockets::next;
use crate::{Desk, number};

fn three_nodes(desk: &Desk, nats: &Nats) -> [Server; 3] {
    [(); 3].map(|()| desk.node(&format!("--nats {}", nats.url())))
}

#[test]
fn three_nodes_give_each_player_what_one_server_would() {
    let desk = Desk::new();
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let bench = format!("bench cluster --nats {} --nodes 3 --clients 40 --seconds 4", nats.url());
    let report = desk.json(&bench);
    assert_eq!(number(&report, "mismatches"), 0.0);
    assert!(
        ["handovers", "transfers", "frames_checked"].iter().all(|it| number(&report, it) > 0.0)
    );
    let report = desk.json(&format!("{bench} --kill-node"));
    assert_eq!(number(&report, "mismatches"), 0.0);
    assert!((1.0..40.0).contains(&number(&report, "players_cut_off")), "{report}");
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn nodes_join_and_drain_and_nobody_notices() {
    let desk = Desk::with_field();
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let [lead, mut leaver, other] = three_nodes(&desk, &nats);
    let mut parade = Parade::start(&other).await;
    let joiner = desk.node(&format!("--nats {}", nats.url()));
    joiner.await_metric("purview_clients", |count| count > 0.0).await;
    leaver.await_metric("purview_clients", |count| count > 0.0).await;
    leaver.process.signal("TERM");
    assert!(leaver.process.child.wait().unwrap().success());
    lead.await_metric("purview_cluster_nodes", |count| count == 3.0).await;
    parade.go_on(40).await;
    parade.assert_seamless();
    assert!(lead.metric("purview_cluster_handovers_total") >= PLAYERS as f64);
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn another_node_takes_over_from_a_lead_that_drains_and_from_one_that_dies() {
    let desk = Desk::with_field();
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let [mut lead, one, other] = three_nodes(&desk, &nats);
    let mut parade = Parade::start(&lead).await;
    lead.process.signal("TERM");
    assert!(lead.process.child.wait().unwrap().success());
    parade.go_on(60).await;
    assert!(parade.logs().iter().all(|log| log.escort_enters == 1), "{:?}", parade.logs());

    let (second, last) =
        if one.metric("purview_cluster_nodes") > 0.0 { (one, other) } else { (other, one) };
    drop(second);
    last.await_metric("purview_clients", |count| count == PLAYERS as f64).await;
    parade.go_on(20).await;
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn a_paused_lead_that_comes_back_acts_as_owner_no_more() {
    let desk = Desk::with_field();
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let mut sleeper = desk.node(&format!("--nats {}", nats.url()));
    let heir = desk.node(&format!("--nats {}", nats.url()));
    let mut client = sleeper.player([2.0, 2.0, 0.0]).await;
    sleeper.process.signal("STOP");
    heir.await_metric("purview_cluster_nodes", |count| count == 1.0).await;

    // It finds this waiting when it wakes, and would answer it with a frame.
    client.move_to([2.2, 2.0, 0.0]).await;
    sleeper.process.signal("CONT");
    let ending = next(&mut client).await.unwrap_err();
    assert!(
        matches!(&ending, ClientError::Goodbye(it) if it.reason == Farewell::ShuttingDown),
        "{ending}"
    );
    assert!(sleeper.process.wait_for("joined the cluster").contains("leads=false"));
    heir.await_metric("purview_cluster_nodes", |count| count == 2.0).await;
    Parade::start(&sleeper).await.assert_seamless();
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn lost_messages_are_sent_again() {
    let desk = Desk::with_field();
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let leaks = [(); 2].map(|()| Leak::new(&nats, 19));
    let [lead, other] = leaks.each_ref().map(|leak| desk.node(&format!("--nats {}", leak.url)));
    let mut parade = Parade::start(&other).await;
    parade.go_on(120).await;
    parade.assert_seamless();
    assert!(leaks.iter().all(|leak| leak.dropped.load(Ordering::Relaxed) > 0));
    assert!(lead.metric("purview_cluster_bytes_total{way=\"resent\"}") > 0.0);
    assert!(lead.metric("purview_cluster_handovers_total") > 0.0);
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn the_cluster_comes_through_a_short_restart_of_nats_and_a_long_one() {
    let desk = Desk::with_field();
    let Some(mut nats) = Nats::start(&desk, "-js") else { return };
    let mut nodes = three_nodes(&desk, &nats);
    let mut parade = Parade::start(&nodes[1]).await;
    nats.kill();
    nats.revive();
    parade.go_on(60).await;

    nats.kill();
    std::fs::remove_dir_all(desk.0.path().join("jetstream")).unwrap();
    for node in &mut nodes {
        node.process.wait_for("lost its lease");
    }
    assert!(
        Client::connect(&nodes[0].url, 99).await.is_err(),
        "a node with no lease took a player"
    );
    nats.revive();
    parade.go_on(100).await;
    assert!(parade.logs().iter().all(|log| log.connections > 1));
}

#[test]
fn nats_may_ask_for_a_password_and_for_tls() {
    let desk = Desk::with_field();
    for name in ["broker", "node"] {
        let made = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
        desk.write(&format!("{name}.pem"), made.cert.pem());
        desk.write(&format!("{name}.key"), made.signing_key.serialize_pem());
    }
    let flags = "-js --user game --pass p@ssword --tlsverify --tlscert broker.pem --tlskey broker.key --tlscacert node.pem";
    let Some(nats) = Nats::start(&desk, flags) else { return };
    let url = |password: &str| format!("--nats tls://game:{password}@127.0.0.1:{}", nats.port);
    let (trust, identity) =
        ("--nats-ca broker.pem", "--nats-certificate node.pem --nats-key node.key");
    let node = desk.node(&format!("{} {trust} {identity}", url("p%40ssword")));
    assert!(!node.process.seen.concat().contains("ssword"));

    let serve = format!("serve {ON_THE_FIELD} --listen 127.0.0.1:0");
    desk.refuses(
        &format!("{serve} {} {trust} {identity}", url("guess")),
        &["NATS", "authorization"],
    );
    desk.refuses(
        &format!("{serve} {} --nats-ca node.pem {identity}", url("p%40ssword")),
        &["NATS", "certificate"],
    );
    desk.refuses(&format!("{serve} {} {trust}", url("p%40ssword")), &["NATS"]);
    desk.refuses(&format!("{serve} {} --nats-credentials no.creds", url("")), &["no.creds"]);
}

#[test]
fn a_node_that_cannot_belong_says_why() {
    let desk = Desk::with_field();
    let serve = format!("serve {ON_THE_FIELD} --listen 127.0.0.1:0");
    desk.refuses(&format!("{serve} --balance none"), &["--nats"]);
    let Some(plain) = Nats::start(&desk, "") else { return };
    desk.refuses(&format!("{serve} --nats {}", plain.url()), &["JetStream"]);
    let Some(nats) = Nats::start(&desk, "-js") else { return };
    let (_lead, serve) =
        (desk.node(&format!("--nats {}", nats.url())), format!("{serve} --nats {}", nats.url()));
    desk.refuses(&format!("{serve} --reach 1"), &["lead", "interest"]);
    desk.refuses(&format!("{serve} --policy hex"), &["policy"]);
    desk.refuses(&format!("{serve} --cluster-name a.b"), &["name", "a.b"]);
    desk.refuses(&format!("{serve} --record out.csv"), &["record"]);
}
