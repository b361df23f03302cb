"""As much of MicroPython's framebuf as reads pixels, written from its documentation."""

MONO_VLSB, MONO_HLSB, MONO_HMSB = 0, 3, 4


class FrameBuffer:
    def __init__(self, buffer, width, height, layout):
        if memoryview(buffer).readonly:
            raise TypeError("the buffer must be writable")
        self.buffer, self.width, self.height, self.layout = buffer, width, height, layout

    def pixel(self, x, y):
        if self.layout == MONO_VLSB:
            return self.buffer[y // 8 * self.width + x] >> y % 8 & 1
        bit = {MONO_HLSB: 7 - x % 8, MONO_HMSB: x % 8}[self.layout]
        return self.buffer[y * ((self.width + 7) // 8) + x // 8] >> bit & 1

    def __str__(self):
        return " ".join(
            "".join(".#"[self.pixel(x, y)] for x in range(self.width)) for y in range(self.height)
        )
