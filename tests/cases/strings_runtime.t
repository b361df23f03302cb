The runtime draws each string of a table with the dots that `lcdcast text` gives it.

  $ . "$TESTDIR/prelude.sh"
  $ cp "$SOURCE/docs/samples/menu.csv" .
  $ lcdcast export runtime
  $ flags='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror'
  $ [ "$SANITIZE" = 0 ] || flags="$flags -fsanitize=address,undefined"
  $ fonts=$(printf -- '--font /usr/share/fonts/truetype/noto/NotoSans%s-Regular.ttf ' '' Arabic Devanagari Thai)

The program takes a table on standard input, and draws a string on a screen of set dots.

  $ cat > draw.c <<'END'
  > #include "lcdcast_strings.h"
  > #include <stdio.h>
  > #include <stdlib.h>
  > static uint8_t table[1 << 20], ram[1 << 16];
  > int main(int count, char **words) { /* language, key, x, y, width, height */
  >     int n[6];
  >     if (count != 7 || !fread(table, 1, sizeof table, stdin)) return 2;
  >     for (int i = 0; i < 6; i++) n[i] = atoi(words[i + 1]);
  >     LcdcastScreen lcd = LCDCAST_BUFFER((int16_t)n[4], (int16_t)n[5], table[3], ram);
  >     lcdcast_fill(&lcd, 0, 0, n[4], n[5], true);
  >     if (!lcdcast_draw_string(&lcd, LCDCAST_STRING(table, (uint8_t)n[0], (uint16_t)n[1]), n[2], n[3])) return 1;
  >     fwrite(ram, 1, (size_t)atoi(getenv("BYTES")), stdout);
  > }
  > END
  $ cc -std=c99 $flags draw.c lcdcast_s*.c -o draw
  $ c++ -std=c++11 -x c++ $flags -DLCDCAST_TEXT_TILE=7 draw.c lcdcast_s*.c -o draw-small

netpbm lays the text over the screen, which `image` then packs.

  $ check() { # text, language, key, x, y
  >   lcdcast text "$1" -q $bytes $style --emit pbm > text.pbm
  >   pbmmake -black 1000 1000 | pnmpaste text.pbm $(($4 + 50)) $(($5 + 50)) | pamcut 50 50 $w $h > screen.pbm
  >   lcdcast image screen.pbm -q $bytes --size ${w}x$h --fit none --ink dark --emit bin > expected
  >   for program in draw draw-small; do
  >     BYTES=$(wc -c < expected) ./$program $2 $3 $4 $5 $w $h < table.bin | cmp -s - expected && [ -s expected ] || echo "$bytes $style: $*"
  >   done
  > }
  $ w=120 h=40 style="$fonts --size 12 --size 100x21"
  $ for bytes in '-d wg12864e' '-d wg24064a' '-d wg24064a --fs 6' '-d wg12864e --layout columns' \
  >     '-d wg12864e --bit-order msb' '-d wg24064a --bit-order lsb' '-d epaper-2.9'; do
  >   lcdcast strings menu.csv $bytes $style -o table.bin
  >   check Einstellungen 1 0 0 0; check 'البطارية منخفضة' 2 2 33 27; check 'सेटिंग्स' 3 0 -7 -5; check 'แบตเตอรี่ต่ำ' 4 2 5 3
  > done

Reversed and bold parts, an inverted box, a box that clips, a tight one, and one with 2-byte fields
whose glyph is stored in pieces.

  $ bytes='-d wg12864e'; printf '%s\n' '{"a": "W\u001b[7mij\u001b[0m \u001b[1mk", "b": "W"}' > styled.json
  $ for style in '--size 50x9' '--size 50x9 --invert' '--size 9x5 --overflow clip' --tight; do
  >   lcdcast strings styled.json -q $bytes $style -o table.bin; check $'W\e[7mij\e[0m \e[1mk' 0 0 3 1
  > done
  $ w=400 h=400 style="$fonts --size 380 --size 390x390 --overflow clip"
  $ lcdcast strings styled.json -q $bytes $style -o table.bin; check W 0 1 3 1

More than 256 shapes, and more than 64 KB.

  $ python3 -c 'print("key,zh"); [print(f"k{i},{chr(0x4E00 + i)}{chr(0x4E00 + i % 7)}") for i in range(2000)]' > many.csv
  $ w=64 h=24 style="--font $(ls /usr/share/fonts/*/unifont/unifont.[ot]tf | head -n 1) --size 16 --tight"
  $ lcdcast strings many.csv $bytes $style -o table.bin; hex -j4 -N1 table.bin
  0c
  $ check "$(sed -n 's/^k1999,//p' many.csv)" 0 1999 1 1

What is not in the table is not drawn.

  $ BYTES=1 ./draw 1 0 0 0 8 8 < table.bin || BYTES=1 ./draw 0 2000 0 0 8 8 < table.bin
  [1]

Plural forms are those that Python's gettext chooses. Each form has as many letters as its number
plus one, so its width tells which it is. Polish lacks the entry, and so counts as English does.

  $ po() {
  >   printf 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=%d; plural=%s;\\n"\n' $2 "$3" > $1.po
  >   printf 'msgid "x"\nmsgid_plural "xx"\n' >> $1.po
  >   for ((i = 0; i < $2; i++)); do echo "msgstr[$i] \"${4:0:i + 1}\""; done >> $1.po
  >   msgfmt $1.po -o $1.mo
  > }
  $ po ar 6 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5' xxxxxx
  $ po ru 3 '(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)' xxx
  $ po ja 1 0 x; po fr 2 '!(n * 2 - n + 4 / 2 <= 3)' xx; po pl 3 'n%3' ''
  $ lcdcast strings {ar,ru,ja,fr,pl}.po $bytes -q --languages ar,ru,ja,fr,pl -o forms.h
  $ cat > forms.c <<'END'
  > #include "forms.h"
  > #include "lcdcast_strings.h"
  > #include <stdio.h>
  > int main(void) {
  >     for (uint8_t language = 0; language < FORMS_LANGUAGES; language++)
  >         for (uint32_t n = 0; n < 100000; n += n < 1200 ? 1 : 997)
  >             printf("%d\n", LCDCAST_PLURAL(forms, language, FORMS_KEY_X, n).width / 6);
  > }
  > END
  $ cc -std=c99 $flags forms.c lcdcast_s*.c -o forms && ./forms > widths
  $ python3 - <<'END' | cmp - widths
  > import gettext
  > for language in "ar ru ja fr pl".split():
  >     t = gettext.GNUTranslations(open(language + ".mo", "rb")) if language != "pl" else gettext.NullTranslations()
  >     for n in [*range(1200), *range(1200, 100000, 997)]:
  >         print(len(t.ngettext("x", "xx", n)))
  > END
  $ po pl 3 'n%3' xxx
  $ lcdcast strings pl.po $bytes -o forms.h
  lcdcast: warning: pl.po: from 200 on, a number's last two digits choose its plural form, which is wrong for 200
