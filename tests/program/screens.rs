//! Tests of the app's screens, through the `snapshot` command.

use insta::assert_snapshot;

use crate::{command, run, screen};

/// Returns the screen at 80 × 24 with its mask of styles, after pressing `keys`.
fn with_styles(options: &str, keys: &str) -> String {
    screen(&format!("{options} --format styles"), keys)
}

#[test]
fn each_marker() {
    for marker in ["braille", "half-block", "square", "cell", "ascii"] {
        assert_snapshot!(marker, screen(&format!("--rx 8 --ry 6 --marker {marker} --zoom 1"), ""));
    }
}

/// Returns the canvas's title line, and the rest of its panel.
fn canvas(size: &str, options: &str, keys: &str) -> (String, String) {
    let screen = run(&format!("snapshot --term {size} {options} --keys '{keys}'"));
    let width = screen.chars().skip(1).position(|symbol| "┬+".contains(symbol)).unwrap();
    let mut lines = screen.lines().map(|line| line.chars().take(width).collect::<String>());
    (lines.next().unwrap(), lines.collect())
}

#[test]
fn m_shows_each_marker_in_turn_and_comes_back_to_the_automatic_one() {
    let names = ["braille", "half-block", "square", "cell", "ascii", " graph paper"];
    for size in ["80x24", "100x30", "120x30", "160x45"] {
        let opening = canvas(size, "", "");
        let mut before = opening.1.clone();
        for (presses, name) in (1..).zip(names) {
            let (title, picture) = canvas(size, "", &"m ".repeat(presses));
            assert!(title.contains(name) && picture != before, "{size}: {title}");
            if presses < names.len() {
                assert_eq!(canvas(size, &format!("--marker {name}"), ""), (title, picture.clone()));
            }
            before = picture;
        }
        assert_eq!(before, opening.1);
        assert!(canvas(size, "", "m").1.contains(|dots| ('\u{2801}'..='\u{28ff}').contains(&dots)));
        assert!(canvas(size, "", "m m").1.contains(['▀', '▄']));
    }
    // An ellipse this large opens in braille, so the first press skips to the next marker.
    assert!(canvas("80x24", "--rx 300", "m").0.contains("half-block"));
}

#[test]
fn the_main_view() {
    assert_snapshot!("styles", with_styles("--rx 20 --ry 1 --marker cell", "K K J J"));
    assert_snapshot!("graph_paper", with_styles("", "point:34,5"));
    assert_snapshot!("no_color", screen("--color never", "shift+right tab up"));
    assert_snapshot!(
        "largest",
        with_styles("--rx 1e9 --ry 6e8 --center -2147483648,2147483647", "")
    );
    assert_snapshot!("exact_overlay", with_styles("--size 16x10", "L ] o"));
    assert_snapshot!("cropped", with_styles("--rx 8 --ry 6 --fill", "+ c - -"));
    assert_snapshot!("out_of_view", screen("--rx 8 --ry 6", "+ - x l l l"));
}

#[test]
fn tilts_foci_and_arcs() {
    assert_snapshot!("tilted", with_styles("--rx 10 --ry 5 --tilt 20", ", ,"));
    assert_snapshot!("string", with_styles("--foci -5,-2,6,3 --sum 16", "o"));
    assert_snapshot!("arch", screen("--size 20x20 --arc -30,210 --thickness 4 --marker ascii", ""));
    assert!(screen("--tilt 30", "s").contains("the textbook's upright walk for rx 8, ry 6"));
    assert!(screen("--arc 5,5", "").contains("The arc has no pixels"));
    // From (3, 0), the foci are 3 and 4 away. The radii are 3.5 and √6, so at a focus,
    // F = 6·2.5² + 12.25·0² - 73.5 = -36.
    let pinned = |keys| screen("--foci 0,0,3,4 --sum 7 --zoom 4", keys);
    assert!(pinned("o point:30,13").contains("d₁ = 3.00, d₂ = 4.00"));
    // Each focus is √(64 − 36) from the center.
    assert!(screen("", "o").contains("F₁, F₂ = (±5.29, 0)"));
    assert!(pinned("point:24,13").contains("(0, 0): F ≈ -36.00, inside"));
}

#[test]
fn dialogs() {
    assert_snapshot!("help", screen("", "?"));
    for size in ["50x16", "80x24", "120x30"] {
        let help = run(&format!("snapshot --term {size} --keys ?"));
        assert!(help.contains("region 1 is where") && help.contains("region 2 is steeper"));
    }
    assert_snapshot!("prompt", screen("", "e 7 . 3 enter"));
    let low = run("snapshot --term 60x10 --keys 'e up x enter'");
    assert!(low.contains("▸ sum    x") && low.contains("a sum is a whole number"), "{low}");
    assert_snapshot!("save", screen("--rx 1e5", "w enter"));
}

