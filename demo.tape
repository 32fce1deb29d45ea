# A tour for charmbracelet's VHS: `vhs demo.tape` writes docs/demo.gif.
# A test plays these keys, and looks for the text of each "shows:" comment on the screen.
Output docs/demo.gif
Require ellipse-tui
Set FontSize 16
Set Width 1040
Set Height 600
Set Padding 8
Set Framerate 15

# The textbook's example, on graph paper.
Hide
Type "ellipse-tui --rx 8 --ry 6"
Enter
Sleep 1s
Show
Sleep 1.5s
# shows: R1 → R2 at (7, 3)

# The arrows move it.
Right@350ms 2
Up@350ms 1
Sleep 400ms
# shows: center (2, 1)
Left@250ms 2
Down@250ms 1

# They resize it too, and the log fills.
Tab
Right@400ms 2
Down@400ms 1
Sleep 800ms
# shows: R1 → R2 at (9, 2)

# It grows until it is braille.
Type "x"
Right@500ms 2
Up@500ms 2
Right@500ms 1
Sleep 2s
# shows: braille 1:1

# The walk, a decision at a time, with its slope.
Type "rs"
Sleep 1.5s
Type@900ms "nnn"
Sleep 1s
# shows: P1₃ = F(4, 5.5) = 208 ≥ 0, so the midpoint is outside: case 2
# shows: so region 1 goes on
Type "t"
Sleep 2s
# shows: P2₀ = F(7.5, 2) = -23 ≤ 0, so the midpoint is inside: case 2

# A student's answer is marked.
Type "g"
Enter
Sleep 800ms
Type@150ms "-364"
Enter
Sleep 2.5s
# shows: quarter-sign
Escape
Sleep 200ms
Escape
Sleep 500ms

# Pins and string, at any tilt.
Type "o"
Type@250ms "JJ,,,,,,"
Sleep 1.5s
# shows: tilt 30°

# An oval to build from, with its segments' lengths.
Type "ore"
Tab 2
Type@120ms "27x19"
Sleep 500ms
Enter
Type "d"
Sleep 2.5s
# shows: 27 × 19

Hide
Type "q"
