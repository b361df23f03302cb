/* The stub's end of the protocol: whatever it is sent, it must still answer a HELLO. */
#include "tests/fuzz/fuzz.h"

#include "cli/hardware/sim_module.h"
#include "core/link/wire.h"
#include "firmware-stub/sim/host_board.h"
#include "formats/controllers/displays.h"

#include <string.h>

enum { MOST_BYTES = 1500, GREETING = HEADER_HELLO | 0x15 };

/* Sends the bytes, lets the stub finish, and says whether it has answered the greeting. */
static bool exchange(HostBoard *board, const uint8_t *bytes, size_t size)
{
    enum { STEP_NS = 1000000, MOST_STEPS = 100000 };
    WireDecoder decoder = {0};
    bool greeted = false;
    REQUIRE(host_board_send(board, host_board_now(board), 0, bytes, size) == size);
    for (int step = 0; step == 0 || !host_board_idle(board); step++) {
        REQUIRE(step < MOST_STEPS);
        host_board_run(board, host_board_now(board) + STEP_NS);
        size_t length;
        for (HostBoardByte byte; host_board_take(board, &byte);) {
            WireResult result = wire_decode(&decoder, byte.value, &length);
            REQUIRE(result != WIRE_DAMAGED);
            greeted |= result == WIRE_PACKET && decoder.bytes[0] == GREETING &&
                       length > REPLY_DATA && decoder.bytes[REPLY_DATA] == PROTOCOL_VERSION;
        }
    }
    return greeted;
}

static void add_frame(Buffer *line, const uint8_t *packet, size_t size)
{
    uint8_t frame[WIRE_MAX_FRAME];
    buffer_append(line, frame, wire_encode(packet, size, frame));
}

/* After a byte that picks the module, pieces: a length, and so many bytes. An odd length leaves
 * them raw; an even one frames them with a right CRC, which no mutation would find. */
static void make_line(const uint8_t *data, size_t size, Buffer *line)
{
    add_frame(line, (uint8_t[]){HEADER_HELLO}, 1);
    for (size_t at = 1; at < size && line->size < MOST_BYTES;) {
        size_t length = data[at++];
        bool raw = length & 1;
        length = length < size - at ? length : size - at;
        if (raw)
            buffer_append(line, data + at, length);
        else
            add_frame(line, data + at, length);
        at += length;
    }
    buffer_byte(line, PROTOCOL_FLAG);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"rg12864g1", "wg12864e", "wh1604a"};
    Display display;
    ModuleConfig config;
    Error err;
    if (size == 0)
        return 0;
    REQUIRE(display_find(names[data[0] % COUNT_OF(names)], &display, &err) &&
            sim_module_config(&display, &(BusOptions){0}, &config, &err));
    Module *module = module_new(&config);
    HostBoard *board = host_board_new(module, NULL, NULL);
    REQUIRE(module && board);
    Buffer line = {0};
    make_line(data, size, &line);
    exchange(board, line.data, line.size);
    buffer_truncate(&line, 0);
    buffer_byte(&line, PROTOCOL_FLAG);
    add_frame(&line, (uint8_t[]){GREETING}, 1);
    /* The stub may fall back to 115200 in the middle of the first one, and a host then repeats it.
     */
    bool greeted = false;
    for (int attempt = 0; !greeted && attempt < 2; attempt++)
        greeted = exchange(board, line.data, line.size);
    REQUIRE(greeted);
    buffer_free(&line);
    host_board_free(board);
    module_free(module);
    return 0;
}
