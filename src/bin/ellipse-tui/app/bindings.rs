//! This is the key table. Dispatch, the footer and the help all read it, so they cannot disagree.

use super::key::Key;

/// What has the keys: a view, or the dialog that lies over it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Main,
    Steps,
    Help,
    Form,
    Question,
    Saving,
}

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
    Save,
    Help,
    Back,
    Quit,
    Suspend,
    Repaint,
}

/// A change to the ellipse, or to how keys change it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    /// Moves or resizes, whichever is selected.
    Arrow(i64, i64),
    Resize(i64, i64),
    /// By this many notches, counter-clockwise.
    Tilt(i8),
    SwitchSelection,
    ToggleTimesTen,
    TypeValues,
    SwitchAlgorithm,
    ToggleFill,
    Thicken(i64),
    ToggleCrop,
    Reset,
    Undo,
    Redo,
}

/// A change to what is seen.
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

/// A change to the step view's place in the walk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WalkChange {
    By(isize),
    First,
    Last,
    Transition,
    TogglePredicting,
    TogglePlay,
    Slower,
    Faster,
}

/// What a dialog is told.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reply {
    Accept,
    Decline,
    /// By this many fields of a form, or rows of the help.
    Go(isize),
}

#[derive(Debug)]
pub struct Binding {
    modes: &'static [Mode],
    /// One key for each action, then any others that do the same in turn.
    keys: &'static str,
    pub actions: &'static [Action],
}

const fn bind(modes: &'static [Mode], keys: &'static str, actions: &'static [Action]) -> Binding {
    Binding { modes, keys, actions }
}

const VIEWS: &[Mode] = &[Mode::Main, Mode::Steps];
const STEPS: &[Mode] = &[Mode::Steps];
const HELP: &[Mode] = &[Mode::Help];
const FORM: &[Mode] = &[Mode::Form];
const QUESTION: &[Mode] = &[Mode::Question];
const DIALOGS: &[Mode] = &[Mode::Help, Mode::Form, Mode::Question];
const ALL: &[Mode] =
    &[Mode::Main, Mode::Steps, Mode::Help, Mode::Form, Mode::Question, Mode::Saving];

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
        bind(VIEWS, "w", &[Action::Save]),
        bind(VIEWS, "?", &[Action::Help]),
        bind(VIEWS, "esc", &[Action::Back]),
        bind(VIEWS, "q ctrl+c", &[Action::Quit]),
        bind(ALL, "ctrl+z ctrl+l", &[Action::Suspend, Action::Repaint]),

        bind(HELP, "up down k j", &[reply(Reply::Go(-1)), reply(Reply::Go(1))]),
        bind(HELP, "pgup pgdn", &[reply(Reply::Go(-5)), reply(Reply::Go(5))]),
        bind(HELP, "q", &[Action::Quit]),
        bind(FORM, "enter", &[reply(Reply::Accept)]),
        bind(FORM, "tab down", &[reply(Reply::Go(1))]),
        bind(FORM, "shift+tab up", &[reply(Reply::Go(-1))]),
        bind(QUESTION, "y Y", &[reply(Reply::Accept)]),
        bind(QUESTION, "n N", &[reply(Reply::Decline)]),
        bind(DIALOGS, "esc", &[reply(Reply::Decline)]),
        bind(DIALOGS, "ctrl+c", &[Action::Quit]),
        bind(&[Mode::Saving], "esc ctrl+c", &[reply(Reply::Decline)]),
    ]
};

impl Mode {
    pub fn bindings(self) -> impl Iterator<Item = &'static Binding> {
        TABLE.iter().filter(move |binding| binding.modes.contains(&self))
    }

    /// What `key` does in this mode.
    pub fn action(self, key: Key) -> Option<Action> {
        let mut pairs = self.bindings().flat_map(Binding::pairs);
        pairs.find_map(|(bound, action)| (bound == key).then_some(action))
    }

    /// The first binding that does `action` in this mode.
    pub fn binding(self, action: Action) -> Option<&'static Binding> {
        self.bindings().find(|binding| binding.actions.contains(&action))
    }
}

impl Binding {
    /// Each key, with what it does.
    pub fn pairs(&self) -> impl Iterator<Item = (Key, Action)> {
        let keys = self.keys.split(' ').map(|name| Key::named(name).expect("a key's name"));
        keys.zip(self.actions.iter().copied().cycle())
    }
}
