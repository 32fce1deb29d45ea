//! The key table, which binds each key to an action in each mode.
//!
//! Dispatch, the footer and the help all read this one table, so they cannot disagree.

use super::key::Key;

/// The part of the app that receives keys: the open dialog, or else the open view.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Main,
    Steps,
    /// The step view while it shows the score at the end of a practice.
    Score,
    Help,
    Form,
    /// The question whether to overwrite a file.
    Overwrite,
    Saving,
}

/// A command that a key can be bound to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Edit(Edit),
    Look(Look),
    Walk(WalkChange),
    Reply(Reply),
    ToggleSteps,
    GoToStep,
    /// Opens the line in which a student types the walk's values.
    Answer,
    CloseScore,
    Save,
    Help,
    /// Leaves the step view.
    Back,
    Quit,
    Suspend,
    Repaint,
}

/// A change to the ellipse, or to how keys change it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    /// Moves or resizes by (x, y), depending on whether the center or the radii are selected.
    Arrow(i64, i64),
    /// Resizes by (x, y), whatever is selected.
    Resize(i64, i64),
    /// Tilts counter-clockwise by this many steps of a few degrees.
    Tilt(i8),
    SwitchSelection,
    ToggleTimesTen,
    /// Opens the form in which exact values are typed.
    TypeValues,
    SwitchAlgorithm,
    ToggleFill,
    Thicken(i64),
    ToggleCrop,
    Reset,
    Undo,
    Redo,
}

/// A change to how the ellipse or the log is displayed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Look {
    ZoomIn,
    ZoomOut,
    Fit,
    NextMarker,
    ToggleOverlay,
    ToggleLengths,
    ScrollLog(isize),
}

/// A change to the step view's current step, or to how the steps are played and revealed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WalkChange {
    /// Moves forward by this many steps, or back if the number is negative.
    By(isize),
    First,
    Last,
    Transition,
    TogglePredicting,
    TogglePlay,
    Slower,
    Faster,
}

/// The user's response to a dialog.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reply {
    Accept,
    Decline,
    /// Moves down by this many fields of a form, or rows of the help. A negative number moves up.
    Go(isize),
}

/// A row of the key table: related keys and their actions.
#[derive(Debug)]
pub struct Binding {
    modes: &'static [Mode],
    /// The keys' names, separated by spaces, in the order of `actions`. Further keys go through the
    /// actions again: in `"+ - = _"`, `=` zooms in like `+`, and `_` zooms out like `-`.
    keys: &'static str,
    pub actions: &'static [Action],
}

const fn bind(modes: &'static [Mode], keys: &'static str, actions: &'static [Action]) -> Binding {
    Binding { modes, keys, actions }
}

const VIEWS: &[Mode] = &[Mode::Main, Mode::Steps];
const STEPS: &[Mode] = &[Mode::Steps];
const SCORE: &[Mode] = &[Mode::Score];
const VIEWS_AND_SCORE: &[Mode] = &[Mode::Main, Mode::Steps, Mode::Score];
const HELP: &[Mode] = &[Mode::Help];
const FORM: &[Mode] = &[Mode::Form];
const OVERWRITE: &[Mode] = &[Mode::Overwrite];
const DIALOGS: &[Mode] = &[Mode::Help, Mode::Form, Mode::Overwrite];
const ALL: &[Mode] =
    &[Mode::Main, Mode::Steps, Mode::Score, Mode::Help, Mode::Form, Mode::Overwrite, Mode::Saving];