#[test]
fn small_and_large_terminals() {
    assert_snapshot!(
        "wide",
        run("snapshot --format styles --term 120x30 --keys 'H H K K L L L L'")
    );
    assert_snapshot!("narrow", run("snapshot --term 40x24"));
    for keys in ["o", "s t o"] {
        assert!(run(&format!("snapshot --term 60x20 --keys '{keys}'")).contains("d₁ + d₂ = 16.00"));
    }
    assert!(run("snapshot --term 60x20 --keys 's t o'").contains("Step 8 of 10"));
    assert_snapshot!("tiny", run("snapshot --term 20x8"));
    assert_snapshot!(
        "large_steps",
        run("snapshot --format styles --term 120x30 --rx 10 --ry 15 --keys 's t n'")
    );
    for (size, rows) in [("0x0", 0), ("1x1", 1), ("459x143", 143)] {
        assert_eq!(run(&format!("snapshot --term {size}")).lines().count(), rows);
    }
}

#[test]
fn the_step_view() {
    assert_snapshot!("step_region_1", with_styles("--rx 8 --ry 6", "s n n n"));
    assert_snapshot!("step_transition", with_styles("--rx 8 --ry 6", "s t"));
    assert_snapshot!("step_region_2", with_styles("--rx 8 --ry 6", "s t n o"));
    assert_snapshot!("step_predicting", with_styles("--center 10,20", "s n n p"));
    assert_snapshot!("step_exam", with_styles("--rx 10 --ry 7 --center 3,4", "s n n n n"));
    assert_snapshot!("step_projector", run("snapshot --format styles --term 100x28 --keys 's t'"));
    assert_snapshot!("step_ascii", screen("--marker ascii", "s n n n"));
    assert_snapshot!("step_answer", with_styles("", "s p enter - 3 6 4 enter"));
    assert_snapshot!("step_tip", with_styles("--rx 10 --ry 1", "s end"));
    assert_snapshot!("step_largest", screen("--rx 1e9 --ry 6e8", "s t b"));
    assert!(screen("--size 16x10", "s").contains("the textbook's walk for rx 7, ry 4"));
    assert!(screen("--rx 0", "s n t G space").contains("no steps"));
}

#[test]
fn the_words_that_scripts_look_for_are_there() {
    for size in ["80x24", "100x30", "120x30", "200x60"] {
        let [main, steps] =
            ["", "s"].map(|keys| run(&format!("snapshot --term {size} --keys '{keys}'")));
        for words in ["center (0, 0)", "rx 8  ry 6", "R1 → R2 at (7, 3)", "504 ≥ 384"] {
            assert!(main.contains(words) && steps.contains(words), "{words}\n{main}\n{steps}");
        }
        assert!(main.contains("40 pixels") && steps.contains("Region 1, k = 0"));
        assert!(steps.contains("F(x, y) = ry²·x² + rx²·y² - rx²·ry²"));
    }
}

/// Returns the side panel's lines from the heading that has `title` to the next border, with each
/// run of spaces reduced to one.
fn section(screen: &str, title: &str) -> Vec<String> {
    let left = screen.chars().position(|symbol| symbol == '┬').unwrap();
    let side = screen.lines().map(|line| line.chars().skip(left).collect::<String>());
    let lines = side.skip_while(|line| !line.contains(title)).skip(1);
    let words =
        |line: String| line.trim_matches('│').split_whitespace().collect::<Vec<_>>().join(" ");
    lines.take_while(|line| line.starts_with('│')).map(words).collect()
}

#[test]
fn the_log_is_a_table_of_six_rows_and_the_walk_describes_the_selected_one() {
    let nine = screen("", &format!("right right {}", "L ".repeat(8)));
    assert_snapshot!("log", nine);
    let log = section(&nine, "Region transitions");
    // The first P2₀ is 36·10.5² + 121·1² - 121·36.
    assert_eq!(log[..2], ["rx ry R1 → R2 P2₀", "11 6 (10, 2) -266"]);
    assert_eq!(log[6..], ["• 16 6 (15, 2) -311"]);

    // The terms are 2·36·8 and 2·81·3, and P2₀ is 36·8.5² + 81·2² - 81·36.
    let scrolled = screen("", "L L L pgup pgup");
    let walk = [
        "■ region 1, flat",
        "8 steps to the right",
        "◄ R1 → R2 at (8, 3)",
        "2·ry²·x ≥ 2·rx²·y",
        "576 ≥ 486: past 45°",
        "■ region 2, steep",
        "3 steps down to (9, 0)",
        "decision P2₀ = 9",
    ];
    assert_eq!(section(&scrolled, "Earlier: rx 9  ry 6"), walk);
    assert_eq!(section(&scrolled, "Region transitions")[2], "• 9 6 (8, 3) 9");
    assert!(screen("", "right").contains("Try shift+→") && !screen("", "L").contains("Try"));
}

