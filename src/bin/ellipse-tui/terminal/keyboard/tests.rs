//! Tests of the timeouts and the draining, with scripted input and a simulated clock.

use std::collections::VecDeque;
use std::io::ErrorKind;
use std::sync::mpsc;
use std::{iter, thread};

use super::*;
use crate::app::script::script;

/// Only a failing test waits for this long.
const LIMIT: Duration = Duration::from_secs(30);

/// Input that arrives on a simulated clock. Each byte comes with the pause before it.
struct TimedBytes(VecDeque<(Duration, u8)>);

impl ByteSource for TimedBytes {
    fn next_byte(&mut self, timeout: Duration) -> io::Result<Option<u8>> {
        let (pause, _) = self.0.front_mut().ok_or(ErrorKind::UnexpectedEof)?;
        if *pause > timeout {
            *pause -= timeout;
            return Ok(None);
        }
        Ok(self.0.pop_front().map(|(_, byte)| byte))
    }
}

/// Returns a keyboard that receives each piece of text after a pause in milliseconds.
fn keyboard(gate: &'static Gate, pieces: &[(u64, &str)]) -> Keyboard<TimedBytes> {
    let bytes = pieces.iter().flat_map(|&(pause, text)| {
        iter::once(Duration::from_millis(pause))
            .chain(iter::repeat(Duration::ZERO))
            .zip(text.bytes())
    });
    Keyboard { source: TimedBytes(bytes.collect()), decoder: Decoder::new(true), gate }
}

/// Returns all the events that the pieces give.
fn events(pieces: &[(u64, &str)]) -> Vec<Event> {
    static GATE: Gate = Gate::new();
    let mut keyboard = keyboard(&GATE, pieces);
    iter::from_fn(|| keyboard.read().ok()).flatten().collect()
}

#[test]
fn a_report_that_is_split_by_a_short_pause_is_not_typing() {
    for (report, meant) in [("\x1b[<35;90;20M", "point:89,19"), ("\x1b[MCx!", "point:87,0")] {
        for split in 1..report.len() {
            let (start, rest) = report.split_at(split);
            assert_eq!(Ok(events(&[(0, start), (49, rest)])), script(meant), "{start:?}");
        }
    }
}

#[test]
fn an_esc_that_is_followed_by_a_pause_is_the_esc_key() {
    assert_eq!(Ok(events(&[(0, "\x1b"), (51, "[A")])), script("esc [ A"));
}

#[test]
fn reports_that_are_on_their_way_do_not_reach_the_shell_and_later_typing_does() {
    static GATE: Gate = Gate::new();
    let (report, answer) = ("\x1b[<35;40;12M", "\x1b[?62;4c");
    // The second report is slow to come.
    let pieces = [(0, "q"), (0, report), (400, report), (0, answer), (0, "ls\n")];
    let mut keyboard = keyboard(&GATE, &pieces);
    assert_eq!(Ok(keyboard.read().unwrap()), script("q"));
    assert!(GATE.is_held());

    let (done, when_done) = mpsc::channel();
    thread::spawn(move || {
        let mut passed_on = Vec::new();
        while let Ok(events) = keyboard.read_byte() {
            passed_on.extend(events.unwrap_or_default());
            if GATE.is_held() {
                break;
            }
        }
        let unread: Vec<_> = keyboard.source.0.iter().map(|&(_, byte)| byte).collect();
        done.send((passed_on, unread))
    });
    GATE.drain(|| Ok(()), LIMIT);
    assert_eq!(when_done.recv_timeout(LIMIT), Ok((Vec::new(), b"ls\n".to_vec())));
}

#[test]
fn the_mouse_is_still_a_second_after_its_last_report() {
    let (gate, start) = (Gate::new(), Instant::now());
    assert!(gate.is_mouse_still(start));
    gate.admit(script("point:1,1").unwrap(), false, start);
    let is_still_after = |time| gate.is_mouse_still(start + Duration::from_millis(time));
    assert_eq!([999, 1001].map(is_still_after), [false, true]);
}
