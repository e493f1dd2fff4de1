#include "core/files/overview.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t mostPoints = 4 << 20;

double clockHzOf(const Channel& channel)
{
    return channel.rateHz > 0 ? channel.rateHz : 1;
}

/// Appends the extremes of every `stride` samples.
auto condenser(std::vector<double>& points, std::size_t stride)
{
    return [&points, stride, room = std::size_t{0}](std::span<const double> piece) mutable {
        while (!piece.empty()) {
            if (room == 0) {
                points.insert(points.end(), 2, missingSample);
                room = stride;
            }
            const std::size_t count = std::min(room, piece.size());
            if (const auto [lowest, highest] = extremes(piece.first(count)); lowest <= highest) {
                points[points.size() - 2] = std::fmin(points[points.size() - 2], lowest);
                points.back() = std::fmax(points.back(), highest);
            }
            room -= count;
            piece = piece.subspan(count);
        }
    };
}

} // namespace

Overview makeOverview(const RecordingFile& file, Progress* progress)
{
    std::size_t channels = 1;
    for (const Block& block : file.blocks)
        channels += block.size();
    const std::size_t points = std::clamp<std::size_t>(mostPoints / channels, 4096, 1 << 17);
    Overview overview;
    std::vector<Reading> readings;
    for (const Block& block : file.blocks) {
        std::vector<SignalPtr>& row = overview.emplace_back();
        for (const Channel& channel : block) {
            if (channel.samples.held() && channel.rateHz > 0) {
                row.emplace_back(channel.samples.held());
                continue;
            }
            const auto signal = std::make_shared<Signal>(Signal{{}, clockHzOf(channel), 0});
            std::vector<double>& own = signal->samples;
            if (channel.samples.size() <= points) {
                readings.push_back({channel.samples, [&own](std::span<const double> piece) {
                                        own.insert(own.end(), piece.begin(), piece.end());
                                    }});
            } else {
                const std::size_t stride = 2 * channel.samples.size() / points + 1;
                signal->rateHz *= 2 / static_cast<double>(stride);
                readings.push_back({channel.samples, condenser(own, stride)});
            }
            row.emplace_back(signal);
        }
    }
    scan(readings, progress);
    return overview;
}

std::vector<SignalPtr> readDetail(const Block& block, Span span, Progress* progress)
{
    std::vector<Samples> parts;
    std::vector<double> startsS;
    std::size_t total = 0;
    for (const Channel& channel : block) {
        const double first = std::floor(std::max(0.0, span.fromS) * clockHzOf(channel));
        const double count = std::max(0.0, span.toS * clockHzOf(channel) - first) + 2;
        parts.push_back(channel.samples.part(static_cast<std::size_t>(first), static_cast<std::size_t>(count)));
        startsS.push_back(first / clockHzOf(channel));
        total += parts.back().size();
    }
    if (total > mostPoints)
        return {};
    std::vector<SignalPtr> detail;
    for (std::vector<double>& row : readTogether(parts, progress)) {
        const std::size_t c = detail.size();
        detail.push_back(SignalPtr(Signal{std::move(row), clockHzOf(block[c]), startsS[c]}));
    }
    return detail;
}

} // namespace subendo
