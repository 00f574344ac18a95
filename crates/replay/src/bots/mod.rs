//! Bots play a trace through a server in real time, with one connection for each entity.

mod bot;
mod checker;
mod run;
mod sent_log;
mod totals;

pub use run::run_bots;
pub use totals::BotTotals;
