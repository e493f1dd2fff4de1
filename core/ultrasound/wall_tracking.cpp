#include "core/ultrasound/wall_tracking.h"

#include "core/signal/summaries.h"
#include "core/ultrasound/wall_finding.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace subendo {
namespace {

constexpr double windowMm = 0.79;
constexpr std::size_t pictureColumns = 400;
constexpr std::size_t pictureRows = 200;

} // namespace

/// One wall of one line.
class WallFollower {
public:
    /// `outward` is 1 if the lumen lies above the wall, and otherwise -1.
    WallFollower(const Scan& scan, double depthMm, double outward)
        : outward_(outward), mmPerSample_(scan.mmPerSample()),
          width_(std::max<std::size_t>(8, static_cast<std::size_t>(windowMm / mmPerSample_))),
          patience_(static_cast<int>(0.025 * scan.frameRateHz) + 2), depthsMm_{depthMm},
          aligned_{std::vector<double>(static_cast<std::size_t>(thickestWallMm / mmPerSample_)), 1 / mmPerSample_,
                   -thickestWallMm / 2}
    {
        for (auto* part : {&real_, &imaginary_, &lastReal_, &lastImaginary_})
            part->resize(width_ + 2 * margin);
    }

    void take(const Demodulator& demodulator, std::span<const double> line)
    {
        const double centre = depthsMm_.back() / mmPerSample_;
        if (!(centre > 0 && centre < asReal(line.size()))) {
            loss = WallLoss::LeftThePicture;
            return;
        }
        // The window follows the wall, and lies on the same depths in both frames of a pair.
        const std::ptrdiff_t first = std::lround(centre - asReal(real_.size()) / 2);
        demodulator.analytic(line, first, real_, imaginary_);
        if (lastFirst_)
            correlate(std::clamp<std::ptrdiff_t>(first - *lastFirst_, -margin + 1, margin - 1), first - *lastFirst_);
        lastFirst_ = first;
        real_.swap(lastReal_);
        imaginary_.swap(lastImaginary_);
    }

    /// Adds a frame's echoes around the wall to their sum, in which they stand still.
    void remember(const Profile& echoes)
    {
        for (std::size_t i = 0; i < aligned_.size(); ++i)
            aligned_.samples[i] += echoes.samples[echoes.indexAt(depthMm() + outward_ * aligned_.timeS(i))];
    }

    [[nodiscard]] WallEcho echo() const { return outerEcho(aligned_); }

    void shift(double byMm)
    {
        for (double& mm : depthsMm_)
            mm += byMm;
    }

    [[nodiscard]] double depthMm() const { return depthsMm_.back(); }
    /// One for each frame but the last.
    [[nodiscard]] const std::vector<double>& depthsMm() const { return depthsMm_; }

    WallLoss loss = WallLoss::None;

private:
    static constexpr std::ptrdiff_t margin = 7;

    struct Pair {
        std::complex<double> acrossFrames;
        std::complex<double> acrossDepths;
        double power = 0;
    };

    void correlate(std::ptrdiff_t shift, std::ptrdiff_t wanted)
    {
        const float* re = real_.data() + margin;
        const float* im = imaginary_.data() + margin;
        const float* lastRe = lastReal_.data() + margin + shift;
        const float* lastIm = lastImaginary_.data() + margin + shift;
        std::array<float, 5> sums{};
        for (std::size_t i = 0; i < width_; ++i) {
            sums[0] += lastRe[i] * re[i] + lastIm[i] * im[i];
            sums[1] += lastIm[i] * re[i] - lastRe[i] * im[i];
            sums[2] += re[i + 1] * re[i] + im[i + 1] * im[i];
            sums[3] += im[i + 1] * re[i] - re[i + 1] * im[i];
            sums[4] += re[i] * re[i] + im[i] * im[i] + lastRe[i] * lastRe[i] + lastIm[i] * lastIm[i];
        }
        pairs_[pairsTaken_ % pairs_.size()] = {{sums[0], sums[1]}, {sums[2], sums[3]}, sums[4] / 2};
        if (++pairsTaken_ < 2)
            return;

        // Three pairs span four frames, and give the movement of the middle one.
        Pair all;
        for (const Pair& pair : pairs_)
            all = {all.acrossFrames + pair.acrossFrames, all.acrossDepths + pair.acrossDepths, all.power + pair.power};
        usualPower_ = pairsTaken_ <= pairs_.size() ? all.power : usualPower_;
        const double carrier = std::arg(all.acrossDepths);
        const bool clear =
            carrier > 0 && all.power > usualPower_ / 25 && std::norm(all.acrossFrames) > 0.6 * all.power * all.power;
        unclearFrames_ = clear ? 0 : unclearFrames_ + 1;
        if (unclearFrames_ > patience_ || shift != wanted)
            loss = WallLoss::Faded;
        depthsMm_.push_back(depthsMm_.back() + (carrier > 0 ? mmPerSample_ * std::arg(all.acrossFrames) / carrier : 0));
    }

