//! Reads a trace from CSV, as engines, demo parsers, databases and spreadsheets write it.

mod columns;
mod dates;
mod file;
mod header;
mod heading;
mod messages;
mod numbers;
mod reader;
mod records;
mod rows;
mod settings;
mod times;
mod tracks;

pub use reader::ImportedTrace;
pub use settings::{Column, TimeUnit, TraceReader};
