//! What the port answers before a WebSocket opens.

use std::convert::Infallible;
use std::net::{IpAddr, SocketAddr};
use std::sync::atomic::{AtomicBool, Ordering};

use base64::prelude::{BASE64_STANDARD, Engine};
use bytes::Bytes;
use http_body_util::Full;
use hyper::body::Incoming;
use hyper::header::{self, HeaderName};
use hyper::http::uri::Authority;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, StatusCode};
use hyper_util::rt::TokioIo;
use purview_protocol::Role;
use tokio::io::AsyncWriteExt;
use tokio::time::{Instant, timeout_at};

use crate::server::Shared;
use crate::transport::Transport;

type Request = hyper::Request<Incoming>;
type Response = hyper::Response<Full<Bytes>>;

const TOO_LATE: &[u8] = b"HTTP/1.1 408 Request Timeout\r\nconnection: close\r\n\r\n";

/// The viewer loads nothing from anywhere else, and no other page may frame it.
const CONTENT_POLICY: &str = "default-src 'self'; img-src data:; frame-ancestors 'none'";

/// From RFC 6455.
const WEB_SOCKET_GUID: &str = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

/// Answers one request, and gives the transport back if it is now a WebSocket.
pub(crate) async fn serve(
    mut transport: Transport,
    peer: SocketAddr,
    deadline: Instant,
    shared: &Shared,
) -> Option<Transport> {
    let is_upgraded = AtomicBool::new(false);
    let service = service_fn(|request| {
        let response = answer(&request, peer, shared);
        is_upgraded.store(response.status() == StatusCode::SWITCHING_PROTOCOLS, Ordering::Relaxed);
        std::future::ready(Ok::<_, Infallible>(response))
    });
    let exchange = http1::Builder::new()
        .max_buf_size(32 << 10)
        .serve_connection(TokioIo::new(&mut transport), service);
    match timeout_at(deadline, exchange.without_shutdown())
        .await
        .map(|parts| parts.map(|it| it.read_buf))
    {
        Ok(Ok(early)) if early.is_empty() && is_upgraded.into_inner() => return Some(transport),
        Ok(_) => {}
        Err(_) => transport.write_all(TOO_LATE).await.ok()?,
    }
    transport.shutdown().await.ok().and(None)
}

fn answer(request: &Request, peer: SocketAddr, shared: &Shared) -> Response {
    let secret = shared.config.secret.as_ref();
    if !matches!(*request.method(), Method::GET | Method::HEAD) {
        return text(StatusCode::METHOD_NOT_ALLOWED, "only GET is served\n");
    } else if field(request, header::UPGRADE).is_some_and(|it| it.eq_ignore_ascii_case("websocket"))
    {
        return if secret.is_some() || is_trusted_page(request, &shared.config.origins) {
            upgrade(request)
        } else {
            text(
                StatusCode::FORBIDDEN,
                "with no secret, a page from another origin may not connect\n",
            )
        };
    }
    let token = field(request, header::AUTHORIZATION).and_then(|it| it.strip_prefix("Bearer "));
    let may_observe = || {
        peer.ip().to_canonical().is_loopback()
            || secret.zip(token).is_some_and(|(secret, token)| secret.allows(token, Role::Observer))
    };
    match request.uri().path() {
        "/" => {
            page(StatusCode::OK, "text/html; charset=utf-8", include_str!("../assets/index.html"))
        }
        "/viewer.css" => page(StatusCode::OK, "text/css", include_str!("../assets/viewer.css")),
        "/viewer.js" => {
            page(StatusCode::OK, "text/javascript", include_str!("../assets/viewer.js"))
        }
        "/healthz" if shared.metrics.is_ticking(shared.config.period()) => {
            text(StatusCode::OK, "ok\n")
        }
        "/healthz" => text(StatusCode::SERVICE_UNAVAILABLE, "the tick has stalled\n"),
        "/metrics" if may_observe() => page(
            StatusCode::OK,
            "application/openmetrics-text; version=1.0.0; charset=utf-8",
            shared.metrics.render(),
        ),
        "/metrics" => text(StatusCode::UNAUTHORIZED, "this needs an observer's bearer token\n"),
        _ => text(StatusCode::NOT_FOUND, "there is no such page\n"),
    }
}

fn field(request: &Request, name: HeaderName) -> Option<&str> {
    request.headers().get(name).map(|value| value.to_str().unwrap_or_default())
}

/// A browser always names the page that connects. A page's own host must be this machine by name
/// too, or any site could point its name at the loopback address.
fn is_trusted_page(request: &Request, origins: &[String]) -> bool {
    let Some(origin) = field(request, header::ORIGIN) else { return true };
    let host = field(request, header::HOST)
        .filter(|&host| origin.split_once("://").is_some_and(|it| it.1 == host));
    let is_local = |host: Authority| {
        host.host() == "localhost"
            || host.host().trim_matches(['[', ']']).parse().is_ok_and(|it: IpAddr| it.is_loopback())
    };
    origins.iter().any(|it| it == origin)
        || host.and_then(|it| it.parse().ok()).is_some_and(is_local)
}

fn upgrade(request: &Request) -> Response {
    let key = field(request, header::SEC_WEBSOCKET_KEY);
    let Some(key) = key.filter(|_| field(request, header::SEC_WEBSOCKET_VERSION) == Some("13"))
    else {
        return text(StatusCode::BAD_REQUEST, "this needs version 13 of WebSocket, and a key\n");
    };
    let digest = sha1_smol::Sha1::from([key, WEB_SOCKET_GUID].concat()).digest().bytes();
    let response = hyper::Response::builder()
        .status(StatusCode::SWITCHING_PROTOCOLS)
        .header(header::CONNECTION, "upgrade")
        .header(header::UPGRADE, "websocket")
        .header(header::SEC_WEBSOCKET_ACCEPT, BASE64_STANDARD.encode(digest));
    response.body(Full::default()).expect("the headers are valid")
}

fn text(status: StatusCode, body: &'static str) -> Response {
    page(status, "text/plain; charset=utf-8", body)
}

fn page(status: StatusCode, kind: &'static str, body: impl Into<Bytes>) -> Response {
    let response = hyper::Response::builder()
        .status(status)
        .header(header::CONNECTION, "close")
        .header(header::CONTENT_TYPE, kind)
        .header(header::CONTENT_SECURITY_POLICY, CONTENT_POLICY)
        .header(header::X_CONTENT_TYPE_OPTIONS, "nosniff");
    response.body(Full::new(body.into())).expect("the headers are valid")
}
