//! The help's rows, set in as many columns as the screen has room for.

use super::App;
use super::bindings::{Binding, GROUPS, Group};
use crate::text::width;

#[derive(Debug, Clone)]
pub enum Row {
    Title(&'static str),
    /// The keys, padded to the column's widest, and what they do.
    Keys(String, &'static str),
    Blank,
}

#[derive(Debug)]
pub struct Help {
    /// Each column's width and rows.
    pub columns: Vec<(u16, Vec<Row>)>,
    /// The rows that fit between the borders and the footer.
    room: u16,
}

impl Help {
    pub fn new(app: &App) -> Self {
        let room = app.size.height.saturating_sub(3);
        let two = Self { columns: GROUPS.chunks(2).map(|it| column(app, it)).collect(), room };
        if two.width() + 2 <= app.size.width {
            two
        } else {
            Self { columns: vec![column(app, &GROUPS)], room }
        }
    }

    pub fn width(&self) -> u16 {
        self.columns.iter().map(|it| it.0).sum()
    }

    pub fn height(&self) -> u16 {
        let rows = self.columns.iter().map(|it| it.1.len()).max();
        rows.and_then(|it| it.try_into().ok()).unwrap_or(0)
    }

    pub fn hidden_rows(&self) -> u16 {
        self.height().saturating_sub(self.room)
    }
}

fn column(app: &App, groups: &[Group]) -> (u16, Vec<Row>) {
    let bindings = || groups.iter().flat_map(|it| it.bindings);
    let keys = bindings().map(|it| width(&app.spell(&it.label()))).max().unwrap_or(0);
    let help = bindings().map(|it| it.help.len()).max().unwrap_or(0);
    let mut rows = Vec::new();
    for group in groups {
        rows.extend([Row::Blank, Row::Title(group.title)]);
        let row = |it: &Binding| Row::Keys(format!("{:keys$}", app.spell(&it.label())), it.help);
        rows.extend(group.bindings.iter().map(row));
    }
    ((keys + help + 3).try_into().unwrap_or(0), rows.split_off(1))
}
