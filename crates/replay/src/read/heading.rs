//! Recognises a column by its heading, such as `Time (ms)`, `player_id` or `Position.X`.

use super::settings::{Column, TimeUnit};

// Each list has the likeliest name first. A game's own clock is finer than a wall clock, and a bare
// `id` may number the rows.
const TIME_NAMES: &str = "time gametime matchtime simtime simulationtime servertime worldtime \
    timetime elapsed elapsedtime timeelapsed timesincestart timestamp t ts seconds secs sec \
    milliseconds millis ms unixtime unixtimestamp epochtime epoch unix datetime eventtime utc \
    recordedat createdat date";
const TICK_NAMES: &str = "tick ticks gametick servertick tickid ticknumber tickcount frame frames \
    frameid framenumber framenum framecount frameindex step timestep";
const ENTITY_NAMES: &str = "entity entityid steamid steamid64 playersteamid playerid actorid \
    agentid unitid objectid characterid userid clientid netid networkid instanceid trackid \
    participantid player actor agent unit object gameobject character pawn hero user entityname \
    playername actorname agentname objectname charactername username id uid uuid guid name";

/// The words that may stand beside the axis in the name of a coordinate.
const POSITION_WORDS: &str =
    "position pos location loc coordinate coord translation origin transform world global player";

/// Last words that say how a column is measured, besides the units of time.
const UNIT_WORDS: &str = "m cm meters metres px pixels units uu utc iso ticks frames";

/// One cell of a header.
pub(super) struct Heading {
    pub(super) text: String,
    /// The words in lower case, joined, without the unit.
    name: String,
    last_word: String,
}

impl Heading {
    pub(super) fn new(text: &str) -> Self {
        let mut words = words(text);
        let last_word = words.last().cloned().unwrap_or_default();
        let is_unit = TimeUnit::named(&last_word).is_some() || is_in(UNIT_WORDS, &last_word);
        if is_unit && words.len() > 1 {
            words.pop();
            words.pop_if(|word| word == "in");
        }
        Self { text: text.into(), name: words.concat(), last_word }
    }

    /// How well the heading fits a column, where 0 is best. `by_ticks` prefers a count of ticks to
    /// a time.
    pub(super) fn rank(&self, column: Column, by_ticks: bool) -> Option<usize> {
        if self.text.eq_ignore_ascii_case(column.name()) {
            return Some(0);
        }
        let find = |lists: &[&str]| {
            lists.iter().flat_map(|list| list.split(' ')).position(|name| name == self.name)
        };
        let index = match column {
            Column::Time if by_ticks => find(&[TICK_NAMES, TIME_NAMES]),
            Column::Time => find(&[TIME_NAMES, TICK_NAMES]),
            Column::Entity => find(&[ENTITY_NAMES]),
            Column::X | Column::Y | Column::Z => {
                let axis = column.name();
                let rest = self.name.strip_suffix(axis).or(self.name.strip_prefix(axis))?;
                has_only_position_words(rest).then_some(usize::from(!rest.is_empty()))
            }
        };
        Some(1 + index?)
    }

    /// Whether the column may hold whole positions, such as `(1.0, 2.0, 3.0)`.
    pub(super) fn is_position(&self) -> bool {
        !["", "player", "world"].contains(&self.name.as_str())
            && has_only_position_words(&self.name)
    }

    /// The unit of time that the heading ends with.
    pub(super) fn time_unit(&self) -> Option<TimeUnit> {
        TimeUnit::named(&self.last_word)
    }

    pub(super) fn counts_ticks(&self) -> bool {
        is_in(TICK_NAMES, &self.name) || is_in(TICK_NAMES, &self.last_word)
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|entry| entry == word)
}

fn has_only_position_words(mut name: &str) -> bool {
    while let Some(rest) = POSITION_WORDS.split(' ').find_map(|word| name.strip_prefix(word)) {
        name = rest;
    }
    name.is_empty()
}

/// Splits `gameTime (ms)` into `game`, `time` and `ms`.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for letter in text.chars() {
        if letter.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() { letter } else { ' ' });
        previous = letter;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}
