//! Drives a hub in virtual time, with no sockets.

mod authority;
mod batch_order;
mod budget;
mod game_rules;
mod levels;
mod observed_level;
mod observers;
mod players;
mod replication;
mod simulation;
mod stances;
