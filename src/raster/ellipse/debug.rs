//! `Debug` output that shows an ellipse as its caller described it, not as it is stored.

use core::fmt;

use super::pose::Pose;
use crate::raster::{Algorithm, Ellipse, Point};

/// Shows the radii, and each other property that differs from its default.
///
/// ```
/// # use ellipse_tui::Ellipse;
/// let ring = Ellipse::new(8, 6)?.at(1, 2).thick(3);
/// assert_eq!(format!("{ring:?}"), "Ellipse { rx: 8, ry: 6, center: (1, 2), thickness: 3 }");
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[expect(clippy::missing_fields_in_debug, reason = "the fields are not what a caller gave")]
impl fmt::Debug for Ellipse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (rx, ry) = self.radii();
        let mut fields = f.debug_struct("Ellipse");
        fields.field("rx", &format_args!("{rx}")).field("ry", &format_args!("{ry}"));
        if self.center() != Point::default() {
            fields.field("center", &format_args!("{}", self.center()));
        }
        if self.algorithm != Algorithm::default() {
            fields.field("algorithm", &self.algorithm);
        }
        match self.pose {
            Pose::Upright => &mut fields,
            Pose::Tilted { .. } => fields.field("tilt", &format_args!("{}", self.tilt())),
            Pose::Foci(foci) => fields.field("foci", &self.foci()).field("sum", &foci.sum),
        };
        if let Some((from, to)) = self.arc_angles() {
            fields.field("arc", &format_args!("({from}, {to})"));
        }
        if self.is_filled() {
            fields.field("filled", &true);
        } else if !self.is_outline() {
            fields.field("thickness", &self.thickness());
        }
        fields.finish()
    }
}
