//! Event dispatch: the one way in which the app's state changes.
//!
//! The live app and the `snapshot` command both call [`App::update`], so a script of keys behaves
//! exactly as the same keys do in a terminal.

use crossterm::event::{KeyCode, KeyModifiers};

use std::time::Duration;

use super::bindings::{Action, Mode, WalkChange};
use super::event::{Effect, Event};
use super::form::Purpose;
use super::history::Version;
use super::key::Key;
use super::stepper::Stepper;
use super::{App, Dialog, Notice, Setting, View};

impl App {
    /// Applies one event, and returns the work that the caller must do as a result, if any.
    pub fn update(&mut self, event: Event) -> Option<Effect> {
        let effect = self.handle_event(event);
        // During a drag the camera must hold still, so that the ellipse stays under the pointer,
        // and the history must wait, so that the whole drag is undone as one change.
        if self.drag.is_none() {
            self.update_derived_state();
        }
        effect
    }

    /// Updates the state that follows from the rest: drops a practice that the user has left, lets
    /// a fitted camera follow the ellipse, and records any change for undo.
    pub(super) fn update_derived_state(&mut self) {
        if !self.is_predicting() && !self.is_answering() && !self.shows_score() {
            self.practice = None;
        }
        self.camera = self.camera.following(self.main_space(), self.figure.outline().bounds());
        self.history.record(&Version {
            figure: self.figure,
            window: self.window,
            camera: self.camera,
        });
    }

    fn handle_event(&mut self, event: Event) -> Option<Effect> {
        match event {
            Event::Key(key) => return self.handle_key(key),
            Event::Mouse(gesture, cell) if self.options.mouse => self.handle_mouse(gesture, cell),
            Event::Paste(text) => match &mut self.dialog {
                Some(Dialog::Form(form)) => form.paste(&text),
                _ => self.notice = Some(Notice::Pasted),
            },
            Event::Resize(size) => self.size = size,
            Event::Tick if self.frame_time().is_some() => self.update_stepper(Stepper::next_frame),
            Event::Tick | Event::Mouse(..) => {}
            Event::Progress(written) => {
                if let Some(Dialog::Saving { percent, .. }) = &mut self.dialog {
                    *percent = written;
                }
            }
            Event::NotSuspended => self.notice = Some(Notice::NoJobControl),
            Event::Saved(outcome) => self.finish_save(outcome),
        }
        None
    }

    /// Returns the time between two [`Event::Tick`]s, or `None` if no ticks are needed. They are
    /// needed only while the step view plays with no dialog over it.
    pub fn frame_time(&self) -> Option<Duration> {
        match (self.view, self.mode()) {
            (View::Steps(stepper), Mode::Steps) => stepper.frame_time(),
            _ => None,
        }
    }

    fn handle_key(&mut self, key: Key) -> Option<Effect> {
        // A quick esc and then a key arrives as alt with that key, so handle it as both. A form is
        // the exception: there alt is for editing, and an esc would discard what has been typed.
        if let Some(second) = key.after_esc().filter(|_| self.mode() != Mode::Form) {
            let first_effect = self.handle_key(Key::ESC);
            return self.handle_key(second).or(first_effect);
        }
        // The Linux console sends shift+tab as alt+tab.
        if key == Key::new(KeyCode::Tab, KeyModifiers::ALT) {
            return self.handle_key(Key::new(KeyCode::Tab, KeyModifiers::SHIFT));
        }
        self.notice = None;
        self.pointer = None;
        if key == Key::ESC && self.drag.is_some() {
            self.cancel_drag();
            return None;
        }
        self.end_drag();
        if let Some(action) = self.mode().action(key) {
            return self.perform(action);
        }
        let shows_score = self.shows_score();
        match &mut self.dialog {
            Some(Dialog::Form(form)) => form.type_key(key),
            Some(Dialog::Help { .. }) => self.dialog = None,
            None if shows_score => self.notice = Some(Notice::ScoreOpen),
            None if Mode::Steps.action(key).is_some() => self.notice = Some(Notice::StepsOnly),
            None => self.notice = Some(Notice::Unbound(key)),
            Some(Dialog::Overwrite(..) | Dialog::Saving { .. }) => {}
        }
        None
    }

    fn perform(&mut self, action: Action) -> Option<Effect> {
        match action {
            Action::Edit(edit) => self.apply_edit(edit),
            Action::Look(look) => self.apply_look(look),
            Action::Walk(walk) => {
                let multiplier = self.key_multiplier().into();
                self.update_stepper(|stepper| stepper.changed_by(walk, multiplier));
                if matches!(walk, WalkChange::Slower | WalkChange::Faster) {
                    self.notice = Some(Notice::Changed(Setting::Speed));
                }
            }
            Action::Reply(reply) => return self.handle_reply(reply),
            Action::ToggleSteps if self.mode() == Mode::Main => {
                self.view = View::Steps(Stepper::new(self.figure.textbook()));
            }
            Action::ToggleSteps | Action::Back => self.view = View::Main,
            Action::GoToStep => self.open_form(Purpose::GoToStep),
            Action::Answer => self.open_answer_line(),
            Action::CloseScore => self.practice = None,
            Action::Save => self.open_form(Purpose::Save),
            Action::Help => self.dialog = Some(Dialog::Help { scroll: 0 }),
            Action::Quit => return Some(Effect::Quit),
            Action::Repaint => return Some(Effect::Repaint),
            Action::Suspend => return Some(Effect::Suspend),
        }
        None
    }

    /// Applies `change` to the stepper, if the step view is open. A change that moves forward to
    /// the transition, or past it, is noted in the log.
    pub(super) fn update_stepper(&mut self, change: impl FnOnce(Stepper) -> Stepper) {
        let View::Steps(before) = self.view else { return };
        let after = change(before);
        let steps_reached = before.index() + 1..=after.index();
        if steps_reached.contains(&after.transition_index()) {
            self.log.mark_crossed();
        }
        self.view = View::Steps(after);
    }
}
