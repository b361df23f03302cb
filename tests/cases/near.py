"""near.py DOTS.pbm GREYS.pgm: prints how many dots of each picture are not within a dot of the other's ink."""
import subprocess
import sys


def ink(path: str, darker_than: int) -> set[tuple[int, int]]:
    words = subprocess.check_output(f"pamdepth -quiet 255 '{path}' | ppmtopgm | pnmtoplainpnm", shell=True).split()
    width = int(words[1])
    return {(i % width, i // width) for i, grey in enumerate(words[4:]) if int(grey) < darker_than}


def far(these: set[tuple[int, int]], those: set[tuple[int, int]], dx: int, dy: int) -> int:
    near = (-1, 0, 1)
    return sum(all((x + dx + i, y + dy + k) not in those for i in near for k in near) for x, y in these)


dots, faint, solid = ink(sys.argv[1], 128), ink(sys.argv[2], 215), ink(sys.argv[2], 128)
left, top = (min(p[axis] for p in faint) - min(p[axis] for p in dots) for axis in (0, 1))
print(min(far(dots, faint, left + i, top + k) + far(solid, dots, -left - i, -top - k)
          for i in (-1, 0, 1) for k in (-1, 0, 1)))
