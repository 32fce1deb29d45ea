//! Tests of a student's typed answers in the step view, through the `snapshot` command.

use crate::screen;

/// Every answer for rx 8, ry 6, from the textbook's table.
const ANSWERS: &str = "-332|1 6|y|-224|2 6|y|-44|3 6|y|208|4 5|y|-108|5 5|y|288|6 4|y|244|7 3|n|\
    -23|8 2|361|8 1|297|8 0";

/// Returns the screen after typing `answers`, which are separated by `|`.
fn answered(options: &str, answers: &str) -> String {
    let key = |symbol| match symbol {
        ' ' => "space".to_owned(),
        '|' => "enter".to_owned(),
        other => other.to_string(),
    };
    let keys: Vec<_> = answers.chars().map(key).collect();
    screen(options, &format!("s p enter {} enter", keys.join(" ")))
}

#[test]
fn a_whole_walk_is_marked_and_scored() {
    let answers: Vec<_> = ANSWERS.split('|').collect();
    for count in 1..=answers.len() {
        let screen = answered("", &answers[..count].join("|"));
        assert!(screen.contains("│ right ") && !screen.contains("wrong"), "{screen}");
        assert_eq!(screen.contains("27 of 27 right"), count == answers.len(), "{screen}");
    }
    let slipped = answered("", &ANSWERS.replace("-332", "-364").replace("|n|", "|y|"));
    assert!(slipped.contains("25 of 27 right") && slipped.contains("quarter-sign (1 time)"));
}

#[test]
fn a_wrong_answer_is_explained_and_the_walk_goes_on_from_the_right_one() {
    let first = answered("", "-364");
    assert!(first.contains("quarter-sign: P1₀ subtracts") && first.contains("= -332"), "{first}");
    // -260 is -332 + 72, which leaves out ry².
    assert!(answered("", "-332|1 6|y|-260").contains("36 too small, which is ry²"));
    // -296 is -332 + 0 + 36, which uses the x from before the move.
    assert!(answered("", "-332|1 6|y|-296").contains("old-coordinates"));
    let pixel = answered("", "-332|1 5");
    assert!(pixel.contains("Its y is 1 too small") && pixel.contains("go on from (1, 6)?"));
}

#[test]
fn answers_are_read_as_check_reads_numbers() {
    // P1₀ = 49 - 81·7 + 81/4.
    for p in ["-497.75", "-497,75", "−497.75", "P = -497.75", "-498"] {
        assert!(answered("--rx 9 --ry 7", p).contains("│ right "), "{p}");
    }
    assert!(answered("--rx 9 --ry 7", "-497.25").contains("│ wrong "));
    for pixel in ["(1,6)", "1 6", "1, 6", "(11, 26)"] {
        assert!(
            answered("--center 10,20", &format!("-332|{pixel}")).contains("│ right "),
            "{pixel}"
        );
    }
    let word = answered("", "hello");
    assert!(word.contains("was not marked") && word.contains("▸ P1₀ ="), "{word}");
    assert!(answered("", &format!("hello|{ANSWERS}")).contains("27 of 27 right"));
}

#[test]
fn an_empty_answer_gives_the_formula_and_a_second_one_the_step() {
    const FORMULA: &str = "ry² - rx²·ry + rx²/4";
    let [asked, hinted, revealed] =
        ["", "enter", "enter enter"].map(|keys| screen("", &format!("s p enter {keys}")));
    assert!(!asked.contains("rx²") || !asked.contains("ry² "), "{asked}");
    assert!(hinted.contains(FORMULA) && !hinted.contains("-332"), "{hinted}");
    assert!(revealed.contains("-332") && revealed.contains("▸ P1₁ ="), "{revealed}");
    assert!(!revealed.contains("-224") && !revealed.contains("P1₁ = P1₀"), "{revealed}");
}

#[test]
fn the_end_of_region_1_is_not_shown_before_it_is_asked_for() {
    let (before, _) = ANSWERS.split_once("|n|").unwrap();
    let asked = answered("", before);
    assert!(asked.contains("Does region 1 go on from (7, 3)?"), "{asked}");
    for told in ["Region 2", "504", "R1 → R2", "◄"] {
        assert!(!asked.contains(told), "{told}\n{asked}");
    }
}

#[test]
fn esc_gives_the_keys_back_and_enter_resumes() {
    assert!(screen("", "s p").contains("enter answer"));
    assert!(screen("", "s p enter - 3 3 2 enter esc n").contains("P1₀ = F(1, 5.5) = -332"));
    assert!(screen("", "s p enter - 3 3 2 enter esc enter").contains("the next pixel (x₁, y₁) ="));
}

#[test]
fn the_question_about_the_pixel_shows_its_p_even_after_a_hint() {
    assert!(answered("", "-332|").contains("▸ P1₀ = -332 at (0, 6), so the next pixel"));
}

#[test]
fn enter_after_the_score_starts_again() {
    let again = answered("", &format!("{ANSWERS}||"));
    assert!(again.contains("▸ P1₀ =") && !again.contains("0 of 0"), "{again}");
}

#[test]
fn predicting_gives_the_sum_and_the_candidates_which_typed_answers_hide() {
    let [predicting, answering] =
        ["s p n n", "s p n n enter"].map(|keys| screen("--rx 10 --ry 7", keys));
    for words in [
        "-626 + 98 + 49 = ?",
        "inside or outside?",
        "east to (2, 7), or south-east to (2, 6)?",
        "F(x, y) = ry²·x²",
    ] {
        assert!(predicting.contains(words) && !answering.contains(words), "{words}\n{predicting}");
    }
    assert!(!predicting.contains("-479"), "{predicting}");
}

#[test]
fn practice_is_offered_and_opens_by_saying_what_is_asked() {
    assert!(screen("", "s").lines().last().unwrap().contains("enter practice"));
    let opened = screen("--rx 10 --ry 7", "s enter");
    for words in ["first decision value", "rx = 10 and ry = 7", "an empty answer gives a hint"] {
        assert!(opened.contains(words), "{opened}");
    }
}

#[test]
fn a_direction_answers_for_the_next_pixel() {
    let directions = "-332|e|y|-224|East|y|-44|E|y|208|south-east|y|-108|east|y|288|SE|y|244|\
        South East|n|-23|se|361|SOUTH|297|s";
    assert!(answered("", directions).contains("27 of 27 right"));
    for wrong in ["se", "s"] {
        let screen = answered("", &format!("-332|{wrong}"));
        assert!(screen.contains("│ wrong ") && screen.contains("the move is east"), "{screen}");
    }
}

#[test]
fn help_save_and_quit_work_on_the_score_screen() {
    let after = |keys: &str| screen("--rx 0 --ry 1", &format!("s enter enter enter {keys}"));
    let score = after("");
    assert!(score.contains("1 step revealed"), "{score}");
    assert!(after("?").contains("repaint") && after("w").contains("▸ file"));
    // After `q`, the key that would close the score is never pressed.
    for keys in ["? esc", "w esc", "q enter"] {
        assert_eq!(after(keys), score, "{keys}");
    }
    assert!(after("n").contains("close the score") && !after("enter").contains("score"));
}

#[test]
fn the_step_view_suggests_saving_the_solution() {
    let suggested = screen("", "s w");
    assert!(suggested.contains("file   solution.md") && suggested.contains("Writes the worked"));
    assert!(screen("", "s w a . p n g").contains("Writes a PNG image of 17 × 13"));
    assert!(screen("", "s w tab s v g").contains("file   ellipse.svg"));
    assert!(screen("", "w").contains("file   ellipse.png"));
}
