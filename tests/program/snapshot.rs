//! Tests of the `snapshot` command itself: its scripts and its formats.

use crate::{failure, run, screen};

#[test]
fn each_short_form_does_what_its_keys_do_one_by_one() {
    for (short, long) in [
        ("shift+right*3", "L L L"),
        ("wheelup:30,8*2", "wheelup:30,8 wheelup:30,8"),
        ("s click:50,10*2", "s click:50,10 click:50,10"),
        ("e type:12,5 enter", "e 1 2 , 5 enter"),
        ("w type:Aé*3:b", "w A é * 3 : b"),
        // Here the `*` separates the column from the row.
        ("point:34*5", "point:34,5"),
        ("w * **2 shift+*", "w * * * *"),
    ] {
        assert_eq!(screen("", short), screen("", long), "{short}");
        assert_ne!(screen("", short), screen("", ""), "{short}");
    }
    assert!(screen("", "w **3").contains("file   *** "));
}

#[test]
fn term_resizes_the_screen_there_and_back() {
    assert_eq!(screen("", "L term:120x30"), run("snapshot --term 120x30 --keys L"));
    assert_eq!(screen("", "L term:0x0 term:200x60 term:80x24"), screen("", "L"));
}

#[test]
fn each_frame_is_the_screen_at_that_point_and_the_last_is_always_printed() {
    let frames = screen("", "frame L frame L*40 frame q L frame");
    let expected = ["", "L", "L*41", "L*41"].map(|keys| screen("", keys));
    assert_eq!(frames, expected.join("--- next frame ---\n"));
}

#[test]
fn a_mistake_in_a_script_names_the_word_and_shows_the_form() {
    for (word, words) in [
        ("right*10001", ["1 to 10000", "shift+right*10"]),
        ("right*0", ["1 to 10000", "shift+right*10"]),
        ("right*", ["a count", "shift+right*10"]),
        ("frame*2", ["only a key or a mouse action", "shift+right*10"]),
        ("click:x*2", ["a column or a row", "click:10,5"]),
        ("click:3", ["a column and a row", "click:10,5"]),
        ("term:1001x5", ["0 to 1000", "term:120x30"]),
        ("term", ["columns and rows", "term:120x30"]),
        ("type:", ["cannot read", "type:12,5"]),
        ("frames", ["no key", "and frame"]),
    ] {
        let message = failure(&format!("snapshot --keys 'frame {word}'"), 2);
        assert!(message.contains(&format!("'{word}'")), "{message}");
        assert!(words.iter().all(|words| message.contains(words)), "{message}");
    }
}

#[test]
fn a_script_has_at_most_a_million_events() {
    // The `q` ends the run at once, but the whole script is counted first.
    let million = format!("q tab*9999 {}", "tab*10000 ".repeat(99));
    assert_eq!(screen("", &million), screen("", ""));
    assert!(failure(&format!("snapshot --keys 'frame {million} x'"), 2).contains("1000000 events"));
}
