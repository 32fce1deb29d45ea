//! The styles in which students write down a walk, each as a function that prints one.

use super::student::TableLine;

pub type Printer = fn(&[TableLine]) -> String;

/// The layouts that show P.
pub const TABLES: [Printer; 18] = [
    markdown_with_terms,
    labelled_with_the_center_added,
    two_lines_to_a_step,
    bare_csv,
    csv_with_decimal_commas,
    a_table_for_each_region,
    chosen_pixels_and_then_current_ones,
    printed_after_the_update,
    boxed_with_every_sum,
    in_sentences,
    no_header_and_one_count_for_both_regions,
    each_loop_prints_its_own_test,
    fewer_columns_in_region_2,
    a_line_for_p_and_for_each_mirror_image,
    a_first_row_without_p_and_named_moves,
    both_variables_of_which_one_is_idle,
    latex_with_candidates_and_midpoint,
    a_list_of_each_quantity,
];

/// The layouts that show each P twice: as one step's update, and as the next step's test.
pub const P_TWICE: [Printer; 2] =
    [p_on_both_sides_of_the_chosen_pixel, p_before_and_after_its_update];

/// The layouts that show only pixels.
pub const LISTS: [Printer; 7] = [
    all_on_one_line,
    one_quadrant,
    four_quadrants_as_floats,
    four_quadrants_sorted,
    four_images_to_a_line,
    a_list_of_x_and_one_of_y,
    numbered_points,
];

fn markdown_with_terms(walk: &[TableLine]) -> String {
    let row = |TableLine { region, k, p, next, terms: (x_term, y_term), .. }| {
        format!("| {region} | {k} | {p} | **{next:?}** | {x_term} | {y_term} |\n")
    };
    let header = "| R | k | p_k | (x, y) | 2ry²x | 2rx²y |\n|--|--|--|--|--|--|\n";
    format!("{header}{}", each(walk, row)).replace('-', "−")
}

fn labelled_with_the_center_added(walk: &[TableLine]) -> String {
    each(walk, |line| {
        let (x, y) = plotted(line, line.pixel);
        format!("x={x} y={y} d{}={:.6}\n", line.region, line.p)
    })
}

fn two_lines_to_a_step(walk: &[TableLine]) -> String {
    each(walk, |TableLine { p, next: (x, y), .. }| {
        format!("decision: {p:?}\r\nplot ({x},{y})\r\n\r\n")
    })
}

fn bare_csv(walk: &[TableLine]) -> String {
    each(walk, |TableLine { pixel: (x, y), p, .. }| format!("{x},{y},{p}\n"))
}

fn csv_with_decimal_commas(walk: &[TableLine]) -> String {
    each(walk, |TableLine { k, p, next: (x, y), .. }| format!("{k};{p};{x};{y}\n"))
        .replace('.', ",")
}

fn a_table_for_each_region(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, k, pixel: (x, y), p, .. }| {
        let title = format!("\nRegion {region}\np{region}\tx\ty\n");
        format!("{}{p}\t{x}\t{y}\n", if k == 0 { &title } else { "" })
    })
}

fn chosen_pixels_and_then_current_ones(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, k, pixel, p, next, .. }| {
        let title = if k == 0 { "\nP, pixel\n" } else { "" };
        format!("{title}{p} {:?}\n", if region == 1 { next } else { pixel })
    })
}

fn printed_after_the_update(walk: &[TableLine]) -> String {
    each(walk, |TableLine { next: (x, y), updated, .. }| format!("x={x} y={y} p={updated}\n"))
}

fn boxed_with_every_sum(walk: &[TableLine]) -> String {
    each(walk, |line @ TableLine { k, pixel, p, next, updated, .. }| {
        let sign = if p < 0.0 { "<" } else { "≥" };
        let sum = format!("${p} + {} = {updated}$", updated - p);
        let plot = plotted(line, next);
        format!("│ {} │ {pixel:?} │ {p}{sign}0 │ {next:?} │ {plot:?} │ {sum} │\n", k + 1)
    })
}

fn in_sentences(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, k, p, next, .. }| {
        let sign = if p < 0.0 { "<" } else { ">=" };
        format!("P{region}_{k} = {p}\nAs P {sign} 0, the next pixel is {next:?}.\n")
    })
}

fn no_header_and_one_count_for_both_regions(walk: &[TableLine]) -> String {
    let row = |(TableLine { p, next, terms: (x_term, y_term), .. }, step): (&TableLine, u32)| {
        format!("{step} {p} {next:?} {x_term} {y_term}\n")
    };
    walk.iter().zip(1..).map(row).collect()
}

fn each_loop_prints_its_own_test(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, pixel, p, next, terms, .. }| {
        let (left, right) = if region == 1 { terms } else { (pixel.1.into(), 0.0) };
        format!("d={p} left: {left} right: {right} put {next:?}\n")
    })
}

fn fewer_columns_in_region_2(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, k, pixel, p, next, terms: (x_term, y_term), .. }| {
        match (region, k) {
            (1, _) => format!("{} | {pixel:?} | {p} | {next:?} | {x_term} | {y_term} |\n", k + 1),
            (_, 0) => format!("\nstart | p | next\n---|---|---\n{pixel:?} | {p} | {next:?}\n"),
            _ => format!("{pixel:?} | {p} | {next:?}\n"),
        }
    })
}

