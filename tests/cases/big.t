  $ . "$TESTDIR/fonts.sh"
  $ export LCDCAST_PORT=sim

Blocks and boxes fill their cell, whatever its size, and their advance in dots.

  $ PER=8 bytes text '▂▄▆█' -d wh1604a --tight
  00 00 00 00 00 00 1f 1f
  00 00 00 00 1f 1f 1f 1f
  00 00 1f 1f 1f 1f 1f 1f
  08 09 0a ff
  $ draw '┌─┐' -d wh1604a --tight --font sans.ttf
  ...............
  ...............
  ...............
  ..###########..
  ..#.........#..
  ..#.........#..
  ..#.........#..
  ..#.........#..
  $ draw '╔╤╗▂▄█▌' -d wg12864e --tight
  ..............................#########...
  ..............................#########...
  .###############..............#########...
  .#.............#..............#########...
  .#.###########.#........###############...
  .#.#....#....#.#........###############...
  .#.#....#....#.#..#####################...
  .#.#....#....#.#..#####################...
  $ full() { draw --tight "$@" | sort | uniq -c | awk '{ print length($2) "x" $1, $2 ~ /^#+$/ }'; }
  $ full $'██\n██' -d wg12864e --size 16; full '██' -d wg24064a --layer text
  24x32 1
  16x8 1
  $ full '██' -d hd44780:16x1 --cell 5x10 --rom a02
  10x10 1
  $ PER=8 bytes font builtin -d wh1604a --chars '█─'; PER=8 bytes font builtin -d wg24064a -f cgram --chars '─'
  1f 1f 1f 1f 1f 1f 1f 1f
  00 00 00 1f 00 00 00 00
  00 00 00 ff 00 00 00 00

Unicode's names say which edges a box character reaches, and with what kind of line.

  $ python3 - <<'END'
  > import subprocess, unicodedata
  > kinds = dict(LIGHT='.#.', SINGLE='.#.', HEAVY='###', DOUBLE='#.#')
  > sides = dict(LEFT='l', RIGHT='r', UP='u', DOWN='d', HORIZONTAL='lr', VERTICAL='ud')
  > boxes = [c for c in map(chr, range(0x2500, 0x2580))
  >          if not {'DASH', 'DIAGONAL'} & set(unicodedata.name(c).split())]
  > rows = subprocess.check_output('lcdcast text %s --tight -f xbm --emit pbm | pnmtoplainpnm' % ''.join(boxes),
  >                                shell=True, text=True).split()[3:]
  > dots = ''.join(rows).translate({48: '.', 49: '#'})
  > for i, box in enumerate(boxes):
  >     want, kind = dict.fromkeys('lrud', '...'), None
  >     for part in unicodedata.name(box).split(' AND '):
  >         kind = next((kinds[w] for w in part.split() if w in kinds), kind)
  >         want.update({side: kind for w in part.split() for side in sides.get(w, '')})
  >     at = lambda x, y: dots[y * 6 * len(boxes) + 6 * i + x]
  >     got = dict(l=[at(0, y) for y in (2, 3, 4)], r=[at(5, y) for y in (2, 3, 4)],
  >                u=[at(x, 0) for x in (1, 2, 3)], d=[at(x, 7) for x in (1, 2, 3)])
  >     assert {side: ''.join(edge) for side, edge in got.items()} == want, hex(ord(box))
  > print(len(boxes))
  > END
  113

A size cannot enlarge a cell.

  $ export LCDCAST_DISPLAY=wh1604a
  $ lcdcast text 12:47 --size 24 -o clock.bin
  lcdcast: warning: a character cell has 5x8 dots, so the font's size changes nothing; --big 2, 3 or 4 draws digits that many rows high
  $ lcdcast text 12:47 --emit bin | cmp - clock.bin

