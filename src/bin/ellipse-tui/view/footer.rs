//! The footer: the keys that matter now, or a notice.

use ratatui::layout::Rect;
use ratatui::text::Span;
use ratatui::widgets::{Clear, Widget};

use super::screen::Screen;
use super::theme;
use crate::app::bindings::{self, Action};
use crate::app::{App, Dialog, Selection};
use crate::text::width;

struct Hint {
    rank: u8,
    keys: String,
    word: &'static str,
}

pub fn draw(screen: &mut Screen, area: Rect) {
    let app = screen.app;
    if let Some(notice) = &app.notice {
        let lines = screen.wrapped(Span::raw(" "), notice, theme::STRONG, area.width);
        let height = lines.len().try_into().unwrap_or(u16::MAX).min(area.bottom());
        let place = Rect { y: area.bottom() - height, height, ..area };
        Clear.render(place, screen.buffer);
        return screen.print(place, lines);
    }
    let mut hints = hints(app);
    // Rank 0 is the last to go, and stands at the end.
    hints.sort_by_key(|it| it.rank.wrapping_sub(1));
    let length =
        |hints: &[Hint]| hints.iter().map(|it| width(&it.keys) + it.word.len() + 3).sum::<usize>();
    while length(&hints) > usize::from(area.width) + 1 {
        let least = (0..hints.len()).max_by_key(|&it| hints[it].rank);
        hints.remove(least.unwrap_or(0));
    }
    let spans = hints.into_iter().flat_map(|it| {
        [Span::styled(format!(" {}", it.keys), theme::STRONG), Span::raw(format!(" {} ", it.word))]
    });
    screen.line(spans).render(area, screen.buffer);
}

fn hints(app: &App) -> Vec<Hint> {
    let listed = |list: &[(&str, &'static str)]| {
        let hint = |(rank, &(keys, word))| Hint { rank, keys: app.spell(keys), word };
        (1..).zip(list).map(hint).collect()
    };
    match &app.dialog {
        Some(Dialog::Help { .. }) => listed(&[("esc", "close"), ("q", "quit"), ("↑↓", "scroll")]),
        Some(Dialog::Form(form)) => {
            let list = [("enter", "accept"), ("esc", "cancel"), ("tab", "next field")];
            listed(&list[..list.len().min(form.fields.len() + 1)])
        }
        Some(Dialog::Overwrite(..)) => listed(&[("y", "overwrite"), ("n", "go back")]),
        None => bindings::all()
            .filter_map(|binding| {
                let (hint, stepping) = (binding.hint?, app.stepper.is_some());
                let word = match binding.first_action() {
                    Action::Change(..) if app.selection == Selection::Radii => "resize",
                    Action::ToggleSteps if stepping => "leave",
                    _ => hint.word,
                };
                let rank = if stepping { hint.step_rank? } else { hint.main_rank? };
                Some(Hint { rank, keys: app.spell(&binding.short_label()), word })
            })
            .collect(),
    }
}
