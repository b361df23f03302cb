Pictures that have a grid. qrencode, zint and dmtxwrite make the codes, and zbarimg and dmtxread
read them from the dots.

  $ . "$TESTDIR/prelude.sh"
  $ export LCDCAST_DISPLAY=wg12864e
  $ glass() { lcdcast image "$@" --emit pbm | pnmpad -white -left 8 -right 8 -top 8 -bottom 8 | pamenlarge 3 | pnmtopng > glass.png; }
  $ scan() { glass "$@"; zbarimg --nodbus -q --raw glass.png || echo "$1 does not scan"; }

Each is enlarged by a fraction, with and without smoothing, and saved as a JPEG too.

  $ copies() {
  >   convert $1.png -sample 137% $1-hard.png; convert $1.png -resize 171% $1-soft.png
  >   convert $1.png -background white -flatten -resize 153% -quality 60 $1.jpg
  >   echo $1.png $1-hard.png $1-soft.png $1.jpg
  > }

QR codes of 21, 33 and 57 modules. The last has room only if it gives up a part of its margin.

  $ for version in 1 4 10; do
  >   qrencode -v $version -s 5 -o qr.png "lot $version"
  >   for f in $(copies qr); do scan $f; done | uniq -c
  > done
        4 lot 1
        4 lot 4
        4 lot 10

A module is a whole number of dots, alike both ways although this module's dots are tall.

  $ qrencode -v 1 -s 7 -o qr.png one; qrencode -v 1 -s 2 -m 0 -o - one | pngtopam | pamthreshold -quiet -simple | pamtopnm | art > want
  $ lcdcast image qr.png --emit pbm | pnmcrop -white | art | cmp - want

In colours, turned, and as an SVG.

  $ qrencode -s 6 --foreground=2060c0 --background=ffffc0 -o blue.png blue; qrencode -t svg -o qr.svg vector
  $ scan blue.png; scan blue.png --rotate 90; scan qr.svg
  blue
  blue
  vector

Barcodes: EAN-13, Code 128 and Code 39.

  $ for code in 'EANX 400638133393' 'CODE128 Ab-12' 'CODE39 A12'; do
  >   zint -b ${code% *} -d ${code#* } --scale 2 --quietzones -o bars.png
  >   for f in $(copies bars); do scan $f -q; done | uniq -c
  > done
        4 4006381333931
        4 Ab-12
        4 A12

Data Matrix.

  $ printf 'serial 0042' | dmtxwrite -d 7 -m 14 -o matrix.png
  $ for f in $(copies matrix); do glass $f; dmtxread -n -N 1 glass.png; done | uniq -c
        4 serial 0042

A code that has no room says what it needs: version 13 has 69 modules.

  $ qrencode -v 13 -s 4 -o big.png big; lcdcast image big.png -o out.h 2>&1 | head -n 1
  lcdcast: warning: big.png: this QR code needs 69x69 dots and a margin, but there are only 128x64, so it will not scan; put less into it, or give it more room

So does one that the user's own options spoil, and one that will show inverted.

  $ lcdcast image qr.png --fit contain -o out.h
  lcdcast: warning: qr.png: a module of this QR code gets 2.\d\d dots, so it may not scan; .* (re)
  $ lcdcast image qr.png -d ssd1306 -o out.h; lcdcast image qr.png -d ssd1306 --invert -o out.h
  lcdcast: warning: qr.png: on this display the QR code will show light on dark, which many scanners cannot read; add --invert

An enlarged mock-up of a screen comes back dot for dot.

  $ printf '%s\n' 'Pump 2: running' 'Flow 13.8 l/min' '< Back   Stop >' | pbmtext -builtin fixed | pnmcrop -white |
  >   pnmpad -white -width 126 -height 62 | pnmpad -black -width 128 -height 64 > screen.pbm
  $ convert screen.pbm -sample 400% -type truecolor +level-colors '#203020,#a0c040' whole.png
  $ convert whole.png -sample 91% hard.png; convert whole.png -scale 87% soft.png; convert whole.png -quality 70 whole.jpg
  $ for f in whole.png hard.png soft.png whole.jpg; do lcdcast image $f --emit pbm | art | cmp - <(art screen.pbm); done

Pixel art is reduced to its own pixels, and then enlarged by as much as fits: 12 rows by 5.

  $ pbmtext -builtin fixed -nomargins 'R&' | pamcut -height 12 > art.pbm; convert art.pbm -sample 2350% art.png
  $ lcdcast image art.png --emit pbm | pnmcrop -white | art > got
  $ pamenlarge 5 art.pbm | pnmcrop -white | art | cmp - got

A grid that has no room says what it needs, which here is all but the black border.

  $ lcdcast image whole.png --size 64x32 -o out.h 2>&1 | head -n 1
  lcdcast: warning: whole.png: it is drawn on a grid that needs 126x62 dots, but there are only 64x32, so some of its pixels are merged
