//! Tests of the verdict on the textbook's example, rx = 8 and ry = 6, with its values written out.

use ellipse_tui::{Point, Step};

use super::*;
use crate::check::reading::Claim;
use crate::check::tests::exercise;
use crate::marking::units::Quarters;
use crate::marking::written::Number;

const PIXELS: [(i64, i64); 11] =
    [(0, 6), (1, 6), (2, 6), (3, 6), (4, 5), (5, 5), (6, 4), (7, 3), (8, 2), (8, 1), (8, 0)];
const REGION_1: [i128; 7] = [-332, -224, -44, 208, -108, 288, 244];

/// Judges the first `pixels` pixels of the example, with region 1's right values of P and then the
/// values in `region_2`. A mistake is described by its stop and the names of its slips.
fn verdict(pixels: usize, region_2: &[i128]) -> String {
    let pixels = PIXELS[..pixels].iter().map(|&(x, y)| Claim::Pixel(Point::new(x, y)));
    let values = REGION_1
        .iter()
        .chain(region_2)
        .map(|&p| Claim::P(Number::from_quarters(Quarters::whole(p))));
    let claims = pixels.enumerate().chain(values.enumerate());
    let mut entries: Vec<_> =
        claims.map(|(stop, claim)| Entry { stop, line: stop, claim }).collect();
    entries.sort_by_key(|entry| entry.stop);
    match judge(&Reading { entries, ..Reading::default() }, exercise(8, 6, (0, 0))).outcome {
        Outcome::Agrees { .. } => "agrees".into(),
        Outcome::Incomplete { last } => format!("ends at {}", last.pixel),
        Outcome::Wrong { entry, slips, .. } => {
            let names: Vec<_> = slips.iter().map(|slip| slip.habit.name).collect();
            format!("{} {names:?}", entry.stop)
        }
    }
}

#[test]
fn the_textbook_s_rules_give_the_library_s_walk() {
    let every_stop: Vec<_> =
        (0..99).map(|stop| Entry { stop, line: 1, claim: Claim::BlankP }).collect();
    let of_replay =
        |stop: Stop| Some((stop.region?, stop.pixel, stop.is_tested().then_some(stop.p)));
    let of_library = |step: Step| (step.region, step.pixel, step.decision.map(Quarters::from));

    for (rx, ry) in (0..25).flat_map(|rx| (0..25).map(move |ry| (rx, ry))) {
        let exercise = exercise(rx, ry, (0, 0));
        let replayed = alongside::walk(TEXTBOOK, exercise, &every_stop, 99).filter_map(of_replay);
        assert!(replayed.eq(exercise.ellipse.steps().map(of_library)), "{rx} {ry}");
    }
}

#[test]
fn the_two_ways_to_233_are_told_apart() {
    assert_eq!(verdict(11, &[-151, 233, 169]), r#"7 ["unsquared"]"#);
    assert_eq!(verdict(11, &[-23, 233, 169]), r#"8 ["diagonal-sign"]"#);
    assert_eq!(verdict(11, &[-23, 233, 297]), "8 []");
}

#[test]
fn an_unused_p_is_what_the_update_gives() {
    // The update after the last step is 297 - 0 + 64.
    assert_eq!(verdict(11, &[-23, 361, 297, 361]), "agrees");
    assert_eq!(verdict(11, &[-23, 361, 297, 12345]), "10 []");
    // A program that prints after each update shows 244 + 504 - 384 + 36 in place of P2₀.
    assert_eq!(verdict(11, &[400, 361, 297]), "agrees");
    assert_eq!(verdict(11, &[404, 361, 297]), "7 []");
}

#[test]
fn the_first_of_two_slips_is_named() {
    // -151 is `unsquared`, and 41 = 233 - 128 - 64 is `south-sign`.
    assert_eq!(verdict(11, &[-151, 233, 41]), r#"7 ["unsquared"]"#);
}

#[test]
fn only_the_last_pixel_may_be_left_out() {
    assert_eq!(verdict(10, &[-23, 361, 297]), "agrees");
    assert_eq!(verdict(10, &[-23, 361]), "ends at (8, 1)");
    assert_eq!(verdict(9, &[-23, 361]), "ends at (8, 2)");
}
