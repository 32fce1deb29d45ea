//! Key names as the footer, the help and the messages show them, such as `u U` or `shift+←↑↓→`.
//!
//! The keys are looked up in the table of bindings, so that the text always names the right one.

use crossterm::event::KeyCode;

use super::screen::Screen;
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

/// Formats one key for each action of a binding, as in `g G`. That is the first key that the
/// terminal can send, so a terminal without shifted arrows gets `H J K L`.
pub fn first_keys(binding: &Binding, screen: &Screen) -> String {
    let is_lost = |key: &Key| {
        screen.app.options.lacks_shifted_arrows
            && ARROWS.contains(&key.code)
            && !key.modifiers.is_empty()
    };
    let keys = binding.pairs().map(|(key, _)| key).filter(|key| !is_lost(key));
    spell(&keys.take(binding.actions.len()).collect::<Vec<_>>(), screen.alphabet())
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
