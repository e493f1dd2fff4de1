#include "core/formats/sample_store.h"

#include <algorithm>
#include <map>

namespace subendo {
namespace {

Taps::Stretch spanning(Taps::Stretch a, Taps::Stretch b)
{
    if (a.empty() || b.empty())
        return a.empty() ? b : a;
    return {std::min(a.first, b.first), std::max(a.end, b.end)};
}

} // namespace

Taps::Stretch Taps::wanted(std::size_t lane) const
{
    Stretch all;
    for (std::size_t i = 0; lane < lanes_.size() && i < lanes_[lane].size(); ++i)
        all = spanning(all, lanes_[lane][i].left);
    return all;
}

Taps::Stretch Taps::wanted() const
{
    Stretch all;
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane)
        all = spanning(all, wanted(lane));
    return all;
}

void Taps::deliver(Tap& tap, std::span<const double> values)
{
    tap.left.first += values.size();
    meter_->done += static_cast<double>(values.size());
    const auto& convert = tap.reading->samples.convert_;
    if (!convert) {
        tap.reading->take(values);
        return;
    }
    for (; !values.empty(); values = values.subspan(converted_.size())) {
        converted_.resize(std::min(values.size(), samplesPerPiece));
        std::ranges::transform(values.first(converted_.size()), converted_.begin(), std::cref(convert));
        tap.reading->take(converted_);
    }
}

void Taps::skipTo(Tap& tap, std::size_t index)
{
    static const std::vector<double> missing(1024, missingSample);
    for (index = std::min(index, tap.left.end); tap.left.first < index;)
        deliver(tap, std::span(missing).first(std::min(missing.size(), index - tap.left.first)));
}

void Taps::put(std::size_t lane, std::size_t index, std::span<const double> values)
{
    for (std::size_t i = 0; lane < lanes_.size() && i < lanes_[lane].size(); ++i) {
        Tap& tap = lanes_[lane][i];
        skipTo(tap, index);
        if (const std::size_t end = std::min(tap.left.end, index + values.size()); tap.left.first < end)
            deliver(tap, values.subspan(tap.left.first - index, end - tap.left.first));
    }
    if (meter_->progress != nullptr && meter_->total > 0)
        meter_->progress->report(meter_->done, meter_->total);
    else if (meter_->progress != nullptr && meter_->progress->cancelled())
        throw Cancelled();
}

void Taps::delegate(const std::vector<Reading>& readings) const
{
    serve(readings, {meter_->progress, 0, 0});
}

void Taps::serve(const std::vector<Reading>& readings, Meter meter)
{
    std::vector<std::pair<const SampleStore*, Taps>> passes;
    std::map<const SampleStore*, std::size_t> places;
    for (const Reading& reading : readings) {
        const Samples& samples = reading.samples;
        if (samples.empty())
            continue;
        const auto [place, isNew] = places.emplace(samples.store_.get(), passes.size());
        if (isNew)
            passes.emplace_back(samples.store_.get(), Taps(meter));
        auto& lanes = passes[place->second].second.lanes_;
        lanes.resize(std::max(lanes.size(), samples.lane_ + 1));
        lanes[samples.lane_].push_back({&reading, {samples.first_, samples.first_ + samples.count_}});
    }
    for (auto& [store, waiting] : passes) {
        Taps taps = std::move(waiting);
        store->feed(taps);
        for (std::vector<Tap>& lane : taps.lanes_) {
            for (Tap& tap : lane)
                taps.skipTo(tap, tap.left.end);
        }
    }
}

void scan(const std::vector<Reading>& readings, Progress* progress)
{
    Taps::Meter meter{progress, 0, 0};
    for (const Reading& reading : readings)
        meter.total += static_cast<double>(reading.samples.size());
    Taps::serve(readings, meter);
}

} // namespace subendo
