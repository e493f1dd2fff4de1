#include "core/files/channel_guess.h"

#include "core/beats/conditioning.h"
#include "core/beats/track_measures.h"
#include "core/formats/units.h"
#include "core/signal/summaries.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

bool matches(const QString& name, const char* pattern)
{
    return QRegularExpression(QString::fromLatin1(pattern), QRegularExpression::CaseInsensitiveOption)
        .match(name)
        .hasMatch();
}

/// The right heart, the lungs and the veins have pressures too.
bool namesLowPressure(const QString& name)
{
    return matches(name,
                   R"(right\W*(ventric|heart)|ventric\w*\W+(destro|dx|right)|pulmon|polmon|atri(al|um|o)|venous|wedge|)"
                   R"((^|[^a-z])(rvp?|rap|lap|pap|cvp|pcwp?|icp)($|[^a-z]))");
}

std::optional<Site> siteNamedIn(const QString& name)
{
    for (const auto& [site, pattern] : {std::pair{Site::CarotidDiameter, R"(diam|disten|^line\W?\d)"},
                                        {Site::LeftVentricle, "ventric|(^|[^a-z])lvp?($|[^a-z])"},
                                        {Site::Carotid, "caroti"},
                                        {Site::Femoral, "femor"},
                                        {Site::Brachial, "brach|omeral|^rebap"},
                                        {Site::Radial, "radial|^abp$|^art$|^peripheral$"},
                                        {Site::Aorta, "aort|(^|[^a-z])aop?($|[^a-z])"}}) {
        if (matches(name, pattern))
            return site;
    }
    return std::nullopt;
}

/// How much the opening seconds look like an ECG and like a pulse; 0 for not at all.
struct Shape {
    double ecg = 0;
    double pulse = 0;
    double cycleS = 0;
};

constexpr double openingS = 20;
constexpr std::array usualRatesHz{125.0, 250.0, 500.0, 1000.0, 2000.0, 5000.0, 10000.0};
using Openings = std::vector<std::vector<double>>;

Openings openingsOf(const Block& block, Progress* progress)
{
    std::vector<Samples> parts;
    for (const Channel& channel : block) {
        const double rateHz = channel.rateHz > 0 ? std::min(channel.rateHz, highestUsableRateHz) : usualRatesHz.back();
        parts.push_back(channel.samples.part(0, static_cast<std::size_t>(openingS * rateHz)));
    }
    return readTogether(parts, progress);
}

Shape shapeOf(const std::vector<double>& opening, double rateHz)
{
    Shape shape;
    if (rateHz < lowestUsableRateHz || rateHz > highestUsableRateHz)
        return shape;
    const std::size_t count = std::min(opening.size(), static_cast<std::size_t>(openingS * rateHz));
    const Signal head{{opening.data(), opening.data() + count}, rateHz, 0};
    const Track track = buildTrack(detect(head, {}), {}, {});
    if (track.mean && track.mean->measures.height() > 0) {
        const BeatMeasures& beat = track.mean->measures;
        const bool wide = beat.formFactor() > 0.2 && beat.formFactor() < 0.62 &&
                          beat.systolicMeanLevel > beat.baseLevel + 0.5 * beat.height();
        const auto regular = std::ranges::count_if(track.beats, [](const Beat& b) { return b.shapeDeviation < 0.15; });
        shape.pulse = wide && regular >= 3 ? static_cast<double>(regular) / static_cast<double>(track.beats.size()) +
                                                 track.mean->notchKnown
                                           : 0;
        // Beside a finger's plethysmogram, the pressure trace is the one with a blood pressure's numbers.
        if (shape.pulse > 0 && beat.baseLevel > 30 && beat.peakLevel < 260 && beat.height() > 15)
            shape.pulse += 1;
        shape.cycleS = track.mean->cycle.lengthS;
    }
    const EcgDetection ecg = detectEcg(head);
    if (shape.pulse == 0 && ecg.readable() && ecg.qrsWidthMs < 190) {
        // The lead whose complexes stand out most from the rest of the trace.
        const Signal slope = derivative(ecg.trace);
        std::vector<double> steepness;
        for (const double value : slope.samples)
            steepness.push_back(std::abs(value));
        shape.ecg = quantile(steepness, 0.995) / std::max(1e-300, quantile(steepness, 0.75));
        shape.cycleS = median(differences(ecg.rTimesS()));
    }
    return shape;
}

