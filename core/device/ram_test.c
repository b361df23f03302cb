#include "core/device/ram_test.h"

#include "core/random.h"

enum {
    T6963_RAM_SIZE = 8192, /* the least that a module carries */
    KS0108_RAM_SIZE = 512,
    HD44780_CGRAM = 0x40,
    HD44780_CGRAM_SIZE = 64,
    HD44780_DOTS = 0x1F, /* some clones store no more of a pattern's row */
    HD44780_DDRAM = 0x80,
    HD44780_SECOND_LINE = 0xC0,
    HD44780_DDRAM_SIZE = 80,
    MOST_REGIONS = 3,
};

typedef struct {
    int address;
    size_t size;
    uint8_t bits;
} Region;

static void find_regions(const Display *display, Region regions[MOST_REGIONS])
{
    if (display->controller == CONTROLLER_HD44780) {
        size_t second = display_two_line_mode(display) ? HD44780_DDRAM_SIZE / 2 : 0;
        regions[0] = (Region){HD44780_CGRAM, HD44780_CGRAM_SIZE, HD44780_DOTS};
        regions[1] = (Region){HD44780_DDRAM, HD44780_DDRAM_SIZE - second, UINT8_MAX};
        regions[2] = (Region){HD44780_SECOND_LINE, second, UINT8_MAX};
    } else if (display->controller == CONTROLLER_KS0108) {
        regions[0] = (Region){0, (size_t)display->chip_select.chips * KS0108_RAM_SIZE, UINT8_MAX};
    } else {
        regions[0] = (Region){0, T6963_RAM_SIZE, UINT8_MAX};
    }
}

static bool test_region(Device *device, Region region, RamTest *result, Error *err)
{
    uint8_t written[T6963_RAM_SIZE], got[T6963_RAM_SIZE];
    bool wrong[T6963_RAM_SIZE] = {false};
    Random random = {.state = (uint64_t)region.address};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < region.size; i++)
            written[i] = (uint8_t)((pass ? ~written[i] : (int)random_next(&random)) & region.bits);
        if (!device_raw_write(device, region.address, written, region.size, err) ||
            !device_raw_read(device, region.address, got, region.size, err))
            return false;
        for (size_t i = 0; i < region.size; i++) {
            if (wrong[i] || (got[i] & region.bits) == written[i])
                continue;
            wrong[i] = true;
            if (result->wrong++ == 0) {
                result->first_address = region.address + (int)i;
                result->first_written = written[i];
                result->first_read = got[i];
            }
        }
    }
    result->bytes += region.size;
    return true;
}

bool ram_test_run(Device *device, const Display *display, RamTest *result, Error *err)
{
    Region regions[MOST_REGIONS] = {0};
    find_regions(display, regions);
    *result = (RamTest){0};
    for (int i = 0; i < MOST_REGIONS && regions[i].size > 0; i++)
        if (!test_region(device, regions[i], result, err))
            return false;
    return true;
}
