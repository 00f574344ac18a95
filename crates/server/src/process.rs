//! What this process has used, as each operating system reports it.

use std::time::Duration;

/// The CPU time of all its threads.
pub(crate) fn cpu_time() -> Option<Duration> {
    Some(cpu_time::ProcessTime::try_now().ok()?.as_duration())
}

pub(crate) fn resident_bytes() -> Option<i64> {
    memory_stats::memory_stats()?.physical_mem.try_into().ok()
}
