//! Forms: prompts with one or more text fields, and the parsing of what is typed in them.
//!
//! The fields use the same parsers as the command line's options. In the forms for editing and
//! saving, an empty field means that the value stays as it is.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use crossterm::event::{Event, KeyCode, KeyModifiers};
use ellipse_tui::Window;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use super::key::Key;
use crate::figure::Figure;
use crate::figure::settings::Settings;
use crate::input::refusal::Refusal;
use crate::input::values::{self, Parsed};
use crate::report::Format;
use crate::report::drawing::DrawFormat;
use crate::report::trace::TraceFormat;

/// The limit on a field's text, which is the length of the longest path that Linux accepts.
const MAX_FIELD_BYTES: usize = 4096;
const TOO_LONG: Problem = Problem::Refused(Refusal::TooLong { bytes: MAX_FIELD_BYTES });

/// The path, the format and the scale with which a drawing is saved.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SaveSettings {
    pub path: PathBuf,
    pub format: DrawFormat,
    pub scale: u32,
}

impl Default for SaveSettings {
    fn default() -> Self {
        Self { path: "ellipse.png".into(), format: DrawFormat::Png, scale: 1 }
    }
}

/// The job of a form, which decides its fields.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Edit,
    Save,
    GoToStep,
    /// The answer line of the [practice](super::practice).
    Answer,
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
    Answer,
}

/// An error that a form shows, such as the reason that it is still open after enter.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Problem {
    Refused(Refusal),
    /// The save failed, with this message from the operating system.
    NotSaved(String),
}

