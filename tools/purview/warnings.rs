//! What looks wrong with a command's input, or was left out of it.

use std::sync::{Mutex, PoisonError};

use crate::report::note;

static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// Prints a warning at once, and keeps it for the command's report.
pub(crate) fn warn(warning: String) {
    note(format_args!("warning: {warning}"));
    WARNINGS.lock().unwrap_or_else(PoisonError::into_inner).push(warning);
}

/// Every warning so far.
pub(crate) fn warnings() -> Vec<String> {
    WARNINGS.lock().unwrap_or_else(PoisonError::into_inner).clone()
}
