//! Reads the secret that signs tokens. No flag takes the secret itself, because other users of the
//! machine can read a command line.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use anyhow::Context;
use clap::Args;
use purview_server::Secret;

use crate::files::{display_path, read_small};

const VARIABLE: &str = "PURVIEW_SECRET";

#[derive(Debug, Args)]
pub(crate) struct SecretArgs {
    /// A file with the secret that signs tokens, in place of PURVIEW_SECRET
    #[arg(long, value_name = "FILE")]
    pub(crate) secret_file: Option<PathBuf>,
}

impl SecretArgs {
    /// Uses `--secret-file` if given, then the environment variable, then the `fallback` file.
    pub(crate) fn read(&self, fallback: Option<PathBuf>) -> anyhow::Result<Option<Secret>> {
        let (bytes, source) = match (self.secret_file.clone(), std::env::var_os(VARIABLE), fallback)
        {
            (None, None, None) => return Ok(None),
            (None, Some(text), _) => (text.into_encoded_bytes(), VARIABLE.into()),
            (Some(path), ..) | (None, None, Some(path)) => {
                (read_small(&path)?, display_path(&path))
            }
        };
        Secret::new(bytes.trim_ascii()).map(Some).context(source)
    }
}

/// The time that is this many seconds from now.
pub(crate) fn in_seconds(seconds: u32) -> SystemTime {
    SystemTime::now() + Duration::from_secs(seconds.into())
}
