//! A shell in a pseudo-terminal, with an emulated screen that tests can read.

use std::fs;
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;
use vt100::{Color, MouseProtocolMode, Screen};

use crate::PROGRAM;

/// Shell functions for every script. `app` runs the program and writes its process id to `pid`.
/// `report` prints the last exit status, but only if the terminal's modes have been restored.
const PRELUDE: &str = r#"
    app() { sh -c 'echo $$ > pid; exec "$PROGRAM" "$@"' sh "$@"; }
    modes=$(stty -g)
    report() { status=$?; [ "$(stty -g)" = "$modes" ] && echo "restored, status $status."; read line; }
"#;

pub struct Session {
    pub master: Box<dyn MasterPty + Send>,
    pub keyboard: Box<dyn Write + Send>,
    pub shell: Box<dyn Child + Send + Sync>,
    pub parser: vt100::Parser,
    /// Every byte that has been read from the terminal so far.
    pub transcript: Vec<u8>,
    pub folder: TempDir,
}

/// Runs blocking `work`, and returns `None` if it takes 30 seconds. Only a failing test waits so long.
pub fn patiently<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(work()));
    receiver.recv_timeout(Duration::from_secs(30)).ok()
}

pub fn side(cells: u16) -> NonZeroU16 {
    NonZeroU16::new(cells).unwrap()
}

impl Session {
    pub fn start(script: &str) -> Self {
        let pair = native_pty_system()
            .openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() })
            .unwrap();
        let folder = TempDir::new().unwrap();
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", &format!("{PRELUDE}{script}")]);
        command.cwd(folder.path());
        command.env("PROGRAM", PROGRAM);
        command.env("TERM", "xterm");
        for name in ["NO_COLOR", "LC_ALL", "LC_CTYPE", "LANG", "COLUMNS", "LINES", "TERM_PROGRAM"] {
            command.env_remove(name);
        }
        let shell = pair.slave.spawn_command(command).unwrap();
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            master: pair.master,
            keyboard,
            shell,
            parser: vt100::Parser::new(side(24), side(80), 0),
            transcript: Vec::new(),
            folder,
        }
    }

    /// Starts `script`, and waits until the app has drawn its first frame.
    pub fn open(script: &str) -> Self {
        let mut session = Self::start(script);
        session.expect("q quit");
        session
    }

    pub fn until(&mut self, what: &str, holds: impl Fn(&Screen) -> bool) {
        while !holds(self.parser.screen()) {
            let mut reader = self.master.try_clone_reader().unwrap();
            let mut bytes = [0; 4096];
            let read =
                patiently(move || reader.read(&mut bytes).map(|count| bytes[..count].to_vec()));
            match read {
                Some(Ok(bytes)) if !bytes.is_empty() => {
                    self.parser.process(&bytes);
                    self.transcript.extend(bytes);
                }
                _ => panic!("never saw {what}:\n{}", self.parser.screen().contents()),
            }
        }
    }

    pub fn expect(&mut self, text: &str) {
        self.until(text, |screen| screen.contents().contains(text));
    }

    pub fn send(&mut self, keys: &str, then_expect: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.expect(then_expect);
    }

    pub fn signal(&self, signal: Signal) {
        let pid = fs::read_to_string(self.folder.path().join("pid")).unwrap();
        kill_process(Pid::from_raw(pid.trim().parse().unwrap()).unwrap(), signal).unwrap();
    }

    pub fn expect_restored(&mut self, status: &str) {
        self.expect(&format!("restored, status {status}"));
        assert_eq!(self.parser.screen().mouse_protocol_mode(), MouseProtocolMode::None);
        assert!(!self.parser.screen().bracketed_paste());
        assert!(!self.parser.screen().alternate_screen() && !self.parser.screen().hide_cursor());
    }

    pub fn has_color(&self) -> bool {
        let mut cells =
            (0..24 * 80).filter_map(|index| self.parser.screen().cell(index / 80, index % 80));
        cells.any(|cell| cell.fgcolor() != Color::Default)
    }
}
