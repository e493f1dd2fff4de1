#pragma once

#include "core/signal/signal.h"

namespace subendo {

enum class Periphery { Brachial, Radial };

/// One cycle of the aortic wave, from its own foot, out of one cycle of a peripheral one (Karamanoglu 1993).
[[nodiscard]] Signal centralWave(const Signal& beat, Span cycle, Periphery site);

} // namespace subendo
