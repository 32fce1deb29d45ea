//! The mask and the legend of `snapshot --format styles`.
//!
//! The mask has one character for each cell of the screen, which stands for the cell's style. The
//! legend says what each character means, and gives the real style:
//!
//! ```text
//! 1  region 1: color 33
//! A  region 1, stressed: color 33, bold
//! ```
//!
//! The characters come from the fixed tables here, and not from the order in which styles appear.
//! So a style has the same character in every snapshot, and a diff shows only the changed cells.

use std::collections::HashMap;
use std::io::{self, Write};

use ellipse_tui::Region;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;
use ratatui::style::{Color, Style};

use super::style_of;
use crate::style::theme;

/// The character for a style that is in no table. The legend then lists the cells that have it.
const UNLISTED: char = '?';

/// The ways in which a color is varied, each with the words that follow the color's meaning.
const VARIATIONS: [(Style, &str); 6] = [
    (Style::new(), ""),
    (Style::new().bold(), ", stressed"),
    (Style::new().dim(), ", dark square"),
    (Style::new().reversed(), ", as a background"),
    (Style::new().reversed().bold(), ", behind a mark"),
    (Style::new().reversed().bold().bg(theme::BLACK), ", behind a digit"),
];

/// The colors that pixels can have, each with its meaning and a character for each variation.
const COLORS: [(Style, &str, [char; VARIATIONS.len()]); 7] = [
    (theme::PLAIN, "default text", [' ', '*', '-', '=', '@', '#']),
    (theme::FAINT, "lines and notes", ['.', ':', ',', ';', '!', '%']),
    (theme::region(Region::One), "region 1", ['1', 'A', 'a', 'b', 'B', 'C']),
    (theme::region(Region::Two), "region 2", ['2', 'D', 'd', 'e', 'E', 'G']),
    (theme::region(Region::Tip), "tip", ['3', 'J', 'j', 'k', 'K', 'L']),
    (theme::TRANSITION, "transition", ['t', 'T', 'm', 'n', 'N', 'M']),
    (theme::BODY, "fill", ['f', 'F', 'g', 'h', 'H', 'I']),
];

/// The characters for a half block with two colors. There is a row for each foreground and a column
/// for each background, in the order of [`COLORS`]. The default color cannot be a background, and
/// a fill's dots have the default color, so those are left out.
const HALF_BLOCKS: [&str; 6] = ["04567", "89clo", "pqrvw", "xyzOP", "QSUVW", "XYZ+/"];

/// The styles that are never varied.
const OTHERS: [(Style, &str, char); 6] = [
    (theme::HEADING, "heading", 'u'),
    (theme::PLACEHOLDER, "value of an empty field", 'i'),
    (theme::PLACEHOLDER.bold(), "value of the selected empty field", '_'),
    (theme::STRING, "string from the foci", 's'),
    (theme::RIGHT, "right answer", 'R'),
    (theme::ERROR, "error", '^'),
];

/// A line of the legend.
struct LegendLine {
    style: Style,
    meaning: String,
    character: char,
}

/// Returns every style that has a character, in the legend's order.
fn entries() -> Vec<LegendLine> {
    let mut entries = Vec::new();
    let mut add =
        |style, meaning, character| entries.push(LegendLine { style, meaning, character });
    for (color, name, characters) in COLORS {
        for ((variation, words), character) in VARIATIONS.into_iter().zip(characters) {
            add(color.patch(variation), format!("{name}{words}"), character);
        }
    }
    for ((front, front_name, _), characters) in COLORS.iter().zip(HALF_BLOCKS) {
        for ((back, back_name, _), character) in COLORS[1..].iter().zip(characters.chars()) {
            let meaning = format!("half {front_name}, half {back_name}");
            add(Style { bg: back.fg, ..*front }, meaning, character);
        }
    }
    for (style, meaning, character) in OTHERS {
        add(style, meaning.into(), character);
    }
    entries
}

/// Writes the mask of `screen`, a blank line, and the legend.
pub fn write(screen: &Buffer, out: &mut dyn Write) -> io::Result<()> {
    let entries = entries();
    let index_of: HashMap<_, _> =
        entries.iter().enumerate().map(|(index, entry)| (entry.style, index)).collect();
    let mut is_used = vec![false; entries.len()];
    let mut unlisted = Vec::new();

    for row in screen.area.rows() {
        let character = |cell: Position| {
            let style = style_of(&screen[cell]);
            let Some(&index) = index_of.get(&style) else {
                unlisted.push((cell, style));
                return UNLISTED;
            };
            is_used[index] = true;
            entries[index].character
        };
        writeln!(out, "{}", row.positions().map(character).collect::<String>().trim_end())?;
    }

    writeln!(out)?;
    for (entry, _) in entries.iter().zip(is_used).filter(|&(_, is_used)| is_used) {
        writeln!(out, "{}  {}: {}", entry.character, entry.meaning, describe(entry.style))?;
    }
    for (Position { x, y }, style) in unlisted {
        writeln!(out, "{UNLISTED}  the cell {x},{y}: {}", describe(style))?;
    }
    Ok(())
}

/// Describes a style, as in `color 33, on color 16, bold`.
fn describe(style: Style) -> String {
    let name = |color| match color {
        Color::Indexed(index) => format!("color {index}"),
        named => format!("color {named}"),
    };
    let colors = [style.fg.map(name), style.bg.map(|color| format!("on {}", name(color)))];
    let modifiers = style.add_modifier.iter_names().map(|(name, _)| name.to_lowercase());
    let parts: Vec<_> = colors.into_iter().flatten().chain(modifiers).collect();
    if parts.is_empty() { "no style".into() } else { parts.join(", ") }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use ratatui::layout::Rect;
    use ratatui::style::Modifier;

    use super::*;

    #[test]
    fn no_two_styles_share_a_character() {
        let entries = entries();
        let characters: HashSet<_> = entries.iter().map(|entry| entry.character).collect();
        let styles: HashSet<_> = entries.iter().map(|entry| entry.style).collect();
        assert_eq!((characters.len(), styles.len()), (entries.len(), entries.len()));
        assert!(!characters.contains(&UNLISTED));
    }

    /// The second cell has an unlisted style, which the first cell's must not be confused with.
    #[test]
    fn any_change_of_a_color_or_a_modifier_changes_the_output() {
        let colors = [33, 166, 199, 29, 244, 16, 34, 7].map(Color::Indexed);
        let colors = [&colors[..], &[Color::Reset, Color::LightRed, Color::Rgb(1, 2, 3)]].concat();
        let modifiers: HashSet<_> = (Modifier::all().iter())
            .flat_map(|modifier| [modifier, modifier ^ Modifier::BOLD])
            .collect();
        let mut outputs = HashSet::new();
        for &fg in &colors {
            for &bg in &colors {
                for &modifier in &modifiers {
                    let mut screen = Buffer::empty(Rect::new(0, 0, 2, 1));
                    screen[(0, 0)].set_style(Style::new().fg(fg).bg(bg).add_modifier(modifier));
                    screen[(1, 0)].set_fg(Color::Indexed(7));
                    let mut output = Vec::new();
                    write(&screen, &mut output).unwrap();
                    assert!(outputs.insert(output), "{screen:?}");
                }
            }
        }
    }
}
