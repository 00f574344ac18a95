//! The HTTP side of the server's port: the viewer's files, health, metrics, and the WebSocket upgrade.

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

use crate::shared::Shared;
use crate::transport::Transport;

type Request = hyper::Request<Incoming>;
type Response = hyper::Response<Full<Bytes>>;

const REQUEST_TIMEOUT: &[u8] = b"HTTP/1.1 408 Request Timeout\r\nconnection: close\r\n\r\n";

/// The viewer loads nothing from anywhere else, and no other page may frame it.
const CONTENT_POLICY: &str = "default-src 'self'; img-src data:; frame-ancestors 'none'";

const METRICS_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

/// RFC 6455 has the server hash this together with the client's key.
const WEB_SOCKET_GUID: &str = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

/// Answers one request. It returns the transport if that is now a WebSocket, and closes it otherwise.
pub(crate) async fn serve(
    mut transport: Transport,
    peer: SocketAddr,
    deadline: Instant,
    shared: &Shared,
) -> Option<Transport> {
    let is_upgraded = AtomicBool::new(false);
    let service = service_fn(|request| {
        let response = respond(&request, peer, shared);
        is_upgraded.store(response.status() == StatusCode::SWITCHING_PROTOCOLS, Ordering::Relaxed);
        std::future::ready(Ok::<_, Infallible>(response))
    });
    let exchange = http1::Builder::new()
        .max_buf_size(32 << 10)
        .serve_connection(TokioIo::new(&mut transport), service)
        .without_shutdown();
    // A client must send nothing more until it has been upgraded, so any bytes read ahead are an error.
    let ends_cleanly = async { exchange.await.is_ok_and(|parts| parts.read_buf.is_empty()) };
    match timeout_at(deadline, ends_cleanly).await {
        Ok(true) if is_upgraded.load(Ordering::Relaxed) => return Some(transport),
        Ok(_) => {}
        Err(_) => transport.write_all(REQUEST_TIMEOUT).await.ok()?,
    }
    _ = transport.shutdown().await;
    None
}

fn respond(request: &Request, peer: SocketAddr, shared: &Shared) -> Response {
    let Shared { config, metrics, .. } = shared;
    if !matches!(*request.method(), Method::GET | Method::HEAD) {
        return text(StatusCode::METHOD_NOT_ALLOWED, "only GET is served\n");
    }
    if get_header(request, header::UPGRADE).is_some_and(|to| to.eq_ignore_ascii_case("websocket")) {
        if config.secret.is_none() && !is_trusted_origin(request, &config.origins) {
            let problem = "with no secret, a page from another origin may not connect\n";
            return text(StatusCode::FORBIDDEN, problem);
        }
        return upgrade(request);
    }
    match request.uri().path() {
        "/" => asset("text/html; charset=utf-8", include_str!("../assets/index.html")),
        "/viewer.css" => asset("text/css", include_str!("../assets/viewer.css")),
        "/viewer.js" => asset("text/javascript", include_str!("../assets/viewer.js")),
        "/level.js" => asset("text/javascript", include_str!("../assets/level.js")),
        "/healthz" if metrics.is_ticking(config.period()) => text(StatusCode::OK, "ok\n"),
        "/healthz" => text(StatusCode::SERVICE_UNAVAILABLE, "the tick has stalled\n"),
        "/metrics" if may_read_metrics(request, peer, shared) => {
            response(StatusCode::OK, METRICS_TYPE, metrics.render())
        }
        "/metrics" => text(StatusCode::UNAUTHORIZED, "this needs an observer's bearer token\n"),
        _ => text(StatusCode::NOT_FOUND, "there is no such page\n"),
    }
}

/// A header's value. One that is not text reads as empty, so that it still counts as present.
fn get_header(request: &Request, name: HeaderName) -> Option<&str> {
    request.headers().get(name).map(|value| value.to_str().unwrap_or_default())
}

/// The metrics are open to this machine, and to others with an observer's token.
fn may_read_metrics(request: &Request, peer: SocketAddr, shared: &Shared) -> bool {
    if peer.ip().to_canonical().is_loopback() {
        return true;
    }
    let authorization = get_header(request, header::AUTHORIZATION).unwrap_or_default();
    match (&shared.config.secret, authorization.strip_prefix("Bearer ")) {
        (Some(secret), Some(token)) => secret.allows(token, Role::Observer),
        _ => false,
    }
}

/// Whether a request comes from outside a browser, from a listed origin, or from this server's own page.
fn is_trusted_origin(request: &Request, origins: &[String]) -> bool {
    // A browser always names the page that connects.
    let Some(origin) = get_header(request, header::ORIGIN) else { return true };
    if origins.iter().any(|listed| listed == origin) {
        return true;
    }
    let Some(host) = get_header(request, header::HOST) else { return false };
    let is_same_origin = origin.split_once("://").is_some_and(|(_, rest)| rest == host);
    // The host must name this machine too, or any site could point its name at the loopback address.
    is_same_origin && names_loopback(host)
}

fn names_loopback(host_and_port: &str) -> bool {
    let Ok(authority) = host_and_port.parse::<Authority>() else { return false };
    let host = authority.host();
    host == "localhost"
        || host.trim_matches(['[', ']']).parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}

fn upgrade(request: &Request) -> Response {
    let version = get_header(request, header::SEC_WEBSOCKET_VERSION);
    let (Some("13"), Some(key)) = (version, get_header(request, header::SEC_WEBSOCKET_KEY)) else {
        return text(StatusCode::BAD_REQUEST, "this needs version 13 of WebSocket, and a key\n");
    };
    let digest = sha1_smol::Sha1::from([key, WEB_SOCKET_GUID].concat()).digest().bytes();
    hyper::Response::builder()
        .status(StatusCode::SWITCHING_PROTOCOLS)
        .header(header::CONNECTION, "upgrade")
        .header(header::UPGRADE, "websocket")
        .header(header::SEC_WEBSOCKET_ACCEPT, BASE64_STANDARD.encode(digest))
        .body(Full::default())
        .expect("the headers are valid")
}

fn asset(content_type: &'static str, body: &'static str) -> Response {
    response(StatusCode::OK, content_type, body)
}

fn text(status: StatusCode, body: &'static str) -> Response {
    response(status, "text/plain; charset=utf-8", body)
}

fn response(status: StatusCode, content_type: &'static str, body: impl Into<Bytes>) -> Response {
    hyper::Response::builder()
        .status(status)
        .header(header::CONNECTION, "close")
        .header(header::CONTENT_TYPE, content_type)
        .header(header::CONTENT_SECURITY_POLICY, CONTENT_POLICY)
        .header(header::X_CONTENT_TYPE_OPTIONS, "nosniff")
        .body(Full::new(body.into()))
        .expect("the headers are valid")
}
