//! The key table. It drives dispatch, the footer and the help.

use super::key::Key;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// Moves or resizes, whichever is selected.
    Change(i64, i64),
    Resize(i64, i64),
    SwitchSelection,
    ToggleTens,
    Edit,
    SwitchAlgorithm,
    ToggleFill,
    Thicken(i64),
    ToggleCrop,
    Reset,
    ZoomIn,
    ZoomOut,
    Fit,
    NextMarker,
    ToggleOverlay,
    ScrollLog(isize),
    ToggleSteps,
    Walk(Walk),
    GoToStep,
    Save,
    Help,
    Back,
    Quit,
    Suspend,
}

/// What only the step view can do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Walk {
    By(isize),
    First,
    Last,
    Transition,
    TogglePlay,
    Slower,
    Faster,
}

#[derive(Debug)]
pub struct Binding {
    /// One key for each action, then any others that do the same in turn.
    keys: &'static str,
    actions: &'static [Action],
    pub help: &'static str,
    pub hint: Option<Hint>,
}

/// A binding's word in the footer. Where there is little room, low ranks stay.
#[derive(Debug, Clone, Copy)]
pub struct Hint {
    pub word: &'static str,
    pub main_rank: Option<u8>,
    pub step_rank: Option<u8>,
}

#[derive(Debug)]
pub struct Group {
    pub title: &'static str,
    pub bindings: &'static [Binding],
}

const fn bind(keys: &'static str, actions: &'static [Action], help: &'static str) -> Binding {
    Binding { keys, actions, help, hint: None }
}

#[rustfmt::skip]
pub const GROUPS: [Group; 4] = {
    use Action as A;
    const CHANGE: [A; 4] = [A::Change(-1, 0), A::Change(0, -1), A::Change(0, 1), A::Change(1, 0)];
    const RESIZE: [A; 4] = [A::Resize(-1, 0), A::Resize(0, -1), A::Resize(0, 1), A::Resize(1, 0)];
    const SHIFTED: &str = "shift+left shift+down shift+up shift+right H J K L";
    [
        Group { title: "Ellipse", bindings: &[
            bind("left down up right h j k l", &CHANGE, "move, or resize").hint("move", Some(1), None),
            bind(SHIFTED, &RESIZE, "always resize").hint("resize", Some(2), Some(6)),
            bind("tab", &[A::SwitchSelection], "select center or radii").hint("switch", Some(3), None),
            bind("x", &[A::ToggleTens], "change by 10, or by 1"),
            bind("e", &[A::Edit], "type exact values").hint("edit", Some(6), Some(9)),
            bind("a", &[A::SwitchAlgorithm], "midpoint or exact").hint("algorithm", Some(10), None),
            bind("i", &[A::ToggleFill], "fill, on or off").hint("fill", Some(11), None),
            bind("[ ]", &[A::Thicken(-1), A::Thicken(1)], "thinner, thicker"),
            bind("c", &[A::ToggleCrop], "crop to view, or undo"),
            bind("r", &[A::Reset], "reset"),
        ] },
        Group { title: "View", bindings: &[
            bind("+ - = _", &[A::ZoomIn, A::ZoomOut], "zoom in, zoom out").hint("zoom", Some(7), None),
            bind("f", &[A::Fit], "fit").hint("fit", Some(8), None),
            bind("m", &[A::NextMarker], "next marker").hint("marker", Some(5), None),
            bind("o", &[A::ToggleOverlay], "true curve and foci").hint("overlay", Some(12), Some(7)),
            bind("pgup pgdn", &[A::ScrollLog(-1), A::ScrollLog(1)], "scroll the log"),
        ] },
        Group { title: "Step view", bindings: &[
            bind("s", &[A::ToggleSteps], "toggle step view").hint("step", Some(4), Some(4)),
            bind("n b", &[A::Walk(Walk::By(1)), A::Walk(Walk::By(-1))], "next step, back").hint("next, back", None, Some(1)),
            bind("t", &[A::Walk(Walk::Transition)], "to the transition").hint("transition", None, Some(3)),
            bind("g G home end", &[A::Walk(Walk::First), A::Walk(Walk::Last)], "first, last step").hint("first, last", None, Some(8)),
            bind("#", &[A::GoToStep], "go to any step"),
            bind("space", &[A::Walk(Walk::TogglePlay)], "play or pause").hint("play", None, Some(2)),
            bind("< >", &[A::Walk(Walk::Slower), A::Walk(Walk::Faster)], "slower, faster").hint("speed", None, Some(5)),
        ] },
        Group { title: "Program", bindings: &[
            bind("w", &[A::Save], "save to a file").hint("save", Some(9), None),
            bind("?", &[A::Help], "help").hint("help", Some(0), Some(0)),
            bind("esc", &[A::Back], "close or leave"),
            bind("q ctrl+c", &[A::Quit], "quit").hint("quit", Some(0), Some(0)),
            bind("ctrl+z", &[A::Suspend], "suspend"),
        ] },
    ]
};

pub fn all() -> impl Iterator<Item = &'static Binding> {
    GROUPS.iter().flat_map(|group| group.bindings)
}

pub fn action(key: Key) -> Option<Action> {
    all().flat_map(Binding::pairs).find(|&(name, _)| Key::named(name) == Some(key)).map(|it| it.1)
}

/// The first key for `action`, for a message that names it.
pub fn key_for(action: Action) -> &'static str {
    all().flat_map(Binding::pairs).find(|&(_, it)| it == action).map_or("", |it| it.0)
}

impl Binding {
    const fn hint(self, word: &'static str, main_rank: Option<u8>, step_rank: Option<u8>) -> Self {
        Self { hint: Some(Hint { word, main_rank, step_rank }), ..self }
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&'static str, Action)> {
        self.keys.split(' ').zip(self.actions.iter().copied().cycle())
    }

    pub const fn first_action(&self) -> Action {
        self.actions[0]
    }

    /// Every key.
    pub fn label(&self) -> String {
        with_arrows(self.keys)
    }

    /// One key for each action.
    pub fn short_label(&self) -> String {
        let keys: Vec<_> = self.keys.split(' ').take(self.actions.len()).collect();
        with_arrows(&keys.join(" "))
    }
}

fn with_arrows(keys: &str) -> String {
    keys.replace(" shift+", " ").replace("left down up right", "←↑↓→")
}
