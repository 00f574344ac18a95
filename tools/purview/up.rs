//! The flag that says which axis points up. A command has it once, for all the files that it reads.

use clap::Args;
use purview_map::Up;

#[derive(Debug, Clone, Copy, Args)]
pub(crate) struct UpArgs {
    /// The axis that points up. With y, a flat map takes a trace's x and z [default: z]
    #[arg(id = "up", long, value_name = "y|z")]
    pub(crate) axis: Option<Up>,
}
