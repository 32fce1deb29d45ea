//! The behavior of dialogs: submitting a form, confirming an overwrite, and following a save.
//!
//! If a form's input is refused, the form stays open and shows the reason.

use super::bindings::{Mode, Reply};
use super::event::Effect;
use super::form::{Field, Form, Problem, Purpose, SaveSettings};
use super::save::{Content, Save, Saved};
use super::{App, Dialog, Notice, View};
use crate::input::values::Parsed;
use crate::report::Destination;
use crate::report::drawing::Drawing;
use crate::report::trace::Trace;

impl App {
    pub(super) fn open_form(&mut self, purpose: Purpose) {
        self.dialog = Some(Dialog::Form(Form::new(purpose)));
    }

    pub(super) fn handle_reply(&mut self, reply: Reply) -> Option<Effect> {
        self.dialog = match (self.dialog.take()?, reply) {
            (Dialog::Help { scroll }, Reply::Go(rows)) => {
                // `scroll` is the first row shown. The help has a row for each binding of the step
                // view, which includes those of the main view.
                let last = Mode::Steps.bindings().count() - 1;
                Some(Dialog::Help { scroll: scroll.saturating_add_signed(rows).min(last) })
            }
            (Dialog::Help { .. }, _) | (Dialog::Form(_), Reply::Decline) => None,
            (Dialog::Form(form), Reply::Accept) => return self.submit(form),
            (Dialog::Form(mut form), Reply::Go(fields)) => {
                form.select(fields);
                Some(Dialog::Form(form))
            }
            (Dialog::Overwrite(form, save), Reply::Accept) => {
                return Some(self.start_save(form, Save { overwrite: true, ..save }));
            }
            (Dialog::Overwrite(form, _), _) => Some(Dialog::Form(form)),
            // Keep the dialog open until the save reports its outcome, since the save may finish
            // before it can be canceled.
            (saving @ Dialog::Saving { .. }, _) => {
                self.dialog = Some(saving);
                return Some(Effect::CancelSave);
            }
        };
        None
    }

    fn submit(&mut self, mut form: Form) -> Option<Effect> {
        match self.apply_form(&mut form) {
            Ok(save) => save.map(|save| self.start_save(form, save)),
            Err(refusal) => {
                self.reopen_with_problem(form, Problem::Refused(refusal));
                None
            }
        }
    }

    fn reopen_with_problem(&mut self, form: Form, problem: Problem) {
        self.dialog = Some(Dialog::Form(Form { problem: Some(problem), ..form }));
    }

    /// Parses a form and acts on it. A save needs I/O, so it is returned instead of carried out.
    fn apply_form(&mut self, form: &mut Form) -> Parsed<Option<Save>> {
        match (form.purpose, self.view) {
            (Purpose::Edit, _) => {
                let (figure, window) = form.edited(self.figure, self.window)?;
                self.window = window;
                self.notice = form.radii_look_like_thousands().then_some(Notice::TwoRadii);
                if figure != self.figure {
                    self.set_figure(figure);
                    self.show_new_ellipse();
                }
            }
            (Purpose::GoToStep, View::Steps(stepper)) => {
                if let Some(index) = form.step_index(stepper.len())? {
                    self.update_stepper(|stepper| stepper.at(index));
                }
            }
            (Purpose::GoToStep, View::Main) => {}
            (Purpose::Answer, _) => {
                // Empty the form first. If the text is refused, the form then reopens blank, ready
                // for another try.
                let typed = std::mem::replace(form, Form::new(Purpose::Answer));
                self.submit_answer(typed.text(Field::Answer))?;
            }
            (Purpose::Save, _) => {
                let save = self.save_for(form)?;
                save.content.report().check(Destination::File)?;
                return Ok(Some(save));
            }
        }
        Ok(None)
    }

    /// Returns the save that accepting `form` would start. In the step view, a Markdown or LaTeX
    /// file gets the worked solution. Any other file gets a drawing.
    pub fn save_for(&self, form: &mut Form) -> Parsed<Save> {
        if let (View::Steps(stepper), Some((path, format))) =
            (self.view, form.solution(&self.last_solution))
        {
            let (x, y) = self.figure.center().into();
            let ellipse = stepper.ellipse.at(x, y);
            let trace = Trace { ellipse, translate: (x, y) != (0, 0), explain: true, format };
            return Ok(Save { path, content: Content::Solution(trace), overwrite: false });
        }
        let SaveSettings { path, format, scale } = form.target(&self.last_save)?;
        // A saved file must not depend on the terminal, so fall back to the default marker, and not
        // to the one that suits the terminal.
        let marker = self.chosen_marker.unwrap_or_default();
        let drawing = Drawing::new(self.figure, self.window, format, marker, scale);
        Ok(Save { path, content: Content::Drawing(drawing), overwrite: false })
    }

    fn start_save(&mut self, form: Form, save: Save) -> Effect {
        self.dialog = Some(Dialog::Saving { form, save: save.clone(), percent: 0 });
        Effect::Save(Box::new(save))
    }

    /// Replaces the progress dialog with what the `outcome` calls for: a notice, the question
    /// whether to overwrite, or the form with an error.
    pub(super) fn finish_save(&mut self, outcome: Saved) {
        let Some(Dialog::Saving { form, save, .. }) = self.dialog.take() else { return };
        match outcome {
            Saved::Done => {
                let path = save.path.clone();
                match save.content {
                    Content::Drawing(Drawing { format, scale, .. }) => {
                        self.last_save = SaveSettings { path, format, scale };
                    }
                    Content::Solution(_) => self.last_solution = path,
                }
                self.notice = Some(Notice::Saved(save.path));
            }
            Saved::Cancelled => self.notice = Some(Notice::Cancelled),
            Saved::Exists => self.dialog = Some(Dialog::Overwrite(form, save)),
            Saved::Failed(reason) => self.reopen_with_problem(form, Problem::NotSaved(reason)),
        }
    }
}
