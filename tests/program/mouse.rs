//! Tests of the mouse: keys pressed during a drag, and the limits of zooming with the wheel.

use crate::screen;

/// Returns the column and the row of the rightmost pixel on the x axis.
fn right_end(screen: &str) -> (usize, usize) {
    let (row, axis) =
        screen.lines().enumerate().find(|(_, line)| line.starts_with("│ 0 ")).unwrap();
    let cells: Vec<_> = axis.chars().take(52).collect();
    (cells.iter().rposition(|&cell| cell == '■').unwrap(), row)
}

#[test]
fn ctrl_keeps_the_proportions_and_esc_cancels_a_drag() {
    for (options, free, in_proportion) in [
        ("--rx 6 --zoom 4", "rx 9  ry 6", "rx 9  ry 9"),
        ("--rx 6 --ry 4 --zoom 4", "rx 9  ry 4", "rx 9  ry 6"),
    ] {
        let before = screen(options, "");
        let (column, row) = right_end(&before);
        let press = format!("press:{column},{row}");
        let end = format!("{},{row}", column + 6);
        assert!(screen(options, &format!("{press} drag:{end} release:{end}")).contains(free));
        let held = screen(options, &format!("{press} ctrl+drag:{end} release:{end}"));
        assert!(held.contains(in_proportion), "{held}");
        assert_eq!(
            screen(options, &format!("{press} drag:{end} esc release:{end} f")),
            screen(options, "f")
        );
    }
}

#[test]
fn the_wheel_stops_while_there_is_an_ellipse_to_see() {
    let far = screen("--rx 100 --ry 60", &"wheeldown:25,11 ".repeat(20));
    assert!(far.lines().next().unwrap().contains("1:20"), "{far}");
    let near = screen("", &"wheelup:27,11 ".repeat(20));
    let canvas: String = near.lines().take(21).collect();
    assert!(canvas.contains(['█', '■']), "{near}");
}