    double outward_;
    double mmPerSample_;
    std::size_t width_;
    int patience_;
    std::vector<double> depthsMm_;
    Profile aligned_;
    std::vector<float> real_, imaginary_, lastReal_, lastImaginary_;
    std::optional<std::ptrdiff_t> lastFirst_;
    std::array<Pair, 3> pairs_{};
    std::size_t pairsTaken_ = 0;
    double usualPower_ = 0;
    int unclearFrames_ = 0;
};

namespace {

/// Neighbouring lines of one artery have one wave, and nearly one diameter.
void dropOddLines(TrackedWalls& tracked)
{
    std::vector<std::vector<double>> kept;
    for (const Signal& diameter : tracked.diametersMm) {
        if (!diameter.empty())
            kept.push_back(diameter.samples);
    }
    if (kept.size() < 3)
        return;
    std::vector<double> sizes;
    for (std::vector<double>& line : kept) {
        const double size = sizes.emplace_back(mean(line));
        std::ranges::for_each(line, [size](double& mm) { mm -= size; });
    }
    const std::vector<double> typical = columnMedians(kept);
    for (std::size_t i = 0; i < tracked.walls.size(); ++i) {
        const std::vector<double>& own = tracked.diametersMm[i].samples;
        if (own.empty())
            continue;
        const Line fit = fitLine(typical, own);
        const bool otherSize = !tracked.walls[i].byHand && std::abs(mean(own) / median(sizes) - 1) > 0.2;
        if (fit.rSquared < 0.75 || fit.slope < 0.6 || fit.slope > 1.6 || otherSize) {
            tracked.walls[i].loss = WallLoss::UnlikeTheOthers;
            tracked.diametersMm[i] = {};
        }
    }
}

} // namespace

struct WallTracker::LineState {
    LineWalls walls;
    WallFollower nearWall;
    WallFollower farWall;
    MMode picture;
    /// The frame in which the artery has been narrowest so far.
    std::vector<double> narrowest{};
    Span narrowestMm{0, HUGE_VAL};

    /// One frame's strongest echo is a matter of chance, so the walls move to those that all frames show.
    void settle()
    {
        const WallEcho near = nearWall.echo();
        const WallEcho far = farWall.echo();
        nearWall.shift(-near.outwardMm);
        farWall.shift(far.outwardMm);
        walls.nearMm -= near.outwardMm;
        walls.farMm += far.outwardMm;
        walls.doubtMm = std::max(walls.doubtMm, near.doubtMm + far.doubtMm);
        narrowestMm = {narrowestMm.fromS - near.outwardMm, narrowestMm.toS + far.outwardMm};
        for (std::size_t column = 0; column < picture.nearMm.size(); ++column) {
            picture.nearMm[column] -= near.outwardMm;
            picture.farMm[column] += far.outwardMm;
        }
    }
};

std::vector<std::size_t> WallTracker::surveyedFrames(const Scan& scan)
{
    // One cycle at 40 bpm, in steps that are shorter than an upstroke.
    constexpr double surveyedS = 1.5;
    constexpr double stepS = 0.05;
    const std::size_t step = std::max<std::size_t>(2, static_cast<std::size_t>(stepS * scan.frameRateHz));
    std::vector<std::size_t> frames;
    for (std::size_t frame = 0; frame + 1 < scan.frames && asReal(frame) <= surveyedS * scan.frameRateHz; frame += step)
        frames.push_back(frame);
    return frames;
}

