#include "core/formats/sample_store.h"

#include "core/signal/parallel.h"

#include <algorithm>

namespace subendo {
namespace {

struct MemoryStore : SampleStore {
    MemoryStore(std::span<const double> values, SignalPtr owner) : values(values), owner(std::move(owner)) {}
    void feed(Taps& taps) const override { taps.put(0, 0, values); }

    std::span<const double> values;
    SignalPtr owner;
};

struct InterleavedStore : SampleStore {
    InterleavedStore(Samples mixed, std::size_t lanes) : mixed(std::move(mixed)), lanes(lanes) {}

    void feed(Taps& taps) const override
    {
        const Taps::Stretch frames = taps.wanted();
        std::size_t position = frames.first * lanes;
        std::vector<double> own;
        const auto deal = [&](std::span<const double> piece) {
            for (std::size_t start = 0; start < std::min(lanes, piece.size()); ++start) {
                const std::size_t lane = (position + start) % lanes;
                if (taps.wanted(lane).empty())
                    continue;
                own.clear();
                for (std::size_t i = start; i < piece.size(); i += lanes)
                    own.push_back(piece[i]);
                taps.put(lane, (position + start) / lanes, own);
            }
            position += piece.size();
        };
        taps.delegate({{mixed.part(position, (frames.end - frames.first) * lanes), deal}});
    }

    Samples mixed;
    std::size_t lanes;
};

struct PatchedStore : SampleStore {
    explicit PatchedStore(std::vector<PlacedSamples> pieces) : pieces(std::move(pieces)) {}

    void feed(Taps& taps) const override
    {
        std::vector<Reading> readings;
        for (const PlacedSamples& piece : pieces) {
            const Taps::Stretch wanted = taps.wanted(piece.lane);
            const std::size_t first = std::max(wanted.first, piece.position);
            if (first >= std::min(wanted.end, piece.position + piece.samples.size()))
                continue;
            readings.push_back({piece.samples.part(first - piece.position, wanted.end - first),
                                [&taps, lane = piece.lane, index = first](std::span<const double> values) mutable {
                                    taps.put(lane, index, values);
                                    index += values.size();
                                }});
        }
        taps.delegate(readings);
    }

    std::vector<PlacedSamples> pieces;
};

} // namespace

Samples::Samples(std::vector<double> values)
    : count_(values.size()), held_(std::make_shared<Signal>(Signal{std::move(values), 0, 0}))
{
    store_ = std::make_shared<MemoryStore>(held_->samples, SignalPtr(held_));
}

Samples::Samples(std::shared_ptr<const SampleStore> store, std::size_t lane, std::size_t count)
    : store_(std::move(store)), lane_(lane), count_(count)
{
}

Samples Samples::borrowed(std::span<const double> values)
{
    return {std::make_shared<MemoryStore>(values, SignalPtr()), 0, values.size()};
}

Samples Samples::part(std::size_t first, std::size_t count) const
{
    Samples part = *this;
    first = std::min(first, count_);
    part.first_ += first;
    part.count_ = std::min(count, count_ - first);
    if (part.count_ != count_)
        part.held_.reset();
    return part;
}

Samples Samples::converted(std::function<double(double)> convert) const
{
    Samples result = *this;
    result.held_.reset();
    if (convert_)
        convert = [before = convert_, then = std::move(convert)](double value) { return then(before(value)); };
    result.convert_ = std::move(convert);
    return result;
}

std::vector<double> Samples::read(Progress* progress) const
{
    if (count_ < samplesWorthAThread || !store_->seeks())
        return std::move(readTogether({*this}, progress).front());
    std::vector<double> values;
    reserveSamples(values, count_);
    values.resize(count_);
    std::atomic<std::size_t> done = 0;
    inParts(count_, 0, [&](Part own) {
        const auto take = [&, target = values.data() + own.first](std::span<const double> piece) mutable {
            target = std::ranges::copy(piece, target).out;
            if (progress != nullptr)
                progress->report(asReal(done += piece.size()), asReal(count_));
        };
        scan({{part(own.first, own.end - own.first), take}});
    });
    return values;
}

std::vector<std::vector<double>> readTogether(const std::vector<Samples>& all, Progress* progress)
{
    std::vector<std::vector<double>> rows(all.size());
    std::vector<Reading> readings;
    for (std::size_t i = 0; i < all.size(); ++i) {
        reserveSamples(rows[i], all[i].size());
        readings.push_back({all[i], [&row = rows[i]](std::span<const double> piece) {
                                row.insert(row.end(), piece.begin(), piece.end());
                            }});
    }
    scan(readings, progress);
    return rows;
}

std::vector<Samples> deinterleaved(const Samples& mixed, std::size_t lanes)
{
    const auto store = std::make_shared<InterleavedStore>(mixed, lanes);
    std::vector<Samples> rows;
    for (std::size_t lane = 0; lane < lanes; ++lane)
        rows.push_back(lanes == 1 ? mixed : Samples(store, lane, mixed.size() / lanes));
    return rows;
}

std::vector<Samples> patchedTogether(std::vector<PlacedSamples> pieces, const std::vector<std::size_t>& lengths)
{
    const auto store = std::make_shared<PatchedStore>(std::move(pieces));
    std::vector<Samples> rows;
    rows.reserve(lengths.size());
    for (const std::size_t length : lengths)
        rows.emplace_back(store, rows.size(), length);
    return rows;
}

} // namespace subendo
