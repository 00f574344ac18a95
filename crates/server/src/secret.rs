//! Tokens: JSON Web Tokens signed with HS256.

use std::fmt;
use std::time::{SystemTime, UNIX_EPOCH};

use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use purview_protocol::{Hello, Role};
use serde::{Deserialize, Serialize};

use crate::ServerError;

/// What tokens are signed with. It never prints itself.
#[derive(Clone)]
pub struct Secret(EncodingKey, DecodingKey);

#[derive(Serialize, Deserialize)]
struct Claims {
    role: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    sub: Option<Subject>,
    exp: f64,
}

/// The standard asks for a string, but some libraries write a number.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Subject {
    Text(String),
    Number(u64),
}

impl Secret {
    /// One of at least 32 bytes.
    pub fn new(bytes: &[u8]) -> Result<Self, ServerError> {
        let keys = EncodingKey::from_secret(bytes).ok().zip(DecodingKey::from_secret(bytes).ok());
        let keys = keys.filter(|_| bytes.len() >= 32);
        keys.map(|(one, other)| Self(one, other)).ok_or(ServerError::ShortSecret)
    }

    /// Makes a token. One for a player needs its id.
    pub fn sign(&self, role: Role, player: Option<u64>, expires: SystemTime) -> String {
        let exp = expires.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() as f64;
        let claims = Claims {
            role: role.name().into(),
            sub: player.map(|id| Subject::Text(id.to_string())),
            exp,
        };
        jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &self.0)
            .expect("HMAC signs anything with any key")
    }

    /// Checks a hello's token, and puts in the player that it names.
    pub(crate) fn admit(&self, hello: &mut Hello) -> Result<(), String> {
        let token = hello.token.take().ok_or("this server needs a token")?;
        let subject = self.verify(&token, hello.role)?;
        hello.player = match subject.filter(|_| hello.role == Role::Player) {
            Some(Subject::Number(id)) => Some(id),
            Some(Subject::Text(text)) => text.parse().ok(),
            None => None,
        };
        let is_named = hello.player.is_some() || hello.role != Role::Player;
        is_named.then_some(()).ok_or("a player's token needs a `sub` that is a whole number".into())
    }

    pub(crate) fn allows(&self, token: &str, role: Role) -> bool {
        self.verify(token, role).is_ok()
    }

    fn verify(&self, token: &str, role: Role) -> Result<Option<Subject>, String> {
        let mut rules = Validation::new(Algorithm::HS256);
        (rules.leeway, rules.validate_nbf) = (0, true);
        rules.set_audience(&["purview"]);
        let verified = jsonwebtoken::decode::<Claims>(token, &self.1, &rules);
        let Claims { role: granted, sub, .. } =
            verified.map_err(|error| explain(error.kind()))?.claims;
        (granted == role.name())
            .then_some(sub)
            .ok_or(format!("the token is not for the role {}", role.name()))
    }
}

fn explain(error: &ErrorKind) -> &'static str {
    match error {
        ErrorKind::ExpiredSignature => "the token has expired",
        ErrorKind::ImmatureSignature => "the token is not valid yet",
        ErrorKind::InvalidSignature => "the token was not signed with this server's secret",
        ErrorKind::InvalidAudience => "the token's `aud` is not \"purview\"",
        _ => "the token should be an HS256 JWT with the claims `role` and `exp`",
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Secret(..)")
    }
}
