//! The flag that says which axis points up. A command has it once, for all the files that it reads.

use anyhow::bail;
use clap::Args;
use purview_atlas::Atlas;
use purview_map::Up;

#[derive(Debug, Clone, Copy, Args)]
pub(crate) struct UpArgs {
    /// The axis that points up. With y, a flat map takes a trace's x and z [default: y for a level,
    /// and z for a flat map]
    #[arg(id = "up", long, value_name = "y|z")]
    pub(crate) axis: Option<Up>,
}

impl UpArgs {
    /// Refuses an axis other than the one that a level was baked with.
    pub(crate) fn check(self, atlas: &Atlas) -> anyhow::Result<()> {
        match (self.axis, atlas.up()) {
            (Some(given), Some(baked)) if given != baked => bail!(
                "this level was baked with {baked} up; leave out --up, or bake it again with --up {given}"
            ),
            _ => Ok(()),
        }
    }
}
