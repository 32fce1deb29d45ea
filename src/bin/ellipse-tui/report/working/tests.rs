//! This reads the working as a student would, and checks each equation and inequality in it.

use std::iter::Peekable;
use std::str::Chars;

use super::*;
use crate::report::sentence::Phrase;

/// Evaluates the mathematics of a line. Every value is in quarters.
struct Reader<'a> {
    text: Peekable<Chars<'a>>,
    scope: Scope,
}

#[derive(Clone, Copy)]
struct Scope {
    rx: i128,
    ry: i128,
    /// What x and y stand for.
    pixel: Point,
    /// The pixel whose midpoints P1 and P2 are at.
    tested: Point,
}

/// The product of two values in quarters, which has to be whole quarters itself.
fn times(first: i128, second: i128) -> i128 {
    assert_eq!(first * second % 4, 0);
    first * second / 4
}

fn quarters(pixel: Point) -> (i128, i128) {
    (4 * i128::from(pixel.x), 4 * i128::from(pixel.y))
}

impl Scope {
    fn f(self, x: i128, y: i128) -> i128 {
        let (rx2, ry2) = (times(self.rx, self.rx), times(self.ry, self.ry));
        times(ry2, times(x, x)) + times(rx2, times(y, y)) - times(rx2, ry2)
    }
}

impl Reader<'_> {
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
            product = times(product, if operator == '·' { factor } else { 16 / factor });
        }
        product
    }

    fn power(&mut self) -> i128 {
        let base = self.atom();
        if self.take('²') { times(base, base) } else { base }
    }

    fn atom(&mut self) -> i128 {
        let in_word = |symbol: &char| symbol.is_ascii_alphanumeric() || ".½₀".contains(*symbol);
        let word: String = std::iter::from_fn(|| self.text.next_if(in_word)).collect();
        let scope = self.scope;
        let (x, y) = quarters(self.scope.tested);
        match word.trim_end_matches('₀') {
            "rx" => scope.rx,
            "ry" => scope.ry,
            "x" => quarters(scope.pixel).0,
            "y" => quarters(scope.pixel).1,
            "½" => 2,
            "P1" => scope.f(x + 4, y - 2),
            "P2" => scope.f(x + 2, y - 4),
            "F" => {
                let [x, y] =
                    ['(', ','].map(|before| self.take(before).then(|| self.sum()).unwrap());
                assert!(self.take(')'));
                scope.f(x, y)
            }
            number => {
                let (whole, part) = number.split_once('.').unwrap_or((number, ""));
                let part = ["", "25", "5", "75"].iter().position(|&digits| digits == part).unwrap();
                4 * whole.parse::<i128>().unwrap() + i128::try_from(part).unwrap()
            }
        }
    }
}

/// A slope is rounded, so it is held to the derivative in floating point.
fn check_slope(text: &str, Scope { rx, ry, pixel, .. }: Scope) -> usize {
    let rise = (ry / 4).pow(2) * i128::from(pixel.x);
    let run = (rx / 4).pow(2) * i128::from(pixel.y);
    let [.., fraction, rest] = &text.split(" = ").collect::<Vec<_>>()[..] else { panic!("{text}") };
    if run == 0 {
        assert_eq!(*rest, format!("-{}/0: vertical", 2 * rise));
        return 1;
    }
    assert_eq!(*fraction, format!("-{}/{}", 2 * rise, 2 * run));
    let (shown, verdict) = rest.split_once(' ').unwrap();
    let [shown, rise_float, run_float] =
        [shown.into(), rise.to_string(), run.to_string()].map(|text| text.parse::<f64>().unwrap());
    assert!((shown + rise_float / run_float).abs() <= 0.005_001 - shown * 1e-15, "{text}");
    assert_eq!(verdict, if rise < run { "> -1: region 1" } else { "≤ -1: region 2" });
    1
}

/// Checks the relations in `line`, and returns how many there were.
fn check(line: &Statement, scope: Scope) -> usize {
    if line.label == Label::Slope {
        return check_slope(&line.sentence.to_string(), scope);
    }
    let mut relations = 0;
    let mathematics = line.sentence.parts.iter().filter_map(|part| match part {
        Phrase::Math(text) => Some(text),
        Phrase::Prose(_) => None,
    });
    for text in mathematics.filter(|part| !part.starts_with('(')).map(|part| part.replace(' ', ""))
    {
        let mut reader = Reader { text: text.chars().peekable(), scope };
        let mut left = reader.sum();
        while let Some(relation) = reader.text.next() {
            let right = reader.sum();
            let holds = match relation {
                '=' => left == right,
                '<' => left < right,
                '>' => left > right,
                '≥' => left >= right,
                _ => panic!("{relation} in {text}"),
            };
            assert!(holds, "{text} with rx {}, ry {}", scope.rx / 4, scope.ry / 4);
            left = right;
            relations += 1;
        }
    }
    relations
}

fn check_walk(rx: u32, ry: u32, steps: impl Fn(Ellipse) -> Vec<Step>) {
    let ellipse = Ellipse::new(rx, ry).unwrap();
    let working = Working::new(ellipse);
    let at =
        |pixel, tested| Scope { rx: 4 * i128::from(rx), ry: 4 * i128::from(ry), pixel, tested };
    let total =
        |lines: &[Statement], scope| lines.iter().map(|line| check(line, scope)).sum::<usize>();

    let first = Point::new(0, ry.into());
    let turn = ellipse.transition().pixel;
    assert!(total(&working.initial_values(), at(first, first)) >= 9);
    assert!(total(&working.transition(), at(turn, turn)) >= 6);
    for step in steps(ellipse) {
        total(working.first_value(&step, Answer::Given).as_slice(), at(step.pixel, step.pixel));
        let lines = working.step(&step, Answer::Given);
        let is_last = textbook::steps_in(ellipse, step.region).nth(step.k as usize + 1).is_none();
        assert_eq!(
            lines.iter().any(|line| line.label == Label::Update),
            !is_last && step.region != Region::Tip
        );
        let least = if step.region == Region::Tip {
            2
        } else if is_last {
            8
        } else {
            10
        };
        assert!(total(&lines, at(step.next, step.pixel)) >= least);
        let inside = lines[0].sentence.to_string().contains("< 0, so the midpoint is inside");
        let outside = lines[0].sentence.to_string().contains("> 0, so the midpoint is outside");
        assert!(inside || outside || step.region == Region::Tip, "{lines:?}");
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
    check(&line, Scope { rx: 32, ry: 24, pixel: turn, tested: turn });
}
