//! Connects to NATS, and opens the cluster's bucket there.

use std::error::Error;
use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use async_nats::jetstream::kv::Store;
use async_nats::jetstream::stream::{Config, DiscardPolicy};
use async_nats::{Client, ConnectOptions, Event, ServerAddr, jetstream};
use futures_util::future::BoxFuture;
use percent_encoding::percent_decode_str;

/// How long a lease lasts, unless the bucket was made with another `max_age`.
const LEASE_LENGTH: Duration = Duration::from_secs(2);

/// This is short enough that a lost request leaves time for another within the lease.
const REQUEST_TIMEOUT: Duration = Duration::from_millis(600);

const RECONNECT_PAUSE: Duration = Duration::from_millis(100);

/// Where NATS is, and the credentials to connect with.
#[derive(Clone)]
#[non_exhaustive]
pub struct Broker {
    /// `nats://` or `tls://` URLs with commas between. The first may carry `user:password@` or `token@`.
    pub url: String,
    /// Clusters with different names can share one NATS.
    pub name: String,
    /// A NATS `.creds` file to log in with.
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
    /// The cluster's name cannot be part of a NATS subject.
    #[error("a cluster's name should be 1 to 64 letters, digits, `-` and `_`, not {0:?}")]
    BadName(String),
    /// NATS could not be reached, or refused the connection.
    #[error("cannot connect to NATS: {0}")]
    Connect(String),
    /// The key-value store cannot be used.
    #[error("cannot use the key-value store of NATS, which needs JetStream (`-js`): {0}")]
    Store(String),
    /// This node's release, maps or settings differ from those of the lead at this URL.
    #[error(
        "the cluster's lead, at {0:?}, has another release, map, interest, tick rate or movement"
    )]
    Mismatch(String),
}

impl BrokerError {
    pub(super) fn store(error: impl fmt::Display) -> Self {
        Self::Store(error.to_string())
    }
}

impl Broker {
    /// The cluster named `world` at this URL, with no credentials or certificates.
    pub fn new(url: impl Into<String>) -> Self {
        Self {
            url: url.into(),
            name: "world".into(),
            credentials: None,
            root_certificate: None,
            client_certificate: None,
        }
    }

    pub(super) async fn connect(&self) -> Result<Client, BrokerError> {
        let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
        if !(1..=64).contains(&self.name.len()) || !self.name.bytes().all(is_allowed) {
            return Err(BrokerError::BadName(self.name.clone()));
        }
        self.open_client_boxed().await.map_err(|error| BrokerError::Connect(error.to_string()))
    }

    /// An async function is compiled again in each crate that awaits it. Boxing this large one has
    /// it compiled only here.
    #[inline(never)]
    fn open_client_boxed(&self) -> BoxFuture<'_, Result<Client, Box<dyn Error + Send + Sync>>> {
        Box::pin(self.open_client())
    }

    async fn open_client(&self) -> Result<Client, Box<dyn Error + Send + Sync>> {
        let servers: Vec<ServerAddr> =
            self.url.split(',').map(|url| url.trim().parse()).collect::<Result<_, _>>()?;
        let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let options = ConnectOptions::new()
            .name("purview")
            .reconnect_delay_callback(
                |tries| if tries > 1 { RECONNECT_PAUSE } else { Duration::ZERO },
            )
            .event_callback(async |event| match event {
                Event::Connected => tracing::info!("connected to NATS"),
                Event::ClientError(_) | Event::Closed => tracing::debug!(%event, "NATS"),
                _ => tracing::warn!(%event, "NATS"),
            });
        let mut options = match (servers[0].username(), servers[0].password()) {
            (Some(user), Some(password)) => {
                options.user_and_password(decode(user), decode(password))
            }
            (Some(token), None) => options.token(decode(token)),
            _ => options,
        };
        if let Some(path) = &self.credentials {
            let with_path = |error: std::io::Error| format!("{}: {error}", path.display());
            options = options.credentials_file(path).await.map_err(with_path)?;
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
        context.delete_key_value(self.bucket_name()).await.map_err(BrokerError::store)?;
        Ok(())
    }

    fn bucket_name(&self) -> String {
        format!("purview-{}", self.name)
    }

    /// Opens or makes the cluster's key-value bucket. Returns it with the length of a lease in it.
    pub(super) async fn open_bucket(
        &self,
        client: &Client,
    ) -> Result<(Store, Duration), BrokerError> {
        let bucket = self.bucket_name();
        let mut context = jetstream::new(client.clone());
        context.set_timeout(REQUEST_TIMEOUT);
        if context.get_key_value(&bucket).await.is_err() {
            // `create_key_value` cannot read the account limits of NATS 2.9, so the stream
            // behind the bucket is made directly.
            let stream = Config {
                name: format!("KV_{bucket}"),
                subjects: vec![format!("$KV.{bucket}.>")],
                max_messages_per_subject: 1,
                max_age: LEASE_LENGTH,
                discard: DiscardPolicy::New,
                allow_rollup: true,
                deny_delete: true,
                ..Config::default()
            };
            context.create_stream(stream).await.map_err(BrokerError::store)?;
        }
        let store = context.get_key_value(&bucket).await.map_err(BrokerError::store)?;
        match store.status().await.map_err(BrokerError::store)?.max_age() {
            length if length >= Duration::from_secs(1) => Ok((store, length)),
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
