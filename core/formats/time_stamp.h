#pragma once

#include "core/formats/recording_file.h"

namespace subendo {

/// From YYYYMMDDhhmmss with an optional fraction and offset from UTC, as HL7 and DICOM write it. Without seconds there
/// is only a date.
[[nodiscard]] Clock clockFromStamp(const QString& stamp);

/// From the “Z”, “+01:00” or “-0500” at the end of a text.
[[nodiscard]] std::optional<double> utcOffsetS(const QString& text);

/// From a count of days with a fraction, as Excel and MATLAB keep it. `dayZero` is the date that 0 stands for.
[[nodiscard]] Clock clockFromDays(double days, QDate dayZero);

/// How an ECG in a file of its own lies against the pulse.
struct Alignment {
    /// What to add to a time on the ECG's clock to get that on the pulse's.
    double shiftS = 0;
    /// What had to be assumed; empty if the clocks settle it.
    Text assumption{};
    /// The files start at different times, which are known to the second only.
    bool rounded = false;
};

[[nodiscard]] Alignment alignFiles(const Channel& pulse, const Channel& ecg);

} // namespace subendo
