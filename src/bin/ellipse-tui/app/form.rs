//! The prompts: their fields, and what the typed values mean.

use std::path::PathBuf;

use clap::ValueEnum;
use crossterm::event::{Event, KeyCode, KeyModifiers};
use ellipse_tui::Window;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use super::key::Key;
use crate::report::Format;
use crate::report::drawing::{DrawFormat, Drawing};
use crate::shape::Shape;
use crate::values::{self, Parsed};

/// In bytes: the longest path that Linux takes.
const LONGEST_VALUE: usize = 4096;
const DEFAULT_FILE: &str = "ellipse.png";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Edit,
    Save,
    GoToStep,
}

#[derive(Debug, Clone)]
pub struct Field {
    pub label: &'static str,
    /// What holds if the field stays empty.
    pub placeholder: String,
    pub input: Input,
}

#[derive(Debug, Clone)]
pub struct Form {
    pub purpose: Purpose,
    pub fields: Vec<Field>,
    pub selected: usize,
    pub error: Option<String>,
}

impl Form {
    pub fn edit(shape: Shape, window: Option<Window>) -> Self {
        let ((rx, ry), (width, height), (x, y)) =
            (shape.outline().radii(), shape.size(), shape.center);
        Self::new(
            Purpose::Edit,
            [
                ("radii", format!("{rx}, {ry}")),
                ("center", format!("{x}, {y}")),
                ("size", format!("{width} x {height}")),
                ("window", window.map_or("none".into(), corners)),
            ],
        )
    }

    pub fn save() -> Self {
        let format = "by the extension".into();
        Self::new(
            Purpose::Save,
            [("file", DEFAULT_FILE.into()), ("format", format), ("scale", "1".into())],
        )
    }

    pub fn go_to_step(current: usize) -> Self {
        Self::new(Purpose::GoToStep, [("step", (current + 1).to_string())])
    }

    fn new<const N: usize>(purpose: Purpose, fields: [(&'static str, String); N]) -> Self {
        let field = |(label, placeholder)| Field { label, placeholder, input: Input::default() };
        Self { purpose, fields: fields.map(field).into(), selected: 0, error: None }
    }

    /// Any key but enter and escape.
    pub fn press(&mut self, key: Key) {
        let count = self.fields.len();
        match (key.code, key.modifiers) {
            (KeyCode::Up, _) | (KeyCode::Tab, KeyModifiers::SHIFT) => {
                self.selected = (self.selected + count - 1) % count;
            }
            (KeyCode::Down | KeyCode::Tab, _) => self.selected = (self.selected + 1) % count,
            _ => {
                let input = &mut self.fields[self.selected].input;
                match to_input_request(&Event::Key(key.event())) {
                    Some(InputRequest::InsertChar(it)) if it.is_control() => {}
                    Some(InputRequest::InsertChar(_) | InputRequest::Yank)
                        if input.value().len() >= LONGEST_VALUE =>
                    {
                        self.error = Some(format!("a value is at most {LONGEST_VALUE} bytes"));
                    }
                    Some(request) => self.error = input.handle(request).and(None),
                    None => {}
                }
            }
        }
    }

    /// The value in a field, unless it is empty. A wrong one gets the cursor.
    fn read<T>(&mut self, label: &str, parse: impl Fn(&str) -> Parsed<T>) -> Parsed<Option<T>> {
        let filled = |field: &Field| field.label == label && !field.input.value().trim().is_empty();
        let Some(index) = self.fields.iter().position(filled) else { return Ok(None) };
        parse(self.fields[index].input.value().trim())
            .map(Some)
            .inspect_err(|_| self.selected = index)
    }

    pub fn edited(
        &mut self,
        shape: Shape,
        window: Option<Window>,
    ) -> Parsed<(Shape, Option<Window>)> {
        let mut shape = match (self.read("radii", values::radii)?, self.read("size", values::size)?)
        {
            (Some(_), Some(_)) => return Err("give the radii or the size, not both".into()),
            (Some(radii), None) => shape.with_radii(radii),
            (None, Some(size)) => shape.with_size(size),
            (None, None) => shape,
        };
        shape.center = self.read("center", values::center)?.unwrap_or(shape.center);
        let optional = |text: &str| {
            (!text.eq_ignore_ascii_case("none")).then(|| values::window(text)).transpose()
        };
        Ok((shape, self.read("window", optional)?.unwrap_or(window)))
    }

    /// The file, and `drawing` with the format and the scale that were typed.
    pub fn saved(&mut self, drawing: Drawing) -> Parsed<(PathBuf, Drawing)> {
        let path = PathBuf::from(
            self.read("file", |it| Ok(it.to_owned()))?.unwrap_or(DEFAULT_FILE.into()),
        );
        let named = |text: &str| {
            DrawFormat::from_str(text, true)
                .map_err(|_| "a format is text, points, plan, png or svg".into())
        };
        let format =
            DrawFormat::choose(self.read("format", named)?, Some(&path)).map_err(|it| it.0)?;
        let scale = self.read("scale", values::scale)?.unwrap_or(1);
        Ok((path, Drawing { format, scale, ..drawing }))
    }

    /// The index of the step that was typed, of `count`.
    pub fn step(&mut self, count: usize) -> Parsed<Option<usize>> {
        self.read("step", |text| Ok(values::whole(text, "a step", 1..=count.max(1))? - 1))
    }
}

pub fn corners(window: Window) -> String {
    format!("{}, {}, {}, {}", window.left(), window.bottom(), window.right(), window.top())
}
