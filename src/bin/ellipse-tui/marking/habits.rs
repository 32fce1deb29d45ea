//! The tables of slips (common mistakes) and conventions (accepted variants of the algorithm).
//!
//! Each habit is defined only here. The replay takes its rules from these tables, the report takes
//! its wording, and a test checks the manual's lists against them.
//!
//! The comment above a slip gives its first wrong value for rx = 8 and ry = 6.
//!
//! A formula is an array of [`Addends`], whose sum is P. For example, the addends of P2₀ are
//! ry²·(x + ½)² at index 0, rx²·(y − 1)² at index 1, and −rx²·ry² at index 2.

use super::exercise::Values;
use super::replay::{Addends, NOTHING, Rounding, Rules, TEXTBOOK};
use super::units::Quarters;

/// A slip or a convention: a named change to the rules of the replay.
#[derive(Debug)]
pub struct Habit {
    /// The name in reports, in CSV output and in the manual.
    pub name: &'static str,
    /// The description in reports and in the manual.
    pub what: &'static str,
    /// Applies the habit to some rules, and returns one result for each form that the habit can
    /// take. For example, `integer-halves` may affect P1₀, P2₀ or both.
    pub forms: fn(Rules) -> Vec<Rules>,
}

/// The mistakes that `check` can name.
pub static SLIPS: [Habit; 16] = [
    // P1₀ is −364 instead of −332.
    Habit {
        name: "quarter-sign",
        what: "P1₀ subtracts rx²/4, where it should add it",
        forms: |rules| {
            vec![Rules { first_p1: |at| [at.ry2, -at.rx2 * at.ry, -at.rx2 / 4, NOTHING], ..rules }]
        },
    },
    // P1₀ is −348 instead of −332, or P2₀ is −284 instead of −23.
    Habit {
        name: "integer-halves",
        what: "1/4 and 1/2 have become 0, as in integer division: write 0.25 and 0.5",
        forms: |rules| {
            let first_p1: fn(Values) -> Addends = |at| [at.ry2, -at.rx2 * at.ry, NOTHING, NOTHING];
            let first_p2: fn(Values) -> Addends =
                |at| replaced(0, at.ry2 * at.x * at.x, (TEXTBOOK.first_p2)(at));
            vec![
                Rules { first_p1, first_p2, ..rules },
                Rules { first_p1, ..rules },
                Rules { first_p2, ..rules },
            ]
        },
    },
    // P1₁ is −296 instead of −224.
    Habit {
        name: "old-coordinates",
        what: "the updates use x and y from before the move, where they should use the new ones",
        forms: |rules| vec![Rules { updates_before_moving: true, ..rules }],
    },
    // P1₁ is −259 instead of −224.
    Habit {
        name: "circle-update",
        what: "region 1's updates add 1, as for a circle, where they should add ry²",
        forms: |rules| {
            vec![Rules {
                east: |at| [at.p, at.x_term, Quarters::whole(1), NOTHING],
                diagonal_1: |at| [at.p, at.x_term, -at.y_term, Quarters::whole(1)],
                ..rules
            }]
        },
    },
    // P1₄ is −180 instead of −108.
    Habit {
        name: "region-1-sign",
        what: "region 1's diagonal update subtracts ry², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_1: |at| [at.p, at.x_term, -at.y_term, -at.ry2], ..rules }]
        },
    },
    // P1₄ is −144 instead of −108.
    Habit {
        name: "constant-dropped",
        what: "region 1's diagonal update leaves out ry², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_1: |at| [at.p, at.x_term, -at.y_term, NOTHING], ..rules }]
        },
    },
    // P1₄ is 1172 instead of −108.
    Habit {
        name: "y-term-sign",
        what: "the diagonal updates add 2·rx²·y, where they should subtract it",
        forms: |rules| {
            vec![Rules {
                diagonal_1: |at| [at.p, at.x_term, at.y_term, at.ry2],
                diagonal_2: |at| [at.p, at.x_term, at.y_term, at.rx2],
                ..rules
            }]
        },
    },
    // P1₄ is 532 instead of −108.
    Habit {
        name: "y-term-dropped",
        what: "the diagonal updates leave out 2·rx²·y, where they should subtract it",
        forms: |rules| {
            vec![Rules {
                diagonal_1: |at| [at.p, at.x_term, at.ry2, NOTHING],
                diagonal_2: |at| [at.p, at.x_term, at.rx2, NOTHING],
                ..rules
            }]
        },
    },
    // P2₀ is −151 instead of −23.
    Habit {
        name: "unsquared",
        what: "P2₀ has (y - 1), where it should have (y - 1)²",
        forms: |rules| {
            vec![Rules {
                first_p2: |at| replaced(1, at.rx2 * (at.y - 1), (TEXTBOOK.first_p2)(at)),
                ..rules
            }]
        },
    },
    // P2₀ is −695 instead of −23.
    Habit {
        name: "early-p2",
        what: "P2₀ is worked out at (0, ry), where it should wait for region 1's last pixel",
        forms: |rules| {
            vec![Rules {
                first_p2: |at| (TEXTBOOK.first_p2)(Values { x: 0, y: at.ry, ..at }),
                ..rules
            }]
        },
    },
    // P2₀ is 400 instead of −23.
    Habit {
        name: "stale-p",
        what: "region 2 goes on from the last P1, where it should start afresh from P2₀",
        forms: |rules| vec![Rules { first_p2: |at| [at.p, NOTHING, NOTHING, NOTHING], ..rules }],
    },
    // P2₂ is 169 instead of 297.
    Habit {
        name: "south-sign",
        what: "region 2's south update subtracts rx², where it should add it; `p -= a + b` does that",
        forms: |rules| vec![Rules { south: |at| [at.p, -at.y_term, -at.rx2, NOTHING], ..rules }],
    },
    // P2₁ is 233 instead of 361.
    Habit {
        name: "diagonal-sign",
        what: "region 2's diagonal update subtracts rx², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_2: |at| [at.p, at.x_term, -at.y_term, -at.rx2], ..rules }]
        },
    },
    // A pixel with y = −1 follows (8, 0).
    Habit {
        name: "past-axis",
        what: "the walk goes on to y = -1, where it should stop at y = 0",
        forms: |rules| vec![Rules { last_row: -1, ..rules }],
    },
    // The first pixel is (0, 8) instead of (0, 6).
    Habit {
        name: "swapped-radii",
        what: "rx and ry have changed places: rx is the horizontal radius",
        forms: |rules| vec![Rules { swaps_radii: true, ..rules }],
    },
    // Only large radii overflow, such as rx = 257 and ry = 205.
    Habit {
        name: OVERFLOW,
        what: "a value has outgrown 32 bits: keep P, rx and ry in a double or a long long (a long in Java)",
        forms: |rules| {
            // P2₀ has the largest products, so it overflows first. Some of its products may wrap
            // around, or a cast to `int` may leave all of P2₀ at the limit of that type.
            let first_p2_formulas: [fn(Values) -> Addends; 6] = [
                TEXTBOOK.first_p2,
                |at| first_p2_with_overflow(&[2], at),
                |at| first_p2_with_overflow(&[1, 2], at),
                |at| first_p2_with_overflow(&[0, 1, 2], at),
                |_| [Quarters::whole(i32::MIN.into()), NOTHING, NOTHING, NOTHING],
                |_| [Quarters::whole(i32::MAX.into()), NOTHING, NOTHING, NOTHING],
            ];
            let forms = |first_p2| {
                [false, true].map(|wraps_p_to_i32| Rules { first_p2, wraps_p_to_i32, ..rules })
            };
            // The first combination has no overflow at all.
            first_p2_formulas.into_iter().flat_map(forms).skip(1).collect()
        },
    },
];

