//! The flags that say what is logged, and how.

use clap::{Args, ValueEnum};
use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

#[derive(Debug, Args)]
pub(crate) struct LogArgs {
    /// The lowest level to log: error, warn, info, debug or off
    #[arg(
        long,
        global = true,
        env = "PURVIEW_LOG_LEVEL",
        value_name = "LEVEL",
        default_value = "info",
        display_order = 100
    )]
    log_level: LevelFilter,
    /// The format of each log line
    #[arg(long, global = true, env = "PURVIEW_LOG_FORMAT", value_enum, default_value_t = Format::Text, display_order = 100)]
    log_format: Format,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

impl LogArgs {
    pub(crate) fn init(&self) {
        let logs = tracing_subscriber::fmt().with_max_level(self.log_level).with_target(false);
        // tracing's report of a failed write would panic if standard error is closed.
        let logs = logs.with_writer(std::io::stderr).log_internal_errors(false);
        // The NATS client's lines may contain credentials. The cluster logs the important events
        // itself.
        let filter =
            Targets::new().with_default(self.log_level).with_target("async_nats", LevelFilter::OFF);
        match self.log_format {
            Format::Text => logs.finish().with(filter).init(),
            Format::Json => logs.json().flatten_event(true).finish().with(filter).init(),
        }
    }
}
