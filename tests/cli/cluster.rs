//! Clusters of real servers on a real NATS server: joins, drains, failures and lost messages.

use std::sync::atomic::Ordering;

use purview_client::{Client, ClientError, DisconnectReason};

use crate::cluster_game::{ClusterGame, FIELD_ARGS, PLAYERS};
use crate::nats::{LossyProxy, Nats};
use crate::process::Server;
use crate::sockets::next_events;
use crate::test_dir::{TestDir, number};

fn three_nodes(dir: &TestDir, nats: &Nats) -> [Server; 3] {
    [(); 3].map(|()| dir.node(&format!("--nats {}", nats.url())))
}

#[test]
fn three_nodes_give_each_player_what_one_server_would() {
    let dir = TestDir::new();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let bench = format!("bench cluster --nats {} --nodes 3 --clients 40 --seconds 4", nats.url());
    let report = dir.json(&bench);
    assert_eq!(number(&report, "mismatches"), 0.0);
    assert!(
        ["handovers", "transfers", "frames_checked"].iter().all(|key| number(&report, key) > 0.0)
    );
    let report = dir.json(&format!("{bench} --kill-node"));
    assert_eq!(number(&report, "mismatches"), 0.0);
    assert!((1.0..40.0).contains(&number(&report, "players_cut_off")), "{report}");
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn nodes_join_and_drain_without_disturbing_any_player() {
    let dir = TestDir::with_field();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let [lead, mut leaving, other] = three_nodes(&dir, &nats);
    let mut game = ClusterGame::start(&other).await;
    // Nodes need not agree on the matcher.
    let joining = dir.node(&format!("--nats {} --matcher liu", nats.url()));
    joining.wait_for_metric("purview_clients", |count| count > 0.0).await;
    leaving.wait_for_metric("purview_clients", |count| count > 0.0).await;
    leaving.process.signal("TERM");
    assert!(leaving.process.child.wait().unwrap().success());
    lead.wait_for_metric("purview_cluster_nodes", |count| count == 3.0).await;
    game.run_for(40).await;
    game.assert_seamless();
    assert!(lead.metric("purview_cluster_handovers_total") >= PLAYERS as f64);
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn another_node_takes_over_from_a_lead_that_drains_and_from_one_that_dies() {
    let dir = TestDir::with_field();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let [mut lead, one, other] = three_nodes(&dir, &nats);
    let mut game = ClusterGame::start(&lead).await;
    lead.process.signal("TERM");
    assert!(lead.process.child.wait().unwrap().success());
    game.run_for(60).await;
    assert!(game.logs().iter().all(|log| log.escort_enters == 1), "{:?}", game.logs());

    let (second, last) =
        if one.metric("purview_cluster_nodes") > 0.0 { (one, other) } else { (other, one) };
    drop(second);
    last.wait_for_metric("purview_clients", |count| count == PLAYERS as f64).await;
    game.run_for(20).await;
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn a_paused_lead_that_resumes_no_longer_leads() {
    let dir = TestDir::with_field();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let mut paused = dir.node(&format!("--nats {}", nats.url()));
    let successor = dir.node(&format!("--nats {}", nats.url()));
    let mut client = paused.player([2.0, 2.0, 0.0]).await;
    paused.process.signal("STOP");
    successor.wait_for_metric("purview_cluster_nodes", |count| count == 1.0).await;

    // The node finds this move when it resumes. If it still acted as the lead, it would send a
    // frame.
    client.move_to([2.2, 2.0, 0.0]).await;
    paused.process.signal("CONT");
    let error = next_events(&mut client).await.unwrap_err();
    assert!(
        matches!(&error, ClientError::Goodbye(goodbye) if goodbye.reason == DisconnectReason::ShuttingDown),
        "{error}"
    );
    assert!(paused.process.wait_for("joined the cluster").contains("leads=false"));
    successor.wait_for_metric("purview_cluster_nodes", |count| count == 2.0).await;
    ClusterGame::start(&paused).await.assert_seamless();
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn lost_messages_are_sent_again() {
    let dir = TestDir::with_field();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let proxies = [(); 2].map(|()| LossyProxy::new(&nats, 19));
    let [lead, other] = proxies.each_ref().map(|proxy| dir.node(&format!("--nats {}", proxy.url)));
    let mut game = ClusterGame::start(&other).await;
    game.run_for(120).await;
    game.assert_seamless();
    assert!(proxies.iter().all(|proxy| proxy.dropped.load(Ordering::Relaxed) > 0));
    assert!(lead.metric("purview_cluster_bytes_total{way=\"resent\"}") > 0.0);
    assert!(lead.metric("purview_cluster_handovers_total") > 0.0);
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn the_cluster_survives_a_short_restart_of_nats_and_a_long_one() {
    let dir = TestDir::with_field();
    let Some(mut nats) = Nats::start(&dir, "-js") else { return };
    let mut nodes = three_nodes(&dir, &nats);
    let mut game = ClusterGame::start(&nodes[1]).await;
    nats.kill();
    nats.restart();
    game.run_for(60).await;

    nats.kill();
    std::fs::remove_dir_all(dir.path().join("jetstream")).unwrap();
    for node in &mut nodes {
        node.process.wait_for("lost its lease");
    }
    assert!(
        Client::connect(&nodes[0].url, 99).await.is_err(),
        "a node with no lease took a player"
    );
    nats.restart();
    game.run_for(100).await;
    assert!(game.logs().iter().all(|log| log.connections > 1));
}

#[test]
fn nats_may_ask_for_a_password_and_for_tls() {
    let dir = TestDir::with_field();
    for name in ["broker", "node"] {
        let generated = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
        dir.write(&format!("{name}.pem"), generated.cert.pem());
        dir.write(&format!("{name}.key"), generated.signing_key.serialize_pem());
    }
    let flags = "-js --user game --pass p@ssword --tlsverify --tlscert broker.pem --tlskey broker.key --tlscacert node.pem";
    let Some(nats) = Nats::start(&dir, flags) else { return };
    let url = |password: &str| format!("--nats tls://game:{password}@127.0.0.1:{}", nats.port);
    let trust = "--nats-ca broker.pem";
    let identity = "--nats-certificate node.pem --nats-key node.key";
    let node = dir.node(&format!("{} {trust} {identity}", url("p%40ssword")));
    assert!(!node.process.seen.concat().contains("ssword"));

    let serve = format!("serve {FIELD_ARGS} --listen 127.0.0.1:0");
    dir.refuses(
        &format!("{serve} {} {trust} {identity}", url("guess")),
        &["NATS", "authorization"],
    );
    dir.refuses(
        &format!("{serve} {} --nats-ca node.pem {identity}", url("p%40ssword")),
        &["NATS", "certificate"],
    );
    dir.refuses(&format!("{serve} {} {trust}", url("p%40ssword")), &["NATS"]);
    dir.refuses(&format!("{serve} {} --nats-credentials no.creds", url("")), &["no.creds"]);
}

#[test]
fn a_node_that_cannot_join_says_why() {
    let dir = TestDir::with_field();
    let serve = format!("serve {FIELD_ARGS} --listen 127.0.0.1:0");
    dir.refuses(&format!("{serve} --balance none"), &["--nats"]);
    let Some(plain) = Nats::start(&dir, "") else { return };
    dir.refuses(&format!("{serve} --nats {}", plain.url()), &["JetStream"]);
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let _lead = dir.node(&format!("--nats {}", nats.url()));
    let serve = format!("{serve} --nats {}", nats.url());
    dir.refuses(&format!("{serve} --reach 1"), &["lead", "interest"]);
    dir.refuses(&format!("{serve} --policy hex"), &["policy"]);
    dir.refuses(&format!("{serve} --cluster-name a.b"), &["name", "a.b"]);
    dir.refuses(&format!("{serve} --record out.csv"), &["record"]);
}