fn a_line_for_p_and_for_each_mirror_image(walk: &[TableLine]) -> String {
    each(walk, |line| {
        let images = images(line.pixel).map(|image| format!("{:?}\n", plotted(line, image)));
        format!("p: {:.2}\n{}", line.p, images.concat())
    })
}

fn a_first_row_without_p_and_named_moves(walk: &[TableLine]) -> String {
    let row = |TableLine { region, k, p, next: (x, y), updated, .. }| {
        let name = match (region, p < 0.0) {
            (1, true) => "E",
            (2, false) => "S",
            _ => "SE",
        };
        format!("{k}\t{p}\t{name}\t{x}\t{y}\t{}\n", updated - p)
    };
    let (x, y) = walk[0].pixel;
    format!("k\tPk\tmove\tx\ty\tadds\n\t\t\t{x}\t{y}\n{}", each(walk, row))
}

fn both_variables_of_which_one_is_idle(walk: &[TableLine]) -> String {
    let last_p1 = walk.iter().rfind(|line| line.region == 1).map_or(0.0, |line| line.p);
    each(walk, |TableLine { region, pixel: (x, y), p, .. }| {
        let (p1, p2) = if region == 1 { (p, 0.0) } else { (last_p1, p) };
        format!("x: {x}, y: {y}, p1: {p1}, p2: {p2}\n")
    })
}

fn latex_with_candidates_and_midpoint(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, pixel: (x, y), p, next, .. }| {
        let straight = if region == 1 { (x + 1, y) } else { (x, y - 1) };
        let diagonal = (x + 1, y - 1);
        let middle_x = f64::from(straight.0 + diagonal.0) / 2.0;
        let middle_y = f64::from(straight.1 + diagonal.1) / 2.0;
        let midpoint = format!("({middle_x}, {middle_y})");
        format!("${straight:?}$ & ${diagonal:?}$ & ${midpoint}$ & ${p}$ & ${next:?}$ \\\\\n")
    })
}

fn a_list_of_each_quantity(walk: &[TableLine]) -> String {
    let (xs, ys): (Vec<_>, Vec<_>) = walk.iter().map(|line| line.pixel).unzip();
    let ps: Vec<_> = walk.iter().map(|line| line.p).collect();
    format!("xs = {xs:?}\nys = {ys:?}\nps = {ps:?}\n")
}

fn p_on_both_sides_of_the_chosen_pixel(walk: &[TableLine]) -> String {
    each(walk, |TableLine { p, next, updated, .. }| {
        format!("P = {p}\nplot {next:?}\nP = {updated}\n")
    })
}

fn p_before_and_after_its_update(walk: &[TableLine]) -> String {
    each(walk, |TableLine { region, pixel, p, updated, .. }| {
        format!("Current {pixel:?}\np{region} = {p}\nnew p{region} = {updated}\n")
    })
}

fn all_on_one_line(walk: &[TableLine]) -> String {
    format!("points = {:?}\n", pixels(walk))
}

fn one_quadrant(walk: &[TableLine]) -> String {
    listed(walk, pixels(walk), |(x, y)| format!("{x} {y}\n"))
}

fn four_quadrants_as_floats(walk: &[TableLine]) -> String {
    listed(walk, mirrored(walk), |(x, y)| format!("({x}.000000, {y}.000000)\n"))
}

fn four_quadrants_sorted(walk: &[TableLine]) -> String {
    let mut all = mirrored(walk);
    all.sort_unstable();
    listed(walk, all, |(x, y)| format!("{x},{y}\n"))
}

fn four_images_to_a_line(walk: &[TableLine]) -> String {
    let line = |pixel| listed(walk, images(pixel).into(), |image| format!("{image:?} ")) + "\n";
    pixels(walk).into_iter().map(line).collect()
}

fn a_list_of_x_and_one_of_y(walk: &[TableLine]) -> String {
    let (xs, ys): (Vec<_>, Vec<_>) = pixels(walk).into_iter().unzip();
    format!("{xs:?} {ys:?}\n")
}

fn numbered_points(walk: &[TableLine]) -> String {
    let line = |(index, (x, y))| format!("Point {index}: x = {x}, y = {y}\n");
    pixels(walk).into_iter().enumerate().map(line).collect()
}

/// Concatenates the text that `row` gives for each step.
pub fn each(walk: &[TableLine], row: impl Fn(TableLine) -> String) -> String {
    walk.iter().copied().map(row).collect()
}

/// Adds the center to a pixel.
const fn plotted(line: TableLine, (x, y): (i32, i32)) -> (i32, i32) {
    (line.center.0 + x, line.center.1 + y)
}

/// Concatenates the text that `item` gives for each of `pixels`, with the center added.
fn listed(
    walk: &[TableLine],
    pixels: Vec<(i32, i32)>,
    item: impl Fn((i32, i32)) -> String,
) -> String {
    pixels.into_iter().map(|pixel| item(plotted(walk[0], pixel))).collect()
}

/// Returns every pixel of the walk, including the first and the last.
fn pixels(walk: &[TableLine]) -> Vec<(i32, i32)> {
    walk.iter().map(|line| line.pixel).chain(walk.last().map(|line| line.next)).collect()
}

/// Returns the pixels of all four quadrants.
fn mirrored(walk: &[TableLine]) -> Vec<(i32, i32)> {
    pixels(walk).into_iter().flat_map(images).collect()
}

const fn images((x, y): (i32, i32)) -> [(i32, i32); 4] {
    [(x, y), (-x, y), (x, -y), (-x, -y)]
}
