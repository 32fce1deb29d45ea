//! Roles: the things that one column of a table can hold.

use super::placement::Placement;
use super::quantity::Quantity;
use super::table::ColumnKey;

/// What one column holds.
///
/// An `offset` counts the stops from a cell's row to the stop that the cell describes. In
/// `-332 (1, 6)` the row is at stop 1 and -332 is tested at stop 0, so P has the offset −1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The x of a pixel, whose y is in the column with the key `y`.
    X { y: ColumnKey, offset: isize, placement: Placement },
    /// The y of a pixel. It is read together with its x.
    Y,
    /// P or a term.
    Value { quantity: Quantity, offset: isize },
    /// A column that is taken for P only because its signs match the moves.
    GuessedP { offset: isize },
    /// Something right that needs no comparing, such as a step number.
    Extra(Extra),
    /// A remark, or a column that `--columns` names `_`.
    PassedOver,
    /// Nothing that a right walk has. The doubt points at the column's number on `line`, or
    /// at its first number if it has none there.
    Unexplained { line: Option<usize> },
}

impl Role {
    pub const fn quantity(self) -> Option<Quantity> {
        match self {
            Self::Value { quantity, .. } => Some(quantity),
            Self::GuessedP { .. } => Some(Quantity::P),
            _ => None,
        }
    }

    pub const fn offset(self) -> Option<isize> {
        match self {
            Self::X { offset, .. } | Self::Value { offset, .. } | Self::GuessedP { offset } => {
                Some(offset)
            }
            _ => None,
        }
    }

    /// Returns the same quantity at another offset. Any other role is returned as it is.
    pub fn with_offset(self, offset: isize) -> Self {
        self.quantity().map_or(self, |quantity| Self::Value { quantity, offset })
    }

    pub const fn is_weak(self) -> bool {
        matches!(self, Self::Extra(extra) if extra.is_weak())
    }

    pub fn is_p(self) -> bool {
        self.quantity().is_some_and(Quantity::is_p)
    }

    pub fn is_term(self) -> bool {
        self.quantity().is_some_and(|quantity| !quantity.is_p())
    }

    pub const fn is_unexplained(self) -> bool {
        matches!(self, Self::Unexplained { .. })
    }
}

/// Something that a table may show, but that the verdict does not compare.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extra {
    /// The count k: `0 1 2 3 4 5 6 0 1 2`.
    StepNumber,
    /// The region: `1 1 1 1 1 1 1 2 2 2`.
    RegionNumber,
    /// A part of the arithmetic at the pixel, such as what a move adds to P: `108 180 252`.
    Arithmetic,
    /// The slope of the curve, with either sign: `0.09 0.19 0.28`.
    Slope,
    /// A coordinate of the midpoint or of the true curve, which has a fraction: `5.5 5.5 4.5`.
    Fraction,
    /// The pixel's x once more, without a y.
    LoneX,
    /// The pixel's y once more, as in a loop's test `y > 0`.
    LoneY,
    /// The same number on every row, such as rx²: `64 64 64`.
    Constant,
    /// A small number that stands for a move, a case or a truth value: `0 0 0 1 0 1`.
    Code,
}

impl Extra {
    /// Whether a column of wrong values could easily pass for this extra. A P that is never updated
    /// looks like a constant, for example.
    pub const fn is_weak(self) -> bool {
        matches!(self, Self::Code | Self::Constant | Self::LoneX | Self::LoneY)
    }
}
