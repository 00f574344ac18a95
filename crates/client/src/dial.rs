//! From a URL to a socket that has been welcomed.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Hello, Notice, ProtocolError, Request, Welcome};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_rustls::TlsConnector;
use tokio_rustls::rustls::pki_types::ServerName;
use tokio_rustls::rustls::{self, ClientConfig, RootCertStore};
use tokio_websockets::{ClientBuilder, Message, WebSocketStream};

use crate::ClientError;

/// The time allowed from dialling to the welcome.
const CONNECT_TIME: Duration = Duration::from_secs(15);

/// Trusts what the system does, or what `SSL_CERT_FILE` names.
static TLS: LazyLock<Arc<ClientConfig>> = LazyLock::new(|| {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    let builder =
        ClientConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
    let builder = builder.with_safe_default_protocol_versions().expect("the provider has them all");
    builder.with_root_certificates(roots).with_no_client_auth().into()
});

pub(crate) trait Duplex: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Duplex for T {}

pub(crate) type Socket = WebSocketStream<Box<dyn Duplex>>;

pub(crate) async fn dial(url: &str, hello: &Hello) -> Result<(Socket, Welcome), ClientError> {
    let greet = async {
        let mut socket = open(url).await?;
        let hello = Message::binary(Request::Hello(hello.clone()).encode());
        socket.send(hello).await.map_err(ClientError::socket)?;
        loop {
            let message =
                socket.next().await.ok_or(ClientError::Closed)?.map_err(ClientError::socket)?;
            match notice(&message)? {
                Some(Notice::Welcome(welcome)) => return Ok((socket, welcome)),
                Some(_) => return Err(ProtocolError::Broken("a welcome comes first").into()),
                None => {}
            }
        }
    };
    timeout(CONNECT_TIME, Box::pin(greet)).await.map_err(|_| ClientError::TimedOut)?
}

async fn open(url: &str) -> Result<Socket, ClientError> {
    let bad_url = || ClientError::BadUrl(url.into());
    let uri: http::Uri = url.parse().map_err(|_| bad_url())?;
    let is_secure = match uri.scheme_str() {
        Some("ws") => false,
        Some("wss") => true,
        _ => return Err(bad_url()),
    };
    let host = uri.host().ok_or_else(bad_url)?.trim_matches(['[', ']']);
    let port = uri.port_u16().or(is_secure.then_some(443)).ok_or_else(bad_url)?;
    let stream = TcpStream::connect((host, port)).await.map_err(ClientError::socket)?;
    stream.set_nodelay(true).map_err(ClientError::socket)?;
    let stream: Box<dyn Duplex> = if is_secure {
        let name = ServerName::try_from(host.to_owned()).map_err(|_| bad_url())?;
        Box::new(
            TlsConnector::from(TLS.clone())
                .connect(name, stream)
                .await
                .map_err(ClientError::socket)?,
        )
    } else {
        Box::new(stream)
    };
    Ok(ClientBuilder::from_uri(uri).connect_on(stream).await.map_err(ClientError::socket)?.0)
}

/// A ping is no notice, and a goodbye is an error.
pub(crate) fn notice(message: &Message) -> Result<Option<Notice>, ClientError> {
    match message.is_binary().then(|| Notice::decode(message.as_payload())).transpose()? {
        Some(Notice::Goodbye(goodbye)) => Err(ClientError::Goodbye(goodbye)),
        notice => Ok(notice),
    }
}
