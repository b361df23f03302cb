#include "core/device/bus_trials.h"

#include <string.h>

enum { COMMAND = 0, DATA = OP_RAW_DATA, STATUS = 0, ALL = 0xFF, LONGEST_STEP = 1 + SETUP_SIZE };

enum {
    T6963_AUTO_WRITE = 0xB0,
    T6963_AUTO_READ = 0xB1,
    T6963_WRITE_UP = 0xC0,
    T6963_READ_UP = 0xC1,
    T6963_WRITE_DOWN = 0xC2,
    T6963_READ_DOWN = 0xC3,
    T6963_WRITE_HERE = 0xC4,
    T6963_READ_HERE = 0xC5,
    T6963_IDLE = 0x23,
    T6963_AUTO_READ_READY = 0x04,
    T6963_AUTO_WRITE_READY = 0x08,
    T6963_BLINK = 0x80,
    T6963_BLINK_SAMPLES = 5, /* over one period of a second */

    KS0108_ON = 0x3F,
    KS0108_FIRST_COLUMN = 0x40,
    KS0108_LAST_COLUMN = 0x7F,
    KS0108_SET_COLUMN_BITS = 0xC0,
    KS0108_OFF = 0x20,

    HD44780_EIGHT_BITS = 0x3F, /* the low bits are high so that a short to them does no harm */
    HD44780_WIDTH_BIT = 0x10,
    HD44780_DDRAM = 0x80,
    HD44780_LOW_BITS = 0x0F,
    HD44780_POWER_ON_MS = 50,
    HD44780_SLOWEST_MS = 5, /* a spoiled command may be a Clear */

    RESET_MS = 10,
    NOISE_READS = 4,
};

/* Gathers operations until one needs its answer. Failure sticks, and reads then give 0. */
typedef struct {
    Link *link;
    Controller controller;
    Evidence *evidence;
    uint8_t packet[PROTOCOL_MAX_PAYLOAD];
    size_t size, reads;
    uint64_t work_us;
    bool failed;
    Error *err;
} Bench;

/* Gives the last byte read. */
static uint8_t send(Bench *bench)
{
    uint8_t data[PROTOCOL_MAX_PAYLOAD] = {0};
    LinkPacket packet = {.bytes = bench->packet, .size = bench->size, .work_us = bench->work_us};
    if (!bench->failed)
        bench->failed = bench->reads
                            ? !link_ask(bench->link, &packet, data, bench->reads, bench->err)
                            : !link_send(bench->link, &packet, bench->err);
    uint8_t last = bench->reads ? data[bench->reads - 1] : 0;
    bench->size = bench->reads = bench->work_us = 0;
    return last;
}

static void append(Bench *bench, const uint8_t *bytes, size_t size)
{
    if (bench->size + size > link_payload_limit(bench->link))
        send(bench);
    memcpy(bench->packet + bench->size, bytes, size);
    bench->size += size;
}

static void append_pair(Bench *bench, int op, int operand)
{
    append(bench, (const uint8_t[]){(uint8_t)op, (uint8_t)operand}, 2);
}

static void pause_ms(Bench *bench, int milliseconds)
{
    append_pair(bench, OP_DELAY, milliseconds);
    bench->work_us += (uint64_t)milliseconds * 2000;
}

static void append_read(Bench *bench, int what)
{
    append(bench, &(uint8_t){(uint8_t)(OP_RAW | OP_RAW_NO_WAIT | OP_RAW_READ | what)}, 1);
    bench->reads++;
}

/* A T6963 needs its status read before each transfer, whatever that says. */
static void settle(Bench *bench)
{
    pause_ms(bench, bench->controller == CONTROLLER_HD44780 ? HD44780_SLOWEST_MS : 1);
    if (bench->controller == CONTROLLER_T6963)
        append_read(bench, STATUS);
}

static void put(Bench *bench, int what, int value)
{
    settle(bench);
    append_pair(bench, OP_RAW | OP_RAW_NO_WAIT | what, value);
}

static uint8_t get(Bench *bench, int what)
{
    settle(bench);
    append_read(bench, what);
    return send(bench);
}

static void reset(Bench *bench)
{
    append_pair(bench, OP_RESET, false);
    pause_ms(bench, RESET_MS);
    append_pair(bench, OP_RESET, true);
    pause_ms(bench, RESET_MS);
}

