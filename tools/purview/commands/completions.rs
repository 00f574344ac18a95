use std::io::Write;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

#[derive(Debug, Args)]
pub(crate) struct Completions {
    /// Which shell
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self) -> anyhow::Result<()> {
        // The generator panics if it cannot write, as when a pipe closes.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Cli::command(), "purview", &mut script);
        Ok(std::io::stdout().write_all(&script)?)
    }
}
