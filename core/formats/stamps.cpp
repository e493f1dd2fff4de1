#include "core/formats/stamps.h"

#include "core/signal/distributions.h"
#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// The kind of stamps is judged from this many rows.
constexpr std::size_t openingRows = 20'000;
/// A link hands over its samples at least this often. Rarer pauses are interruptions.
constexpr double longestPacketS = 2.5;

/// Calls `visit` with the row, its stamp and the step to it, from the second row on.
template <typename Visit>
void forEachStep(const Samples& stamps, Visit visit)
{
    std::size_t row = 0;
    double before = 0;
    stamps.forEach([&](double stamp) {
        if (row > 0)
            visit(row, stamp, stamp - before);
        before = stamp;
        ++row;
    });
}

/// Most files have stamps that lie on a line, to within a fraction of a step. For them this is all that is needed.
std::optional<Timing> evenTiming(const Samples& stamps)
{
    if (stamps.size() < 2)
        return std::nullopt;
    const double first = stamps.at(0);
    const double span = stamps.at(stamps.size() - 1) - first;
    const double step = span / asReal(stamps.size() - 1);
    double worst = 0;
    double row = 0;
    stamps.forEach([&](double stamp) { worst = std::max(std::abs(stamp - first - row++ * step), worst); });
    if (!(worst < step / 4))
        return std::nullopt;
    return Timing{asReal(stamps.size() - 1) / span, 2 * worst / span, first, {{0, stamps.size(), 0}}};
}

double meanOrdinaryStep(const Samples& stamps, double pause)
{
    double sum = 0;
    double count = 0;
    forEachStep(stamps, [&](std::size_t, double, double step) {
        if (std::abs(step) <= pause) {
            sum += step;
            ++count;
        }
    });
    return count > 0 ? sum / count : 0;
}

/// Across lost rows, a signal mostly changes by more than twice what it does just before and after. Noise alone does
/// that about one time in eight.
bool jumpsAt(const std::vector<std::size_t>& pauses, const Samples& signal)
{
    const std::vector<double> steps = differences(signal.part(0, openingRows).read());
    const auto jumps = std::ranges::count_if(pauses, [&](std::size_t i) {
        return i > 0 && i + 1 < steps.size() &&
               std::abs(steps[i]) > 2 * std::max(std::abs(steps[i - 1]), std::abs(steps[i + 1]));
    });
    return static_cast<double>(jumps) > 0.4 * asReal(pauses.size());
}

/// The step that parts one packet from the next. None if each row has a time of its own.
std::optional<double> packetPause(const Samples& stamps, const std::vector<Samples>& lanes, double unitS)
{
    const std::vector<double> steps = differences(stamps.part(0, openingRows).read());
    std::vector<double> within = steps;
    std::erase_if(within, [&](double step) { return !(step >= 0 && step * unitS <= longestPacketS); });
    const double meanStep = mean(within);
    // Rounding puts small steps inside a burst too. Most of the time is spent in the true pauses.
    std::ranges::sort(within);
    double typicalPause = 0;
    for (double half = meanStep * asReal(within.size()) / 2; const double step : within) {
        typicalPause = half > 0 ? step : typicalPause;
        half -= step;
    }
    const double pause = std::max(1.5 * meanStep, typicalPause / 4);
    std::erase_if(within, [&](double step) { return step > pause; });
    if (3 * within.size() < steps.size() || steps.empty())
        return std::nullopt;
    std::vector<std::size_t> pauses;
    std::vector<double> lengths;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i] > pause) {
            pauses.push_back(i);
            lengths.push_back(steps[i]);
        }
    }
    // Rounding to a few milliseconds is mere jitter.
    const double usualPause = median(lengths);
    if (!pauses.empty() && usualPause * unitS < 0.005 && usualPause <= pauseThreshold(stamps))
        return std::nullopt;
    if (mean(within) == 0)
        return pause;
    const bool frequent =
        pauses.size() >= 4 && meanStep * unitS * asReal(steps.size()) <= longestPacketS * asReal(pauses.size());
    const bool bursts = frequent && usualPause >= 4 * mean(within) &&
                        std::ranges::none_of(lanes, [&](const Samples& own) { return jumpsAt(pauses, own); });
    return bursts ? std::optional(pause) : std::nullopt;
}

