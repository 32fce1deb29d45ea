//! The grammar of a terminal's input: where each character or ECMA-48 sequence ends.

pub const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sequence<'a> {
    /// One character, which may be a control character or an ESC that begins no sequence.
    Character(char),
    /// `ESC [`, then any parameter and intermediate bytes, and a final byte.
    Csi { parameters: &'a [u8], last: u8 },
    /// `ESC O`, in the same form. Terminals send it for arrows, function keys and the keypad.
    Ss3 { parameters: &'a [u8], last: u8 },
    /// An OSC, DCS or APC string, a sequence that was cut short, or invalid UTF-8.
    Ignored,
}

/// Returns the first sequence in `bytes` with its length, or `None` if that sequence is unfinished.
pub fn cut(bytes: &[u8]) -> Option<(usize, Sequence<'_>)> {
    let after_introducer = |(length, sequence)| (2 + length, sequence);
    match bytes {
        [] | [ESC] | [ESC, b'O' | b']' | b'P' | b'_'] => None,
        // The Linux console's first five function keys.
        [ESC, b'[', b'[', rest @ ..] => rest.first().map(|_| (4, Sequence::Ignored)),
        [ESC, b'[', rest @ ..] => {
            control(rest, |parameters, last| Sequence::Csi { parameters, last })
                .map(after_introducer)
        }
        [ESC, b'O', b'!'..=b'~', ..] => {
            control(&bytes[2..], |parameters, last| Sequence::Ss3 { parameters, last })
                .map(after_introducer)
        }
        // The byte after the introducer tells a terminal's reply from alt+], alt+P or alt+_.
        [ESC, b']', b'0'..=b'9' | b'L' | b'l', ..]
        | [ESC, b'P', b'!'..=b'?', ..]
        | [ESC, b'_', b'!'..=b'~', ..] => {
            string_length(&bytes[2..]).map(|length| (2 + length, Sequence::Ignored))
        }
        _ => character(bytes),
    }
}

/// Cuts the parameters and the final byte of a CSI or SS3 sequence, which follow its introducer.
fn control<'a>(
    bytes: &'a [u8],
    sequence: fn(&'a [u8], u8) -> Sequence<'a>,
) -> Option<(usize, Sequence<'a>)> {
    let digits = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    // `$` is an intermediate byte, but rxvt ends a shifted key with it, as in `ESC [ 3 $`.
    let end = match bytes.get(digits)? {
        b'$' => digits,
        _ => bytes.iter().position(|byte| !(b' '..=b'?').contains(byte))?,
    };
    Some(if bytes[end].is_ascii_graphic() {
        (end + 1, sequence(&bytes[..end], bytes[end]))
    } else {
        (end, Sequence::Ignored)
    })
}

/// Returns the length of an OSC, DCS or APC string, which ends with `ESC \` or BEL. Any other
/// control character cuts the string short, so that ctrl+c always works.
fn string_length(bytes: &[u8]) -> Option<usize> {
    let end = bytes.iter().position(u8::is_ascii_control)?;
    match bytes[end..] {
        [ESC] => None,
        [ESC, b'\\', ..] => Some(end + 2),
        [BEL, ..] => Some(end + 1),
        _ => Some(end),
    }
}

fn character(bytes: &[u8]) -> Option<(usize, Sequence<'_>)> {
    let start = &bytes[..bytes.len().min(4)];
    match start.utf8_chunks().next()?.valid().chars().next() {
        Some(symbol) => Some((symbol.len_utf8(), Sequence::Character(symbol))),
        None => Some((str::from_utf8(start).err()?.error_len()?, Sequence::Ignored)),
    }
}
