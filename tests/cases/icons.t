Windows icons, made by icotool from drawings that are known.

  $ . "$TESTDIR/prelude.sh"
  $ export LCDCAST_DISPLAY=wg12864e
  $ dots() { lcdcast image "$@" --emit pbm | art | xargs; }

Each depth, and a PNG inside an icon. The transparent corner is black, so only the mask hides it.

  $ convert -size 5x3 xc:white -fill navy -draw 'line 0,0 3,0 point 0,2' -fill black -draw 'point 4,2' \
  >   -transparent black png32:mark.png
  $ convert mark.png -fill black -opaque navy png32:plain.png
  $ icotool -c -b 1 plain.png -o 1.ico; icotool -c -r mark.png -o png.ico
  $ for depth in 4 8 24 32; do icotool -c -b $depth mark.png -o $depth.ico; done
  $ for f in 1 4 8 24 32 png; do icotool -l $f.ico | grep -o 'depth=[0-9]*'; done | xargs
  depth=1 depth=4 depth=8 depth=24 depth=32 depth=32
  $ for f in 1 4 8 24 32 png; do dots $f.ico; done | uniq -c
        6 ####. ..... #....

With 32 bits, the mask counts only if all alpha is zero, and may be missing otherwise. The pixels
start at 62 and take 60 bytes, and the entry's length is at 14.

  $ edit() { python3 -c 'import sys; d = bytearray(open("32.ico", "rb").read()); '"$1"'; sys.stdout.buffer.write(d)'; }
  $ edit 'd[65:122:4] = bytes(15)' | dots -
  ####. ..... #....
  $ edit 'd[122:] = b"\xff" * 12' | dots -
  ####. ..... #....
  $ edit 'd[14] = 100; del d[122:]' | dots -
  ####. ..... #....

Each size has a bar of its own height, in sixteenths, which shows which one was taken.

  $ n=0; for side in 16 32 48 256; do n=$((n + 1))
  >   convert -size 16x16 xc:white -fill black -draw "rectangle 0,0 15,$((2 * n - 1))" -scale $side png32:$side.png
  > done
  $ icotool -c 32.png 16.png -r 256.png 48.png -o all.ico; icotool -c 16.png 48.png -o small.ico
  $ taken() {
  >   lcdcast image "$@" --square-dots --emit pbm | art |
  >     awk '/#/ { rows++ } END { split("16 32 48 256", side); print side[int(8 * rows / NR + 0.5)] " at " NR }'
  > }
  $ for size in 16x16 32x32 48x48 8x8 24x24 x40 64x64; do taken all.ico --size $size; done
  16 at 16
  32 at 32
  48 at 48
  16 at 8
  32 at 24
  48 at 40
  256 at 64

A panel takes a size that nearly fills it as it is, and else the next larger one.

  $ taken all.ico; taken all.ico -d ssd1306-128x32; taken all.ico -d generic:200x96; taken small.ico -d sh1107
  48 at 48
  32 at 32
  256 at 96
  48 at 48

Of equal sizes, the one with more colours is taken.

  $ convert -size 5x3 xc:black png32:black.png
  $ icotool -c black.png mark.png -o both.ico; icotool -l both.ico | grep -o 'depth=[0-9]*' | xargs; dots both.ico
  depth=1 depth=4
  ####. ..... #....

A cut file is refused, even if the size that is wanted is whole.

  $ head -c -1 small.ico > cut.ico; lcdcast image cut.ico --size 16x16
  lcdcast: cut.ico: the file is cut short; copy or save it again
  [1]
  $ head -c 30 all.ico > cut.ico; lcdcast image cut.ico
  lcdcast: cut.ico: * (glob)
  [1]
  $ edit 'd[14] = 80' > short.ico; lcdcast image short.ico
  lcdcast: short.ico: the file is cut short; copy or save it again
  [1]
  $ edit 'd[29] = 127' > wide.ico; lcdcast image wide.ico
  lcdcast: wide.ico: damaged ICO: one of its pictures has an impossible size; save it again from its source
  [1]

Raw bytes that start as an icon does are still raw bytes.

  $ { printf '\0\0\1\0\1'; head -c 27 /dev/zero; } | lcdcast preview - -d ks0108:64x8 --size 32x8 -o raw.pbm
  $ art raw.pbm | head -1
  ..#.#...........................
