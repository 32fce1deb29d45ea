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
    ToggleTens,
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
    use Action::{Edit as E, Look as L, Reply as R, Walk as W};
    use Edit::{Arrow, Resize, Thicken};
    const ARROWS: [Action; 4] = [E(Arrow(-1, 0)), E(Arrow(0, -1)), E(Arrow(0, 1)), E(Arrow(1, 0))];
    const RESIZE: [Action; 4] = [E(Resize(-1, 0)), E(Resize(0, -1)), E(Resize(0, 1)), E(Resize(1, 0))];
    &[
        bind(VIEWS, "left down up right h j k l", &ARROWS),
        bind(VIEWS, "shift+left shift+down shift+up shift+right H J K L", &RESIZE),
        bind(VIEWS, ", .", &[E(Edit::Tilt(1)), E(Edit::Tilt(-1))]),
        bind(VIEWS, "tab", &[E(Edit::SwitchSelection)]),
        bind(VIEWS, "x", &[E(Edit::ToggleTens)]),
        bind(VIEWS, "e", &[E(Edit::TypeValues)]),
        bind(VIEWS, "a", &[E(Edit::SwitchAlgorithm)]),
        bind(VIEWS, "i", &[E(Edit::ToggleFill)]),
        bind(VIEWS, "[ ]", &[E(Thicken(-1)), E(Thicken(1))]),
        bind(VIEWS, "c", &[E(Edit::ToggleCrop)]),
        bind(VIEWS, "r", &[E(Edit::Reset)]),
        bind(VIEWS, "u U", &[E(Edit::Undo), E(Edit::Redo)]),

        bind(VIEWS, "+ - = _", &[L(Look::ZoomIn), L(Look::ZoomOut)]),
        bind(VIEWS, "f", &[L(Look::Fit)]),
        bind(VIEWS, "m", &[L(Look::NextMarker)]),
        bind(VIEWS, "o", &[L(Look::ToggleOverlay)]),
        bind(VIEWS, "d", &[L(Look::ToggleLengths)]),

        bind(VIEWS, "s", &[Action::ToggleSteps]),
        bind(STEPS, "n b", &[W(WalkChange::By(1)), W(WalkChange::By(-1))]),
        bind(STEPS, "p", &[W(WalkChange::TogglePredicting)]),
        bind(STEPS, "t", &[W(WalkChange::Transition)]),
        bind(STEPS, "g G home end", &[W(WalkChange::First), W(WalkChange::Last)]),
        bind(STEPS, "#", &[Action::GoToStep]),
        bind(STEPS, "space", &[W(WalkChange::TogglePlay)]),
        bind(STEPS, "< >", &[W(WalkChange::Slower), W(WalkChange::Faster)]),

        bind(VIEWS, "pgup pgdn", &[L(Look::ScrollLog(-1)), L(Look::ScrollLog(1))]),
        bind(VIEWS, "w", &[Action::Save]),
        bind(VIEWS, "?", &[Action::Help]),
        bind(VIEWS, "esc", &[Action::Back]),
        bind(VIEWS, "q ctrl+c", &[Action::Quit]),
        bind(ALL, "ctrl+z ctrl+l", &[Action::Suspend, Action::Repaint]),

        bind(HELP, "up down k j", &[R(Reply::Go(-1)), R(Reply::Go(1))]),
        bind(HELP, "pgup pgdn", &[R(Reply::Go(-5)), R(Reply::Go(5))]),
        bind(HELP, "q", &[Action::Quit]),
        bind(FORM, "enter", &[R(Reply::Accept)]),
        bind(FORM, "tab down", &[R(Reply::Go(1))]),
        bind(FORM, "shift+tab up", &[R(Reply::Go(-1))]),
        bind(QUESTION, "y Y", &[R(Reply::Accept)]),
        bind(QUESTION, "n N", &[R(Reply::Decline)]),
        bind(DIALOGS, "esc", &[R(Reply::Decline)]),
        bind(DIALOGS, "ctrl+c", &[Action::Quit]),
        bind(&[Mode::Saving], "esc ctrl+c", &[R(Reply::Decline)]),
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
