#pragma once

#include <span>
#include <vector>

namespace subendo {

struct RocPoint {
    double cut = 0;
    double sensitivity = 0;
    double specificity = 0;
};

struct Roc {
    /// At least 0.5, with its 95 % interval (DeLong).
    double area = 0;
    double areaLow = 0;
    double areaHigh = 0;
    /// Values below a cut predict the event.
    bool lowIsRisk = false;
    /// From no case found to all. Cuts lie midway between neighbouring values.
    std::vector<RocPoint> curve;
    /// Where sensitivity plus specificity is highest.
    RocPoint best;
};

/// Needs two people with the event, two without, and two different values.
[[nodiscard]] Roc measureRoc(std::span<const double> marker, const std::vector<bool>& event);

} // namespace subendo