static void use_bus(Bench *bench, int bus, const ChipSelect *selects)
{
    uint8_t op[LONGEST_STEP] = {OP_SETUP};
    op[1 + SETUP_BUS] = (uint8_t)bus;
    op[1 + SETUP_CHIPS] = (uint8_t)(selects->chips ? selects->chips : 1);
    memcpy(op + 1 + SETUP_SELECTS, selects->select, PROTOCOL_MAX_CHIPS);
    append(bench, op, sizeof op);
}

static void record(Bench *bench, Finding finding)
{
    Evidence *evidence = bench->evidence;
    if (evidence->count < EVIDENCE_MOST_FINDINGS)
        evidence->findings[evidence->count++] = finding;
}

/* Whatever the RAM holds shows which lines can differ from each other. */
static void record_noise(Bench *bench)
{
    record(bench, (Finding){.got = get(bench, DATA)});
}

/* Alone among the others, high and then low: sixteen patterns in all. */
static uint8_t walking_bit(int step)
{
    return (uint8_t)(step < 8 ? 1 << step : ~(1 << (step - 8)));
}

/* The pointer is never set, which would take one more command that may be spoiled. */
static void echo_t6963(Bench *bench, uint8_t write, uint8_t read, uint8_t pattern)
{
    put(bench, DATA, pattern);
    put(bench, COMMAND, write);
    if (write != T6963_WRITE_HERE) {
        put(bench, COMMAND, read); /* steps back */
        record_noise(bench);
    }
    put(bench, COMMAND, read);
    record(bench, (Finding){.commands = {{write, ALL}, {read, ALL}},
                            .expected = pattern,
                            .known = ALL,
                            .got = get(bench, DATA)});
}

static void try_t6963(Bench *bench)
{
    uint8_t ever_high = 0;
    for (int i = 0; i < T6963_BLINK_SAMPLES; i++) {
        uint8_t status = get(bench, STATUS);
        record(bench, (Finding){.expected = T6963_IDLE, .known = ALL ^ T6963_BLINK, .got = status});
        ever_high |= status;
        pause_ms(bench, 200);
    }
    record(bench, (Finding){.expected = T6963_IDLE | T6963_BLINK, .known = ALL, .got = ever_high});

    for (int reading = 0; reading <= 1; reading++) {
        uint8_t code = reading ? T6963_AUTO_READ : T6963_AUTO_WRITE;
        put(bench, COMMAND, code);
        record(bench,
               (Finding){.commands = {{code, ALL}},
                         .expected = reading ? T6963_AUTO_READ_READY : T6963_AUTO_WRITE_READY,
                         .known = T6963_AUTO_READ_READY | T6963_AUTO_WRITE_READY,
                         .got = get(bench, STATUS)});
        for (int i = 0; reading && i < 2 * NOISE_READS; i++)
            record_noise(bench);
        reset(bench);
    }
    for (int step = 0; step < 16; step++) {
        echo_t6963(bench, T6963_WRITE_HERE, T6963_READ_HERE, walking_bit(step));
        if (step < 8)
            echo_t6963(bench, T6963_WRITE_UP, T6963_READ_DOWN, walking_bit(step));
        else
            echo_t6963(bench, T6963_WRITE_DOWN, T6963_READ_UP, walking_bit(step));
    }
}

static void try_ks0108(Bench *bench)
{
    record(bench, (Finding){.expected = KS0108_OFF, .known = ALL, .got = get(bench, STATUS)});
    put(bench, COMMAND, KS0108_ON);
    record(bench,
           (Finding){.commands = {{KS0108_ON, ALL}}, .known = ALL, .got = get(bench, STATUS)});
    for (int i = 0; i < NOISE_READS; i++)
        record_noise(bench);
    for (int step = 0; step < 32; step++) {
        uint8_t column = step < 16 ? KS0108_FIRST_COLUMN : KS0108_LAST_COLUMN;
        put(bench, COMMAND, column);
        put(bench, DATA, walking_bit(step % 16));
        put(bench, COMMAND, column);
        record_noise(bench); /* the dummy read */
        record(bench, (Finding){.commands = {{column, KS0108_SET_COLUMN_BITS}},
                                .expected = walking_bit(step % 16),
                                .known = ALL,
                                .got = get(bench, DATA)});
    }
}

static void use_eight_bits(Bench *bench)
{
    for (int i = 0; i < 3; i++)
        put(bench, COMMAND, HD44780_EIGHT_BITS);
}

static void echo_hd44780(Bench *bench, NeededCommand width, uint8_t address, uint8_t pattern)
{
    put(bench, COMMAND, address);
    put(bench, DATA, pattern);
    put(bench, DATA, pattern ^ ALL); /* or the data register alone would give the pattern back */
    put(bench, COMMAND, address);
    record(bench, (Finding){.commands = {width, {address, HD44780_DDRAM}},
                            .expected = pattern,
                            .known = ALL,
                            .got = get(bench, DATA)});
}

