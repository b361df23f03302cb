/* What the files of the KS0108's folder share. */
#ifndef FORMATS_CONTROLLERS_KS0108_PARTS_H
#define FORMATS_CONTROLLERS_KS0108_PARTS_H

#include "core/device/panel.h"
#include "core/device/self_test.h"

enum { CHIP_WIDTH = 64, LINES = 64 };

extern const Driver ks0108_driver;
extern const SelfTest ks0108_self_test;
WiringDiagnosis ks0108_diagnose;

#endif
