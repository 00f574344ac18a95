//! `purview token`: signs a token for a server that has a secret.

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use purview_server::Role;

use crate::report::Report;
use crate::secret::{SecretArgs, in_seconds};

#[derive(Debug, Args)]
pub(crate) struct Token {
    /// The role that the token allows
    #[arg(long, value_enum, default_value_t = RoleArg::Player)]
    role: RoleArg,
    /// The id of the player that the token is for
    #[arg(long, value_name = "ID")]
    player: Option<u64>,
    /// How many seconds the token is valid for
    #[arg(long, value_name = "S", default_value_t = 3600, value_parser = clap::value_parser!(u32).range(1..))]
    expires_in: u32,
    #[command(flatten)]
    secret: SecretArgs,
}

#[derive(Debug, Clone, Copy, PartialEq, ValueEnum)]
enum RoleArg {
    Player,
    Authority,
    Observer,
}

impl Token {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let secret =
            self.secret.read(None)?.context("set PURVIEW_SECRET, or give --secret-file")?;
        let role = match self.role {
            RoleArg::Player => Role::Player,
            RoleArg::Authority => Role::Authority,
            RoleArg::Observer => Role::Observer,
        };
        ensure!(
            self.player.is_some() == (role == Role::Player),
            "a player's token needs --player, and no other takes it"
        );
        let token = secret.sign(role, self.player, in_seconds(self.expires_in));
        Ok(Report::default().with("token", &*token).with_text(token + "\n"))
    }
}