std::vector<Packet> packetsOf(const Samples& stamps, double pause, std::size_t mostRows)
{
    std::vector<Packet> packets{{0, 1, stamps.at(0), stamps.at(0)}};
    forEachStep(stamps, [&](std::size_t row, double stamp, double step) {
        if (step > pause || packets.back().rows == mostRows)
            packets.push_back({row, 0, stamp, stamp, step > pause});
        ++packets.back().rows;
        packets.back().lastS = stamp;
    });
    return packets;
}

/// A row whose stamp is taken for its time, or a count of rows and the time that they took.
struct Anchor {
    double row;
    double timeS;

    [[nodiscard]] double lateS(double stepS) const { return timeS - row * stepS; }
};

/// A packet's stamp is either its first sample's time, or the time when its last had arrived.
enum class Stamped { First, Last };

std::vector<Anchor> anchorsOf(const std::vector<Packet>& packets, Stamped stamped)
{
    std::vector<Anchor> anchors;
    anchors.reserve(packets.size());
    for (const Packet& own : packets) {
        anchors.push_back(stamped == Stamped::First
                              ? Anchor{asReal(own.firstRow), own.firstS - packets.front().firstS}
                              : Anchor{asReal(own.firstRow + own.rows - 1), own.lastS - packets.front().firstS});
    }
    return anchors;
}

std::vector<Anchor> stridesOf(std::span<const Anchor> anchors)
{
    std::vector<Anchor> strides;
    for (std::size_t i = 1; i < anchors.size(); ++i)
        strides.push_back({anchors[i].row - anchors[i - 1].row, anchors[i].timeS - anchors[i - 1].timeS});
    return strides;
}

struct Pace {
    double stepS = 0;
    /// Three quarters of the strides keep to the pace this closely.
    double spreadS = 0;
};

/// Strides that hold a loss or a stall do not count.
Pace paceOf(const std::vector<Anchor>& strides)
{
    const auto each = [&](auto measure) {
        std::vector<double> values(strides.size());
        std::ranges::transform(strides, values.begin(), measure);
        return values;
    };
    Pace pace{median(each([](Anchor own) { return own.timeS / own.row; }))};
    for (int round = 0; round < 2 && !strides.empty(); ++round) {
        const std::vector<double> errorsS = each([&](Anchor own) { return std::abs(own.lateS(pace.stepS)); });
        pace.spreadS = quantile(errorsS, 0.75);
        const double mostS = 5 * median(errorsS) + 1.5 * pace.stepS;
        Anchor sum{0, 0};
        for (std::size_t i = 0; i < strides.size(); ++i) {
            if (errorsS[i] <= mostS)
                sum = {sum.row + strides[i].row, sum.timeS + strides[i].timeS};
        }
        pace.stepS = sum.row > 0 ? sum.timeS / sum.row : pace.stepS;
    }
    return pace;
}

/// Finds the losses and the pace from a row of anchors. A stamp can be late but never early, so a loss is a lasting
/// rise in the least lateness.
class LossFinder {
public:
    /// `leastLossS` gives what must be exceeded before an anchor, besides the jitter.
    LossFinder(std::vector<Anchor> anchors, double firstStepS, const std::function<double(std::size_t)>& leastLossS)
        : stepS(firstStepS), lost(anchors.size()), anchors_(std::move(anchors))
    {
        for (int round = 0; round < 3; ++round) {
            findLosses(leastLossS);
            fitPace();
        }
    }

