//! Signs and checks clients' tokens, which are JSON Web Tokens signed with HS256.

use std::fmt;
use std::time::{SystemTime, UNIX_EPOCH};

use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use purview_protocol::{Hello, Role};
use serde::{Deserialize, Serialize};

use crate::error::ServerError;

const MIN_SECRET_BYTES: usize = 32;

/// The key that tokens are signed with. Its `Debug` output hides the key.
#[derive(Clone)]
pub struct Secret {
    signing_key: EncodingKey,
    verifying_key: DecodingKey,
}

#[derive(Serialize, Deserialize)]
struct Claims {
    role: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    sub: Option<Subject>,
    exp: f64,
}

/// A player's id. The standard asks for a string, but some libraries write a number.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Subject {
    Text(String),
    Number(u64),
}

impl Secret {
    /// Makes a secret of at least 32 bytes.
    pub fn new(bytes: &[u8]) -> Result<Self, ServerError> {
        match (EncodingKey::from_secret(bytes), DecodingKey::from_secret(bytes)) {
            (Ok(signing_key), Ok(verifying_key)) if bytes.len() >= MIN_SECRET_BYTES => {
                Ok(Self { signing_key, verifying_key })
            }
            _ => Err(ServerError::ShortSecret),
        }
    }

    /// Makes a token. A player's token needs the player's id.
    pub fn sign(&self, role: Role, player: Option<u64>, expires: SystemTime) -> String {
        let claims = Claims {
            role: role.name().into(),
            sub: player.map(|id| Subject::Text(id.to_string())),
            exp: expires.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() as f64,
        };
        jsonwebtoken::encode(&Header::new(Algorithm::HS256), &claims, &self.signing_key)
            .expect("HMAC signs anything with any key")
    }

    /// Takes the token out of a hello and checks it. The hello's player becomes the one in the token.
    pub(crate) fn authenticate(&self, hello: &mut Hello) -> Result<(), String> {
        let token = hello.token.take().ok_or("this server needs a token")?;
        let subject = self.verify(&token, hello.role)?;
        hello.player = None;
        if hello.role == Role::Player {
            let id = match subject {
                Some(Subject::Number(id)) => Some(id),
                Some(Subject::Text(text)) => text.parse().ok(),
                None => None,
            };
            hello.player = Some(id.ok_or("a player's token needs a `sub` that is a whole number")?);
        }
        Ok(())
    }

    /// Whether a token is valid for this role.
    pub(crate) fn allows(&self, token: &str, role: Role) -> bool {
        self.verify(token, role).is_ok()
    }

    fn verify(&self, token: &str, role: Role) -> Result<Option<Subject>, String> {
        let mut validation = Validation::new(Algorithm::HS256);
        validation.leeway = 0;
        validation.validate_nbf = true;
        validation.set_audience(&["purview"]);
        let claims = jsonwebtoken::decode::<Claims>(token, &self.verifying_key, &validation)
            .map_err(|error| explain(error.kind()))?
            .claims;
        if claims.role != role.name() {
            return Err(format!("the token is not for the role {}", role.name()));
        }
        Ok(claims.sub)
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
