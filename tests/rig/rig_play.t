play on a pseudo-terminal, against the real Uno binary.

  $ . "$SOURCE/tests/cases/serve.sh"
  $ shows() { same glass.pbm "$1" > /dev/null 2>&1; }

After text that the controller has scrolled, grab and push --at still work.

  $ noise 240 100 1 > tall.pbm; noise 13 9 2 > part.pbm
  $ for spec in 'wg24064a 240' 'wg24064a 240 --page-flip' 'wg12864e 128'; do
  >   set -- $spec
  >   for y in $(seq 0 21); do pamcut 0 $y $2 64 tall.pbm | tee last.pbm; done > rising.pbm
  >   serve lcdcast-rig -q -d $1 --line-faults 2000
  >   lcdcast play -q rising.pbm --every-frame -d $1 -p lcd $3 && same glass.pbm last.pbm
  >   lcdcast grab -q -d $1 -p lcd -o back.pbm && same back.pbm last.pbm
  >   lcdcast push -q part.pbm --at 59,37 -d $1 -p lcd
  >   pnmpaste part.pbm 59 37 last.pbm > both.pbm; same glass.pbm both.pbm
  >   finish
  > done

A live pipe outlasts a reset and a pulled cable. The repaint needs no new frame.

  $ export LCDCAST_DISPLAY=wg12864e LCDCAST_PORT=lcd
  $ for i in 1 2 3; do noise 128 64 $i > $i.pbm; done
  $ serve lcdcast-rig -q; mkfifo frames
  $ lcdcast play frames --stats stats.json 2> said & player=$!
  $ exec 3> frames; cat 1.pbm >&3; eventually shows 1.pbm
  $ rm glass.pbm; kill -USR1 $server; eventually test -e glass.pbm; eventually shows 1.pbm
  $ cat 2.pbm >&3; eventually shows 2.pbm
  $ rm glass.pbm; kill -USR2 $server; eventually test -e glass.pbm; eventually shows 2.pbm
  $ cat 3.pbm >&3; exec 3>&-; wait $player
  $ same glass.pbm 3.pbm; grep -c 'waiting for it' said; grep reconnects stats.json
  2
    "reconnects": 2,

A stream that is cut short leaves its last whole frame on the glass.

  $ (cat 1.pbm 2.pbm; head -c 500 3.pbm) | lcdcast play -
  lcdcast: standard input: frame 3: the stream is cut short after 500 of the frame's 1034 bytes
  [1]
  $ same glass.pbm 2.pbm

Ctrl-C ends a video, and its ffmpeg.

  $ ffmpeg -nostdin -v error -f lavfi -i testsrc=size=160x80:rate=5:duration=120 -c:v mpeg4 long.avi
  $ rm glass.pbm; shared-clock stop; lcdcast play long.avi --stats stats.json & player=$!
  $ eventually test -e glass.pbm; child=$(cat /proc/$player/task/$player/children)
  $ cat /proc/${child% }/comm
  ffmpeg
  $ kill -INT $player; shared-clock start; wait $player
  $ test ! -e /proc/${child% } && grep reconnects stats.json
    "reconnects": 0,
  $ finish
