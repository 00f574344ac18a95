//! Scores several policies on one trace against a reference for sight.

mod breakables;
mod comparison;
mod exact;
mod reference;
mod sampled;

pub use comparison::{Comparison, Score};
