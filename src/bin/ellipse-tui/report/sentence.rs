//! Sentences that mix prose and mathematics.
//!
//! The two kinds of text are kept apart so that the LaTeX output can put the mathematics in math
//! mode. For example, `prose("Step ").math("k = 0")` becomes `Step $k = 0$`.

use std::fmt;

use crate::style::text::with_subscripts;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Phrase {
    Prose(String),
    Math(String),
}

/// A sequence of phrases. `Display` gives plain text, and [`Sentence::latex`] gives LaTeX.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Sentence {
    pub parts: Vec<Phrase>,
}

/// Starts a sentence with prose.
pub fn prose(text: impl Into<String>) -> Sentence {
    Sentence::default().prose(text)
}

/// Starts a sentence with mathematics.
pub fn math(text: impl Into<String>) -> Sentence {
    Sentence::default().math(text)
}

impl Sentence {
    pub fn prose(mut self, text: impl Into<String>) -> Self {
        self.parts.push(Phrase::Prose(text.into()));
        self
    }

    pub fn math(mut self, text: impl Into<String>) -> Self {
        self.parts.push(Phrase::Math(text.into()));
        self
    }

    pub fn latex(&self) -> String {
        let part = |part: &Phrase| match part {
            Phrase::Prose(text) => text.chars().map(latex_prose).collect(),
            Phrase::Math(text) => {
                let text = with_subscripts(text, |index| format!("_{{{index}}}"));
                format!("${}$", text.chars().map(latex_math).collect::<String>())
            }
        };
        self.parts.iter().map(part).collect()
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Phrase::Prose(text) | Phrase::Math(text) in &self.parts {
            f.write_str(text)?;
        }
        Ok(())
    }
}

fn latex_prose(symbol: char) -> String {
    if symbol == '→' { "$\\to$".into() } else { symbol.into() }
}

fn latex_math(symbol: char) -> String {
    match symbol {
        // In our formulas, r occurs only in rx and ry, so the next letter is always its subscript.
        'r' => "r_".into(),
        '²' => "^2".into(),
        '·' => " \\cdot ".into(),
        '≥' => "\\ge".into(),
        '≤' => "\\le".into(),
        '½' => "\\frac{1}{2}".into(),
        _ => symbol.into(),
    }
}
