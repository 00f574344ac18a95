//! Connecting to NATS, and finding the cluster's bucket there.

use std::error::Error;
use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use async_nats::jetstream::kv::Store;
use async_nats::jetstream::stream::{Config, DiscardPolicy};
use async_nats::{Client, ConnectOptions, Event, ServerAddr, jetstream};
use percent_encoding::percent_decode_str;

/// How long a lease lasts, unless the bucket was made with another `max_age`.
const LEASE: Duration = Duration::from_secs(2);

/// A request that is lost must leave time for another within the lease.
const REQUEST_TIME: Duration = Duration::from_millis(600);

const RECONNECT_PAUSE: Duration = Duration::from_millis(100);

/// Where NATS is, and how to be let in.
#[derive(Clone)]
#[non_exhaustive]
pub struct Broker {
    /// `nats://` or `tls://` URLs with commas between. The first may carry `user:password@` or `token@`.
    pub url: String,
    /// Clusters with different names can share one NATS.
    pub name: String,
    /// A `.creds` file.
    pub credentials: Option<PathBuf>,
    /// A PEM file of certificates to trust. With it, TLS is required.
    pub root_certificate: Option<PathBuf>,
    /// The PEM files of a certificate and its key, for a NATS that asks for one.
    pub client_certificate: Option<(PathBuf, PathBuf)>,
}

/// Why a node could not join its cluster.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BrokerError {
    /// The name cannot be part of a subject.
    #[error("a cluster's name should be 1 to 64 letters, digits, `-` and `_`, not {0:?}")]
    BadName(String),
    /// NATS is out of reach, or refused.
    #[error("cannot connect to NATS: {0}")]
    Connect(String),
    /// The key-value store cannot be used.
    #[error("cannot use the key-value store of NATS, which needs JetStream (`-js`): {0}")]
    Store(String),
    /// The nodes would disagree.
    #[error(
        "the cluster's lead, at {0:?}, has another release, map, interest, tick rate or movement"
    )]
    Mismatch(String),
}

impl BrokerError {
    pub(crate) fn store(error: impl fmt::Display) -> Self {
        Self::Store(error.to_string())
    }
}

impl Broker {
    /// The cluster named `world`, with no files.
    pub fn new(url: impl Into<String>) -> Self {
        let (credentials, root_certificate, client_certificate) = Default::default();
        let (url, name) = (url.into(), "world".into());
        Self { url, name, credentials, root_certificate, client_certificate }
    }

    pub(crate) async fn connect(&self) -> Result<Client, BrokerError> {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
        if !(1..=64).contains(&self.name.len()) || !self.name.bytes().all(is_plain) {
            return Err(BrokerError::BadName(self.name.clone()));
        }
        self.dial().await.map_err(|error| BrokerError::Connect(error.to_string()))
    }

    async fn dial(&self) -> Result<Client, Box<dyn Error + Send + Sync>> {
        let servers: Vec<ServerAddr> =
            self.url.split(',').map(|url| url.trim().parse()).collect::<Result<_, _>>()?;
        let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let options = ConnectOptions::new()
            .name("purview")
            .reconnect_delay_callback(|tries| RECONNECT_PAUSE * u32::from(tries > 1))
            .event_callback(async |event| match event {
                Event::Connected => tracing::info!("connected to NATS"),
                Event::ClientError(_) | Event::Closed => tracing::debug!(%event, "NATS"),
                _ => tracing::warn!(%event, "NATS"),
            });
        let mut options = match (servers[0].username(), servers[0].password()) {
            (Some(user), Some(word)) => options.user_and_password(decode(user), decode(word)),
            (Some(token), None) => options.token(decode(token)),
            _ => options,
        };
        if let Some(path) = &self.credentials {
            let named = |error: std::io::Error| format!("{}: {error}", path.display());
            options = options.credentials_file(path).await.map_err(named)?;
        }
        if let Some(path) = self.root_certificate.clone() {
            options = options.add_root_certificates(path).require_tls(true);
        }
        if let Some((certificate, key)) = self.client_certificate.clone() {
            options = options.add_client_certificate(certificate, key).require_tls(true);
        }
        Ok(options.connect(servers).await?)
    }

    /// Removes the cluster's bucket. Any nodes that are running lose their leases, and make another.
    pub async fn clean_up(&self) -> Result<(), BrokerError> {
        let context = jetstream::new(self.connect().await?);
        context.delete_key_value(self.bucket_name()).await.map(drop).map_err(BrokerError::store)
    }

    fn bucket_name(&self) -> String {
        format!("purview-{}", self.name)
    }

    /// Opens the bucket or makes it, and gives the length of a lease in it.
    pub(crate) async fn bucket(&self, client: &Client) -> Result<(Store, Duration), BrokerError> {
        let (mut context, bucket) = (jetstream::new(client.clone()), self.bucket_name());
        context.set_timeout(REQUEST_TIME);
        if context.get_key_value(&bucket).await.is_err() {
            // `create_key_value` cannot read the account limits of NATS 2.9, so this is its stream.
            let stream = Config {
                name: format!("KV_{bucket}"),
                subjects: vec![format!("$KV.{bucket}.>")],
                max_messages_per_subject: 1,
                max_age: LEASE,
                discard: DiscardPolicy::New,
                allow_rollup: true,
                deny_delete: true,
                ..Config::default()
            };
            context.create_stream(stream).await.map_err(BrokerError::store)?;
        }
        let store = context.get_key_value(&bucket).await.map_err(BrokerError::store)?;
        match store.status().await.map_err(BrokerError::store)?.max_age() {
            lease if lease >= Duration::from_secs(1) => Ok((store, lease)),
            _ => Err(BrokerError::store(format!("{bucket} needs a `max_age` of a second or more"))),
        }
    }
}

/// The URL is left out, since it may hold a password.
impl fmt::Debug for Broker {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Broker({:?})", self.name)
    }
}
