//! Liu's parallel space-time matcher, from chapter 5 of his thesis.
//!
//! A tick has two phases. The first hashes each region's swept box into the cells of a grid. In the
//! second, threads take the cells from a queue as *work units*. Each work unit re-sorts its own
//! lists of box ends by insertion sort, and tests exactly the pairs whose boxes overlap.

mod grid;
mod member;
mod table;
mod work_unit;

pub(crate) use table::WorkUnitTable;
