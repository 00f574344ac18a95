//! Reads this process's memory use.

/// The peak resident memory of this process, or `None` on a system with no `/proc`.
pub(crate) fn peak_memory_mb() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}

/// The resident memory of this process now.
pub(crate) fn memory_mb() -> Option<f64> {
    Some(memory_stats::memory_stats()?.physical_mem as f64 / f64::from(1 << 20))
}
