//! The slips and the conventions. An entry here is all that the replay, the report and the
//! manual's lists know of one.

use super::replay::{Addends, NOTHING, Rounding, Rules, TEXTBOOK};
use crate::check::question::Values;
use crate::check::units::Quarters;

#[derive(Debug)]
pub struct Habit {
    pub name: &'static str,
    pub what: &'static str,
    /// The rules with this habit, in each form that it takes.
    pub forms: fn(Rules) -> Vec<Rules>,
}

pub static SLIPS: [Habit; 16] = [
    Habit {
        name: "quarter-sign",
        what: "P1₀ subtracts rx²/4, where it should add it",
        forms: |rules| {
            vec![Rules { first_p1: |at| [at.ry2, -at.rx2 * at.ry, -at.rx2 / 4, NOTHING], ..rules }]
        },
    },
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
    Habit {
        name: "old-coordinates",
        what: "the updates use x and y from before the move, where they should use the new ones",
        forms: |rules| vec![Rules { updates_before_moving: true, ..rules }],
    },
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
    Habit {
        name: "region-1-sign",
        what: "region 1's diagonal update subtracts ry², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_1: |at| [at.p, at.x_term, -at.y_term, -at.ry2], ..rules }]
        },
    },
    Habit {
        name: "constant-dropped",
        what: "region 1's diagonal update leaves out ry², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_1: |at| [at.p, at.x_term, -at.y_term, NOTHING], ..rules }]
        },
    },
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
    Habit {
        name: "stale-p",
        what: "region 2 goes on from the last P1, where it should start afresh from P2₀",
        forms: |rules| vec![Rules { first_p2: |at| [at.p, NOTHING, NOTHING, NOTHING], ..rules }],
    },
    Habit {
        name: "south-sign",
        what: "region 2's south update subtracts rx², where it should add it; `p -= a + b` does that",
        forms: |rules| vec![Rules { south: |at| [at.p, -at.y_term, -at.rx2, NOTHING], ..rules }],
    },
    Habit {
        name: "diagonal-sign",
        what: "region 2's diagonal update subtracts rx², where it should add it",
        forms: |rules| {
            vec![Rules { diagonal_2: |at| [at.p, at.x_term, -at.y_term, -at.rx2], ..rules }]
        },
    },
    Habit {
        name: "past-axis",
        what: "the walk goes on to y = -1, where it should stop at y = 0",
        forms: |rules| vec![Rules { last_row: -1, ..rules }],
    },
    Habit {
        name: "swapped-radii",
        what: "rx and ry have changed places: rx is the horizontal radius",
        forms: |rules| vec![Rules { swaps_radii: true, ..rules }],
    },
    Habit {
        name: OVERFLOW,
        what: "a value has outgrown 32 bits: keep P, rx and ry in a double or a long long (a long in Java)",
        forms: |rules| {
            // P2₀ has the largest products. Any of them may be an int, and so may P itself.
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
            first_p2_formulas.into_iter().flat_map(forms).skip(1).collect()
        },
    },
];

/// The one slip that is known by its value too, since a program may overflow anywhere.
pub const OVERFLOW: &str = "overflow";

pub static CONVENTIONS: [Habit; 5] = [
    Habit {
        name: "rounded",
        what: "each region's first P is made whole: rounded, truncated, floored, or by `(int)(p + 0.5)`",
        forms: |rules| {
            use Rounding::{Down, Exact, HalfAdded, Nearest, TowardZero};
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

/// The terms of P2₀, of which those at `indices` are products of ints. The last is subtracted.
fn first_p2_with_overflow(indices: &[usize], values: Values) -> Addends {
    let mut addends = (TEXTBOOK.first_p2)(values);
    for &index in indices {
        let product = addends[index].abs().wrapped_to_i32();
        addends[index] = if addends[index] < Quarters::ZERO { -product } else { product };
    }
    addends
}

/// `terms`, with another at `index`.
const fn replaced(index: usize, addend: Quarters, mut addends: Addends) -> Addends {
    addends[index] = addend;
    addends
}
