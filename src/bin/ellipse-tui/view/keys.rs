//! Key names as the footer, the help and the messages show them, such as `u U` or `shift+←↑↓→`.
//!
//! The keys are looked up in the table of bindings, so that the text always names the right one.

use crossterm::event::KeyCode;

use crate::app::bindings::{Action, Binding, Mode};
use crate::app::key::Key;
use crate::style::text::Alphabet;

const ARROWS: [KeyCode; 4] = [KeyCode::Left, KeyCode::Down, KeyCode::Up, KeyCode::Right];

/// Returns the name of the first key that is bound to `action`, for a message such as "press f".
///
/// The step view's bindings are searched, since they include those of the main view.
pub fn key_for(action: Action) -> String {
    let mut pairs = Mode::Steps.bindings().flat_map(Binding::pairs);
    pairs.find(|&(_, bound)| bound == action).map(|(key, _)| key.to_string()).unwrap_or_default()
}

/// Formats every key of a binding, as in `g G home end`.
pub fn all_keys(binding: &Binding, alphabet: Alphabet) -> String {
    spell(&binding.pairs().map(|(key, _)| key).collect::<Vec<_>>(), alphabet)
}

/// Formats only the first key for each action of a binding, as in `g G`.
pub fn first_keys(binding: &Binding, alphabet: Alphabet) -> String {
    let keys = binding.pairs().map(|(key, _)| key).take(binding.actions.len());
    spell(&keys.collect::<Vec<_>>(), alphabet)
}

/// Joins the keys' names with spaces. Consecutive arrow keys form one word, such as `←↑↓→`.
fn spell(keys: &[Key], alphabet: Alphabet) -> String {
    let is_arrow = |key: &Key| ARROWS.contains(&key.code);
    let word = |keys: &[Key]| {
        let shift = if keys[0].modifiers.is_empty() { "" } else { "shift+" };
        match (keys.len(), alphabet) {
            (4, Alphabet::Unicode) => format!("{shift}←↑↓→"),
            (4, Alphabet::Ascii) => format!("{shift}arrows"),
            (2, Alphabet::Unicode) => "↑↓".into(),
            (2, Alphabet::Ascii) => "up/down".into(),
            _ => keys[0].to_string(),
        }
    };
    let groups = keys.chunk_by(|one, next| is_arrow(one) && is_arrow(next));
    groups.map(word).collect::<Vec<_>>().join(" ")
}
