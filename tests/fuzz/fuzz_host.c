/* The host's end of the protocol: whatever the stub says, each command ends, in bounded time. */
#include "tests/fuzz/fuzz.h"

#include "core/device/device.h"
#include "core/link/wire.h"
#include "formats/controllers/displays.h"

#include <string.h>

/* A stub that answers every packet well, except where the input says otherwise. */
typedef struct {
    Port port;
    const uint8_t *script;
    size_t left;
    uint64_t now;
    WireDecoder decoder;
    uint8_t sequence;
    Buffer replies;
    size_t delivered;
} Impostor;

enum { PLAIN, SILENT, RAW, PATCHED, RESIZED, TWICE, WITH_DATA, MOVES };

static uint8_t next_byte(Impostor *stub)
{
    if (stub->left == 0)
        return 0;
    stub->left--;
    return *stub->script++;
}

static void answer(Impostor *stub, uint8_t header)
{
    enum { WINDOW = 255 };
    uint8_t reply[WIRE_MAX_PACKET] = {header};
    size_t size = REPLY_DATA;
    if (!(header & HEADER_CONTROL) && (header & HEADER_SEQUENCE) == stub->sequence)
        stub->sequence = (stub->sequence + 1) & HEADER_SEQUENCE;
    reply[1] = stub->sequence;
    if ((header & HEADER_KIND) == HEADER_HELLO) {
        memcpy(reply + REPLY_DATA, (uint8_t[]){PROTOCOL_VERSION, 0xFF, 0, WINDOW}, 4);
        size += GREETING_SIZE;
    }
    int move = next_byte(stub) % MOVES;
    for (int count = move == RAW || move == PATCHED ? next_byte(stub) % 40 : 0; count > 0;
         count--) {
        uint8_t place = next_byte(stub);
        if (move == RAW)
            buffer_byte(&stub->replies, place);
        else
            reply[place % size] = next_byte(stub);
    }
    if (move == RESIZED || move == WITH_DATA)
        size = next_byte(stub) + (move == WITH_DATA ? REPLY_DATA : 0U);
    if (move == WITH_DATA)
        memset(reply + REPLY_DATA, next_byte(stub), size - REPLY_DATA);
    for (int times = move == SILENT ? 0 : move == TWICE ? 2 : 1; times > 0; times--) {
        uint8_t frame[WIRE_MAX_FRAME];
        buffer_append(&stub->replies, frame, wire_encode(reply, size, frame));
    }
}

static bool write_bytes(Port *port, const uint8_t *bytes, size_t count, Error *err)
{
    (void)err;
    Impostor *stub = (Impostor *)port;
    size_t size;
    for (size_t i = 0; i < count; i++)
        if (wire_decode(&stub->decoder, bytes[i], &size) == WIRE_PACKET)
            answer(stub, stub->decoder.bytes[0]);
    return true;
}

static bool read_bytes(Port *port, uint8_t *bytes, size_t capacity, uint64_t deadline,
                       size_t *count, Error *err)
{
    enum { READ_US = 1000, LONGEST_US = 2000000000 };
    (void)err;
    Impostor *stub = (Impostor *)port;
    size_t waiting = stub->replies.size - stub->delivered;
    *count = waiting < capacity ? waiting : capacity;
    memcpy(bytes, buffer_text(&stub->replies) + stub->delivered, *count);
    stub->delivered += *count;
    stub->now = *count || deadline <= stub->now ? stub->now + READ_US : deadline;
    REQUIRE(stub->now < LONGEST_US);
    return true;
}

static bool set_baud(Port *port, uint32_t baud, Error *err)
{
    (void)port;
    (void)err;
    REQUIRE(baud >= LINK_MIN_BAUD && baud <= LINK_MAX_BAUD);
    return true;
}

static uint64_t now(Port *port)
{
    return ((Impostor *)port)->now;
}

static bool run_commands(Device *device, const Display *display, unsigned choice, Error *err)
{
    Screen screen = {.has_cells =
                         display_is_character(display) || (display->cell_width && choice & 1)};
    if (screen.has_cells)
        screen.cells = cells_new(display, 2, 1);
    screen.dots = bitmap_new(11, 5);
    bitmap_invert(&screen.dots);
    Bitmap dots = {0};
    bool ok = (choice & 2 ? device_show_at(device, &screen, 1, 1, err)
                          : device_show(device, &screen, err)) &&
              device_flush(device, err) && (choice & 4 || device_read(device, &dots, err));
    bitmap_free(&dots);
    screen_free(&screen);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"t6963:16x16", "ra6963:24x16", "ks0108:72x16",
                                        "hd44780:4x2"};
    static const PortMethods methods = {
        .write = write_bytes, .read = read_bytes, .set_baud = set_baud, .now = now};
    Impostor stub = {.port = {.methods = &methods, .name = "port"}, .script = data, .left = size};
    unsigned choice = next_byte(&stub);
    DeviceConfig config = {.page_flip = choice & 0x20};
    Error err = {0};
    REQUIRE(display_find(names[choice % COUNT_OF(names)], &config.display, &err));
    Device *device = device_open(&stub.port, &config, &err);
    fuzz_outcome(device && run_commands(device, &config.display, choice >> 2, &err), &err);
    device_close(device);
    buffer_free(&stub.replies);
    return 0;
}
