//! An account says what has become of each number beside a path: it is a claim, it is harmless, or
//! it is in doubt.

use std::collections::{BTreeMap, BTreeSet};

use super::evidence::{Basis, FEWEST_CELLS, Stretch};
use super::path::{Path, Visit};
use super::role::{Quantity, Role, Sighting};
use super::{Claim, Doubt, Doubtful, Entry, Reading};
use crate::check::column_names::ColumnName;
use crate::check::rows::{Column, Context, FileCell, FileRows};
use crate::check::{ColumnNames, Unreadable};

pub struct Account<'a> {
    pub path: &'a Path,
    pub reading: Reading,
    /// The stops that have a P.
    pub stops_with_p: BTreeSet<usize>,
    /// How many of the claims do not fit the path.
    pub wrong_values: usize,
    /// What each column was taken for, by which `--columns` is advised.
    roles: BTreeMap<Column, Role>,
    doubted: Option<Column>,
}

impl<'a> Account<'a> {
    /// It begins with the path's own pixels, and the `entries` for any others.
    pub fn new(path: &'a Path, mut entries: Vec<Entry>) -> Self {
        let entry =
            |&Visit { stop, line, pixel, .. }| Entry { stop, line, claim: Claim::Pixel(pixel) };
        entries.extend(path.visits.iter().map(entry));
        let reading = Reading {
            entries,
            is_centered: path.placement.is_centered(),
            second_table: path.second_table,
            ..Reading::default()
        };
        Self {
            path,
            reading,
            stops_with_p: BTreeSet::new(),
            wrong_values: 0,
            roles: BTreeMap::new(),
            doubted: None,
        }
    }

    /// Whether it has a column to compare, or a P for a good part of its stops.
    pub fn has_values(&self) -> bool {
        let with_p = self.stops_with_p.len();
        let has_much_p = with_p > 1 && FEWEST_CELLS * with_p >= self.path.visits.len();
        has_much_p || self.roles.values().any(|role| role.quantity.is_compared())
    }

    pub fn close(mut self, rows: &FileRows) -> Reading {
        self.end_with_blank();
        let advice = self.advice(rows);
        if let Some(doubt) = &mut self.reading.doubt {
            doubt.columns = advice;
        }
        self.reading.sorted()
    }

    pub fn take_columns(&mut self, columns: &[Vec<Stretch>]) -> Result<(), Unreadable> {
        let stretches: Vec<_> = columns.iter().flatten().copied().collect();
        if is_circle_algorithm(&stretches) {
            return Err(Unreadable::Circle);
        }
        self.take_sure_stretches(&stretches);
        for &stretch in &stretches {
            self.take_unsure_stretch(stretch);
        }
        for column in columns {
            self.doubt_if_p_ends(column);
        }
        Ok(())
    }

    /// Those that have their role by their values, or by their label.
    fn take_sure_stretches(&mut self, stretches: &[Stretch]) {
        // The right values come first, since they show which other numbers are innocent.
        let mut wrong = Vec::new();
        for &Stretch { cells, role } in stretches {
            let Some((role, basis @ (Basis::Values | Basis::Label))) = role else { continue };
            self.roles.entry(cells[0].cell.column).or_insert(role);
            if basis == Basis::Values && has_lost_its_signs(cells, role, self.path) {
                self.doubt(cells[0], Doubtful::GuessedP(cells[0].number()));
            }
            for &cell in cells.iter().filter(|_| role.quantity.is_compared()) {
                if role.is_wrong(cell, self.path) {
                    wrong.push((cell, role));
                } else {
                    self.claim(cell, role);
                }
            }
        }
        wrong.retain(|&(cell, role)| !self.is_innocent(cell, role));
        for (cell, role) in wrong {
            self.claim(cell, role);
        }
    }

    /// One that only looks like P is taken for it where no other column is. The rest are in doubt.
    fn take_unsure_stretch(&mut self, Stretch { cells, role }: Stretch) {
        let first = cells[0];
        let is_remark = first.cell.context == Context::Prose && !first.is_on_path;
        match role {
            Some((_, Basis::Values | Basis::Label)) => {}
            Some((role, basis)) if self.lacks_p_for(cells, role) => {
                self.roles.entry(first.cell.column).or_insert(role);
                for &cell in cells {
                    self.claim(cell, role);
                }
                if basis == Basis::Signs {
                    self.doubt(first, Doubtful::GuessedP(first.number()));
                }
            }
            // A sentence between two steps may say anything, so long as the step's P is known.
            _ if is_remark && !self.stops_with_p.is_empty() => {}
            _ => self.doubt(first, Doubtful::Unexplained(first.number())),
        }
    }

    /// The first of several cells does not count, since the table before may end on its stop.
    fn lacks_p_for(&self, cells: &[Sighting], role: Role) -> bool {
        let stops = cells.iter().filter_map(|cell| cell.stop(role.offset));
        stops.skip(usize::from(cells.len() > 1)).all(|stop| !self.stops_with_p.contains(&stop))
    }