    double stepS;
    /// The rows lost just before each anchor.
    std::vector<double> lost;
    double jitterS = 0;
    /// The half-width of the pace's 95 % interval, as a share.
    double doubt = 1;

    /// The least lateness at the start, and how far it drifts later, with the losses put back.
    [[nodiscard]] std::pair<double, double> startAndWanderS(double atStepS) const
    {
        std::vector<double> floorsS;
        double rows = 0;
        for (std::size_t i = 0; i < anchors_.size(); ++i) {
            rows += lost[i];
            const double lateS = anchors_[i].lateS(atStepS) - rows * atStepS;
            if (i % window == 0 && (i == 0 || i + window / 2 <= anchors_.size()))
                floorsS.push_back(lateS);
            floorsS.back() = std::min(floorsS.back(), lateS);
        }
        const auto [least, most] = extremes(floorsS);
        return {floorsS.front(), most - least};
    }

private:
    /// Among this many stamps, one is taken to have come without much delay.
    static constexpr std::size_t window = 12;

    void findLosses(const std::function<double(std::size_t)>& leastLossS)
    {
        // A loss only ever makes a stride longer, so the short ones show the jitter alone.
        std::vector<double> earlyS;
        for (const Anchor stride : stridesOf(anchors_))
            earlyS.push_back(std::max(0.0, -stride.lateS(stepS)));
        jitterS = 1.25 * quantile(earlyS, 0.95);
        const auto floorS = [&](std::size_t first, std::size_t end) {
            double leastS = anchors_[first].lateS(stepS);
            for (std::size_t i = first + 1; i < end; ++i)
                leastS = std::min(leastS, anchors_[i].lateS(stepS));
            return leastS;
        };
        for (std::size_t i = 1, since = 0; i < anchors_.size(); ++i) {
            const std::size_t first = std::max(since, i - std::min(i, window));
            const std::size_t end = std::min(anchors_.size(), i + window);
            const double riseS = floorS(i, end) - floorS(first, i);
            const bool fewWitnesses = end - i < window / 3;
            lost[i] = riseS > leastLossS(i) + (fewWitnesses ? 2 : 1) * jitterS ? std::round(riseS / stepS) : 0;
            since = lost[i] > 0 ? i : since;
        }
    }

    /// One slope for all the stretches between losses, each with its own offset.
    void fitPace()
    {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        std::size_t freedom = 0;
        for (std::size_t first = 0, end = 1; first < anchors_.size(); first = end++) {
            while (end < anchors_.size() && lost[end] == 0)
                ++end;
            const std::span stretch(anchors_.data() + first, end - first);
            Anchor centre{0, 0};
            for (const Anchor own : stretch)
                centre = {centre.row + own.row / asReal(stretch.size()),
                          centre.timeS + own.timeS / asReal(stretch.size())};
            for (const Anchor own : stretch) {
                const Anchor off{own.row - centre.row, own.timeS - centre.timeS};
                xx += off.row * off.row;
                xy += off.row * off.lateS(stepS);
                yy += off.lateS(stepS) * off.lateS(stepS);
            }
            freedom += stretch.size() - 1;
        }
        if (freedom < 2 || !(stepS + xy / xx > 0))
            return;
        stepS += xy / xx;
        const double scatterS = std::sqrt(std::max(0.0, yy - xy * xy / xx) / asReal(freedom - 1));
        doubt = studentT975(freedom - 1) * scatterS / std::sqrt(xx) / stepS;
    }

    std::vector<Anchor> anchors_;
};

/// `lost` has an entry for each packet. Those for which `isPlaced` fails count as lost too.
std::vector<RowRun> runsOf(const std::vector<Packet>& packets, const std::vector<double>& lost,
                           const std::function<bool(std::size_t)>& isPlaced = {})
{
    std::vector<RowRun> runs{{}};
    double shift = 0;
    for (std::size_t i = 0; i < packets.size(); ++i) {
        shift += lost[i];
        if (isPlaced && !isPlaced(i))
            continue;
        if (lost[i] > 0 || runs.back().firstRow + runs.back().rows != packets[i].firstRow)
            runs.push_back({packets[i].firstRow, 0, asReal(packets[i].firstRow) + shift});
        runs.back().rows += packets[i].rows;
    }
    return runs;
}

