//! A form is a prompt with several fields. It keeps the typed text, and reads it with the same
//! parsers as the command line.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use crossterm::event::{Event, KeyCode, KeyModifiers};
use ellipse_tui::Window;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use super::key::Key;
use crate::figure::Figure;
use crate::input::refusal::Refusal;
use crate::input::values::{self, Parsed};
use crate::report::Format;
use crate::report::drawing::DrawFormat;

/// In bytes: the longest path that Linux takes.
const LONGEST_VALUE: usize = 4096;

/// Where and how to save.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Target {
    pub path: PathBuf,
    pub format: DrawFormat,
    pub scale: u32,
}

impl Default for Target {
    fn default() -> Self {
        Self { path: "ellipse.png".into(), format: DrawFormat::Png, scale: 1 }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Edit,
    Save,
    GoToStep,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Radii,
    Center,
    Size,
    Window,
    Tilt,
    Arc,
    Foci,
    Sum,
    File,
    Format,
    Scale,
    Step,
}

/// Why a form is still open after enter.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Problem {
    Refused(Refusal),
    /// The system's reason.
    NotSaved(String),
}

#[derive(Debug, Clone)]
pub struct Form {
    pub purpose: Purpose,
    pub fields: Vec<(Field, Input)>,
    pub selected: usize,
    pub problem: Option<Problem>,
}

impl Form {
    pub fn new(purpose: Purpose) -> Self {
        let fields: &[Field] = match purpose {
            Purpose::Edit => &[
                Field::Radii,
                Field::Center,
                Field::Size,
                Field::Window,
                Field::Tilt,
                Field::Arc,
                Field::Foci,
                Field::Sum,
            ],
            Purpose::Save => &[Field::File, Field::Format, Field::Scale],
            Purpose::GoToStep => &[Field::Step],
        };
        let fields = fields.iter().map(|&field| (field, Input::default())).collect();
        Self { purpose, fields, selected: 0, problem: None }
    }

    /// Moves the cursor by some fields, around the ends.
    pub const fn select(&mut self, by: isize) {
        let count = self.fields.len();
        self.selected = (self.selected + count).saturating_add_signed(by) % count;
    }

    /// Gives a key to the field that has the cursor.
    pub fn type_key(&mut self, key: Key) {
        let (_, input) = &mut self.fields[self.selected];
        match request(key) {
            Some(InputRequest::InsertChar(character)) if character.is_control() => {}
            Some(InputRequest::InsertChar(_) | InputRequest::Yank)
                if input.value().len() >= LONGEST_VALUE =>
            {
                self.problem = Some(Problem::Refused(Refusal::TooLong { bytes: LONGEST_VALUE }));
            }
            Some(request) => {
                input.handle(request);
                self.problem = None;
            }
            None => {}
        }
    }

    /// Inserts the first line that has any text. Like a key, it never accepts the form.
    pub fn paste(&mut self, text: &str) {
        let line =
            text.split(['\n', '\r']).find(|line| !line.trim().is_empty()).unwrap_or_default();
        let (_, input) = &mut self.fields[self.selected];
        let fits = input.value().len() + line.len() <= LONGEST_VALUE;
        self.problem =
            (!fits).then_some(Problem::Refused(Refusal::TooLong { bytes: LONGEST_VALUE }));
        // A tab parts the cells of a spreadsheet.
        let symbols = line.chars().map(|symbol| if symbol == '\t' { ' ' } else { symbol });
        for symbol in symbols.filter(|symbol| fits && !symbol.is_control()) {
            input.handle(InputRequest::InsertChar(symbol));
        }
    }

    fn text(&self, wanted: Field) -> &str {
        self.fields
            .iter()
            .find(|(field, _)| *field == wanted)
            .map_or("", |(_, input)| input.value().trim())
    }

    pub fn has_doubtful_radii(&self) -> bool {
        values::looks_like_thousands(self.text(Field::Radii))
    }

    /// The value in a field, unless it is empty. A wrong one gets the cursor.
    fn read<T>(&mut self, wanted: Field, parse: impl Fn(&str) -> Parsed<T>) -> Parsed<Option<T>> {
        let index = self.fields.iter().position(|(field, _)| *field == wanted);
        let Some(index) = index else { return Ok(None) };
        match self.fields[index].1.value().trim() {
            "" => Ok(None),
            text => parse(text).map(Some).inspect_err(|_| self.selected = index),
        }
    }

