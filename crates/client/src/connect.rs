//! Opens a WebSocket to a server, over TLS if the URL asks for it, and does the handshake.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{
    DisconnectReason, FIRST_VERSION, Hello, Notice, ProtocolError, Request, Welcome,
};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_rustls::TlsConnector;
use tokio_rustls::rustls::pki_types::ServerName;
use tokio_rustls::rustls::{self, ClientConfig, RootCertStore};
use tokio_websockets::{ClientBuilder, Message, Payload, WebSocketStream};

use crate::ClientError;

/// The time allowed to connect and receive the welcome.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(15);

const REDIRECT_LIMIT: u32 = 4;

/// Trusts the system's root certificates, or those in the file that `SSL_CERT_FILE` names.
static TLS: LazyLock<Arc<ClientConfig>> = LazyLock::new(|| {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    let builder =
        ClientConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
    let builder = builder.with_safe_default_protocol_versions().expect("the provider has them all");
    builder.with_root_certificates(roots).with_no_client_auth().into()
});

/// A TCP stream, with or without TLS.
pub(crate) trait Transport: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Transport for T {}

pub(crate) type Socket = WebSocketStream<Box<dyn Transport>>;

/// Sends the hello and waits for the welcome. A server that speaks only the first version refuses a
/// hello of any other, so it is then sent one of its own.
pub(crate) async fn connect(url: &str, hello: &Hello) -> Result<(Socket, Welcome), ClientError> {
    match say_hello(url, hello).await {
        Err(ClientError::Goodbye(goodbye)) if goodbye.reason == DisconnectReason::WrongVersion => {
            let mut hello = hello.clone();
            hello.version = FIRST_VERSION;
            say_hello(url, &hello).await
        }
        outcome => outcome,
    }
}

/// Sends a hello and waits for the welcome, following any redirects.
async fn say_hello(url: &str, hello: &Hello) -> Result<(Socket, Welcome), ClientError> {
    let handshake = async {
        let mut next = url.to_owned();
        for _ in 0..=REDIRECT_LIMIT {
            let mut socket = open(&next, Request::Hello(hello.clone())).await?;
            match receive(&mut socket).await?.0 {
                Notice::Welcome(welcome) => return Ok((socket, welcome)),
                Notice::Redirect(other) => next = refuse_downgrade(url, other)?,
                _ => return Err(ProtocolError::Broken("a welcome comes first").into()),
            }
        }
        Err(ClientError::Closed)
    };
    timeout(CONNECT_TIMEOUT, Box::pin(handshake)).await.map_err(|_| ClientError::TimedOut)?
}

/// Opens the connection that a handover will switch to.
pub(crate) async fn resume(url: String, ticket: Vec<u8>) -> Result<Socket, ClientError> {
    let opening = timeout(CONNECT_TIMEOUT, open(&url, Request::Resume(ticket)));
    opening.await.map_err(|_| ClientError::TimedOut)?
}

/// Passes on a URL that the server named, unless it leads from `wss:` to `ws:`, which would expose
/// the token.
pub(crate) fn refuse_downgrade(original: &str, url: String) -> Result<String, ClientError> {
    if original.starts_with("wss:") && !url.starts_with("wss:") {
        return Err(ProtocolError::Broken("a secure server named one that is not").into());
    }
    Ok(url)
}

/// Opens a socket, and sends the first request on it.
async fn open(url: &str, first: Request) -> Result<Socket, ClientError> {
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
    let stream: Box<dyn Transport> = if is_secure {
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
    let upgrade = ClientBuilder::from_uri(uri).connect_on(stream).await;
    let mut socket = upgrade.map_err(ClientError::socket)?.0;
    socket.send(Message::binary(first.encode())).await.map_err(ClientError::socket)?;
    Ok(socket)
}

async fn receive(socket: &mut Socket) -> Result<(Notice, Payload), ClientError> {
    loop {
        if let Some(notice) = decode(socket.next().await)? {
            return Ok(notice);
        }
    }
}

/// Decodes what a socket yielded. Pings and unknown notices give `None`, and a goodbye is an error.
pub(crate) fn decode(
    message: Option<Result<Message, tokio_websockets::Error>>,
) -> Result<Option<(Notice, Payload)>, ClientError> {
    let message = message.ok_or(ClientError::Closed)?.map_err(ClientError::socket)?;
    if !message.is_binary() {
        return Ok(None);
    }
    match Notice::decode(message.as_payload())? {
        Notice::Goodbye(goodbye) => Err(ClientError::Goodbye(goodbye)),
        Notice::Pong | Notice::Other => Ok(None),
        notice => Ok(Some((notice, message.into_payload()))),
    }
}
