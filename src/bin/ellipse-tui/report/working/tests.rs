//! Tests that parse the written working, and verify every equation and inequality in it.

use std::iter::Peekable;
use std::str::Chars;

use super::*;
use crate::report::sentence::Phrase;

/// The evaluator is exact because it works in fixed point, in which this integer stands for 1.
const ONE: i128 = 4;
const HALF: i128 = ONE / 2;

/// A recursive-descent evaluator for the mathematics in a line.
struct Reader<'a> {
    text: Peekable<Chars<'a>>,
    scope: Scope,
}

/// The values of the variables that a line may mention.
#[derive(Clone, Copy)]
struct Scope {
    rx: i128,
    ry: i128,
    /// The subscript of the first of `pixels`.
    k: u32,
    /// The pixels (xₖ, yₖ) and (xₖ₊₁, yₖ₊₁): the one that a step starts on, and the one that it
    /// chooses.
    pixels: [Point; 2],
}

/// Converts a whole number to fixed point.
fn fixed(whole: impl Into<i128>) -> i128 {
    ONE * whole.into()
}

/// Multiplies two fixed-point values, and panics if the product is not a multiple of ¼.
fn times(first: i128, second: i128) -> i128 {
    assert_eq!(first * second % ONE, 0);
    first * second / ONE
}

impl Scope {
    fn f(self, x: i128, y: i128) -> i128 {
        let (rx2, ry2) = (times(self.rx, self.rx), times(self.ry, self.ry));
        times(ry2, times(x, x)) + times(rx2, times(y, y)) - times(rx2, ry2)
    }
}

impl Reader<'_> {
    /// Consumes the next character if it is `wanted`, and returns whether it was.
    fn take(&mut self, wanted: char) -> bool {
        self.text.next_if_eq(&wanted).is_some()
    }

    fn sum(&mut self) -> i128 {
        let mut sum = if self.take('-') { -self.product() } else { self.product() };
        while let Some(sign) = self.text.next_if(|symbol| "+-".contains(*symbol)) {
            sum += self.product() * if sign == '+' { 1 } else { -1 };
        }
        sum
    }

    fn product(&mut self) -> i128 {
        let mut product = self.power();
        while let Some(operator) = self.text.next_if(|symbol| "·/".contains(*symbol)) {
            let factor = self.power();
            product = times(product, if operator == '·' { factor } else { ONE * ONE / factor });
        }
        product
    }

    fn power(&mut self) -> i128 {
        let base = self.atom();
        if self.take('²') { times(base, base) } else { base }
    }

    /// Evaluates a number, a variable with an optional subscript, or a call of F.
    fn atom(&mut self) -> i128 {
        let in_word = |symbol: &char| symbol.is_ascii_alphanumeric() || ".½".contains(*symbol);
        let word: String = std::iter::from_fn(|| self.text.next_if(in_word)).collect();
        let scope = self.scope;
        let in_subscript =
            std::iter::from_fn(|| self.text.next_if(|low| ('₀'..='₉').contains(low)));
        let k = in_subscript
            .map(|low| u32::from(low) - u32::from('₀'))
            .reduce(|k, digit| 10 * k + digit);
        let pixel = scope.pixels[k.map_or(0, |k| (k - scope.k) as usize)];
        let (x, y) = (fixed(pixel.x), fixed(pixel.y));
        match word.as_str() {
            "rx" => scope.rx,
            "ry" => scope.ry,
            "x" => x,
            "y" => y,
            "½" => HALF,
            "P1" => scope.f(x + ONE, y - HALF),
            "P2" => scope.f(x + HALF, y - ONE),
            "F" => {
                let [x, y] =
                    ['(', ','].map(|before| self.take(before).then(|| self.sum()).unwrap());
                assert!(self.take(')'));
                scope.f(x, y)
            }
            number => {
                let (whole, part) = number.split_once('.').unwrap_or((number, ""));
                let part = ["", "25", "5", "75"].iter().position(|&digits| digits == part).unwrap();
                fixed(whole.parse::<i128>().unwrap()) + i128::try_from(part).unwrap()
            }
        }
    }
}

/// Checks a statement about the slope, and returns 1 as its count of relations. The printed slope
/// is rounded, so it is compared with the derivative in floating point.
fn check_slope(text: &str, Scope { rx, ry, pixels: [_, pixel], .. }: Scope) -> usize {
    let rise = (ry / ONE).pow(2) * i128::from(pixel.x);
    let run = (rx / ONE).pow(2) * i128::from(pixel.y);
    let (_, rest) = text.split_once(&format!("-{}/{}", 2 * rise, 2 * run)).expect(text);
    let goes_on = if text.contains("region 1") { rise < run } else { pixel.y > 0 };
    assert!(text.ends_with(if goes_on { "goes on" } else { "ends" }), "{text}");
    if run == 0 {
        assert!(rest.starts_with(", vertical"), "{text}");
        return 1;
    }
    let shown = rest.split([' ', ',']).nth(2).unwrap();
    let [shown, rise_float, run_float] =
        [shown.into(), rise.to_string(), run.to_string()].map(|text| text.parse::<f64>().unwrap());
    assert!((shown + rise_float / run_float).abs() <= 0.005_001 - shown * 1e-15, "{text}");
    assert_eq!(text.contains("> -1"), rise < run, "{text}");
    1
}

