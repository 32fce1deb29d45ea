//! Mouse reports, in the three styles that terminals have.
//!
//! | style | a press of the left button at column 7, row 8 |
//! |---|---|
//! | SGR | `ESC [ < 0;7;8 M` |
//! | urxvt | `ESC [ 32;7;8 M` |
//! | old | `ESC [ M`, and then the three bytes 32, 39 and 40 |

use ratatui::layout::Position;

use crate::app::event::{Event, Gesture};

/// The old style adds this to every number, and urxvt's adds it to the button code.
const OFFSET: i32 = 32;

const LEFT: i32 = 0;
const MIDDLE: i32 = 1;
const RIGHT: i32 = 2;
/// Only SGR says which button was released. The others send this.
const NO_BUTTON: i32 = 3;
const MOVED_WITH_LEFT: i32 = 32;
const MOVED: i32 = 35;
const WHEEL_UP: i32 = 64;
const WHEEL_DOWN: i32 = 65;
const CTRL: i32 = 16;
const HELD_KEYS: i32 = 4 | 8 | CTRL;

/// What is known about old-style reports from this terminal.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum OldReports {
    Impossible,
    /// The terminal has used a newer style, but it can be reset.
    Unlikely,
    Possible,
    InUse,
}

#[derive(Debug)]
pub struct Mouse {
    old_reports: OldReports,
    /// Whether the next release that names no button is that of the middle or the right one.
    is_other_button_down: bool,
}

impl Mouse {
    pub const fn new(may_get_old_reports: bool) -> Self {
        let old_reports =
            if may_get_old_reports { OldReports::Possible } else { OldReports::Impossible };
        Self { old_reports, is_other_button_down: false }
    }

    pub fn uses_old_reports(&self) -> bool {
        self.old_reports == OldReports::InUse
    }

    /// Whether `ESC [ M` may begin a report, given the byte after it if that has come.
    pub fn may_be_old_report(&self, next: Option<u8>) -> bool {
        let code = next.map_or(LEFT, |byte| i32::from(byte) - OFFSET);
        match self.old_reports {
            OldReports::Impossible => false,
            OldReports::Unlikely => matches!(code, LEFT | MOVED),
            OldReports::Possible | OldReports::InUse => code >= 0,
        }
    }

    pub fn old_report(&mut self, [code, column, row]: [u8; 3]) -> Option<Event> {
        self.old_reports = OldReports::InUse;
        // Beyond column or row 223, xterm sends 0.
        let place = |byte: u8| if byte == 0 { 224 } else { i32::from(byte) - OFFSET };
        self.event(i32::from(code) - OFFSET, place(column), place(row))
    }

    /// Reads a report in the style of SGR or of urxvt.
    pub fn report(&mut self, parameters: &[u8], last: u8) -> Option<Event> {
        let parameters = str::from_utf8(parameters).ok()?;
        let sgr = parameters.strip_prefix('<');
        let numbers = sgr.unwrap_or(parameters).split(';').map(|number| number.parse().ok());
        let [code, column, row]: [i32; 3] = numbers.collect::<Option<Vec<_>>>()?.try_into().ok()?;
        if self.old_reports == OldReports::Possible {
            self.old_reports = OldReports::Unlikely;
        }
        match (sgr, last) {
            (Some(_), b'M') => self.event(code, column, row),
            (Some(_), _) => {
                self.is_other_button_down = false;
                let is_left = matches!(code & !HELD_KEYS, LEFT | NO_BUTTON);
                self.event(NO_BUTTON, column, row).filter(|_| is_left)
            }
            (None, b'M') => self.event(code.saturating_sub(OFFSET), column, row),
            (None, _) => None,
        }
    }

    /// Columns and rows count from 1. Outside the window, urxvt reports 0 or less.
    fn event(&mut self, code: i32, column: i32, row: i32) -> Option<Event> {
        let gesture = match code & !HELD_KEYS {
            LEFT => Gesture::Press,
            MIDDLE | RIGHT => {
                self.is_other_button_down = true;
                return None;
            }
            NO_BUTTON if std::mem::take(&mut self.is_other_button_down) => return None,
            NO_BUTTON => Gesture::Release,
            MOVED_WITH_LEFT if code & CTRL != 0 => Gesture::DragInProportion,
            MOVED_WITH_LEFT => Gesture::Drag,
            MOVED => Gesture::Point,
            WHEEL_UP => Gesture::WheelUp,
            WHEEL_DOWN => Gesture::WheelDown,
            _ => return None,
        };
        let cell = |number: i32| u16::try_from(number.max(1) - 1).unwrap_or(u16::MAX);
        Some(Event::Mouse(gesture, Position::new(cell(column), cell(row))))
    }
}
