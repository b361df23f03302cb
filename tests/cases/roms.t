  $ . "$TESTDIR/fonts.sh"
  $ export LCDCAST_DISPLAY=lcd2004 LCDCAST_PORT=sim
  $ codes() { PER=80 bytes text --tight --size 20x4 "$@"; }
  $ ascii() { LC_ALL=C tr -cd ' -~\n'; }

The codes are those of other drivers: Marlin's and LiquidCrystal_I2C_UTF8's for the Cyrillic ROM,
and RPLCD's and LCDproc's for A02. No pattern comes before them.

  $ codes 'Съешь ещё булочек' --rom cyrillic
  43 c2 65 c1 c4 20 65 e6 b5 20 b2 79 bb 6f c0 65 ba
  $ codes АБВГДЕЁЖЗИЙКЛМНОП --rom cyrillic; codes РСТУФХЦЧШЩЪЫЬЭЮЯ --rom cyrillic
  41 a0 42 a1 e0 45 a2 a3 a4 a5 a6 4b a7 4d 48 4f a8
  50 43 54 a9 aa 58 e1 ab ac e2 ad ae 62 af b0 b1
  $ codes абвгдеёжзийклмноп --rom cyrillic; codes рстуфхцчшщъыьэюя --rom CYRILLIC
  61 b2 b3 b4 e3 65 b5 b6 b7 b8 b9 ba bb bc bd 6f be
  70 63 bf 79 e4 78 e5 c0 c1 e6 c2 c3 c4 c5 c6 c7
  $ codes АБВГДЕЁЖЗИЙКЛМНОП --rom a02; codes РСТУФХЦЧШЩЪЫЬЭЮЯ --rom a02
  41 80 42 92 81 45 cb 82 83 84 85 4b 86 4d 48 4f 87
  50 43 54 88 d8 58 89 8a 8b 8c 8d 8e 62 8f ac ad
  $ codes '\~°→←▲"“♥ΩΓ' --rom a02
  5c 7e b0 1a 1b 1e 22 12 9d 9a 92
  $ latin='Größe à ½ ±ÿ Ñçé¿'
  $ [ "$(codes "$latin" --rom a02)" = "$(printf %s "$latin" | iconv -f utf-8 -t latin1 | PER=80 hex)" ]

With the wrong ROM, the error names the right one.

  $ lcdcast text 'Съешь ещё булочек' 2>&1 | grep -o 'if `.*'
  if `lcdcast ctl rom-chart` shows that the module has ROM cyrillic, give --rom cyrillic
  $ lcdcast text A --rom 0201
  lcdcast: --rom: the * has no ROM '0201'; choose a00, a02, cyrillic, ascii or none, or name a ROM file (glob)
  [2]
  $ lcdcast text A --rom a2
  lcdcast: --rom: the * has no ROM 'a2', and there is no such file; * (glob)
  [2]

Code FFh of A02 is no full block, so pictures and video keep one in CGRAM.

  $ pbmmake -black 10 8 > full.pbm
  $ bytes image full.pbm --size 10x8; bytes image full.pbm --size 10x8 --rom a02
  ff ff
  1f 1f 1f 1f 1f 1f 1f 1f 08 08
  $ pbmmake -black 100 32 > all.pbm
  $ lcdcast push all.pbm --rom a02 --preview glass.pbm && cmp glass.pbm all.pbm
  $ cat all.pbm all.pbm | lcdcast play - -q --rom a02 --preview glass.pbm && cmp glass.pbm all.pbm

A ROM file. It has ASCII unless it says otherwise, and its base's other characters if it names one.

  $ cat > my.rom <<'END'
  > # Read off the glass
  > version = 1
  > 80 = Б Ж none █  # and a comment
  > 0x90: U+3A9 ক
  > 22h = " # none
  > END
  $ codes 'БЖ█Ωক A#' --rom my.rom
  80 81 83 90 91 20 41 23
  $ codes '$' --rom my.rom | wc -w; codes 'ä' --rom my.rom | wc -w
  8
  8
  $ printf 'version = 1\nbase = cyrillic\nEF = °\n' > based.rom; codes 'Щ°' --rom based.rom
  e2 ef
  $ bytes image full.pbm --size 10x8 --rom my.rom
  83 83
  $ printf 'version = 1\n60 = Б\n' > t.rom; codes 'AБ' -d wg24064a --layer text --rom t.rom
  21 60
  $ sed 's/$/\r/' my.rom | iconv -f utf-8 -t utf-16 > windows.rom
  $ sed 's/Б /Б\t/; s/Ж /Ж\xc2\xa0/' my.rom > pasted.rom
  $ codes 'БЖ█' --rom windows.rom; codes 'БЖ█' --rom pasted.rom
  80 81 83
  80 81 83

