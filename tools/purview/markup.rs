//! Text in SVG and HTML.

/// Makes text safe between tags and within quotes. XML has no way to write a control character.
pub(crate) fn escape(text: &str) -> String {
    let escape = |letter: char| match letter {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(letter)),
        _ if letter.is_control() || matches!(letter, '\u{FFFE}' | '\u{FFFF}') => "\u{FFFD}".into(),
        _ => letter.into(),
    };
    text.chars().map(escape).collect()
}
