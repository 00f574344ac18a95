//! End-to-end tests, which run the real `purview` executable and talk to it over real sockets.

mod bake;
mod batches;
mod bench;
mod cluster;
mod cluster_game;
mod compare;
mod examples;
mod faults;
mod golden;
mod help;
mod import;
mod level_files;
mod limits;
mod nats;
mod obstacles;
mod operation;
mod process;
mod released;
mod replay;
mod replay_level;
mod security;
mod serve;
mod serve_level;
mod sockets;
mod test_dir;
mod trace_files;
