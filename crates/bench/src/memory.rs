//! Reads this process's memory use.

/// The peak resident memory of this process, or `None` on a system with no `/proc`.
pub(crate) fn peak_memory_mb() -> Option<f64> {
    status_mb("VmHWM:")
}

/// The resident memory of this process now.
pub(crate) fn memory_mb() -> Option<f64> {
    status_mb("VmRSS:")
}

fn status_mb(key: &str) -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix(key))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}
