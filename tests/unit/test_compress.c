/* The compressor, and both decompressors: the host's and the runtime's. */
#include "core/mem.h"
#include "firmware-stub/runtime/lcdcast.h"
#include "formats/assets/compress.h"
#include "tests/support/check.h"
#include "tests/support/packbits.h"

#include <string.h>

/* Hex bytes, where "07*3" is three of them. */
static Buffer bytes_of(const char *text)
{
    Buffer bytes = {0};
    while (*text) {
        char *end;
        int byte = (int)strtol(text, &end, 16);
        size_t count = *end == '*' ? strtoul(end + 1, &end, 10) : 1;
        memset(buffer_extend(&bytes, count), byte, count);
        text = end;
    }
    return bytes;
}

static void check_expands(const Buffer *stream, size_t frame_size, const Buffer *expected)
{
    Buffer bytes = {0};
    Error err;
    uint8_t *exact = mem_alloc(stream->size, 1); /* so that ASan sees a read past the end */
    memcpy(exact, stream->data, stream->size);
    assert_true(compress_expand(exact, stream->size, frame_size, expected->size, &bytes, &err));
    assert_int_equal(bytes.size, expected->size);
    assert_memory_equal(bytes.data, expected->data, bytes.size);

    LcdcastDecoder decoder;
    memset(&decoder, 0xA5, sizeof decoder);
    lcdcast_decode_start(&decoder, LCDCAST_ADDRESS(exact));
    for (size_t i = 0; i < bytes.size; i++) {
        int16_t byte = lcdcast_decode(&decoder);
        assert_true(byte != LCDCAST_UNCHANGED || i >= frame_size);
        bytes.data[i] = byte == LCDCAST_UNCHANGED ? bytes.data[i - frame_size] : (uint8_t)byte;
    }
    assert_memory_equal(bytes.data, expected->data, bytes.size);
    buffer_free(&bytes);
    free(exact);
}

static size_t check_round_trip(const Buffer *bytes, size_t frame_size)
{
    Buffer stream = {0};
    compress_frames(bytes->data, bytes->size, frame_size, &stream);
    check_expands(&stream, frame_size, bytes);
    size_t size = stream.size;
    assert_true(size <= packbits_least_size(bytes));
    buffer_free(&stream);
    return size;
}

