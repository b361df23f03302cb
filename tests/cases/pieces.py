"""Prints how many separate pieces of ink the raw PBM on standard input has. A corner joins two."""
import re
import sys

_, size, data = sys.stdin.buffer.read().split(b"\n", 2)
stride = (int(size.split()[0]) + 7) // 8
parent: list[int] = []


def root(run: int) -> int:
    while parent[run] != run:
        run = parent[run]
    return run


above: list[tuple[int, int, int]] = []
for at in range(0, len(data), stride):
    row, first = [], 0
    for run in re.finditer("1+", format(int.from_bytes(data[at:at + stride], "big"), f"0{stride * 8}b")):
        start, end, own = run.start(), run.end(), len(parent)
        parent.append(own)
        row.append((start, end, own))
        while first < len(above) and above[first][1] < start:
            first += 1
        other = first
        while other < len(above) and above[other][0] <= end:
            parent[root(above[other][2])] = own
            other += 1
    above = row
print(sum(run == its for run, its in enumerate(parent)))
