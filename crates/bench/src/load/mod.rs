//! Loads a real server with real connections, all on loopback, and checks what each player
//! receives.

mod authority;
mod bare_write;
mod headings;
mod history;
mod player;
mod results;
mod run;
mod settings;
mod stats;

pub use results::Results;
pub use run::run;
pub use settings::Settings;
