//! Checks every algorithm against an independent oracle that tries every pair.

mod acceleration;
mod common;
mod edge_cases;
mod oracle;
mod random_worlds;
mod work_units;
