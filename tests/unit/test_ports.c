/* The choice of a port when none is named, on lists that are made up. */
#include "cli/options/group_device.h"
#include "tests/support/check.h"

#include <stdlib.h>

static char built_in[] = "/dev/ttyS0", uno[] = "/dev/ttyACM0", nano[] = "/dev/ttyUSB0";
static char none[] = "", arduino[] = "Arduino Uno";

static SerialInfo ports[] = {
    {.path = built_in, .description = none},
    {.path = uno, .description = arduino, .usb = true, .vendor = 0x2341, .product = 0x43},
    {.path = nano, .description = none, .usb = true, .vendor = 0x1A86, .product = 0x7523},
};

TEST(the_only_usb_port_is_chosen)
{
    Error err;
    char *path = ports_choose(&(SerialList){ports, 2}, &err);
    assert_string_equal(path, uno);
    free(path);
}

TEST(otherwise_the_ports_are_listed)
{
    Error err;
    assert_null(ports_choose(&(SerialList){ports, 3}, &err));
    assert_int_equal(err.kind, ERROR_DEVICE);
    assert_string_equal(err.message, "there are several USB serial ports; choose one with -p, or "
                                     "set LCDCAST_PORT. The ports are:\n"
                                     "  /dev/ttyS0       not USB\n"
                                     "  /dev/ttyACM0     USB 2341:0043  Arduino Uno\n"
                                     "  /dev/ttyUSB0     USB 1a86:7523");
    for (size_t count = 0; count <= 1; count++) {
        assert_null(ports_choose(&(SerialList){ports, count}, &err));
        check_contains(err.message, "there is no USB serial port");
        check_contains(err.message, count ? built_in : "-p sim");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_only_usb_port_is_chosen),
        cmocka_unit_test(otherwise_the_ports_are_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
