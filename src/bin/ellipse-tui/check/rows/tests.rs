//! Tests that lines, as people write them, are split into the numbers that they mean.

use super::*;
use crate::marking::units::Quarters;

/// Returns each row's cells as text, with `_` for a blank and `(` before a pair.
fn read(bytes: &[u8]) -> Vec<String> {
    let text = decode(bytes).unwrap();
    let cell = |cell: &FileCell| {
        let number = cell.number.map_or("_".into(), |number| number.to_string());
        format!("{}{number}", if cell.opens_pair { "(" } else { "" })
    };
    let rows = FileRows::split(&text, Commas::of(&text)).unwrap();
    rows.all().map(|row| row.cells.iter().map(cell).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn a_cell_gives_its_value_and_nothing_else() {
    for (line, numbers) in [
        ("| 1 | $-332 + 72 + 36 = -224$ | **(2, 6)** |", "1 -224 (2 6"),
        ("1  -332 + 2(36)(1) + 36 = -224", "1 -224"),
        ("x=1 y=6 p1[1]=-224.000000", "1 6 -224"),
        ("err(3) < 0, so x(4) y(5)", "4 5"),
        ("d[1] 7 (4, 5)", "7 (4 5"),
        ("p(3) >= 0, so (4, 5)", "(4 5"),
        ("P1₀ = 36 - 64·6 + 64/4 = − 332", "-332"),
        ("│ -119<0 │ ( 2 , 4 ) │ — │ … │  │", "-119 (2 4 _ _ _"),
        (r"$3$ & $208 \ge 0$ & $\left(4, 5\right)$ \\ \hline", "3 208 (4 5"),
        ("Step-3: p :- –44 -> (3,6), 2ry²x=216", "3 -44 (3 6 216"),
        ("\x1b[31m-359¾\x1b[0m 61/4 1.5e+03 -0.004", "-359.75 15.25 1500 0"),
        ("6     -     7     4", "6 _ 7 4"),
        ("208  +  288  -  640  =  -144", "-144"),
        ("0,,-405.75", "0 _ -405.75"),
        ("1 6 .25 -.75 No.25", "1 6 0.25 -0.75 25"),
    ] {
        assert_eq!(read(line.as_bytes()), [numbers], "{line}");
    }
}

#[test]
fn the_whole_file_decides_what_a_comma_is() {
    assert_eq!(read(b"-359,75 (1,5)\n15,25 (4,4)"), ["-359.75 (1 5", "15.25 (4 4"]);
    assert_eq!(read(b"0,\"-359,75\",1,5"), ["0 -359.75 1 5"]);
    assert_eq!(read(b"0,25\n1,24\n2,23"), ["0 25", "1 24", "2 23"]);
    assert_eq!(read(b"-1,287.75 (9,100)\n2,000 (9,99)"), ["-1287.75 (9 100", "2000 (9 99"]);
}

#[test]
fn coordinates_on_lines_of_their_own_are_joined() {
    assert_eq!(read(b"p = -332\nx = 1\ny = 6"), ["-332", "1 6"]);
    assert_eq!(read(b"NextX: 1\nNextY: 6\n<x>2</x>\n<y>6</y>"), ["1 6", "2 6"]);
    assert_eq!(read(b"X(k+1) = 0 + 1 = 1\nY(k+1) = 6"), ["1 6"]);
    assert_eq!(read(b"x = 1  see page 12\ny = 6"), ["1 12 6"]);
}

#[test]
fn every_encoding_and_line_end_reads_alike() {
    let text = "–332 1 6\r\n–224 2 6\r–44 3 6\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<_> {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    for bytes in [
        text.into(),
        format!("\u{feff}{text}").into_bytes(),
        b"\x96332 1 6\r\n\x96224 2 6\r\x9644 3 6\n".into(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        utf16(u16::to_be_bytes, ""),
    ] {
        assert_eq!(read(&bytes), ["-332 1 6", "-224 2 6", "-44 3 6"], "{bytes:?}");
    }
}

#[test]
fn a_printed_value_stands_for_those_that_print_so() {
    let quarter_above = |whole| Quarters::whole(whole) + Quarters::fourths(1);
    for (text, value, is) in [
        ("15.2", quarter_above(15), true),
        ("15.3", quarter_above(15), true),
        ("15.0", quarter_above(15), false),
        ("15", quarter_above(15), false),
        ("15.249999", quarter_above(15), true),
        ("123456", quarter_above(123_456), true),
        ("123457", quarter_above(123_456), false),
        ("1.23457e+06", Quarters::whole(1_234_567), true),
        ("1.23458e+06", Quarters::whole(1_234_567), false),
    ] {
        assert_eq!(Number::parse(text).0.is(value), is, "{text}");
    }
}

#[test]
fn a_stray_nul_is_neither_utf_16_nor_the_end_of_the_text() {
    for bytes in [&b"1 6\n2 6\n\0"[..], b"1 6\0\n2 6\0\n", b"1 6\n2 6\n\0\0\0\0\0\0\0\0\0\0\0"] {
        assert_eq!(read(bytes), ["1 6", "2 6"], "{bytes:?}");
    }
}

#[test]
fn a_label_or_a_header_calls_a_number_p() {
    for (text, called) in [
        ("x=0 y=6 d1=-332", "-332"),
        ("P1 = F(4, 5.5) = 208 > 0, so x = 4", "208"),
        ("p(k+1) = -332 + 108 = -224, dx = 72", "-224"),
        ("move=E p=7 move=SE x=1", "7"),
        ("as p < 0 we take x = 1", ""),
        ("| k | p_k | (x, y) |\n|--|--|--|\n| 0 | 7 | (1, 6) |", "7"),
        ("k\t(x, y)\t\tPk\n0\t(1, 6)\t7", "7"),
        ("x,y,decision\n1,6,7", "7"),
        ("x;y;next p\n1;6;7", "7"),
        ("k p\nand now for something else\n0 7", ""),
    ] {
        let rows = FileRows::split(text, Commas::Separators).unwrap();
        let cells = rows.cells.iter().filter(|cell| cell.label == Some(CellLabel::P));
        let numbers: Vec<_> = cells.map(|cell| cell.number.unwrap().to_string()).collect();
        assert_eq!(numbers.join(" "), called, "{text}");
    }
}

#[test]
fn a_blank_or_a_remark_leaves_the_other_cells_in_their_columns() {
    let columns = |text| {
        let rows = FileRows::split(text, Commas::Separators).unwrap();
        rows.all()
            .map(|row| row.cells.iter().map(|cell| cell.column).collect())
            .collect::<Vec<Vec<_>>>()
    };
    assert_eq!(
        columns("|0|-332|(1,6)|\n|1||(2,6)|see 4|"),
        [vec![0, 1, 2, 3], vec![0, 1, 2, 3, 4]]
    );
    assert_eq!(
        columns("0 6 -332\n1 6 -224 as in 4\nLab 1 6 3")[1..],
        [vec![0, 1, 2, 3], vec![4, 5, 6]]
    );
}

#[test]
fn a_value_is_quoted_as_it_was_written() {
    for (line, hundredths, written) in [
        ("x=0 y=5 p=0.00", 0, "0.00"),
        ("2;-602,75;6;6", -60_275, "-602,75"),
        ("7 | 3 | 1 037,25", 103_725, "1 037,25"),
        ("0 & 5 & (207.75)", -20_775, "(207.75)"),
        ("p=1.5e+03", 150_000, "1.5e+03"),
    ] {
        assert_eq!(Spelling::quote(line, Number::from_hundredths(hundredths)), Some(written));
    }
}

#[test]
fn what_is_not_text_is_named() {
    for (bytes, kind) in [
        (&b"PK\x03\x04"[..], "workbook"),
        (b"%PDF-1.7", "PDF"),
        (b"\x7fELF\0\0\0\0", "not plain text"),
    ] {
        assert!(format!("{:?}", decode(bytes).unwrap_err()).contains(kind));
    }
}
