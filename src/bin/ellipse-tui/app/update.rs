//! This takes the app from an event to its next state. The live app and `snapshot` both come
//! through here.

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
    pub fn update(&mut self, event: Event) -> Option<Effect> {
        let effect = self.handle_event(event);
        // The paper holds still under a drag, so that the ellipse stays with the pointer.
        if self.drag.is_none() {
            self.update_derived_state();
        }
        effect
    }

    /// Brings all that depends on the ellipse up to date with it.
    pub(super) fn update_derived_state(&mut self) {
        if !self.is_predicting() && !self.is_answering() {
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

    /// How long until the next [`Event::Tick`], if one is wanted at all.
    pub fn frame_time(&self) -> Option<Duration> {
        match (self.view, &self.dialog) {
            (View::Steps(stepper), None) => stepper.frame_time(),
            _ => None,
        }
    }

    fn handle_key(&mut self, key: Key) -> Option<Effect> {
        // In a prompt, alt is for editing, and must not lose what has been typed.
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
        match &mut self.dialog {
            Some(Dialog::Form(form)) => form.type_key(key),
            Some(Dialog::Help { .. }) => self.dialog = None,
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
            Action::Save => self.open_form(Purpose::Save),
            Action::Help => self.dialog = Some(Dialog::Help { scroll: 0 }),
            Action::Quit => return Some(Effect::Quit),
            Action::Repaint => return Some(Effect::Repaint),
            Action::Suspend => return Some(Effect::Suspend),
        }
        None
    }

    /// Changes the step view, if it is open.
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
