/* What the runtime's files share. It may change in any release: include lcdcast.h instead.
 *
 * "Along" is the direction in which a byte's dots run, and "across" the other. With these, rows,
 * pages and columns differ only in which of the two is a screen's line. */
#ifndef LCDCAST_PRIVATE_H
#define LCDCAST_PRIVATE_H

#include "lcdcast.h"

/* Define it when compiling the runtime to keep assets elsewhere, such as in an ESP8266's flash. */
#ifndef LCDCAST_READ_BYTE
#if defined(__AVR__) && FLASHEND > 0xFFFF
#define LCDCAST_READ_BYTE(address) pgm_read_byte_far(address)
#elif defined(__AVR__)
#define LCDCAST_READ_BYTE(address) pgm_read_byte(address)
#else
#define LCDCAST_READ_BYTE(address) (*(const uint8_t *)(address))
#endif
#endif

#ifdef __GNUC__
#define LCDCAST_NO_INLINE __attribute__((noinline))
#else
#define LCDCAST_NO_INLINE
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum {
    LCDCAST_PACKING_BITS = 0x0F,
    LCDCAST_PACKING_PAGES = 0x10,
    LCDCAST_PACKING_COLUMNS = 0x20,
    LCDCAST_PACKING_HIGH_BIT_FIRST = 0x40,
    LCDCAST_PACKING_INVERTED = 0x80
};

/* A screen, with what follows from its packing worked out once. */
typedef struct {
    const LcdcastScreen *screen;
    int bytes;    /* along */
    int breadth;  /* across */
    uint8_t bits; /* in a byte */
    uint8_t full; /* those bits */
    uint8_t last; /* the bits of the last byte along that are on the glass */
    uint8_t flip; /* turns stored bits into set dots, and back */
    bool pages;
} LcdcastCanvas;

/* The screen's bytes from `first` up to `end`, in one direction. */
typedef struct {
    int first, end;
} LcdcastRange;

/* Reads compressed bytes by an index that never falls. */
typedef struct LcdcastStream LcdcastStream;
struct LcdcastStream {
    int16_t (*at)(LcdcastStream *stream, size_t index);
    LcdcastDecode *decode;
    LcdcastDecoder decoder;
    size_t taken;
    int16_t latest;
};

/* A bitmap at a position on a canvas. */
typedef struct {
    LcdcastRange lines, columns; /* what it touches */
    int along, across;           /* the byte that holds its first dot; may be off the canvas */
    int bytes, breadth;          /* its own size */
    uint8_t shift;               /* dots from that byte's start to its first dot */
    uint8_t last;                /* the used bits of its own last byte along */
    LcdcastAddress dots, mask;   /* without dots or a stream, all dots are clear */
    /* A shifted byte joins two of the bitmap's. In pages they lie a line apart, so a second
     * stream follows the first instead of a line being stored. */
    LcdcastStream *stream, *stream_behind;
} LcdcastPlace;

/* Set dots, and the bits that are to be drawn at all. */
typedef struct {
    uint8_t set, cover;
} LcdcastByte;

/* One byte of a grid: at `index` of the sink's buffer, or else to its callback. */
void lcdcast_send_(const LcdcastGrid *grid, const LcdcastSink *sink, size_t index, unsigned line,
                   unsigned column, uint8_t byte);

void lcdcast_canvas_(LcdcastCanvas *canvas, const LcdcastScreen *screen);
/* False if none of it is on the canvas. The caller then fills in where the dots come from. */
bool lcdcast_place_(LcdcastPlace *place, const LcdcastCanvas *canvas, int x, int y, int width,
                    int height);
/* What the bitmap gives to a byte that it touches. */
LcdcastByte lcdcast_sample_(const LcdcastCanvas *canvas, const LcdcastPlace *place, int line,
                            int column);
/* Draws it with the screen's ink. */
void lcdcast_put_(const LcdcastCanvas *canvas, int line, int column, LcdcastByte byte);
/* Writes a byte as it is. */
void lcdcast_store_(const LcdcastCanvas *canvas, int line, int column, uint8_t byte);

static inline int lcdcast_least_(int a, int b)
{
    return a < b ? a : b;
}

static inline int lcdcast_most_(int a, int b)
{
    return a > b ? a : b;
}

#ifdef __cplusplus
}
#endif

#endif