Big digits are three cells wide, with a blank one between them unless a narrow sign is there.

  $ echo -70.4° | draw - --big 2 --tight
  ...............###############.....###############.....#####.....#####..##.
  ...............###############.....###############.....#####.....#####.#..#
  .........................#####.....#####.....#####.....#####.....#####.#..#
  .........................#####.....#####.....#####.....#####.....#####..##.
  .........................#####.....#####.....#####.....#####.....#####.....
  .........................#####.....#####.....#####.....#####.....#####.....
  ##########...............#####.....#####.....#####.....###############.....
  ##########...............#####.....#####.....#####.....###############.....
  .........................#####.....#####.....#####...............#####.....
  .........................#####.....#####.....#####...............#####.....
  .........................#####.....#####.....#####...............#####.....
  .........................#####.....#####.....#####...............#####.....
  .........................#####.....#####.....#####..#............#####.....
  .........................#####.....#####.....#####.###...........#####.....
  .........................#####.....###############.###...........#####.....
  .........................#####.....###############..#............#####.....

At each height, every character looks different, and all have the same patterns: at most seven.

  $ for rows in 2 3 4; do
  >   for c in 0 1 2 3 4 5 6 7 8 9 : . - °; do
  >     lcdcast text --big $rows --name n -o n.h --preview n.pbm -- "$c "
  >     cksum < n.pbm >> looks$rows; sed -n '/ n\[/,/}/p' n.h | cksum >> patterns$rows
  >   done
  >   echo $(sort -u looks$rows | wc -l) $(sort -u patterns$rows | wc -l) $(awk '/N_PATTERNS/ { print $3 <= 7 }' n.h)
  > done
  14 1 1
  14 1 1
  14 1 1

Sizes, in cells. A leading space stands for a digit, and another for a colon. A line without a number
stays small.

  $ size() { lcdcast text --tight "$@" | awk '/_COLUMNS|TEXT_ROWS/ { printf "%s%s", $3, /_ROWS/ ? "\n" : "x" }'; }
  $ size 12:47 --big 4; size ' 9:05' --big 3; size '12 47' --big 2; size $'Café\n21.5°C' --big 3
  15x4
  15x3
  15x2
  13x4
  $ size 12:47:59 --big 2 --spacing -1 -d lcd2004
  20x2

They look the same with any ROM, on the simulator, in a stream, from a manifest and when read back.

  $ lcdcast text $'Café\n12:47' --big 3 -o clock.h --preview want.pbm
  $ lcdcast preview clock.h -o glass.pbm; cmp glass.pbm want.pbm
  $ for rom in a00 a02 cyrillic; do
  >   lcdcast push --text $'Café\n12:47' --big 3 --rom $rom --preview glass.pbm; cmp glass.pbm want.pbm
  > done
  $ printf 'ü\n88:88\fCafé\n12:47\f' | lcdcast play - -q --big 3 --rom cyrillic --preview glass.pbm
  $ cmp glass.pbm want.pbm
  $ printf '[text t]\ntext = Café\\n12:47\nescapes = yes\nbig = 3\noutput = glass.pbm\n' > assets.ini
  $ rm glass.pbm; lcdcast build -q; cmp glass.pbm want.pbm

Mistakes.

  $ lcdcast text 12345 --big 2
  lcdcast: the text needs 19x2 cells, and there are 16x4; shorten it, or give --overflow clip
  [1]
  $ lcdcast text '1 é€' --big 2 2>&1 | grep -o 'taken, by the big digits and'
  taken, by the big digits and
  $ lcdcast text Hello --big 2 -o n.h
  lcdcast: warning: --big enlarges only numbers, and the text has none
  $ for options in '--big 5' '--big 3 -d lcd1602' '--big 2 -d wg12864e'; do lcdcast text 1 $options; done
  lcdcast: --big: * 2 to 4, not '5' (glob)
  lcdcast: --big: needs 3 rows of cells, and there are only 2
  lcdcast: --big: is for character cells; for graphics give a size such as --size 24, or on a T6963 add --layer text
  [2]
