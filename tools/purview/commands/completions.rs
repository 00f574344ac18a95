//! `purview completions`: prints a completion script for a shell.

use std::io::Write;

use clap::Args;
use clap_complete::Shell;

#[derive(Debug, Args)]
pub(crate) struct Completions {
    /// The shell to write the script for
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self, mut cli: clap::Command) -> anyhow::Result<()> {
        // The generator panics if it cannot write, as when a pipe closes, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut cli, "purview", &mut script);
        Ok(std::io::stdout().write_all(&script)?)
    }
}