#[derive(Debug, Clone)]
pub struct Form {
    pub purpose: Purpose,
    pub fields: Vec<(Field, Input)>,
    /// The index of the field that has the cursor.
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
            Purpose::Answer => &[Field::Answer],
        };
        let fields = fields.iter().map(|&field| (field, Input::default())).collect();
        Self { purpose, fields, selected: 0, problem: None }
    }

    /// Moves the cursor down `by` fields, or up if `by` is negative, wrapping around at the ends.
    pub const fn select(&mut self, by: isize) {
        let count = self.fields.len();
        self.selected = (self.selected + count).saturating_add_signed(by) % count;
    }

    /// Passes a key to the field that has the cursor.
    pub fn type_key(&mut self, key: Key) {
        let (_, input) = &mut self.fields[self.selected];
        match input_request(key) {
            Some(InputRequest::InsertChar(character)) if character.is_control() => {}
            Some(InputRequest::InsertChar(_) | InputRequest::Yank)
                if input.value().len() >= MAX_FIELD_BYTES =>
            {
                self.problem = Some(TOO_LONG);
            }
            Some(request) => {
                input.handle(request);
                self.problem = None;
            }
            None => {}
        }
    }

    /// Inserts the first non-blank line of `text` at the cursor. A line break in pasted text never
    /// submits the form.
    pub fn paste(&mut self, text: &str) {
        let mut lines = text.split(['\n', '\r']);
        let line = lines.find(|line| !line.trim().is_empty()).unwrap_or_default();
        let (_, input) = &mut self.fields[self.selected];
        if input.value().len() + line.len() > MAX_FIELD_BYTES {
            self.problem = Some(TOO_LONG);
            return;
        }
        self.problem = None;
        // Cells copied from a spreadsheet are separated by tabs, so `7.5\t4` becomes `7.5 4`.
        for symbol in line.replace('\t', " ").chars().filter(|symbol| !symbol.is_control()) {
            input.handle(InputRequest::InsertChar(symbol));
        }
    }

    fn index_of(&self, wanted: Field) -> Option<usize> {
        self.fields.iter().position(|(field, _)| *field == wanted)
    }

    /// Returns the trimmed text of a field, or an empty string if this form has no such field.
    pub fn text(&self, field: Field) -> &str {
        self.index_of(field).map_or("", |index| self.fields[index].1.value().trim())
    }

    /// Returns whether the radii field may hold one number with a thousands separator, such as
    /// `1,500`, which is parsed as the two radii 1 and 500.
    pub fn radii_look_like_thousands(&self) -> bool {
        values::looks_like_thousands(self.text(Field::Radii))
    }

    /// Parses a field, or returns `None` if it is empty. An error moves the cursor to the field.
    fn parse_field<T>(
        &mut self,
        field: Field,
        parse: impl Fn(&str) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        let value = match self.text(field) {
            "" => Ok(None),
            text => parse(text).map(Some),
        };
        value.inspect_err(|_| self.selected = self.index_of(field).unwrap_or(0))
    }

    /// Returns `figure` and the crop `window` with the typed values applied.
    ///
    /// An ellipse is defined either by its foci and sum, or by its size, center and tilt. A form
    /// that has fields of both kinds filled in is refused.
    pub fn edited(
        &mut self,
        figure: Figure,
        window: Option<Window>,
    ) -> Parsed<(Figure, Option<Window>)> {
        let has_any = |fields: &[Field]| fields.iter().any(|field| !self.text(*field).is_empty());
        let has_foci = has_any(&[Field::Foci, Field::Sum]);
        if has_foci && has_any(&[Field::Radii, Field::Size, Field::Center, Field::Tilt]) {
            return Err(Refusal::FociAndShape);
        }
        let mut settings =
            if has_foci { self.with_foci(figure)? } else { self.with_radii(figure.settings())? };
        if let Some(arc) = self.parse_field(Field::Arc, or_none(values::arc))? {
            settings.arc = arc.flatten();
        }
        let window = self.parse_field(Field::Window, or_none(values::window))?.unwrap_or(window);
        Ok((settings.build()?, window))
    }

    /// Returns the figure that accepting the form would give, or `figure` if it would be refused.
    pub fn preview(&self, figure: Figure) -> Figure {
        self.clone().edited(figure, None).map_or(figure, |(edited, _)| edited)
    }

    /// Returns `settings` with the typed radii or size, center and tilt.
    fn with_radii(&mut self, settings: Settings) -> Parsed<Settings> {
        let radii = self.parse_field(Field::Radii, values::radii)?;
        let size = self.parse_field(Field::Size, values::size)?;
        // The midpoint algorithm hides a tilt, and the exact one brings it back. A new size such as
        // 16 x 10 selects the exact algorithm, so drop any hidden tilt: the form shows it as 0.
        let mut settings = match (radii, size) {
            (Some(_), Some(_)) => return Err(Refusal::RadiiAndSize),
            (Some(radii), None) => settings.without_hidden().with_radii(radii),
            (None, Some(size)) => settings.without_hidden().with_size(size),
            (None, None) => settings,
        };
        settings.center =
            self.parse_field(Field::Center, values::center)?.unwrap_or(settings.center);
        let tilt = self.parse_field(Field::Tilt, or_none(values::tilt))?;
        Ok(tilt.map_or(settings, |tilt| settings.with_tilt(tilt.unwrap_or_default())))
    }

    /// Returns the settings of `figure` with the typed foci and sum.
    fn with_foci(&mut self, figure: Figure) -> Parsed<Settings> {
        let (foci, sum) = figure.foci_and_sum();
        let foci = self.parse_field(Field::Foci, values::foci)?.unwrap_or(foci);
        let sum = self.parse_field(Field::Sum, values::sum)?.unwrap_or(sum);
        Ok(figure.settings().with_foci(foci, sum)?)
    }

    /// Returns the target that the file and format fields imply, with the rest taken from the
    /// `last` save. For example, after saving `a.png`, typing only the format `svg` implies
    /// `a.svg`. Unlike [`target`](Self::target), this refuses nothing, and ignores the scale field.
    pub fn implied(&self, last: &SaveSettings) -> SaveSettings {
        let file = self.text(Field::File);
        let typed = format_named(self.text(Field::Format)).ok();
        let path = match typed {
            _ if !file.is_empty() => file.into(),
            Some(format) if format != last.format => last.path.with_extension(format.extension()),
            _ => last.path.clone(),
        };
        let known = typed.or((path == last.path).then_some(last.format));
        let format = DrawFormat::choose(known, Some(&path)).unwrap_or_default();
        SaveSettings { path, format, scale: if format.has_scale() { last.scale } else { 1 } }
    }

    /// Returns the path and the format of a worked solution, if the form asks for one.
    ///
    /// An empty form asks for the `last` solution's path. Otherwise the file's name must have a
    /// Markdown or LaTeX extension, as in `steps.md`, and the format field must be empty.
    pub fn solution(&self, last: &Path) -> Option<(PathBuf, TraceFormat)> {
        let is_empty = self.fields.iter().all(|&(field, _)| self.text(field).is_empty());
        let path = if is_empty { last } else { Path::new(self.text(Field::File)) };
        let format = TraceFormat::with_extension(path.extension()?).ok()?;
        let is_document = matches!(format, TraceFormat::Markdown | TraceFormat::Latex);
        (is_document && self.text(Field::Format).is_empty()).then(|| (path.into(), format))
    }

    /// Parses the save form. Empty fields get their [implied](Self::implied) values.
    pub fn target(&mut self, last: &SaveSettings) -> Parsed<SaveSettings> {
        let implied = self.implied(last);
        let has_format = self.parse_field(Field::Format, format_named)?.is_some();
        if !has_format && implied.path != last.path {
            // With no format typed, a new file name must have an extension that names a format.
            self.parse_field(Field::File, |file| DrawFormat::choose(None, Some(Path::new(file))))?;
        }
        let scale = self.parse_field(Field::Scale, values::scale)?.unwrap_or(implied.scale);
        Ok(SaveSettings { scale, ..implied })
    }

    /// Parses a step number from 1 to `count`, and returns it as an index from 0.
    pub fn step_index(&mut self, count: usize) -> Parsed<Option<usize>> {
        let last = u32::try_from(count.max(1)).unwrap_or(u32::MAX);
        let number =
            self.parse_field(Field::Step, |text| values::whole(text, "a step", 1..=last))?;
        Ok(number.map(|number| number as usize - 1))
    }
}

/// Returns the editing command for a key. Keys with alt move and delete by words, as in a shell.
fn input_request(key: Key) -> Option<InputRequest> {
    match (key.modifiers, key.code) {
        (KeyModifiers::ALT, KeyCode::Char('b') | KeyCode::Left) => Some(InputRequest::GoToPrevWord),
        (KeyModifiers::ALT, KeyCode::Char('f') | KeyCode::Right) => {
            Some(InputRequest::GoToNextWord)
        }
        (KeyModifiers::ALT, KeyCode::Char('d')) => Some(InputRequest::DeleteNextWord),
        (held, KeyCode::Char(_)) if held.contains(KeyModifiers::ALT) => None,
        _ => to_input_request(&Event::Key(key.event())),
    }
}

fn format_named(text: &str) -> Parsed<DrawFormat> {
    DrawFormat::from_str(text, true)
        .map_err(|_| Refusal::NotAFormat { known: DrawFormat::names(|_| true) })
}

/// Wraps a parser so that it also accepts the word `none`, which removes an optional value.
fn or_none<T>(parse: fn(&str) -> Parsed<T>) -> impl Fn(&str) -> Parsed<Option<T>> {
    move |text| (!text.eq_ignore_ascii_case("none")).then(|| parse(text)).transpose()
}
