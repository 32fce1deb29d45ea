//! The knowledge by which a student's work is marked, shared by the app's practice and by `check`.
//!
//! Nothing here knows about files. [`answer`] marks one typed answer, and is the place to start.
//!
//! - An [`Exercise`] is the ellipse that the student was asked to draw, with the textbook's formulas.
//! - [`replay`] runs the walk by rules that can be changed, and [`habits`] lists those changes.
//! - [`written`] reads the numbers on a line, and [`difference`] says how far off a wrong one is.
//!
//! # Glossary
//!
//! - A **stop** is a position in the walk, counted in steps from (0, ry). It has a pixel, the two
//!   **terms** 2·ry²·x and 2·rx²·y at that pixel, and the decision value **P** that is tested
//!   there.
//! - A **convention** is a variant of the algorithm that some courses teach, such as rounding the
//!   first P. A **slip** is a common mistake with a name, such as subtracting rx²/4 in the first P.
//!   Both are **habits**: changes to the rules of a replay. A habit may have several **forms**.

pub mod answer;
pub mod difference;
pub mod exercise;
pub mod habits;
pub mod replay;
pub mod units;
pub mod written;

pub use self::exercise::Exercise;