    /// A column may stop being P only if another takes its place.
    fn doubt_if_p_ends(&mut self, column: &[Stretch]) {
        let [first, .., last] = column else { return };
        let is_p = |stretch: &Stretch| stretch.role.map(|(role, _)| role.quantity.is_p());
        let change = last.cells[0];
        let is_later_p = |entry: &Entry| entry.claim.is_p() && entry.line >= change.cell.line();
        if is_p(first) == Some(true)
            && is_p(last) == Some(false)
            && !self.reading.entries.iter().any(is_later_p)
        {
            self.doubt(change, Doubtful::Unexplained(change.number()));
        }
    }

    /// Whether a cell that does not fit its column is no mistake all the same.
    fn is_innocent(&self, cell: Sighting, role: Role) -> bool {
        let has_right_p =
            cell.stop(role.offset).is_some_and(|stop| self.stops_with_p.contains(&stop));
        let may_be_out_of_place = cell.is_in_odd_row || role.quantity.is_p() && has_right_p;
        let is_other =
            |other: &Role| other.quantity.is_arithmetic() && other.quantity != role.quantity;
        if may_be_out_of_place
            && Role::all().filter(is_other).any(|other| other.is_right(cell, self.path))
        {
            return true;
        }
        // A sum that runs on to a further line ends in P, whichever column is above it.
        let as_p = Role { quantity: Quantity::P, offset: 0 };
        !role.quantity.is_p() && !cell.is_on_path && as_p.is_right(cell, self.path)
    }

    pub fn claim(&mut self, cell: Sighting, role: Role) {
        let stop = if cell.is_too_early(role.offset) { Some(0) } else { cell.stop(role.offset) };
        let Some((stop, claim)) = stop.zip(role.quantity.claim(cell.number())) else { return };
        self.reading.entries.push(Entry { stop, line: cell.cell.line(), claim });
        self.reading.is_scaled |= role.quantity == Quantity::FourP;
        self.wrong_values += usize::from(role.is_wrong(cell, self.path));
        if claim.is_p() {
            self.stops_with_p.insert(stop);
        }
    }

    /// Only the first doubt is kept.
    pub fn doubt(&mut self, cell: Sighting, about: Doubtful) {
        if self.reading.doubt.is_none() {
            self.reading.doubt = Some(Doubt::new(about, cell.cell.line()));
            self.doubted = Some(cell.cell.column);
        }
    }

    /// In a table of current pixels, a last row with no P is still a step.
    fn end_with_blank(&mut self) {
        let values_of_p = self.reading.entries.iter().filter(|entry| entry.claim.is_p());
        let Some(last_p) = values_of_p.max_by_key(|entry| entry.line) else { return };
        let is_beside_it = |visit: &Visit| visit.line == last_p.line && visit.stop == last_p.stop;
        let has_current_pixels = self.path.visits.iter().rev().any(is_beside_it);

        let Visit { stop, line, .. } = self.path.last();
        if has_current_pixels && !self.stops_with_p.contains(&stop) {
            self.reading.entries.push(Entry { stop, line, claim: Claim::BlankP });
        }
    }

    /// The `--columns` for a usual row of the table, with the doubted column passed over, or as P
    /// if there is no other.
    fn advice(&self, rows: &FileRows) -> Option<ColumnNames> {
        // The first row is often laid out in a way of its own.
        let visit = self.path.visits.get(1).copied().unwrap_or(self.path.first());
        let cells = rows.get(visit.spot.row).cells;
        let role_of = |cell: &FileCell| self.roles.get(&cell.column).copied();
        let p_role = cells.iter().filter_map(role_of).find(|role| role.quantity == Quantity::P);

        let is_p = |cell: &FileCell| match role_of(cell) {
            Some(role) => Some(role) == p_role,
            None => {
                self.doubted == Some(cell.column)
                    && self.stops_with_p.is_empty()
                    && !cell.opens_pair
            }
        };
        let name = |cell| if is_p(cell) { ColumnName::P } else { ColumnName::Skipped };
        let mut names: Vec<_> = cells.iter().map(name).collect();

        let is_chosen = p_role.map_or(self.path.first().stop > 0, |role| role.offset < 0);
        let pixel = if is_chosen {
            [ColumnName::NextX, ColumnName::NextY]
        } else {
            [ColumnName::X, ColumnName::Y]
        };
        names[visit.spot.index..][..2].copy_from_slice(&pixel);
        ColumnNames::new(names).ok()
    }
}

/// Whether a column is a circle's own P, and none is ours by its values.
fn is_circle_algorithm(stretches: &[Stretch]) -> bool {
    let roles = || stretches.iter().filter_map(|stretch| stretch.role);
    roles().any(|(role, _)| role.quantity == Quantity::CircleP)
        && !roles().any(|(role, basis)| role.quantity.is_p() && basis == Basis::Values)
}

/// Text that is copied out of a PDF may lose every minus.
fn has_lost_its_signs(cells: &[Sighting], role: Role, path: &Path) -> bool {
    let is_right_with_a_minus = |sighting: &Sighting| {
        let mut negated = *sighting.cell;
        negated.number = Some(sighting.number().negated());
        role.is_right(Sighting { cell: &negated, ..*sighting }, path)
    };
    let has_no_minus = || cells.iter().all(|cell| cell.number().hundredths >= 0);
    let mut wrong = cells.iter().filter(|cell| role.is_wrong(**cell, path));
    role.quantity.is_p()
        && has_no_minus()
        && wrong.clone().count() > 1
        && wrong.all(is_right_with_a_minus)
}