/* A short can turn every Function Set into one for four bits. Strobing each byte twice then still
 * puts something varied into RAM, and gets it back. */
static void stir_hd44780(Bench *bench, uint8_t pattern)
{
    static const int steps[] = {COMMAND, DATA, DATA, COMMAND};
    for (size_t i = 0; i < 2 * COUNT_OF(steps); i++)
        put(bench, steps[i / 2], steps[i / 2] == DATA ? pattern : HD44780_DDRAM);
    record_noise(bench);
    record_noise(bench);
}

/* Always in 8-bit mode, which a module on four lines can do with the upper half of each byte. */
static void try_hd44780(Bench *bench)
{
    const NeededCommand width = {HD44780_EIGHT_BITS, HD44780_WIDTH_BIT};
    for (int i = 0; i < 2 * NOISE_READS; i++)
        record_noise(bench);
    for (int step = 0; step < 16; step++) {
        uint8_t pattern = walking_bit(step), address = HD44780_DDRAM | pattern;
        put(bench, COMMAND, address);
        record(bench, (Finding){.commands = {width, {address, HD44780_DDRAM}},
                                .expected = address ^ HD44780_DDRAM,
                                .known = ALL,
                                .got = get(bench, STATUS)});
        use_eight_bits(bench); /* a spoiled address may have been a Function Set */
        echo_hd44780(bench, width, HD44780_DDRAM, pattern);
        echo_hd44780(bench, width, HD44780_DDRAM | HD44780_LOW_BITS, pattern);
        stir_hd44780(bench, pattern);
    }
}

static void try_controller(Bench *bench)
{
    if (bench->controller == CONTROLLER_T6963)
        try_t6963(bench);
    else if (bench->controller == CONTROLLER_KS0108)
        try_ks0108(bench);
    else
        try_hd44780(bench);
}

/* Each bus has its own strobes, so a read on the other one meets nothing but the pull-ups. */
static uint8_t read_idle_bus(Bench *bench, const ChipSelect *selects)
{
    use_bus(bench, bench->controller == CONTROLLER_T6963 ? BUS_HD44780_8 : BUS_T6963, selects);
    append_read(bench, STATUS); /* lets go of the lines, which then need time to rise */
    return get(bench, STATUS);
}

/* Leaves a chip that answers selected, and says whether there is one. */
static bool find_chips(Bench *bench, const ChipSelect *selects)
{
    Evidence *evidence = bench->evidence;
    int answering = -1;
    for (int chip = (selects->chips ? selects->chips : 1) - 1; chip >= 0; chip--) {
        append_pair(bench, OP_SELECT, chip);
        /* Twice, in case a spoiled command has left an HD44780 giving half a byte at a time. */
        uint8_t first = get(bench, STATUS);
        evidence->status[chip] = (first & get(bench, STATUS)) | (uint8_t)~evidence->lines;
        if (evidence->status[chip] != ALL)
            answering = chip;
    }
    append_pair(bench, OP_SELECT, answering < 0 ? 0 : answering);
    return answering >= 0;
}

bool experiments_run(Link *link, const DeviceConfig *config, Evidence *evidence, Error *err)
{
    static const int buses[] = {[CONTROLLER_T6963] = BUS_T6963,
                                [CONTROLLER_KS0108] = BUS_KS0108,
                                [CONTROLLER_HD44780] = BUS_HD44780_8};
    Controller controller = config->display.controller;
    const ChipSelect *selects = &config->display.chip_select;
    Bench bench = {.link = link, .controller = controller, .evidence = evidence, .err = err};
    *evidence = (Evidence){.lines = config->bus.four_bit ? 0xF0 : ALL};

    /* No valid memo starts with zero. */
    append(&bench, (const uint8_t[]){OP_MEMO, 0, 1, 0}, 4);
    evidence->idle = read_idle_bus(&bench, selects) | (uint8_t)~evidence->lines;
    use_bus(&bench, buses[controller], selects);
    reset(&bench);
    pause_ms(&bench, HD44780_POWER_ON_MS);
    if (controller == CONTROLLER_HD44780) {
        use_eight_bits(&bench);
        put(&bench, COMMAND, HD44780_DDRAM);
    }
    if (find_chips(&bench, selects) && evidence->idle == ALL)
        try_controller(&bench);
    reset(&bench);
    send(&bench);
    return !bench.failed && link_flush(link, err);
}
