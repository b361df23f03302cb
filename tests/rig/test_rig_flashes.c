/* The order of writes to a character module, watched at every strobe of the real Uno binary. */
#include "cli/hardware/sim_module.h"
#include "tests/rig/rig_port.h"
#include "tests/support/check.h"
#include "tests/support/sim_device.h"

#include <string.h>

typedef struct {
    Rig *rig;
    const Cells *cells;
    Bitmap before, after;
    uint64_t revision;
    int glimpses, flashes;
} Watcher;

static bool same_cell(const Cells *cells, const Bitmap *a, const Bitmap *b, int cell)
{
    int x = cell % cells->columns * cells->cell_width;
    int y = cell / cells->columns * cells->cell_height;
    Pattern one = cells_cut(cells, a, x, y), other = cells_cut(cells, b, x, y);
    return memcmp(&one, &other, sizeof one) == 0;
}

static void look(void *context, uint32_t levels, uint32_t outputs)
{
    Watcher *watcher = context;
    (void)levels;
    (void)outputs;
    if (!watcher->cells || module_revision(rig_module(watcher->rig)) == watcher->revision)
        return;
    watcher->revision = module_revision(rig_module(watcher->rig));
    watcher->glimpses++;
    Bitmap glass = rig_glass(watcher->rig);
    for (int cell = 0; cell < watcher->cells->columns * watcher->cells->rows; cell++)
        watcher->flashes += !same_cell(watcher->cells, &glass, &watcher->before, cell) &&
                            !same_cell(watcher->cells, &glass, &watcher->after, cell);
    bitmap_free(&glass);
}

/* Every frame has new patterns under the same codes, the worst case for writing them in place. */
static int count_flashes(int patterns)
{
    Watcher watcher = {0};
    Error err;
    DeviceConfig config = {.display = check_display("wh1604a")};
    RigConfig rig_config = {
        .firmware = RIG_FIRMWARE_DIR "/uno.elf", .on_pins = look, .context = &watcher};
    assert_true(sim_module_config(&config.display, &config.bus, &rig_config.module, &err));
    watcher.rig = rig_new(&rig_config, &err);
    assert_non_null(watcher.rig);
    Port *port = rig_port_new(watcher.rig);
    Device *device = device_open(port, &config, &err);
    assert_true(device && device_prepare(device, false, &err) && device_flush(device, &err));

    Random random = {1};
    for (int frame = 0; frame < 10; frame++) {
        Screen screen = sim_device_random_cells(&random, &config.display, 16, 4, patterns);
        watcher.cells = &screen.cells;
        watcher.before = rig_glass(watcher.rig);
        watcher.after = sim_device_draw(&screen, &config.display);
        assert_true(device_show(device, &screen, &err) && device_flush(device, &err));
        watcher.cells = NULL;
        bitmap_free(&watcher.before);
        bitmap_free(&watcher.after);
        screen_free(&screen);
    }
    assert_true(watcher.glimpses > 500);
    device_close(device);
    port_close(port);
    rig_free(watcher.rig);
    return watcher.flashes;
}

TEST(no_cell_flashes_while_slots_are_spare)
{
    assert_int_equal(count_flashes(4), 0);
    assert_true(count_flashes(8) > 0); /* so the watcher can see one */
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_cell_flashes_while_slots_are_spare)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