Mistakes in one.

  $ try() { printf "$1" > bad.rom; lcdcast text A --rom bad.rom 2>&1 | ascii; }
  $ try ''; try 'A0 = x'; try 'version = 2\nnew = 1'; try 'version = 1\nA0 = \xc1'
  lcdcast: bad.rom: a ROM file starts with `version = 1`
  lcdcast: bad.rom:1: a ROM file starts with `version = 1`
  lcdcast: bad.rom:1: this ROM file is of version 2, and this lcdcast reads up to 1; update lcdcast
  lcdcast: bad.rom: is not text in UTF-8 or UTF-16; save it as UTF-8
  $ for line in '160 = x' 'A0 = xy' 'A0 = U+7' 'A0 = #' 'FF = x y' '08 = x' '20 = ! "' 'base = 0101' \
  >     'A0 = x y\nA1 = z' 'A0 = x\nbase = a02'; do try "version = 1\n$line"; done
  lcdcast: bad.rom:2: '160' is not `base`, or a code in hexadecimal such as A0
  lcdcast: bad.rom:2: 'xy' is not one character, U+XXXX or none; put spaces between characters
  lcdcast: bad.rom:2: 'U+7' is no character that can be shown
  lcdcast: bad.rom:2: code A0 has no character; write none for an empty one, and U+23 for a number sign
  lcdcast: bad.rom:2: the characters run past code FF
  lcdcast: bad.rom:2: code 08 of the * shows CG RAM, not the ROM (glob)
  lcdcast: bad.rom:2: code 20 is the space; write U+20 there, or start at 21
  lcdcast: bad.rom:2: the * has no ROM '0101'; choose from a00, a02, cyrillic (glob)
  lcdcast: bad.rom:3: code A1 is on line 2 already
  lcdcast: bad.rom:3: `base` must come directly after `version`

Whichever code a letter has, the simulator and a generated file show the letter: the same dots as a
pattern of it. The generated file needs no ROM file for that, and names no folder.

  $ lcdcast text 'БЖ █' --rom none -o letters.pbm
  $ mkdir roms; cp my.rom roms
  $ for rom in a02 cyrillic roms/my.rom; do
  >   lcdcast push --text 'БЖ █' --rom $rom --preview glass.pbm; cmp glass.pbm letters.pbm
  >   echo 'БЖ █' | lcdcast play - -q --rom $rom --preview glass.pbm; cmp glass.pbm letters.pbm
  >   for file in made.h made.py; do
  >     lcdcast text 'БЖ █' --rom $rom -o $file; lcdcast preview $file -o back.pbm; cmp back.pbm letters.pbm
  >   done
  >   lcdcast text 'БЖ █' --rom $rom -o $(basename $rom).h
  > done
  $ rm -r roms; lcdcast preview made.h -o back.pbm; cmp back.pbm letters.pbm; grep ' rom' made.h
   * rom: my.rom
   * rom codes: 20=U+0020 80=U+0411 81=U+0416 83=U+2588

In a manifest, the file is relative to the manifest, and a dependency. A default suits the sections
that can use it.

  $ mkdir project; cp my.rom full.pbm project
  $ cat > project/assets.ini <<'END'
  > [lcdcast]
  > display = lcd2004
  > rom = my.rom
  > [text own]
  > text = Б
  > tight = yes
  > output = own.bin
  > [text named]
  > text = Б
  > tight = yes
  > rom = Cyrillic
  > output = named.bin
  > [image dots]
  > display = wg12864e
  > input = full.pbm
  > output = dots.bin
  > END
  $ lcdcast build project/assets.ini -q --depfile deps.d; cat project/own.bin project/named.bin | hex
  80 a0
  $ grep -c '^project/my.rom:' deps.d
  1
  $ lcdcast text A --rom my.rom -o my.rom --emit bin 2> /dev/null; head -n 1 my.rom
  # Read off the glass

The chart has labelled rows of as many codes as fit, and says what each ROM would show.

  $ lcdcast ctl rom-chart -d wh1604a --rom cyrillic --preview glass.pbm > legend
  $ lcdcast text $'A0 БГЁЖЗИЙЛ\nA8 ПУФЧШЪЫЭ\nB0 ЮЯбвгёжз\nB8 ийклмнпт' -d wh1604a --rom cyrillic -o want.pbm
  $ cmp glass.pbm want.pbm; grep -c 'cyrillic  A0 Б Г Ё Ж З И Й Л$' legend; tail -n 1 legend
  1
  The next page is `rom-chart C0`.
  $ lcdcast ctl rom-chart 41 -q -d hd44780:8x2 --preview glass.pbm
  $ lcdcast text $'41 ABCD\n45 EFGH' -d hd44780:8x2 --emit pbm | cmp - glass.pbm
  $ lcdcast ctl rom-chart 70h -d wg24064a --preview glass.pbm | ascii | awk 'NR > 1 { print $1, $2 }'
  0101 70
  0201 70
  $ lcdcast ctl rom-chart 08
  lcdcast: rom-chart takes a hexadecimal code that is not one of CG RAM, or nothing; not '08'
  [2]
  $ lcdcast ctl rom-chart -d wg12864e
  lcdcast: rom-chart: the KS0108B of wg12864e has no character ROM
  [2]
