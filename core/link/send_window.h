/* The packets that the stub has not confirmed, and which of their bytes may be written next.
 *
 * This is bookkeeping only: core/link/link.c has the port and the clock. */
#ifndef CORE_LINK_SEND_WINDOW_H
#define CORE_LINK_SEND_WINDOW_H

#include "core/link/link.h"

/* Under half the sequence numbers, so that old and new differ. */
enum { FLIGHT_SLOTS = 30 };

typedef struct {
    uint8_t frame[WIRE_MAX_FRAME];
    size_t size;
    uint64_t work_us;
    bool ends_update;
} FlightSlot;

/* Packets are numbered without wrapping. */
typedef struct {
    uint64_t done;    /* the first that the stub has not confirmed */
    uint64_t sending; /* the first that has not been written in full */
    size_t written;   /* of that one */
    uint64_t queued;  /* the first that does not exist yet */

    size_t window;
    size_t payload_limit; /* shrinks with each loss, and grows with each packet that arrives */
    size_t debt;          /* grows with each loss, and is paid off by bytes that arrive */
    FlightSlot slots[FLIGHT_SLOTS];
} Flight;

void flight_start(Flight *flight, const Greeting *greeting);

/* There must be a free slot. */
void flight_add(Flight *flight, const LinkPacket *packet);

/* Takes the stub's next sequence number, and adds the updates that it completes to *updates.
 * Returns whether it confirms any packet. */
bool flight_confirm(Flight *flight, uint8_t next, uint64_t *updates);

/* Starts again at the first unconfirmed packet. Returns whether any byte will be repeated. */
bool flight_go_back(Flight *flight);

/* The bytes that the window admits now, which count as written. Returns 0 if there are none. */
size_t flight_take(Flight *flight, const uint8_t **bytes);

/* Whether losses have been too frequent for this rate. */
bool flight_is_lossy(const Flight *flight);

/* How long the stub may need for the oldest packet. */
uint64_t flight_work_us(const Flight *flight);

static inline bool flight_is_empty(const Flight *flight)
{
    return flight->done == flight->queued;
}

static inline bool flight_is_full(const Flight *flight)
{
    return flight->queued - flight->done == FLIGHT_SLOTS;
}

static inline bool flight_is_written(const Flight *flight)
{
    return flight->sending == flight->queued;
}

#endif