std::optional<double> guessRateHz(const Openings& openings)
{
    std::optional<double> best;
    double bestScore = -1e9;
    for (const double rateHz : usualRatesHz) {
        for (const auto& opening : std::span(openings).first(std::min<std::size_t>(openings.size(), 12))) {
            const Shape shape = shapeOf(opening, rateHz);
            if (shape.pulse == 0 && shape.ecg == 0)
                continue;
            const double score = std::min(shape.pulse, 1.0) - 2 * std::abs(std::log(shape.cycleS * 70 / 60));
            if (score > bestScore) {
                bestScore = score;
                best = rateHz;
            }
        }
    }
    return best;
}

bool namesLead(const QString& name)
{
    return matches(name, R"(e[ck]g|^(ml)?(i|ii|iii)$|^av[rlf]$|^(v|mcl)\d?$)");
}

bool namesPulse(const QString& name)
{
    return matches(name, "puls|polso|press|tono|bp");
}

} // namespace

Site firstFreeSite(const std::set<Site>& taken)
{
    for (const Site site : {Site::Carotid, Site::Femoral, Site::Brachial, Site::Radial}) {
        if (!taken.contains(site))
            return site;
    }
    return Site::Aorta;
}

ChannelGuess guessChannels(const Block& block, const QString& fileName, const std::set<Site>& taken, Progress* progress)
{
    const Openings openings = openingsOf(block, progress);
    ChannelGuess guess;
    if (block.front().rateHz == 0)
        guess.rateHz = guessRateHz(openings);
    double bestEcg = 0;
    double bestPulse = 0;
    std::optional<std::size_t> unnamedPulse;

    for (std::size_t c = 0; c < block.size(); ++c) {
        const Channel& channel = block[c];
        if (channel.unusable || namesLowPressure(channel.name))
            continue;
        // Where the name says nothing, the heading may: a sensor's type, or the struct that holds the channel.
        const bool telling = namesLead(channel.name) || siteNamedIn(channel.name) || namesPulse(channel.name);
        const QString name = telling || channel.heading.startsWith(channel.name) ? channel.name : channel.heading;
        const Shape shape = shapeOf(openings[c], channel.rateHz > 0 ? channel.rateHz : guess.rateHz.value_or(0));
        const bool namedEcg = namesLead(name);
        guess.onlyLeads = guess.onlyLeads && namedEcg;
        const double ecgScore = namedEcg ? 1000 + (matches(name, "^(ml)?ii$") ? 1000 : 0) + std::min(shape.ecg, 999.0)
                                         : std::min(shape.ecg, 999.0);
        const auto site = namedEcg ? std::nullopt : siteNamedIn(name);
        if (site) {
            const auto same = std::ranges::find(guess.pulses, *site, &ChannelGuess::Pulse::site);
            if (same == guess.pulses.end())
                guess.pulses.push_back({*site, {c}});
            else if (site == Site::CarotidDiameter)
                same->channels.push_back(c);
        } else if (ecgScore > bestEcg) {
            bestEcg = ecgScore;
            guess.ecg = c;
        }
        const bool namedPulse = namesPulse(name) || pulseConversion(channel.unit).unit == Unit::Mmhg;
        if (const double score = shape.pulse + (namedPulse ? 3 : 0); !site && !namedEcg && score > bestPulse) {
            bestPulse = score;
            unnamedPulse = c;
        }
    }
    if (guess.pulses.empty() && unnamedPulse) {

        const auto named = siteNamedIn(fileName);
        guess.pulses.push_back({named.value_or(firstFreeSite(taken)), {*unnamedPulse}, named.has_value()});
        if (guess.ecg == unnamedPulse)
            guess.ecg.reset();
    }
    return guess;
}

} // namespace subendo
