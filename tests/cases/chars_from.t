--chars-from takes the characters that the firmware will print.

  $ same() { # the characters, then the options that should choose them
  >   lcdcast font builtin -f u8g2 --chars "$1" --emit bin > expected; shift
  >   lcdcast font builtin -f u8g2 --chars-from "$@" --emit bin | cmp - expected
  > }

In C, these are the literals. The compiler says what they hold.

  $ cat > main.c <<'END'
  > #include "stdio.h" /* "Q" */
  > #if 0
  > #error don't "Z"
  > it's text
  > #endif
  > int main(void) { // 'W'
  >     fputs("\u0141\xC3" /* é */ "\xA9\101\"\\/*\n\t\%" u8"ж\U000000F1" "a\
  > b", stdout);
  >     putchar('\''); putchar('"');
  > }
  > END
  $ cc -w main.c -o main; same "$(./main)" main.c
  $ cat > sketch.ino <<'END'
  > extern "C" { int n = 1'000; }
  > auto raw = R"x(\n")x"; auto wide = L"\xB0\0"; auto code = "\1";
  > END
  $ same '\n"°' sketch.ino

A byte that is not UTF-8 needs its code page.

  $ printf 'f("21\\xB0" "C");\n' > degrees.c; same 21C degrees.c
  lcdcast: warning: degrees.c:1: the byte \xB0 is not UTF-8, * (glob)
  $ same '21°C' degrees.c --encoding cp1252

Placeholders bring what they print.

  $ echo 'printf("%.1f%s");' > number.cpp; same '%.fs0123456789 -' number.cpp

In JSON, the values; in a .po, the translations and what has none; in a .mo, the translations.

  $ python3 -c 'import json; print(json.dumps({"key": ["Ł\n", {"q": "e\u0301\""}], "@key": "z", "on": True}))' > a.json
  $ same 'Łé"' a.json
  $ cp "$SOURCE/tests/fuzz/inputs/messages/ru.po" .; msgfmt ru.po -o ru.mo
  $ same 'ОткрытафайловSave100%' ru.po
  $ same 'Открытафайлов' ru.mo

Any other file is plain text.

  $ cp a.json a.txt; same "$(cat a.txt)" a.txt

Mistakes.

  $ printf '{"a": "b",\n"c": "\\q"}' > bad.json; lcdcast font builtin -f u8g2 --chars-from bad.json
  lcdcast: --chars-from: bad.json:2: a backslash starts no known escape; for the sign, write \\
  [1]
  $ echo 'int a;' > none.c; same a none.c --chars a
  lcdcast: warning: none.c has no strings; to take every character of it, name it .txt
