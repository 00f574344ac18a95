//! What the reader has to tell the user about a file that it accepts.

/// Collects the notes and warnings of [`super::ImportedTrace`].
#[derive(Default)]
pub(super) struct Messages {
    pub(super) notes: Vec<String>,
    pub(super) warnings: Vec<String>,
}

/// Quotes text from the file for a message, with control characters escaped and a long text cut.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