WallTracker::WallTracker(const Scan& scan, std::span<const double> pairs, const std::vector<LineWalls>& given)
    : scan_(scan), demodulator_(pairs.first(std::min(pairs.size(), 4 * scan.lines * scan.depths)))
{
    std::vector<LineSurvey> surveys(scan.lines, LineSurvey(scan));
    const std::size_t perFrame = scan.lines * scan.depths;
    for (std::size_t at = 0; at + 2 * perFrame <= pairs.size(); at += 2 * perFrame) {
        for (std::size_t i = 0; i < scan.lines; ++i)
            surveys[i].take(demodulator_, pairs.subspan(at + i * scan.depths, scan.depths),
                            pairs.subspan(at + perFrame + i * scan.depths, scan.depths));
    }
    for (const LineSurvey& survey : surveys)
        brightest_ = std::max(brightest_, std::ranges::max(survey.first.samples));
    const std::vector<LineWalls> found = findWalls(surveys);
    for (std::size_t i = 0; i < scan.lines; ++i) {
        const LineWalls walls = i < given.size() && given[i].byHand
                                    ? LineWalls{.nearMm = given[i].nearMm, .farMm = given[i].farMm, .byHand = true}
                                    : found[i];
        const MMode picture{i,
                            std::min(pictureRows, scan.depths),
                            asReal(scan.depths) * scan.mmPerSample(),
                            asReal(scan.frames) / scan.frameRateHz,
                            {},
                            {},
                            {}};
        lines_.push_back({walls, {scan, walls.nearMm, -1}, {scan, walls.farMm, 1}, picture});
    }
}

WallTracker::~WallTracker() = default;

void WallTracker::take(std::span<const double> echoes)
{
    while (!echoes.empty()) {
        const auto part = echoes.first(std::min(echoes.size(), scan_.depths - pending_.size()));
        echoes = echoes.subspan(part.size());
        if (part.size() == scan_.depths) {
            takeLine(part);
            continue;
        }
        pending_.insert(pending_.end(), part.begin(), part.end());
        if (pending_.size() == scan_.depths) {
            takeLine(pending_);
            pending_.clear();
        }
    }
}

void WallTracker::takeLine(std::span<const double> line)
{
    const std::size_t frame = linesTaken_ / scan_.lines;
    LineState& own = lines_[linesTaken_++ % scan_.lines];
    for (WallFollower* wall : {&own.nearWall, &own.farWall}) {
        if (own.walls.loss != WallLoss::None)
            break;
        wall->take(demodulator_, line);
        own.walls.loss = wall->loss;
    }
    if (const Span now{own.nearWall.depthMm(), own.farWall.depthMm()}; now.lengthS() < own.narrowestMm.lengthS()) {
        own.narrowestMm = now;
        own.narrowest.assign(line.begin(), line.end());
    }

    MMode& picture = own.picture;
    if (frame * pictureColumns < picture.nearMm.size() * scan_.frames)
        return;
    constexpr double shownDb = 40;
    const Profile echoes{demodulator_.envelope(line), 1 / scan_.mmPerSample()};
    own.nearWall.remember(echoes);
    own.farWall.remember(echoes);
    const std::vector<double>& sizes = echoes.samples;
    for (std::size_t row = 0; row < picture.rows; ++row) {
        const double size = *std::max_element(sizes.data() + row * sizes.size() / picture.rows,
                                              sizes.data() + (row + 1) * sizes.size() / picture.rows);
        const double share = size > 0 && brightest_ > 0 ? 1 + 20 * std::log10(size / brightest_) / shownDb : 0;
        // Sixteen greys show all there is to see, and take little room in the history.
        picture.grey.push_back(static_cast<std::uint8_t>(17 * std::lround(15 * std::clamp(share, 0.0, 1.0))));
    }
    picture.nearMm.push_back(own.nearWall.depthMm());
    picture.farMm.push_back(own.farWall.depthMm());
}

TrackedWalls WallTracker::finish()
{
    TrackedWalls tracked;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        LineState& own = lines_[i];
        Signal& diameter = tracked.diametersMm.emplace_back(Signal{{}, scan_.frameRateHz});
        if (own.walls.loss == WallLoss::None && !own.walls.byHand)
            own.settle();
        if (own.walls.loss == WallLoss::None && own.narrowestMm.lengthS() <= 0)
            own.walls.loss = WallLoss::UnlikeTheOthers;
        if (own.walls.loss == WallLoss::None) {
            Signal skewed{own.farWall.depthsMm(), scan_.frameRateHz, asReal(i) * scan_.lineDelayUs / 1e6};
            std::ranges::transform(skewed.samples, own.nearWall.depthsMm(), skewed.samples.begin(), std::minus());
            diameter.samples.resize(skewed.size());
            for (std::size_t frame = 0; frame < skewed.size(); ++frame)
                diameter.samples[frame] = skewed.at(diameter.timeS(frame));
            own.walls.imtMm = intimaMediaMm({demodulator_.envelope(own.narrowest), 1 / scan_.mmPerSample()},
                                            own.narrowestMm.fromS, own.narrowestMm.toS);
        }
        tracked.walls.push_back(own.walls);
        tracked.pictures.push_back(std::move(own.picture));
    }
    dropOddLines(tracked);
    return tracked;
}

} // namespace subendo