    pub fn edited(
        &mut self,
        figure: Figure,
        window: Option<Window>,
    ) -> Parsed<(Figure, Option<Window>)> {
        let has_any = |fields: &[Field]| fields.iter().any(|field| !self.text(*field).is_empty());
        let mut figure = match [
            &[Field::Radii, Field::Size, Field::Center, Field::Tilt][..],
            &[Field::Foci, Field::Sum],
        ]
        .map(has_any)
        {
            [true, true] => return Err(Refusal::FociAndShape),
            [false, true] => self.with_foci(figure)?,
            [_, false] => self.with_radii(figure)?,
        };
        figure.arc =
            self.read(Field::Arc, or_none(values::arc))?.map_or(figure.arc, Option::flatten);
        let window = self.read(Field::Window, or_none(values::window))?.unwrap_or(window);
        Ok((figure.checked()?, window))
    }

    /// The ellipse that accepting the form would give, or `figure` while it would be refused.
    pub fn preview(&self, figure: Figure) -> Figure {
        self.clone().edited(figure, None).map_or(figure, |(edited, _)| edited)
    }

    fn with_radii(&mut self, figure: Figure) -> Parsed<Figure> {
        let radii = self.read(Field::Radii, values::radii)?;
        let size = self.read(Field::Size, values::size)?;
        // A new size may make it exact, which must not bring back a tilt that the prompt denies.
        let figure = if radii.is_some() || size.is_some() { figure.as_shown() } else { figure };
        let mut figure = match (radii, size) {
            (Some(_), Some(_)) => return Err(Refusal::RadiiAndSize),
            (Some(radii), None) => figure.with_radii(radii),
            (None, Some(size)) => figure.with_size(size),
            (None, None) => figure,
        };
        figure.center = self.read(Field::Center, values::center)?.unwrap_or(figure.center);
        let tilt = self.read(Field::Tilt, or_none(values::tilt))?;
        Ok(tilt.map_or(figure, |tilt| figure.with_tilt(tilt.unwrap_or_default())))
    }

    fn with_foci(&mut self, figure: Figure) -> Parsed<Figure> {
        let (foci, sum) = figure.foci_and_sum();
        let foci = self.read(Field::Foci, values::foci)?.unwrap_or(foci);
        figure.with_foci(foci, self.read(Field::Sum, values::sum)?.unwrap_or(sum))
    }

    /// What empty fields stand for: the `last` save, as far as it agrees with what is typed.
    pub fn implied(&self, last: &Target) -> Target {
        let file = self.text(Field::File);
        let typed = format_named(self.text(Field::Format)).ok();
        let path = match typed {
            _ if !file.is_empty() => file.into(),
            Some(format) if format != last.format => last.path.with_extension(format.extension()),
            _ => last.path.clone(),
        };
        let known = typed.or((path == last.path).then_some(last.format));
        let format = DrawFormat::choose(known, Some(&path)).unwrap_or_default();
        Target { path, format, scale: if format.has_scale() { last.scale } else { 1 } }
    }

    pub fn target(&mut self, last: &Target) -> Parsed<Target> {
        let implied = self.implied(last);
        if self.read(Field::Format, format_named)?.is_none() && implied.path != last.path {
            self.read(Field::File, |file| DrawFormat::choose(None, Some(Path::new(file))))?;
        }
        Ok(Target {
            scale: self.read(Field::Scale, values::scale)?.unwrap_or(implied.scale),
            ..implied
        })
    }

    /// The index of the step that was typed, of `count`.
    pub fn step(&mut self, count: usize) -> Parsed<Option<usize>> {
        let last = u32::try_from(count.max(1)).unwrap_or(u32::MAX);
        self.read(Field::Step, |text| Ok(values::whole(text, "a step", 1..=last)? as usize - 1))
    }
}

/// What a key does to a field. With alt, it edits by words as in a shell.
fn request(key: Key) -> Option<InputRequest> {
    match (key.modifiers, key.code) {
        (KeyModifiers::ALT, KeyCode::Char('b') | KeyCode::Left) => Some(InputRequest::GoToPrevWord),
        (KeyModifiers::ALT, KeyCode::Char('f') | KeyCode::Right) => {
            Some(InputRequest::GoToNextWord)
        }
        (KeyModifiers::ALT, KeyCode::Char('d')) => Some(InputRequest::DeleteNextWord),
        _ if key.after_esc().is_some() => None,
        _ => to_input_request(&Event::Key(key.event())),
    }
}

fn format_named(text: &str) -> Parsed<DrawFormat> {
    DrawFormat::from_str(text, true)
        .map_err(|_| Refusal::NotAFormat { known: DrawFormat::names(|_| true) })
}

/// Lets a value be taken away, by the word `none`.
fn or_none<T>(parse: fn(&str) -> Parsed<T>) -> impl Fn(&str) -> Parsed<Option<T>> {
    move |text| (!text.eq_ignore_ascii_case("none")).then(|| parse(text)).transpose()
}
