//! Where the secret comes from. No flag takes it, since any user can read a command line.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use anyhow::Context;
use clap::Args;
use purview_server::Secret;

use crate::world::name;

pub(crate) const VARIABLE: &str = "PURVIEW_SECRET";

#[derive(Debug, Args)]
pub(crate) struct SecretArgs {
    /// A file with the secret that signs tokens, in place of PURVIEW_SECRET
    #[arg(long, value_name = "FILE")]
    pub(crate) secret_file: Option<PathBuf>,
}

impl SecretArgs {
    /// The flag wins over the variable, and that over `fallback`.
    pub(crate) fn read(&self, fallback: Option<PathBuf>) -> anyhow::Result<Option<Secret>> {
        let (bytes, source) = match (self.secret_file.clone(), std::env::var_os(VARIABLE), fallback)
        {
            (None, None, None) => return Ok(None),
            (None, Some(text), _) => (text.into_encoded_bytes(), VARIABLE.into()),
            (Some(path), ..) | (None, None, Some(path)) => {
                (crate::world::read_small(&path)?, name(&path))
            }
        };
        Secret::new(bytes.trim_ascii()).map(Some).context(source)
    }
}

pub(crate) fn in_seconds(seconds: u32) -> SystemTime {
    SystemTime::now() + Duration::from_secs(seconds.into())
}
