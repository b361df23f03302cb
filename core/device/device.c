#include "core/device/device.h"

#include "core/device/panel.h"
#include "core/mem.h"

#include <stdio.h>
#include <string.h>

enum { RECONNECT_PAUSE_US = 250000 };

struct Device {
    Port *port;
    Link *link;
    const Driver *driver;
    bool prepared; /* the memo has been checked against the module, or written */
    int raw_chip;  /* selected by the last call, if that was a raw transfer; else -1 */
    bool warned_off;
    Panel panel;
};

static const Wiring *wiring_of(const DeviceConfig *config)
{
    return wiring_find(config->display.controller, config->bus.wiring);
}

bool device_check_config(const DeviceConfig *config, Error *err)
{
    const Driver *driver = config->display.controller->driver;
    if (!wiring_of(config))
        return FAIL(err, ERROR_USAGE, "the stub cannot drive the %s of %s", config->display.chip,
                    config->display.name);
    return !driver->check || driver->check(config, err);
}

bool device_can_read(const DeviceConfig *config)
{
    return wiring_of(config)->readable && !config->bus.write_only;
}

bool device_check_readable(const DeviceConfig *config, Error *err)
{
    return device_can_read(config) ||
           FAIL(err, ERROR_USAGE, "a module %s cannot be read",
                config->bus.write_only ? "whose R/W is grounded" : "on this bus");
}

/* Everything that decides where a dot is in RAM, and how it gets there. */
static void write_identity(const DeviceConfig *config, uint8_t *out)
{
    const Display *display = &config->display;
    const BusOptions *bus = &config->bus;
    Buffer facts = {0};
    buffer_printf(&facts, "%d %dx%d %d %d %d%d%d", display->controller->driver->id, display->width,
                  display->height, display->packing.bits, display->cell_height,
                  (int)(wiring_of(config) - display->controller->wirings), bus->write_only,
                  bus->dual_scan);
    buffer_append(&facts, display->chip_select.select, sizeof display->chip_select.select);
    uint32_t crc = wire_crc(facts.data, facts.size);
    buffer_free(&facts);
    for (int i = MEMO_IDENTITY; i < MEMO_FLAGS; i++, crc >>= 8)
        out[i] = (uint8_t)crc;
}

static bool memo_is_valid(const Panel *panel)
{
    return panel->memo[MEMO_FORMAT] == MEMO_FORMAT_NOW;
}

static bool memo_is_ours(const Panel *panel)
{
    uint8_t ours[MEMO_FLAGS] = {[MEMO_FORMAT] = MEMO_FORMAT_NOW};
    write_identity(&panel->config, ours);
    return memcmp(panel->memo, ours, sizeof ours) == 0;
}

static bool greet(Device *device, Error *err)
{
    Panel *panel = &device->panel;
    if (!link_connect(device->link, err))
        return false;
    const Greeting *greeting = link_greeting(device->link);
    if (!(greeting->abilities & panel->wiring->ability))
        return FAIL(err, ERROR_DEVICE,
                    "%s: this stub was built without the bus of the %s; run `lcdcast flash` to "
                    "replace it",
                    device->port->name, panel->display->chip);
    memcpy(panel->memo, greeting->memo, sizeof panel->memo);
    memcpy(panel->saved_memo, greeting->memo, sizeof panel->memo);
    program_start(&panel->program, device->link);
    mirror_forget(&panel->mirror);
    device->prepared = false;
    device->raw_chip = -1;
    device->driver->setup(panel);
    return true;
}

Device *device_open(Port *port, const DeviceConfig *config, Error *err)
{
    if (!device_check_config(config, err))
        return NULL;
    Device *device = mem_alloc(1, sizeof *device);
    device->port = port;
    device->link =
        link_new(port, config->baud ? config->baud : LINK_DEFAULT_BAUD, config->cancelled);
    device->driver = config->display.controller->driver;
    device->panel.wiring = wiring_of(config);
    device->panel.config = *config;
    device->panel.display = &device->panel.config.display;
    if (greet(device, err))
        return device;
    device_close(device);
    return NULL;
}

void device_close(Device *device)
{
    if (device)
        link_free(device->link);
    free(device);
}

static bool blame_wiring(const Device *device, const char *finding, Error *err)
{
    const Display *display = device->panel.display;
    return FAIL(err, ERROR_DEVICE,
                "%s: %s; check the module's power, its data lines, and %s. `lcdcast displays %s` "
                "shows the wiring, and `lcdcast selftest` looks for the fault",
                device->port->name, finding, device->panel.wiring->lines, display->name);
}

