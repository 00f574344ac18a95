//! Connects the benchmarks that start servers to this executable, its terminal and its signals.

use std::io;

use purview_bench::Host;

use crate::report::note;
use crate::signals::stop_signal;
use crate::world::bake;

pub(super) fn host() -> io::Result<Host> {
    let mut host = Host::new(std::env::current_exe()?);
    host.bake = bake;
    host.log = |line| note(line);
    host.stop_signal = || Ok(Box::pin(stop_signal()?));
    Ok(host)
}
