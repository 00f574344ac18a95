//! Makes the CSV that this crate writes safe to open in a spreadsheet.

use std::borrow::Cow;

/// Puts `'` before a name that a spreadsheet would otherwise run as a formula.
pub(crate) fn escape_formula(name: &str) -> Cow<'_, str> {
    let is_formula =
        name.starts_with(['=', '+', '-', '@', '\t', '\r']) && name.parse::<f64>().is_err();
    if is_formula { format!("'{name}").into() } else { name.into() }
}
