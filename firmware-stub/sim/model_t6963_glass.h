/* The T6963's scan-out: what its RAM and registers put on the glass. */
#ifndef FIRMWARE_STUB_SIM_MODEL_T6963_GLASS_H
#define FIRMWARE_STUB_SIM_MODEL_T6963_GLASS_H

#include "firmware-stub/sim/model_t6963_state.h"

/* Whether blinking things are in their visible phase. */
bool m6963_blink_visible(const M6963 *lcd, uint64_t now);

/* Screen Peek or Screen Copy at the address pointer. Both set or clear the error flag. */
void m6963_peek_or_copy(M6963 *lcd, bool copy, uint64_t now);

void m6963_glass(const Chip *chip, uint64_t now, uint8_t *dots);

#endif
