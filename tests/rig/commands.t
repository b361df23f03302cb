One command after another, against the real Uno binary on a pseudo-terminal.

  $ . "$SOURCE/tests/cases/serve.sh"
  $ export LCDCAST_PORT=lcd LCDCAST_DISPLAY=wg24064a
  $ noise 240 64 1 > a.pbm; noise 240 64 2 > b.pbm; noise 21 13 3 > part.pbm
  $ shows() { quietly() { same glass.pbm "$1" &> /dev/null; }; eventually quietly "$1"; }
  $ serve lcdcast-rig

Only the first command initialises the module.

  $ lcdcast push a.pbm -v 2>&1 | grep -c initialised
  1
  $ lcdcast push part.pbm --at 13,7 --page-flip -v 2>&1 | grep -c initialised
  0
  [1]
  $ pnmpaste -replace part.pbm 13 7 a.pbm > both.pbm
  $ shows both.pbm
  $ lcdcast grab -q -o grabbed.pbm; same grabbed.pbm both.pbm
  $ lcdcast grab -q -o grabbed.bin; tail -c 1920 both.pbm | cmp - grabbed.bin
  $ lcdcast grab --fs 6 -o grabbed.pbm
  lcdcast: lcd: the module was last driven as another display, or with other bus options; give the same -d, --fs and bus options as then
  [3]

Settings last.

  $ pbmmake -white 240 64 > blank.pbm
  $ lcdcast ctl -q off; lcdcast push b.pbm 2>&1 | grep off
  lcdcast: warning: the display is off; `lcdcast ctl on` shows the picture
  $ shows blank.pbm
  $ lcdcast ctl -q on; shows b.pbm

--watch follows saves in place and by rename, and outlives a bad save and a missing file.

  $ cp a.pbm watched.pbm
  $ lcdcast push watched.pbm --watch 2> watch.log & watch=$!
  $ shows a.pbm
  $ save() { shared-clock stop; cat > watched.pbm; shared-clock start; }
  $ save < b.pbm; shows b.pbm
  $ cp a.pbm new.pbm; mv new.pbm watched.pbm; shows a.pbm
  $ head -c 100 b.pbm | save; eventually grep -q watched.pbm watch.log
  $ same glass.pbm a.pbm
  $ rm watched.pbm; shared-clock pass 300; save < b.pbm; shows b.pbm

Meanwhile the port is taken.

  $ lcdcast ctl clear 2>&1 | grep -c 'in use'
  1

It repaints when the board has been reset or unplugged.

  $ rm glass.pbm; kill -USR1 $server; shows b.pbm
  $ grep -c 'the board was reset; waiting for it' watch.log
  1
  $ rm glass.pbm; kill -USR2 $server; shows b.pbm
  $ grep -c 'the port has gone; waiting for it' watch.log
  1
  $ kill -INT $watch; wait $watch

Ctrl-C in the middle of a slow push, and then a host that is killed at 500000 baud.

  $ rm glass.pbm
  $ shared-clock stop; lcdcast push a.pbm --baud 9600 & push=$!
  $ eventually has_open $push lcd; shared-clock pass 500; kill -INT $push; shared-clock start; wait $push
  [130]
  $ lcdcast push b.pbm -q; shows b.pbm
  $ lcdcast push a.pbm --watch & watch=$!
  $ shows a.pbm; { kill -KILL $watch; wait $watch; } 2> /dev/null
  [137]
  $ lcdcast grab -q -o grabbed.pbm; same grabbed.pbm a.pbm
  $ finish
