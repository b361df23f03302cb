#include "core/link/send_window.h"

#include "core/numeric.h"

#include <string.h>

enum {
    PROBE_ROOM = 8,      /* kept free in the stub's queue */
    MIN_WINDOW = 64,     /* the least that the protocol allows a stub */
    MAX_WINDOW = 1280,   /* more would only add delay, and bytes to repeat */
    FULL_PAYLOAD = 210,  /* a third of the Uno's window; five such carry a 128x64 frame */
    SHORT_PAYLOAD = 40,  /* on a noisy line */
    PAYLOAD_GROWTH = 10, /* for each packet that arrives */

    /* About ten losses at more than one in 200 bytes. */
    LOSS_DEBT = 200,
    DEBT_LIMIT = 10 * LOSS_DEBT,
};

static SendSlot *slot(SendWindow *window, uint64_t number)
{
    return &window->slots[number % SEND_WINDOW_SLOTS];
}

static void limit_payload(SendWindow *window, size_t wanted)
{
    int fitting = (int)window->capacity - 1 - PROTOCOL_CRC_SIZE;
    window->payload_limit =
        (size_t)int_clamp((int)wanted, SHORT_PAYLOAD, int_min(FULL_PAYLOAD, fitting));
}

void send_window_start(SendWindow *window, const Greeting *greeting)
{
    memset(window, 0, sizeof *window);
    window->done = window->sending = window->queued = greeting->next_sequence;
    window->capacity =
        (size_t)int_clamp((int)greeting->window, MIN_WINDOW, MAX_WINDOW) - PROBE_ROOM;
    limit_payload(window, FULL_PAYLOAD);
}

void send_window_add(SendWindow *window, const LinkPacket *packet)
{
    uint8_t bytes[1 + PROTOCOL_MAX_PAYLOAD];
    bytes[0] = (window->queued & HEADER_SEQUENCE) | (packet->ends_update ? HEADER_END : 0);
    memcpy(bytes + 1, packet->bytes, packet->size);
    SendSlot *next = slot(window, window->queued++);
    next->size = wire_encode(bytes, 1 + packet->size, next->frame);
    next->work_us = packet->work_us;
    next->ends_update = packet->ends_update;
}

bool send_window_confirm(SendWindow *window, uint8_t next, uint64_t *updates)
{
    uint64_t count = (next - window->done) & HEADER_SEQUENCE;
    if (count == 0 || count > window->queued - window->done)
        return false;
    for (; count > 0; count--) {
        const SendSlot *packet = slot(window, window->done++);
        *updates += packet->ends_update;
        window->debt -= packet->size < window->debt ? packet->size : window->debt;
        limit_payload(window, window->payload_limit + PAYLOAD_GROWTH);
    }
    return true;
}

bool send_window_go_back(SendWindow *window)
{
    bool repeats =
        window->sending > window->done || (window->sending == window->done && window->written > 0);
    if (repeats) {
        window->debt += LOSS_DEBT;
        limit_payload(window, window->payload_limit * 3 / 4);
    }
    window->sending = window->done;
    window->written = 0;
    return repeats;
}

/* The window counts bytes, not packets, so that the line never waits for a whole packet's room. */
size_t send_window_take(SendWindow *window, const uint8_t **bytes)
{
    /* A repeat that turns out to be needless is still finished: half a frame would be damage. */
    if (window->sending < window->done && window->written == 0)
        window->sending = window->done;
    if (send_window_is_written(window))
        return 0;
    size_t in_flight = window->written;
    for (uint64_t number = window->done; number < window->sending; number++)
        in_flight += slot(window, number)->size;
    const SendSlot *packet = slot(window, window->sending);
    size_t count = packet->size - window->written;
    /* Alone, a frame always fits: its escapes take no room in the stub. */
    if (window->sending > window->done && in_flight + count > window->capacity)
        count = in_flight < window->capacity ? window->capacity - in_flight : 0;

    *bytes = packet->frame + window->written;
    window->written += count;
    if (window->written == packet->size) {
        window->sending++;
        window->written = 0;
    }
    return count;
}

bool send_window_is_lossy(const SendWindow *window)
{
    return window->debt >= DEBT_LIMIT;
}

uint64_t send_window_work_us(const SendWindow *window)
{
    return send_window_is_empty(window) ? 0
                                        : window->slots[window->done % SEND_WINDOW_SLOTS].work_us;
}