/// One sample's rounding at each end, or a millisecond's, and some margin.
double roundingS(double stepS)
{
    return 1.5 * std::max(stepS, 0.001);
}

Timing timingOfBursts(const std::vector<Packet>& packets)
{
    Timing timing{.startS = packets.front().firstS,
                  .runs = runsOf(packets, std::vector<double>(packets.size())),
                  .packets = true};
    // The recording may begin and end inside a packet, so the anchor at that end is left out.
    constexpr std::size_t fewestPackets = 4;
    if (packets.size() < fewestPackets)
        return timing;
    std::vector<Anchor> firsts = anchorsOf(packets, Stamped::First);
    std::vector<Anchor> lasts = anchorsOf(packets, Stamped::Last);
    firsts.erase(firsts.begin());
    lasts.pop_back();
    const Pace byFirst = paceOf(stridesOf(firsts));
    const Pace byLast = paceOf(stridesOf(lasts));
    const bool onArrival = byLast.spreadS < 0.9 * byFirst.spreadS;
    const double stepS = (onArrival ? byLast : byFirst).stepS;
    if (!(stepS > 0))
        return timing;
    const double spanS = firsts.back().timeS - firsts.front().timeS;
    const LossFinder finder(std::move(onArrival ? lasts : firsts), stepS,
                            [&](std::size_t) { return roundingS(stepS); });

    std::vector<double> lost = finder.lost;
    lost.insert(onArrival ? lost.end() : lost.begin(), 0);
    // Where a packet beside a loss is short of rows, nothing says which of them went.
    std::vector<double> sizes(packets.size());
    std::ranges::transform(packets, sizes.begin(), [](const Packet& own) { return asReal(own.rows); });
    const double fullSize = median(sizes) - 1;
    timing.runs = runsOf(packets, lost, [&](std::size_t i) {
        return sizes[i] >= fullSize || (lost[i] == 0 && (i + 1 == lost.size() || lost[i + 1] == 0));
    });
    timing.rateHz = 1 / finder.stepS;
    timing.blindS = roundingS(stepS) + finder.jitterS;
    const auto [startS, wanderS] = finder.startAndWanderS(finder.stepS);
    timing.startS += startS;
    timing.wanderS = wanderS;
    // A loss that goes unseen passes for a slower pace.
    timing.rateDoubt = finder.doubt + std::max(timing.blindS, wanderS) / spanS;
    return timing;
}

Timing timingOfSingleRows(const Samples& timesS)
{
    constexpr std::size_t rowsBetweenAnchors = 64;
    const double pauseS = pauseThreshold(timesS);
    const std::vector<Packet> packets = packetsOf(timesS, pauseS, rowsBetweenAnchors);
    std::vector<Anchor> strides;
    for (const Packet& own : packets) {
        if (own.rows > 1)
            strides.push_back({asReal(own.rows - 1), own.lastS - own.firstS});
    }
    const double stepS = paceOf(strides).stepS;
    Timing timing{.startS = packets.front().firstS, .runs = {{0, timesS.size(), 0}}, .blindS = pauseS};
    if (!(stepS > 0))
        return timing;
    // A stamp may seem as much late as another is early.
    const double flickerS =
        std::max(0.6 * stepS, 1.25 * (stepS - extremes(differences(timesS.part(0, openingRows).read())).first));
    // After a stall the stamps catch up, and after a loss they do not.
    const LossFinder finder(anchorsOf(packets, Stamped::Last), stepS, [&](std::size_t i) {
        return packets[i].afterPause ? std::max(flickerS, (packets[i].firstS - packets[i - 1].lastS - stepS) / 4)
                                     : std::numeric_limits<double>::infinity();
    });
    timing.runs = runsOf(packets, finder.lost);
    const double spanS = packets.back().lastS - timing.startS;
    const double steps = timing.length() - 1;
    const auto [startS, wanderS] = finder.startAndWanderS(finder.stepS);
    // The first and the last stamp give the rate, unless one of them is far off the line through the others.
    const double endsOffS = std::abs(spanS - steps * finder.stepS);
    const bool byEnds = endsOffS <= 1.5 * pauseS || wanderS > 1.5 * pauseS;
    timing.rateHz = byEnds ? steps / spanS : 1 / finder.stepS;
    timing.rateDoubt =
        byEnds ? std::min(pauseS, endsOffS + finder.jitterS) / spanS : std::min(finder.doubt, endsOffS / spanS);
    timing.startS += byEnds ? 0 : startS;
    timing.wanderS = wanderS;
    return timing;
}

