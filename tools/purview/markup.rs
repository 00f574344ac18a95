//! Escapes text for SVG and HTML.

/// Makes text safe between tags and within quotes. XML has no way to write a control character.
pub(crate) fn escape(text: &str) -> String {
    let escape = |character: char| match character {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(character)),
        _ if character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}') => {
            "\u{FFFD}".into()
        }
        _ => character.into(),
    };
    text.chars().map(escape).collect()
}
