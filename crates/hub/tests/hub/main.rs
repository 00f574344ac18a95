//! Drives a hub in virtual time, with no sockets.

mod authority;
mod batch_order;
mod budget;
mod cheating;
mod game_rules;
mod levels;
mod observed_level;
mod observers;
mod obstacles;
mod players;
mod replication;
mod rotations;
mod simulation;
mod stances;
mod vehicles;