TEST(reads_streams_worked_out_from_the_manual)
{
    static const struct {
        const char *stream, *bytes;
    } cases[] = {
        {"02 01 02 03 fd 09 00 80", "01 02 03 09*4 80"},
        {"81 07 7f 01*128", "07*128 01*128"},
        {"00 05 80 01 06 07", "05 06 07"},
        {"80 22 09 41 62 a1 05", "09*3 00*2 ff*3 05 00*2"},
        {"80 5d 7e 00 5e ff", "00*30 ff*31 00*286"},
        {"80 3f 34 12 09", "09*4660"},
        {"80 03 01 02 03 04 81 00 09 80", "01 02 03 04 01 02 09 04"},
        {"80 00 07 60 41 c1 06 00 08", "07 ff 00 00 07 ff 08"},
        {"80 00 07 60 c4 05", "07 ff 07 ff 07 ff 07"},
        {"80 00 07 c0 04 60 e2 08 00", "07 07 ff 07 07 07"},
        {"80 00 07 1e ff 01*286 e0 25 01", "07 01*286 07"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer stream = bytes_of(cases[i].stream), bytes = bytes_of(cases[i].bytes);
        check_expands(&stream, 4, &bytes);
        buffer_free(&stream);
        buffer_free(&bytes);
    }
}

TEST(writes_the_shortest_streams)
{
    static const struct {
        const char *bytes;
        size_t frame_size;
        const char *stream;
    } cases[] = {
        {"01 02 03", 3, "02 01 02 03"},
        {"09*128", 128, "81 09"},
        {"00*1024", 1024, "80 5f 00 04"},
        {"00*100 ff*30 18 00*5", 136, "80 5e 45 7d a4 18"},
        {"01 02 03 04 05 01 02 03 04 05", 5, "80 04 01 02 03 04 05 84"},
        {"05*3 ff*3 05*3 ff*3 05*3 ff*3 05*3 ff*3", 24, "80 22 05 62 c5 05"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer bytes = bytes_of(cases[i].bytes), stream = {0};
        compress_frames(bytes.data, bytes.size, cases[i].frame_size, &stream);
        check_bytes(&stream, cases[i].stream);
        buffer_free(&stream);
        buffer_free(&bytes);
    }
}

/* Noise, runs, repeats of what went before and of the last frame, in pieces of up to `longest`. */
static Buffer mixture(Random *random, size_t size, size_t frame_size, int longest)
{
    Buffer bytes = {0};
    while (bytes.size < size) {
        int kind = random_between(random, 0, 5);
        unsigned value = kind == 0 ? 0x00 : kind == 1 ? 0xFF : random_next(random) & 0xFF;
        size_t back = kind == 3   ? frame_size
                      : kind == 4 ? (size_t)random_between(random, 1, 600)
                                  : 0;
        int count = random_between(random, 1, longest) * (back ? 8 : 1);
        for (int i = 0; i < count; i++)
            buffer_byte(&bytes, kind == 5                    ? random_next(random) & 0xFF
                                : back && back <= bytes.size ? bytes.data[bytes.size - back]
                                                             : value);
    }
    buffer_truncate(&bytes, size);
    return bytes;
}

TEST(round_trips_and_never_loses_to_packbits)
{
    static const int longest[] = {2, 6, 40, 400};
    Random random = {1};
    for (size_t i = 0; i < 600; i++) {
        size_t frame_size = (size_t)random_between(&random, 1, i % 3 ? 1500 : 20);
        size_t size = frame_size * (size_t)random_between(&random, 1, 4);
        Buffer bytes = mixture(&random, size, frame_size, longest[i % COUNT_OF(longest)]);
        check_round_trip(&bytes, frame_size);
        buffer_free(&bytes);
    }
}

TEST(counts_at_the_limits_of_each_head)
{
    static const size_t counts[] = {1, 2, 30, 31, 32, 128, 129, 286, 287, 65535, 65536, 65537};
    static const uint8_t values[] = {0x00, 0xFF, 0x80};
    for (size_t i = 0; i < COUNT_OF(counts) * COUNT_OF(values); i++) {
        Buffer bytes = {0};
        size_t count = counts[i / COUNT_OF(values)];
        buffer_byte(&bytes, 0x11);
        memset(buffer_extend(&bytes, count), values[i % COUNT_OF(values)], count);
        assert_true(check_round_trip(&bytes, bytes.size) <= 10);
        buffer_free(&bytes);
    }
}

TEST(replays_at_the_limits_of_each_distance)
{
    Random random = {2};
    for (size_t i = 0; i < 40; i++) {
        size_t gap = i < 30 ? 225 + i : 65480 + i;
        Buffer motif = bytes_of("00*9 05*9 ff*9 06*9 00*9 07*9 ff*40"), bytes = {0};
        buffer_append(&bytes, motif.data, motif.size);
        for (size_t k = 0; k < gap; k++)
            buffer_byte(&bytes, (unsigned)random_between(&random, 1, 100) * 2 + k % 2);
        buffer_append(&bytes, motif.data, motif.size);
        check_round_trip(&bytes, bytes.size);
        buffer_free(&motif);
        buffer_free(&bytes);
    }
}

TEST(more_operations_than_one_replay_holds)
{
    Buffer bytes = {0};
    for (int i = 0; i < 40000; i++)
        buffer_append(&bytes, (uint8_t[]){0, 0, 0, 0xFF, 0xFF, 0xFF}, 6);
    assert_true(check_round_trip(&bytes, bytes.size) < 20);
    buffer_free(&bytes);
}

TEST(the_host_refuses_damaged_streams)
{
    static const char *const streams[] = {
        "02 01 02",       /* a literal cut short */
        "fd",             /* a run without its byte */
        "80 5f 01",       /* half a count */
        "80 5f 00 00",    /* a count of 0 */
        "80 80",          /* a skip in the first frame */
        "80 40 c0 05",    /* a replay from before the start */
        "80 40 c0 02",    /* a replay of itself */
        "80 40 c0 00 40", /* and of what follows it */
        "80 5f ff ff",    /* more than the limit */
    };
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        Buffer stream = bytes_of(streams[i]), bytes = {0};
        Error err;
        assert_false(compress_expand(stream.data, stream.size, 4, 1000, &bytes, &err));
        check_contains(err.message, "damaged");
        buffer_free(&stream);
        buffer_free(&bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_streams_worked_out_from_the_manual),
        cmocka_unit_test(writes_the_shortest_streams),
        cmocka_unit_test(round_trips_and_never_loses_to_packbits),
        cmocka_unit_test(counts_at_the_limits_of_each_head),
        cmocka_unit_test(replays_at_the_limits_of_each_distance),
        cmocka_unit_test(more_operations_than_one_replay_holds),
        cmocka_unit_test(the_host_refuses_damaged_streams),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