#[test]
fn the_walk_and_the_log_stay_in_place() {
    for size in ["80x24", "120x30", "160x45"] {
        let rows = |keys: &str| {
            let screen = run(&format!("snapshot --term {size} --keys '{keys}'"));
            let is_heading = |(_, line): &(usize, &str)| line.ends_with('┤');
            screen.lines().enumerate().filter(is_heading).map(|(row, _)| row).collect::<Vec<_>>()
        };
        for keys in ["right", "L L pgup", "J J J J J", "x J", "a", "s t s up", "x L L L L L K K K"]
        {
            assert_eq!(rows(keys), rows(""), "{size}: {keys}");
        }
    }
}

#[test]
fn the_walk_counts_the_steps_that_the_trace_has_in_each_region() {
    for (rx, ry) in [0, 1, 2, 5, 12, 30].into_iter().flat_map(|rx| [0, 1, 2, 9].map(|ry| (rx, ry)))
    {
        let trace = run(&format!("trace --rx {rx} --ry {ry} --format csv"));
        let screen = run(&format!("snapshot --term 120x30 --rx {rx} --ry {ry}"));
        let walk = section(&screen, "One quarter").join(" ");
        for (name, in_trace) in [("■ region 1", "1,"), ("■ region 2", "2,"), ("■ tip", "tip,")]
        {
            let steps = trace.lines().filter(|row| row.starts_with(in_trace)).count();
            let told = walk.split_once(name).map_or("no", |(_, after)| {
                after.split(" step").next().unwrap().rsplit(' ').next().unwrap()
            });
            assert_eq!(told.replace("no", "0"), steps.to_string(), "{name}\n{screen}");
        }
    }
}

#[test]
fn the_bar_shows_each_region_s_share_of_the_steps() {
    // The regions have 7 and 3 steps, 4 and 4, and 9 and none with a tip of 1.
    for (options, bar) in
        [("", " ━━━━━━── "), ("--rx 6 --ry 6", " ━━━━──── "), ("--rx 10 --ry 1", " ━━━━━━━· ")]
    {
        let screen = run(&format!("snapshot --term 120x30 {options}"));
        assert!(screen.contains(bar), "{screen}");
    }
}

#[test]
fn the_picture_names_the_regions_just_when_colors_do_not() {
    let names = |options: &str| {
        let (_, picture) = canvas("80x24", options, "");
        [" R1 ", " R2 ", " tip "].map(|name| picture.contains(name))
    };
    assert_eq!(names(""), [true, true, false]);
    assert_eq!(names("--marker ascii --rx 10 --ry 1"), [true, false, true]);
    assert!(!screen("--color always", "").contains(" R2 \u{1b}"));
}

#[test]
fn the_walk_names_the_canvas_s_label_and_the_step_that_crossed() {
    for keys in ["right right", "o right right"] {
        let moved = screen("", keys);
        assert!(moved.contains("R1 → R2 at (7, 3)") && moved.contains("plus center: (9, 3)"));
        assert_eq!(moved.matches("(9, 3)").count(), 2, "{moved}");
    }
    assert!(screen("", "s t s").contains("step 8 began region 2"));
    assert!(screen("--rx 10 --ry 1", "s end s").contains("step 9 ended region 1"));
}

#[test]
fn no_number_of_the_transition_is_cut() {
    for (rx, ry) in
        [(99, 98), (9999, 9998), (9999, 30), (1_000_000_000, 999_999_999), (1_000_000_000, 999)]
    {
        let turn = ellipse_tui::Ellipse::new(rx, ry).unwrap().transition();
        let screen = screen(&format!("--rx {rx} --ry {ry}"), "");
        let walk = section(&screen, "One quarter").join(" ");
        let numbers =
            [turn.pixel.to_string(), turn.two_ry2_x.to_string(), turn.two_rx2_y.to_string()];
        assert!(numbers.iter().all(|number| walk.contains(number)), "{screen}");
        assert!(turn.pixel.y == 0 || walk.contains(&turn.decision.to_string()), "{screen}");
        assert!(!screen.contains('…'), "{screen}");
    }
}

#[test]
fn the_screen_gives_the_stride_that_an_arrow_has() {
    for (options, keys, stride) in [
        ("--rx 100 --ry 60", "", 3),
        ("--rx 100 --ry 60", "x", 30),
        ("--rx 100 --ry 60", "- -", 10),
        ("--rx 100 --ry 6 --zoom 1", "x", 10),
    ] {
        assert!(screen(options, keys).contains(&format!("arrows go by {stride} pixels")), "{keys}");
        assert!(screen(options, &format!("{keys} L")).contains(&format!("rx {} ", 100 + stride)));
    }
    assert!(!screen("", "").contains("arrows") && screen("", "x s").contains("arrows ×10"));
}