/* Turns a time-out on the bus into a hint. */
static bool explain(const Device *device, bool ok, Error *err)
{
    if (ok || link_state(device->link) != LINK_BUS_TIMEOUT)
        return ok;
    const Display *display = device->panel.display;
    uint8_t status;
    int chip;
    link_bus_fault(device->link, &status, &chip);
    char which[40] = "", finding[160];
    if (display->chip_select.chips > 1)
        snprintf(which, sizeof which, " (chip %d from the left)", chip + 1);
    snprintf(finding, sizeof finding, "the %s%s %s: its status reads %02Xh", display->chip, which,
             status == UINT8_MAX ? "does not answer" : "never becomes ready", status);
    return blame_wiring(device, finding, err);
}

static bool check(const Device *device, Error *err)
{
    return explain(device, program_check(&device->panel.program, err), err);
}

/* The stub does nothing after a time-out on the bus until it is greeted again. */
static bool recover(Device *device, Error *err)
{
    return link_state(device->link) != LINK_BUS_TIMEOUT || greet(device, err);
}

static void invalidate(Device *device)
{
    Panel *panel = &device->panel;
    memset(panel->memo, 0, sizeof panel->memo);
    panel_save(panel);
    mirror_forget(&panel->mirror);
    device->prepared = false;
}

static bool initialise(Device *device, bool keep, Error *err)
{
    Panel *panel = &device->panel;
    invalidate(device);
    device->driver->reset(panel);
    bool answers = device->driver->initialise(panel, keep);
    if (!check(device, err))
        return false;
    if (!answers) {
        char finding[160];
        snprintf(finding, sizeof finding,
                 "no %s answers: what is written to its RAM does not read back",
                 panel->display->chip);
        return blame_wiring(device, finding, err);
    }
    panel->memo[MEMO_FORMAT] = MEMO_FORMAT_NOW;
    write_identity(&panel->config, panel->memo);
    panel_save(panel);
    notes_detail(panel->config.notes, "initialised the %s", panel->display->chip);
    device->prepared = true;
    return true;
}

/* A look at the module would move its address, which a user of raw transfers relies on. */
static bool is_set_up(Device *device)
{
    Panel *panel = &device->panel;
    if (!device->prepared && memo_is_ours(panel))
        device->prepared = panel_flag(panel, FLAG_TAMPERED) || !device->driver->is_intact ||
                           device->driver->is_intact(panel);
    return device->prepared;
}

bool device_prepare(Device *device, bool force, Error *err)
{
    if (!recover(device, err))
        return false;
    device->raw_chip = -1;
    if (!force && is_set_up(device))
        return true;
    /* A module that was swapped or lost its power may have kept the look from finishing. */
    return recover(device, err) && initialise(device, false, err);
}

static bool end_update(Device *device, Error *err)
{
    panel_save(&device->panel);
    return explain(device, program_end_update(&device->panel.program, err), err);
}

static bool show(Device *device, const Screen *screen, Place place, Error *err)
{
    Panel *panel = &device->panel;
    const Display *display = panel->display;
    if (screen->has_cells ? screen->cells.text != display->controller->text
                          : display_is_character(display))
        return FAIL(err, ERROR_INPUT, "%s cannot show a screen of %s", display->name,
                    screen->has_cells ? "these cells" : "dots");
    if (!device_prepare(device, false, err))
        return false;
    if (panel_flag(panel, FLAG_TAMPERED)) {
        device->driver->restore(panel);
        panel_set_bits(panel, MEMO_FLAGS, FLAG_TAMPERED, false);
    }
    if (panel_flag(panel, FLAG_OFF) && !device->warned_off) {
        notes_warn(panel->config.notes, "the display is off; `lcdcast ctl on` shows the picture");
        device->warned_off = true;
    }
    bool shown = device->driver->show(panel, screen, place, err);
    return check(device, err) && shown && end_update(device, err);
}

bool device_show(Device *device, const Screen *screen, Error *err)
{
    return show(device, screen, (Place){.whole = true}, err);
}

bool device_show_at(Device *device, const Screen *screen, int x, int y, Error *err)
{
    return show(device, screen, (Place){.x = x, .y = y}, err);
}

bool device_check_control(const Display *display, const Control *control, Error *err)
{
    const Controller *controller = display->controller;
    if (!control_exists(controller, control->kind))
        return FAIL(err, ERROR_USAGE, "the %s of %s has no %s", display->chip, display->name,
                    control_name(control->kind));
    return control_check_cursor(display, control, err) &&
           (!controller->driver->check_control ||
            controller->driver->check_control(display, control, err));
}