#[rustfmt::skip]
const TABLE: &[Binding] = {
    use Action::{Edit as edit, Look as look, Reply as reply, Walk as walk};
    use Edit::{Arrow, Resize, Thicken};
    const ARROWS: [Action; 4] =
        [edit(Arrow(-1, 0)), edit(Arrow(0, -1)), edit(Arrow(0, 1)), edit(Arrow(1, 0))];
    const RESIZE: [Action; 4] =
        [edit(Resize(-1, 0)), edit(Resize(0, -1)), edit(Resize(0, 1)), edit(Resize(1, 0))];
    &[
        bind(VIEWS, "left down up right h j k l", &ARROWS),
        bind(VIEWS, "shift+left shift+down shift+up shift+right H J K L", &RESIZE),
        bind(VIEWS, ", .", &[edit(Edit::Tilt(1)), edit(Edit::Tilt(-1))]),
        bind(VIEWS, "tab", &[edit(Edit::SwitchSelection)]),
        bind(VIEWS, "x", &[edit(Edit::ToggleTimesTen)]),
        bind(VIEWS, "e", &[edit(Edit::TypeValues)]),
        bind(VIEWS, "a", &[edit(Edit::SwitchAlgorithm)]),
        bind(VIEWS, "i", &[edit(Edit::ToggleFill)]),
        bind(VIEWS, "[ ]", &[edit(Thicken(-1)), edit(Thicken(1))]),
        bind(VIEWS, "c", &[edit(Edit::ToggleCrop)]),
        bind(VIEWS, "r", &[edit(Edit::Reset)]),
        bind(VIEWS, "u U", &[edit(Edit::Undo), edit(Edit::Redo)]),

        bind(VIEWS, "+ - = _", &[look(Look::ZoomIn), look(Look::ZoomOut)]),
        bind(VIEWS, "f", &[look(Look::Fit)]),
        bind(VIEWS, "m", &[look(Look::NextMarker)]),
        bind(VIEWS, "o", &[look(Look::ToggleOverlay)]),
        bind(VIEWS, "d", &[look(Look::ToggleLengths)]),

        bind(VIEWS, "s", &[Action::ToggleSteps]),
        bind(STEPS, "n b", &[walk(WalkChange::By(1)), walk(WalkChange::By(-1))]),
        bind(STEPS, "p", &[walk(WalkChange::TogglePredicting)]),
        bind(STEPS, "enter", &[Action::Answer]),
        bind(STEPS, "t", &[walk(WalkChange::Transition)]),
        bind(STEPS, "g G home end", &[walk(WalkChange::First), walk(WalkChange::Last)]),
        bind(STEPS, "#", &[Action::GoToStep]),
        bind(STEPS, "space", &[walk(WalkChange::TogglePlay)]),
        bind(STEPS, "< >", &[walk(WalkChange::Slower), walk(WalkChange::Faster)]),

        bind(VIEWS, "pgup pgdn", &[look(Look::ScrollLog(-1)), look(Look::ScrollLog(1))]),
        bind(VIEWS_AND_SCORE, "w", &[Action::Save]),
        bind(VIEWS_AND_SCORE, "?", &[Action::Help]),
        bind(VIEWS, "esc", &[Action::Back]),
        bind(VIEWS_AND_SCORE, "q ctrl+c", &[Action::Quit]),
        bind(ALL, "ctrl+z ctrl+l", &[Action::Suspend, Action::Repaint]),

        bind(SCORE, "enter esc", &[Action::CloseScore]),
        bind(HELP, "up down k j", &[reply(Reply::Go(-1)), reply(Reply::Go(1))]),
        bind(HELP, "pgup pgdn", &[reply(Reply::Go(-5)), reply(Reply::Go(5))]),
        bind(HELP, "q", &[Action::Quit]),
        bind(FORM, "enter", &[reply(Reply::Accept)]),
        bind(FORM, "tab down", &[reply(Reply::Go(1))]),
        bind(FORM, "shift+tab up", &[reply(Reply::Go(-1))]),
        bind(OVERWRITE, "y Y", &[reply(Reply::Accept)]),
        bind(OVERWRITE, "n N", &[reply(Reply::Decline)]),
        bind(DIALOGS, "esc", &[reply(Reply::Decline)]),
        bind(DIALOGS, "ctrl+c", &[Action::Quit]),
        bind(&[Mode::Saving], "esc ctrl+c", &[reply(Reply::Decline)]),
    ]
};

impl Mode {
    pub fn bindings(self) -> impl Iterator<Item = &'static Binding> {
        TABLE.iter().filter(move |binding| binding.modes.contains(&self))
    }

    /// Returns the action that `key` is bound to in this mode.
    pub fn action(self, key: Key) -> Option<Action> {
        let mut pairs = self.bindings().flat_map(Binding::pairs);
        pairs.find_map(|(bound, action)| (bound == key).then_some(action))
    }

    /// Returns the first binding that includes `action` in this mode.
    pub fn binding(self, action: Action) -> Option<&'static Binding> {
        self.bindings().find(|binding| binding.actions.contains(&action))
    }
}

impl Binding {
    /// Returns each key together with its action.
    pub fn pairs(&self) -> impl Iterator<Item = (Key, Action)> {
        let keys = self.keys.split(' ').map(|name| Key::named(name).expect("a key's name"));
        keys.zip(self.actions.iter().copied().cycle())
    }
}
