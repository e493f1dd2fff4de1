#pragma once

namespace subendo {

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] double halfWidth() const { return (high - low) / 2; }
    bool operator==(const Interval&) const = default;
};

} // namespace subendo