#[test]
fn pointing_gives_f_and_the_side() {
    // The first F is 36·4² + 64·6² - 64·36. The second ellipse has radii of 1.5 and 0.5, so its F
    // is 0.25·0.5² + 2.25·0.5² - 2.25·0.25.
    assert!(screen("", "point:34,5").contains("(4, 6): F = 576, outside"));
    assert!(screen("--size 4x2 --zoom 4", "point:26,11").contains("(0, 0): F = 0.0625, outside"));
}

#[test]
fn the_help_scrolls_to_its_end_on_a_small_terminal() {
    let help = |keys: &str| run(&format!("snapshot --term 50x16 --keys '? {keys}'"));
    assert!(!help("").contains("repaint") && help(&"pgdn ".repeat(20)).contains("repaint"));
    assert_eq!(help(&format!("{} {}", "down ".repeat(99), "up ".repeat(40))), help(""));
}

#[test]
fn a_snapshot_does_not_depend_on_its_surroundings() {
    for call in ["snapshot", "snapshot --color always"] {
        let output = command(call)
            .envs([("TERM", "linux"), ("TERM_PROGRAM", "Apple_Terminal"), ("NO_COLOR", "1")])
            .output()
            .unwrap();
        assert_eq!(String::from_utf8(output.stdout).unwrap(), run(call));
        assert_eq!(run(call).contains('\u{1b}'), call.ends_with("always"));
    }
}

#[test]
fn the_footer_offers_to_fit_just_while_the_view_is_zoomed_or_panned() {
    let offers_fit = |keys: &str| screen("", keys).lines().last().unwrap().contains("f fit");
    for keys in ["+", "-", "wheelup:34,5", "press:6,2 drag:10,3 release:10,3", "s +"] {
        assert!(offers_fit(keys) && !offers_fit(&format!("{keys} f")), "{keys}");
    }
}

#[test]
fn no_line_ends_with_a_space() {
    for (options, keys) in [("", ""), ("", "s n"), ("", "u"), ("--color always", "e")] {
        assert!(!screen(options, keys).contains(" \n"), "{options} {keys}");
    }
}

#[test]
fn the_save_prompt_says_what_it_will_write() {
    let prompt = |keys: &str| screen("--size 61x41", &format!("w {keys}"));
    let svg = prompt("a . s v g");
    assert!(svg.contains("a bare SVG image of 61 × 41 pixels") && svg.contains("type chart"));
    assert!(prompt("a . s v g tab c h a r t").contains("an SVG chart of 61 × 41 squares"));
    assert!(prompt("tab tab 1 0").contains("a PNG image of 610 × 410 pixels"));
    assert!(prompt("type:a.png tab type:chart").contains("it should end in .svg"));
    assert!(!prompt("a . x").contains("Writes"));
}

#[test]
fn two_long_lengths_never_run_together() {
    // The columns x = ±1 have the rows where 0.5 ≤ 10·√(1 − y²/1e18) < 1.5.
    let needle = screen("--rx 10 --ry 1e9 --arc 10,350 --zoom 4", "d");
    assert!(needle.contains(" 11314003■"), "{needle}");
}

#[test]
fn every_step_of_an_exam_question_shows_its_working_and_the_two_terms() {
    for size in ["80x24", "100x28"] {
        for (rx, ry) in [(4, 3), (8, 6), (10, 7), (7, 11), (15, 10), (15, 15), (5, 15)] {
            for keys in ["", "n n", "t b b", "t", "t n"] {
                let screen =
                    run(&format!("snapshot --term {size} --rx {rx} --ry {ry} --keys 's {keys}'"));
                for words in [" test ", " move ", " slope ", " plot ", "2ry²xₖ₊₁", "2rx²yₖ₊₁"]
                {
                    assert!(screen.contains(words), "{words}\n{screen}");
                }
                assert!(screen.contains(" update ") || screen.contains(" ends"), "{screen}");
            }
        }
    }
}

#[test]
fn the_plot_line_lists_a_pixel_on_an_axis_once() {
    for (options, keys, pixels) in [
        ("", "s G", "(8, 0)  (-8, 0)"),
        ("--rx 0 --ry 9", "s", "(0, 8)  (0, -8)"),
        ("--rx 0 --ry 2", "s G", "(0, 0)"),
    ] {
        let screen = screen(options, keys);
        assert!(screen.contains(&format!(" plot   {pixels}     ")), "{screen}");
    }
}

#[test]
fn the_quadrant_says_what_a_hollow_square_is() {
    for size in ["80x24", "100x28", "160x45"] {
        for options in ["", "--rx 15 --ry 10", "--rx 3 --ry 12", "--rx 10 --ry 1"] {
            let (title, _) = canvas(size, options, "s");
            assert!(title.contains(" □ "), "{title}");
        }
    }
}
