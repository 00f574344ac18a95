//! The settings that a server refuses to start with.

use purview_server::{Broker, Cluster, Config, Movement, Secret, Server, ServerError};
use purview_space::{Interest, PolicyKind};

async fn refusal(edit: impl FnOnce(&mut Config)) -> ServerError {
    let mut config = Config::new(Interest::radius(8.0));
    config.listen.set_port(0);
    edit(&mut config);
    Server::bind(None, config).await.unwrap_err()
}

#[tokio::test]
async fn a_server_with_a_secret_is_no_playground() {
    let error = refusal(|config| {
        config.playground = true;
        config.movement = Movement::Roam;
        config.secret = Some(Secret::new(&[7; 32]).unwrap());
    });
    assert!(matches!(error.await, ServerError::BadPlayground));
}

#[tokio::test]
async fn what_the_hub_refuses_has_its_own_server_error() {
    assert!(matches!(refusal(|config| config.tick_rate = 0.0).await, ServerError::BadTickRate(_)));
    assert!(matches!(refusal(|config| config.budget = 1).await, ServerError::BadBudget(1)));
    assert!(matches!(refusal(|config| config.playground = true).await, ServerError::BadPlayground));
    let error = refusal(|config| config.interest.radius = -1.0).await;
    assert!(matches!(error, ServerError::Interest(_)));
}

#[tokio::test]
async fn bad_cluster_settings_are_refused_before_nats_is_tried() {
    let cluster = || Cluster::new(Broker::new(""));
    let bad_threshold = refusal(|config| config.cluster.insert(cluster()).threshold = 2.0).await;
    let bad_url =
        refusal(|config| config.cluster.insert(cluster()).advertise = Some("node-1".into())).await;
    let bad_policy = refusal(|config| {
        config.cluster = Some(cluster());
        config.interest.policy = "path-distance".parse::<PolicyKind>().unwrap();
    })
    .await;
    for (error, word) in [(bad_threshold, "threshold"), (bad_url, "ws://"), (bad_policy, "policy")]
    {
        assert!(matches!(error, ServerError::BadCluster(text) if text.contains(word)), "{error}");
    }
}