/// Checks an equation between pairs, such as `(x₃, y₃) = (3, 6)`, and returns the number of `=`
/// signs.
fn check_pair(text: &str, scope: Scope) -> usize {
    let value = |text: &str| Reader { text: text.chars().peekable(), scope }.sum();
    let pair = |side: &str| side.trim_matches(['(', ')']).split(',').map(value).collect::<Vec<_>>();
    let sides: Vec<_> = text.split('=').map(pair).collect();
    assert!(sides.iter().all(|side| *side == sides[0]), "{text}");
    sides.len() - 1
}

/// Checks every relation in `line`, and returns how many there were.
fn check(line: &Statement, scope: Scope) -> usize {
    if line.label == Label::Slope {
        return check_slope(&line.sentence.to_string(), scope);
    }
    let mut relations = 0;
    let mathematics = line.sentence.parts.iter().filter_map(|part| match part {
        Phrase::Math(text) => Some(text),
        Phrase::Prose(_) => None,
    });
    for text in mathematics.map(|part| part.replace(' ', "")) {
        if text.starts_with('(') {
            relations += check_pair(&text, scope);
            continue;
        }
        let mut reader = Reader { text: text.chars().peekable(), scope };
        let mut left = reader.sum();
        while let Some(relation) = reader.text.next() {
            let right = reader.sum();
            let holds = match relation {
                '=' => left == right,
                '<' => left < right,
                '>' => left > right,
                '≥' => left >= right,
                '≤' => left <= right,
                _ => panic!("{relation} in {text}"),
            };
            assert!(holds, "{text} with rx {}, ry {}", scope.rx / ONE, scope.ry / ONE);
            left = right;
            relations += 1;
        }
    }
    relations
}

/// Checks the working for the chosen `steps` of one ellipse. The lower bounds on the counts of
/// relations ensure that the test does not pass by checking nothing.
fn check_walk(rx: u32, ry: u32, steps: impl Fn(Ellipse) -> Vec<Step>) {
    let ellipse = Ellipse::new(rx, ry).unwrap();
    let working = Working::new(ellipse);
    let at = |k, pixels| Scope { rx: fixed(rx), ry: fixed(ry), k, pixels };
    let total =
        |lines: &[Statement], scope| lines.iter().map(|line| check(line, scope)).sum::<usize>();

    let first = Point::new(0, ry.into());
    let turn = ellipse.transition().pixel;
    assert!(total(&working.initial_values(), at(0, [first; 2])) >= 11);
    assert!(total(&working.transition(), at(0, [turn; 2])) >= 6);
    for step in steps(ellipse) {
        let scope = at(step.k, [step.pixel, step.next]);
        total(working.first_value(&step).as_slice(), scope);
        let lines = working.step(&step);
        let is_last = textbook::steps_in(ellipse, step.region).nth(step.k as usize + 1).is_none();
        assert_eq!(
            lines.iter().any(|line| line.label == Label::Update),
            !is_last && step.region != Region::Tip
        );
        let least = if step.region == Region::Tip {
            4
        } else if is_last {
            10
        } else {
            13
        };
        assert!(total(&lines, scope) >= least, "{lines:?}");
        let cases = match step.region {
            Region::One => [
                "< 0, so the midpoint is inside: case 1",
                "≥ 0, so the midpoint is outside: case 2",
            ],
            Region::Two => [
                "> 0, so the midpoint is outside: case 1",
                "≤ 0, so the midpoint is inside: case 2",
            ],
            Region::Tip => continue,
        };
        let is_diagonal = step.next == step.pixel + Point::new(1, -1);
        assert!(
            lines[0].sentence.to_string().ends_with(cases[usize::from(is_diagonal)]),
            "{lines:?}"
        );
    }
}

#[test]
fn every_written_relation_is_true_for_small_radii() {
    for (rx, ry) in (0..=24).flat_map(|rx| (0..=24).map(move |ry| (rx, ry))) {
        check_walk(rx, ry, |ellipse| ellipse.steps().collect());
    }
}

#[test]
fn every_written_relation_is_true_up_to_the_limit() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut radius = || Ellipse::MAX_RADIUS / 10_u32.pow(rng.u32(..9)) - rng.u32(..9);
    for _ in 0..200 {
        check_walk(radius(), radius(), |ellipse| {
            let turn = usize::try_from(ellipse.transition().pixel.x).unwrap();
            let indices = [0, turn / 2, turn - 1, turn, turn + 1, ellipse.steps().len() - 1];
            indices.into_iter().filter_map(|index| ellipse.steps().nth(index)).collect()
        });
    }
}

#[test]
#[should_panic(expected = "P2₀=")]
fn the_reader_catches_the_published_misprint() {
    let line = Label::Start.says(math("P2₀ = 36·7.5² + 64·2 - 64·36 = -151"));
    let turn = Point::new(7, 3);
    check(&line, Scope { rx: fixed(8), ry: fixed(6), k: 0, pixels: [turn; 2] });
}