/// The name of the one slip that is also recognized from the size of an error, without a replay. A
/// program can overflow in more places than the slip's forms cover.
pub const OVERFLOW: &str = "overflow";

/// The variants of the algorithm that some courses teach. They are not mistakes.
pub static CONVENTIONS: [Habit; 5] = [
    Habit {
        name: "rounded",
        what: "each region's first P is made whole: rounded, truncated, floored, or by `(int)(p + 0.5)`",
        forms: |rules| {
            use Rounding::{Down, Exact, HalfAdded, Nearest, TowardZero};
            // Each region may round in its own way. One more form is added at the end, in which P
            // is exact and only its printed value is truncated.
            let modes = [Nearest, TowardZero, Down, HalfAdded, Exact];
            let pairs = modes.into_iter().flat_map(|one| modes.map(|two| [one, two]));
            let kept = pairs
                .filter(|pair| *pair != [Exact; 2])
                .map(|rounding| Rules { rounding, ..rules });
            kept.chain([Rules { printing: TowardZero, ..rules }]).collect()
        },
    },
    Habit {
        name: "inclusive-test",
        what: "region 1 goes on while 2·ry²·x ≤ 2·rx²·y",
        forms: |rules| vec![Rules { is_region_1: |at| at.x_term <= at.y_term, ..rules }],
    },
    Habit {
        name: "midpoint-test",
        what: "region 1 goes on while ry²·(x + 1) < rx²·(y - ½), as in Foley and van Dam",
        forms: |rules| {
            vec![Rules {
                is_region_1: |at| at.ry2 * (2 * at.x + 2) < at.rx2 * (2 * at.y - 1),
                ..rules
            }]
        },
    },
    Habit {
        name: "other-tie",
        what: "P = 0 takes the straight move, and not the diagonal one",
        forms: |rules| {
            [[true, true], [true, false], [false, true]]
                .map(|straight_on_tie| Rules { straight_on_tie, ..rules })
                .into()
        },
    },
    Habit {
        name: "float",
        what: "the formulas are right, but 32-bit floats round large values: a double keeps them exact",
        forms: |rules| vec![Rules { allows_f32_rounding: true, ..rules }],
    },
];

/// Returns the addends of P2₀, with those at `indices` computed in 32-bit integers.
///
/// The formula subtracts rx²·ry², so it is the product that wraps around, and the sign is applied
/// afterward.
fn first_p2_with_overflow(indices: &[usize], values: Values) -> Addends {
    let mut addends = (TEXTBOOK.first_p2)(values);
    for &index in indices {
        let product = addends[index].abs().wrapped_to_i32();
        addends[index] = if addends[index] < Quarters::ZERO { -product } else { product };
    }
    addends
}

/// Returns `addends` with the one at `index` replaced by `addend`.
const fn replaced(index: usize, addend: Quarters, mut addends: Addends) -> Addends {
    addends[index] = addend;
    addends
}