bool device_control(Device *device, const Control *control, Error *err)
{
    Panel *panel = &device->panel;
    if (!device_check_control(panel->display, control, err) ||
        !device_prepare(device, control->kind == CONTROL_RESET, err))
        return false;
    panel_note_control(panel, control);
    device->driver->control(panel, control);
    return end_update(device, err);
}

bool device_flush(Device *device, Error *err)
{
    return explain(device, program_sync(&device->panel.program, err), err);
}

bool device_idle(Device *device, uint64_t deadline, Error *err)
{
    return explain(device, link_wait(device->link, deadline, -1, err), err);
}

bool device_throttle(Device *device, int updates, Error *err)
{
    return explain(device, link_wait(device->link, UINT64_MAX, updates, err), err);
}

bool device_read(Device *device, Bitmap *dots, Error *err)
{
    Panel *panel = &device->panel;
    if (!device_check_readable(&panel->config, err) || !recover(device, err))
        return false;
    if (memo_is_valid(panel) && !memo_is_ours(panel))
        return FAIL(err, ERROR_DEVICE,
                    "%s: the module was last driven as another display, or with other bus "
                    "options; give the same -d, --fs and bus options as then",
                    device->port->name);
    device->raw_chip = -1;
    if (!is_set_up(device)) {
        if (!recover(device, err) || !initialise(device, true, err) || !end_update(device, err))
            return false;
        notes_warn(panel->config.notes,
                   "nothing has been pushed since the board or the module was reset");
    }
    mirror_forget(&panel->mirror);
    *dots = device->driver->read(panel);
    if (device_flush(device, err))
        return true;
    bitmap_free(dots);
    return false;
}

static bool begin_raw(Device *device, Error *err)
{
    Panel *panel = &device->panel;
    if (!recover(device, err))
        return false;
    if (device->raw_chip < 0) {
        mirror_forget(&panel->mirror);
        panel_set_bits(panel, MEMO_FLAGS, FLAG_TAMPERED, true);
        panel_save(panel);
    }
    return true;
}

bool device_raw(Device *device, int chip, int how, uint8_t *value, Error *err)
{
    Panel *panel = &device->panel;
    if ((how & OP_RAW_READ) && !device_check_readable(&panel->config, err))
        return false;
    if (!begin_raw(device, err))
        return false;
    if (chip != device->raw_chip)
        program_select(&panel->program, chip);
    device->raw_chip = chip;
    if (how & OP_RAW_READ)
        *value = program_raw(&panel->program, how, 0);
    else
        program_raw(&panel->program, how, *value);
    if (!(how & (OP_RAW_READ | OP_RAW_DATA)) && device->driver->after_command)
        device->driver->after_command(panel, *value);
    return check(device, err);
}

bool device_raw_write(Device *device, int address, const uint8_t *bytes, size_t count, Error *err)
{
    device->raw_chip = -1;
    if (!begin_raw(device, err))
        return false;
    mirror_stage_bytes(&device->panel.mirror, address, bytes, (int)count);
    panel_commit(&device->panel);
    return check(device, err);
}

bool device_raw_read(Device *device, int address, uint8_t *bytes, size_t count, Error *err)
{
    if (!device_check_readable(&device->panel.config, err) || !recover(device, err))
        return false;
    device->raw_chip = -1;
    program_read(&device->panel.program, address, bytes, count);
    return check(device, err);
}

bool device_raw_end(Device *device, Error *err)
{
    return recover(device, err) && end_update(device, err) && device_flush(device, err);
}

LinkState device_state(const Device *device)
{
    return link_state(device->link);
}

bool device_reconnect(Device *device, uint64_t deadline, Error *err)
{
    Port *port = device->port;
    SessionCancelFn *cancelled = device->panel.config.cancelled;
    link_abandon(device->link);
    for (;;) {
        bool open = !port->methods->reopen || port->methods->reopen(port, err);
        if (open && greet(device, err))
            return true;
        if (port_now(port) >= deadline || (cancelled && cancelled()))
            return false;
        if (port->methods->sleep)
            port->methods->sleep(port, port_now(port) + RECONNECT_PAUSE_US);
    }
}

LinkStats device_stats(const Device *device)
{
    return link_stats(device->link);
}

const Greeting *device_greeting(const Device *device)
{
    return link_greeting(device->link);
}
