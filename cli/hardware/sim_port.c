#include "cli/hardware/sim_port.h"

#include "core/mem.h"
#include "core/os/clock.h"
#include "firmware-stub/protocol.h"

enum { NS_PER_US = 1000, LONGEST_WAIT_US = 1000000 };

/* The host's time and the board's move separately, and each byte carries its time of arrival. */
typedef struct {
    Port port;
    SimPortConfig config;
    HostBoard *board;
    uint32_t baud;
    uint64_t now;
    int64_t started; /* on the wall clock */
} SimPort;

static uint64_t sim_now(Port *port)
{
    SimPort *sim = (SimPort *)port;
    uint64_t wall = sim->config.paced ? (uint64_t)(clock_now_us() - sim->started) : 0;
    if (sim->now < wall)
        sim->now = wall;
    return sim->now;
}

static void sim_sleep(Port *port, uint64_t deadline)
{
    SimPort *sim = (SimPort *)port;
    uint64_t now = sim_now(port);
    if (deadline <= now)
        return;
    if (sim->config.paced)
        clock_sleep_us((int64_t)(deadline - now));
    sim->now = deadline;
}

static bool sim_write(Port *port, const uint8_t *bytes, size_t count, Error *err)
{
    SimPort *sim = (SimPort *)port;
    (void)err;
    host_board_send(sim->board, sim_now(port) * NS_PER_US, sim->baud, bytes, count);
    return true;
}

static uint64_t arrival(const SimPort *sim, HostBoardByte byte)
{
    return (byte.time + NS_PER_US - 1) / NS_PER_US + sim->config.reply_delay_us;
}

static bool sim_read(Port *port, uint8_t *bytes, size_t capacity, uint64_t deadline, size_t *count,
                     Error *err)
{
    SimPort *sim = (SimPort *)port;
    (void)err;
    uint64_t now = sim_now(port);
    if (deadline < now)
        deadline = now;
    if (deadline > now + LONGEST_WAIT_US)
        deadline = now + LONGEST_WAIT_US;

    HostBoardByte byte;
    if (!host_board_peek(sim->board, &byte))
        host_board_run(sim->board, deadline * NS_PER_US);
    if (host_board_peek(sim->board, &byte) && arrival(sim, byte) < deadline)
        deadline = arrival(sim, byte);
    sim_sleep(port, deadline);

    *count = 0;
    while (*count < capacity && host_board_peek(sim->board, &byte) &&
           arrival(sim, byte) <= sim->now) {
        host_board_take(sim->board, &byte);
        bytes[(*count)++] = byte.baud == sim->baud ? byte.value : byte.value | 0xF8;
    }
    return true;
}

static bool sim_set_baud(Port *port, uint32_t baud, Error *err)
{
    (void)err;
    ((SimPort *)port)->baud = baud;
    return true;
}

static void sim_close(Port *port)
{
    host_board_free(((SimPort *)port)->board);
    free(port);
}

Port *sim_port_new(Module *module, const SimPortConfig *config)
{
    static const PortMethods methods = {
        .write = sim_write,
        .read = sim_read,
        .set_baud = sim_set_baud,
        .now = sim_now,
        .sleep = sim_sleep,
        .close = sim_close,
    };
    SimPort *sim = mem_alloc(1, sizeof *sim);
    *sim = (SimPort){
        .port = {.methods = &methods, .name = "sim"},
        .config = *config,
        .board = host_board_new(module, config->on_update, config->context),
        .baud = PROTOCOL_BASE_BAUD,
        .started = config->paced ? clock_now_us() : 0,
    };
    if (!sim->board)
        mem_exhausted();
    return &sim->port;
}

HostBoard *sim_port_board(Port *port)
{
    return ((SimPort *)port)->board;
}