constexpr std::size_t anyRows = std::numeric_limits<std::size_t>::max();

} // namespace

Timing timingOfRows(const Samples& timesS, const std::vector<Samples>& lanes)
{
    if (const auto even = evenTiming(timesS))
        return *even;
    if (const auto pauseS = packetPause(timesS, lanes, 1))
        return timingOfBursts(packetsOf(timesS, *pauseS, anyRows));
    return timingOfSingleRows(timesS);
}

Timing timingOfPackets(const std::vector<Packet>& packets, double rateHz)
{
    const LossFinder finder(anchorsOf(packets, Stamped::First), 1 / rateHz,
                            [&](std::size_t) { return roundingS(1 / rateHz); });
    const auto [startS, wanderS] = finder.startAndWanderS(1 / rateHz);
    return {.rateHz = rateHz,
            .startS = packets.front().firstS + startS,
            .runs = runsOf(packets, finder.lost),
            .blindS = roundingS(1 / rateHz) + finder.jitterS,
            .wanderS = wanderS,
            .packets = true};
}

std::vector<Samples> withLosses(const std::vector<Samples>& lanes, const Timing& timing)
{
    if (timing.runs.size() == 1 && (lanes.empty() || timing.runs.front().rows == lanes.front().size()))
        return lanes;
    std::vector<PlacedSamples> pieces;
    for (const RowRun& run : timing.runs) {
        for (std::size_t lane = 0; lane < lanes.size(); ++lane)
            pieces.push_back({lane, static_cast<std::size_t>(run.position), lanes[lane].part(run.firstRow, run.rows)});
    }
    return patchedTogether(std::move(pieces), std::vector(lanes.size(), static_cast<std::size_t>(timing.length())));
}

double pauseThreshold(const Samples& stamps)
{
    std::vector<double> steps = differences(stamps.part(0, openingRows).read());
    std::erase_if(steps, [](double step) { return !(step > 0); });
    return 1.5 * quantile(steps, steps.size() < 40 ? 0.5 : 0.95);
}

double usualStep(const std::vector<double>& stamps)
{
    return usualStep(Samples::borrowed(stamps));
}

double usualStep(const Samples& stamps)
{
    if (const auto even = evenTiming(stamps))
        return 1 / even->rateHz;
    const double ordinary = meanOrdinaryStep(stamps, pauseThreshold(stamps));
    // The unit is not known here. Any will do in which the samples come at a likely rate.
    constexpr double likelyStepS = 0.004;
    const double meanStep = mean(differences(stamps.part(0, openingRows).read()));
    const auto pause = meanStep > 0 ? packetPause(stamps, {}, likelyStepS / meanStep) : std::nullopt;
    if (!pause)
        return ordinary;
    const double paced =
        paceOf(stridesOf(anchorsOf(packetsOf(stamps.part(0, openingRows), *pause, anyRows), Stamped::First))).stepS;
    return paced > 0 ? paced : ordinary;
}

} // namespace subendo
