//! Tests of the decoder against what real terminals send, and against the terminfo database.

use fastrand::Rng;

use super::*;
use crate::app::script::script;

/// Bytes, and the events that they mean in the notation of `--keys`.
const INPUTS: &[(&[u8], &str)] = &[
    (b"qG\r\t\x7f\x03", "q G enter tab backspace ctrl+c"),
    ("é楕\x1bé".as_bytes(), "é 楕 alt+é"),
    (b"\xffq", "q"),
    (b"\x1b[A\x1bOD\x1b[1;2C\x1b[b", "up left shift+right shift+down"),
    (b"\x1b[1~\x1b[F\x1b[5~\x1b[3~\x1b[Z", "home end pgup delete shift+tab"),
    (b"\x1bb\x1b\x7f\x1b]q\x1bPq\x1b\t", "alt+b alt+backspace alt+] q alt+P q alt+tab"),
    (b"\x1b[E\x1b[?62;4c\x1b[[Aq", "q"),
    (b"\x1b[<35;9\x1b[A", "up"),
    // kitty
    (b"\x1b[113;9u\x1b[114;9u\x1b[57361u\x1b[57439u", ""),
    (b"\x1b[57400u\x1b[57414u\x1b[57417u\x1b[61:43;2u", "1 enter left +"),
    (b"\x1b[1;1:1C\x1b[1;1:3C\x1b[99;5:1u\x1b[99;5:3u\x1b[1089::99;5u", "right ctrl+c ctrl+c"),
    // urxvt and iTerm2
    (b"\x1bOc\x1b\x1b[D\x1b[7$q", "ctrl+right alt+left shift+home q"),
    (b"\x1b\x1b\x1b[C\x1b\x1b[<35;2;2M", "esc alt+right esc point:1,1"),
    // xterm's modifyOtherKeys, st, Konsole and the application keypad
    (b"\x1b[27;5;99~\x1b[27;2;76~", "ctrl+c L"),
    (b"\x1b[P\x1b[M\x03", "delete ctrl+delete ctrl+c"),
    (b"\x1bO2P\x1bOq\x1bOM\x1bOk", "1 enter +"),
    // Replies to another program's queries
    (b"\x1b]11;rgb:1c1c/1e1e/2626\x1b\\q\x1b]10;rgb:f/f/f\x07q", "q q"),
    (b"\x1bP>|tmux 3.4\x1b\\\x1b_Gi=1;OK\x1b\\\x1b[?2026;2$y\x1b[4;2$y\x1b[12;40R\x1b[?1uq", "q"),
    (b"\x1b]11;rgb\x03", "ctrl+c"),
    // The mouse
    (b"\x1b[<35;90;20M", "point:89,19"),
    (b"\x1b[<0;38;12M\x1b[<32;0;12M\x1b[<0;-4;0m", "press:37,11 drag:0,11 release:0,0"),
    (b"\x1b[<48;5;5M", "ctrl+drag:4,4"),
    (b"\x1b[<64;1;1M\x1b[<65;1;1M", "wheelup:0,0 wheeldown:0,0"),
    (b"\x1b[<2;3;3M\x1b[<2;3;3m\x1b[<66;3;3M\x1b[<67;3;3M\x1b[<0;3;3m", "release:2,2"),
    (b"\x1b[32;7;8M\x1b[34;7;8M\x1b[35;7;8M\x1b[35;8;8M", "press:6,7 release:7,7"),
    (b"\x1b[MCq!", "point:80,0"),
    (b"\x1b[M \xe8!\x1b[M#\xe8!", "click:199,0"),
    (b"\x1b[<35;2;2M\x1b[Mlll", "point:1,1 ctrl+delete l l l"),
];

fn decoded<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Vec<Event> {
    let mut decoder = Decoder::new(true);
    let mut events: Vec<_> = pieces.into_iter().flat_map(|piece| decoder.feed(piece)).collect();
    events.extend(decoder.flush());
    events
}

