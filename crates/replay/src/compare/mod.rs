//! Scores several policies on one trace against exact sight.

mod comparison;
mod exact;
mod reference;

pub use comparison::{Comparison, Score};
