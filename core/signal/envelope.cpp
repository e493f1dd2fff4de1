#include "core/signal/envelope.h"

#include <limits>

namespace subendo {
namespace {

constexpr std::size_t blockSize = 64;
constexpr Envelope::Extent nothing{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

/// Comparisons with NaN are false, which skips missing samples.
void widen(Envelope::Extent& extent, double lowest, double highest)
{
    extent.lowest = lowest < extent.lowest ? lowest : extent.lowest;
    extent.highest = highest > extent.highest ? highest : extent.highest;
}

} // namespace

Envelope::Envelope(const Signal& signal) : signal_(&signal), blocks_(signal.size() / blockSize + 1, nothing)
{
    for (std::size_t i = 0; i < signal.size(); ++i)
        widen(blocks_[i / blockSize], signal.samples[i], signal.samples[i]);
}

Envelope::Extent Envelope::over(Span span) const
{
    Extent extent = nothing;
    if (signal_->empty() || span.toS < signal_->startS || span.fromS > signal_->endS())
        return extent;
    const std::size_t end = signal_->indexAt(span.toS) + 1;
    for (std::size_t i = signal_->indexAt(span.fromS); i < end;) {
        if (i % blockSize == 0 && i + blockSize <= end) {
            widen(extent, blocks_[i / blockSize].lowest, blocks_[i / blockSize].highest);
            i += blockSize;
        } else {
            widen(extent, signal_->samples[i], signal_->samples[i]);
            ++i;
        }
    }
    return extent;
}

} // namespace subendo