#[test]
fn each_input_means_the_same_wherever_it_is_split() {
    for &(bytes, meant) in INPUTS {
        for split in 0..=bytes.len() {
            let mut decoder = Decoder::new(true);
            let mut events = decoder.feed(&bytes[..split]);
            events.extend(decoder.feed(&bytes[split..]));
            assert_eq!(Ok(events), script(meant), "{} at {split}", bytes.escape_ascii());
            assert_eq!(decoder.timeout(), None);
        }
    }
}

#[test]
fn splitting_any_input_at_any_byte_gives_the_same_events() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let mut bytes = Vec::new();
        for _ in 0..rng.usize(1..6) {
            let (known, _) = INPUTS[rng.usize(..INPUTS.len())];
            match rng.u8(..6) {
                0 => bytes.push(rng.u8(..)),
                1 => bytes.extend(if rng.bool() { b"\x1b[200~" } else { b"\x1b[201~" }),
                _ => bytes.extend(&known[..rng.usize(..=known.len())]),
            }
        }
        let whole = decoded([&bytes[..]]);
        assert_eq!(decoded(bytes.chunks(1)), whole, "{}", bytes.escape_ascii());
        let (start, end) = bytes.split_at(rng.usize(..=bytes.len()));
        assert_eq!(decoded([start, end]), whole, "{}", bytes.escape_ascii());
    }
}

#[test]
fn each_sequence_in_terminfo_gives_its_key_or_nothing() {
    let lines = include_str!("terminfo.txt").lines().filter(|line| !line.starts_with('#'));
    assert!(lines.clone().count() > 40);
    for line in lines {
        let mut fields = line.split(' ');
        let (name, sequences) = (fields.next().unwrap(), fields);
        for sequence in sequences {
            let mut events = decoded([sequence.replace(r"\E", "\x1b").as_bytes()]);
            events.retain(|event| !matches!(event, Event::Key(Key { code: KeyCode::Null, .. })));
            // iTerm2 sends alt as 9, by which kitty means super.
            let meant = if name == "nothing" || sequence.contains(";9") { "" } else { name };
            assert_eq!(Ok(events), script(meant), "{sequence}");
        }
    }
}

#[test]
fn what_nothing_follows_is_keys() {
    for (bytes, wait, meant) in [
        (&b"\x1b"[..], WAIT_AFTER_ESC, "esc"),
        (b"\x1b\x1b", WAIT_AFTER_ESC, "esc esc"),
        (b"\x1b]", WAIT_AFTER_ESC, "alt+]"),
        (b"\x1b[Ml", WAIT_IF_AMBIGUOUS, "ctrl+delete l"),
        (b"\x1b]11;rgb", WAIT_IN_SEQUENCE, ""),
    ] {
        let mut decoder = Decoder::new(true);
        assert_eq!(decoder.feed(bytes), []);
        assert_eq!(decoder.timeout(), Some(wait));
        assert_eq!(Ok(decoder.flush()), script(meant));
    }
}

#[test]
fn ctrl_delete_swallows_nothing_if_no_old_report_can_come() {
    assert_eq!(Ok(Decoder::new(false).feed(b"\x1b[Mabc")), script("ctrl+delete a b c"));
}

#[test]
fn a_paste_or_a_reply_of_any_length_is_not_keys() {
    let pasted = [b"\x1b[200~", &b"q\x1b[A".repeat(100_000)[..], b"\x1b[201~x"].concat();
    assert!(matches!(decoded(pasted.chunks(4001))[..], [Event::Paste(_), Event::Key(_)]));
    let reply = [b"\x1b]52;", &b"q".repeat(100_000)[..], b"\x1b\\x"].concat();
    assert_eq!(Ok(decoded(reply.chunks(1))), script("x"));
}

#[test]
fn a_paste_that_stalls_stays_a_paste_until_ctrl_c() {
    for ctrl_c in [&b"\x03"[..], b"\x1b[99;5u", b"\x1b[27;5;99~"] {
        let mut decoder = Decoder::new(true);
        assert_eq!(decoder.feed(b"\x1b[200~one"), []);
        assert_eq!(decoder.flush(), [Event::Paste("one".into())]);
        assert_eq!(decoder.feed(b" q"), []);
        assert_eq!(decoder.feed(ctrl_c), [Event::Paste(" q".into()), Event::Key(CTRL_C)]);
    }
}
