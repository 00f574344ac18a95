//! Writes the numbers in a warning.

/// Rounds to four significant digits.
pub(super) fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

/// The corners of a box, as in `(0, 0) to (4, 3)`.
pub(super) fn span<const N: usize>(corners: [[f64; N]; 2]) -> String {
    let [low, high] = corners.map(|at| at.map(|value| rounded(value).to_string()).join(", "));
    format!("({low}) to ({high})")
}
