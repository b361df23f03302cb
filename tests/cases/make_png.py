"""Writes a PNG chunk by chunk, from the PNG and APNG specifications.

Each argument is TYPE:VALUES. IHDR takes width, height, depth, colour type and interlacing. acTL
takes frames and plays. fcTL takes width, height, x, y, delay, divisor, disposal and blending. IDAT
and fdAT take the rows in hex, with commas between, and get no filter. Other chunks take hex. The
argument "skip" leaves a sequence number out.
"""
import itertools
import struct
import sys
import zlib

sequence = itertools.count()


def body_of(kind, values):
    if kind in ("IHDR", "acTL", "fcTL"):
        layout = {"IHDR": ">IIBBxxB", "acTL": ">II", "fcTL": ">IIIIHHBB"}[kind]
        body = struct.pack(layout, *map(int, values.split(",")))
    elif kind in ("IDAT", "fdAT"):
        body = zlib.compress(b"".join(b"\0" + bytes.fromhex(row) for row in values.split(",")))
    else:
        body = bytes.fromhex(values)
    return struct.pack(">I", next(sequence)) + body if kind in ("fcTL", "fdAT") else body


out = b"\x89PNG\r\n\x1a\n"
for argument in sys.argv[1:] + ["IEND:"]:
    if argument == "skip":
        next(sequence)
        continue
    kind, values = argument.split(":")
    chunk = kind.encode() + body_of(kind, values)
    out += struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
sys.stdout.buffer.write(out)
