The runtime's big numbers and bars, as C and as C++.

  $ . "$TESTDIR/prelude.sh"
  $ lcdcast export runtime
  $ flags='-Wall -Wextra -Wconversion -pedantic -Werror'
  $ [ "$SANITIZE" = 0 ] || flags="$flags -fsanitize=address,undefined"
  $ cat > main.c <<'END'
  > #include "digits.h"
  > #include "lcdcast_big.h"
  > #include <stdio.h>
  > #include <stdlib.h>
  > #include <string.h>
  > int main(int count, char **words)
  > {
  >     static uint8_t patterns[64], codes[DIGITS_ROWS][DIGITS_COLUMNS];
  >     LcdcastGrid grid = LCDCAST_GRID_BUFFER(DIGITS_COLUMNS, DIGITS_ROWS, patterns, codes[0], NULL);
  >     LcdcastBig big = LCDCAST_BIG(digits, DIGITS);
  >     LcdcastBar bar = LCDCAST_BAR_HD44780(7), wide = LCDCAST_BAR_T6963(7, 8);
  >     int n[5] = {0}, fits = 1;
  >     for (int i = 2; i < count; i++)
  >         n[i - 2] = atoi(words[i]);
  >     memset(codes, words[1][0] == 't' ? DIGITS_BIG_BLANK : 0xEE, sizeof codes);
  >     if (words[1][0] == 't')
  >         lcdcast_big_text(&grid, big, words[2], n[1], n[2]);
  >     else if (words[1][0] == 'n')
  >         fits = lcdcast_big_number(&grid, big, n[0], (uint8_t)n[1], 0, 0, n[2]);
  >     else
  >         (words[1][0] == 'u' ? lcdcast_bar_up : lcdcast_bar)(
  >             &grid, words[1][0] == 'w' ? wide : bar, (uint16_t)n[0], (uint16_t)n[1], n[2], n[3], (uint8_t)n[4]);
  >     if (count > 5)
  >         fwrite(patterns, 1, 8, stdout), fwrite(patterns + 56, 1, 8, stdout);
  >     fwrite(codes, 1, sizeof codes, stdout);
  >     return !fits;
  > }
  > END
  $ files='main.c lcdcast_big.c lcdcast_cells.c'
  $ build() { options="$*"; lcdcast text 0 $options --name digits -o digits.h; cc -std=c99 $flags $files -o run; }
  $ map() { lcdcast text $options "${@:2}" --emit bin -- "$1" | tail -c $cells; }

Text gets the codes that the host gives it.

  $ for display in '-d lcd2004 --big 2 --spacing -1' '-d wg24064a --layer text --size 20x4 --big 4' '-d lcd2004 --big 3'; do
  >   build $display; cells=80
  >   for text in 01234 56789 ' 9:05 PM' '-12.5°C' '--:--' '12 47'; do ./run text "$text" | cmp - <(map "$text"); done
  > done
  $ c++ -std=c++11 -x c++ $flags $files -o run
  $ ./run text 1234567 -7 1 | cmp - <(map 1234567 -q --overflow clip --align right-bottom)

Numbers end at the right of their field, and leave nothing of the last one.

  $ number() { ./run number $1 $2 20 | head -c 60 | cmp - <(map "$3" --align right | head -c 60); }
  $ number 215 1 21.5; number -5 2 -0.05; number 0 0 0; number -1234 0 -1234; number 1000 3 1.000
  $ number 123456 0 --; number -2147483648 9 --; number 1 10 --
  $ ./run number 100 0 10 > /dev/null
  [1]
  $ ./run number 100 0 11 | PER=20 hex | cut -c 34- | sort -u
  ee ee ee ee ee ee ee ee ee

Bars: the full block, the tip, and then the codes. 37% of 20 dots is 7, which is a cell and 2 dots.

  $ build -d lcd2004 --size 4x2 --big 2
  $ bar() { ./run "$@" | PER=8 hex; }
  $ bar bar 37 100 0 1 4
  1f 1f 1f 1f 1f 1f 1f 1f
  18 18 18 18 18 18 18 18
  ee ee ee ee 08 0f 20 20
  $ bar up 11 16 2 1 2
  1f 1f 1f 1f 1f 1f 1f 1f
  00 00 00 00 00 1f 1f 1f
  ee ee 0f ee ee ee 08 ee
  $ bar wide 19 32 0 0 4
  ff ff ff ff ff ff ff ff
  e0 e0 e0 e0 e0 e0 e0 e0
  80 80 87 00 ee ee ee ee
  $ for values in '0 9 0 0 4' '99 9 0 0 4' '5 0 0 0 4' '65535 65535 -253 0 255'; do bar bar $values | tail -n 1; done
  20 20 20 20 ee ee ee ee
  08 08 08 08 ee ee ee ee
  20 20 20 20 ee ee ee ee
  08 08 ee ee ee ee ee ee
