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

static FlightSlot *slot(Flight *flight, uint64_t number)
{
    return &flight->slots[number % FLIGHT_SLOTS];
}

static void limit_payload(Flight *flight, size_t wanted)
{
    int fitting = (int)flight->window - 1 - PROTOCOL_CRC_SIZE;
    flight->payload_limit =
        (size_t)int_clamp((int)wanted, SHORT_PAYLOAD, int_min(FULL_PAYLOAD, fitting));
}

void flight_start(Flight *flight, const Greeting *greeting)
{
    memset(flight, 0, sizeof *flight);
    flight->done = flight->sending = flight->queued = greeting->next_sequence;
    flight->window = (size_t)int_clamp((int)greeting->window, MIN_WINDOW, MAX_WINDOW) - PROBE_ROOM;
    limit_payload(flight, FULL_PAYLOAD);
}

void flight_add(Flight *flight, const LinkPacket *packet)
{
    uint8_t bytes[1 + PROTOCOL_MAX_PAYLOAD];
    bytes[0] = (flight->queued & HEADER_SEQUENCE) | (packet->ends_update ? HEADER_END : 0);
    memcpy(bytes + 1, packet->bytes, packet->size);
    FlightSlot *next = slot(flight, flight->queued++);
    next->size = wire_encode(bytes, 1 + packet->size, next->frame);
    next->work_us = packet->work_us;
    next->ends_update = packet->ends_update;
}

bool flight_confirm(Flight *flight, uint8_t next, uint64_t *updates)
{
    uint64_t count = (next - flight->done) & HEADER_SEQUENCE;
    if (count == 0 || count > flight->queued - flight->done)
        return false;
    for (; count > 0; count--) {
        const FlightSlot *packet = slot(flight, flight->done++);
        *updates += packet->ends_update;
        flight->debt -= packet->size < flight->debt ? packet->size : flight->debt;
        limit_payload(flight, flight->payload_limit + PAYLOAD_GROWTH);
    }
    return true;
}

bool flight_go_back(Flight *flight)
{
    bool repeats =
        flight->sending > flight->done || (flight->sending == flight->done && flight->written > 0);
    if (repeats) {
        flight->debt += LOSS_DEBT;
        limit_payload(flight, flight->payload_limit * 3 / 4);
    }
    flight->sending = flight->done;
    flight->written = 0;
    return repeats;
}

/* The window counts bytes, not packets, so that the line never waits for a whole packet's room. */
size_t flight_take(Flight *flight, const uint8_t **bytes)
{
    /* A repeat that turns out to be needless is still finished: half a frame would be damage. */
    if (flight->sending < flight->done && flight->written == 0)
        flight->sending = flight->done;
    if (flight_is_written(flight))
        return 0;
    size_t in_flight = flight->written;
    for (uint64_t number = flight->done; number < flight->sending; number++)
        in_flight += slot(flight, number)->size;
    const FlightSlot *packet = slot(flight, flight->sending);
    size_t count = packet->size - flight->written;
    /* Alone, a frame always fits: its escapes take no room in the stub. */
    if (flight->sending > flight->done && in_flight + count > flight->window)
        count = in_flight < flight->window ? flight->window - in_flight : 0;

    *bytes = packet->frame + flight->written;
    flight->written += count;
    if (flight->written == packet->size) {
        flight->sending++;
        flight->written = 0;
    }
    return count;
}

bool flight_is_lossy(const Flight *flight)
{
    return flight->debt >= DEBT_LIMIT;
}

uint64_t flight_work_us(const Flight *flight)
{
    return flight_is_empty(flight) ? 0 : flight->slots[flight->done % FLIGHT_SLOTS].work_us;
}
