#include "core/files/trace_loader.h"

#include "core/exam/echo_json.h"
#include "core/exam/runs.h"
#include "core/files/echo_loader.h"

#include "core/beats/conditioning.h"
#include "core/beats/single_beat.h"
#include "core/exam/names.h"
#include "core/exam/sensor_description.h"
#include "core/formats/reader.h"
#include "core/formats/time_stamp.h"
#include "core/formats/units.h"
#include "core/signal/summaries.h"
#include "core/text/numbers.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>

#include <cmath>

namespace subendo {
namespace {

constexpr double shortestS = 1;

/// The source's stretch, in seconds from the channel's first sample. Throws unless it can be analysed.
Span chosenSpan(const Channel& channel, double originS, const Source& source)
{
    if (channel.unusable)
        throw Error(channel.caveat);
    if (channel.rateHz == 0 && channel.rateDoubt > 0)
        throw Error(Text::tr("The time stamps are too coarse to give the sample rate. Give it with “rate_hz” in the "
                             "exam file or --rate."));
    if (channel.rateHz == 0)
        throw Error(
            Text::tr("The file does not give its sample rate. Give it with “rate_hz” in the exam file or --rate."));
    if (channel.rateHz < lowestUsableRateHz * 0.99 || channel.rateHz > highestUsableRateHz) {
        throw Error(Text::tr("Channel “%1” has %2 samples a second, and landmarks need 100 to 100000. Check the time "
                             "column's unit, or export at another rate.")
                        .arg(channel.name)
                        .arg(channel.rateHz, 1));
    }
    const double lagS = channel.startS - originS;
    const Span span{source.fromS.value_or(0) - lagS,
                    std::min(source.toS ? *source.toS - lagS : channel.lengthS(), channel.lengthS())};
    const double heldS = span.toS - std::max(0.0, span.fromS);
    if (source.meanBeat && !singleBeatLengths.contains(heldS))
        throw Error(
            Text::tr(
                "Channel “%1” lasts %2 s, which cannot be one averaged beat. Check the sample rate and “mean_beat”.")
                .arg(channel.name)
                .arg(heldS, 2));
    if (!source.meanBeat && singleBeatLengths.contains(channel.lengthS()) && channel.lengthS() < shortestS)
        throw Error(
            Text::tr(
                "Channel “%1” lasts less than a second. If it is one averaged beat, say so with “mean_beat” in the "
                "exam file or --mean-beat.")
                .arg(channel.name));
    if (source.fromS.value_or(0) < 0 || (heldS < shortestS && !source.meanBeat) ||
        span.fromS < -10 * channel.lengthS() - longestGapS) {
        throw Error(Text::tr("Channel “%1” lasts %2 s, and less than a second of it lies in the chosen stretch. Choose "
                             "or export a longer one.")
                        .arg(channel.name)
                        .arg(channel.lengthS(), 1));
    }
    return span;
}

/// Reads only what is needed, and shares samples that are in memory where it can.
SignalPtr readSpan(const Channel& channel, Span span, double factor, Progress* progress)
{
    const double rateHz = channel.rateHz;
    if (span == Span{0, channel.lengthS()} && factor == 1 && channel.samples.held())
        return SignalPtr(channel.samples.held());
    // Timed in samples, so that the values do not depend, to the last bit, on where the reading starts.
    const auto read = [&](double first, double last) {
        first = std::max(0.0, first);
        const auto count = static_cast<std::size_t>(std::max(first, last) - first) + 1;
        return Signal{channel.samples.part(static_cast<std::size_t>(first), count).read(progress), 1, first};
    };
    Signal part{{}, rateHz, 0};
    const double firstSample = span.fromS * rateHz;
    if (firstSample >= 0 && std::abs(firstSample - std::round(firstSample)) < 1e-3) {
        part.samples = read(std::round(firstSample), std::floor(span.toS * rateHz + 0.5)).samples;
    } else {
        // Channels at different rates must keep one zero, so a start between samples is interpolated.
        const Signal around = read(std::floor(firstSample) - 2, span.toS * rateHz + 4);
        part.samples.resize(static_cast<std::size_t>(span.lengthS() * rateHz + 1e-6) + 1);
        for (std::size_t i = 0; i < part.size(); ++i) {
            const bool early = span.fromS + part.timeS(i) < 0;
            part.samples[i] = early ? missingSample : around.at((span.fromS + asReal(i) * (1 / rateHz)) * rateHz);
        }
    }
    if (factor != 1)
        std::ranges::transform(part.samples, part.samples.begin(), [=](double value) { return value * factor; });
    return SignalPtr(std::move(part));
}

bool spansBloodPressure(const Signal& pulse)
{
    std::vector<double> levels;
    for (std::size_t i = 0; i < pulse.size(); i += 1 + pulse.size() / 5000) {
        if (!std::isnan(pulse.samples[i]))
            levels.push_back(pulse.samples[i]);
    }
    const double low = quantile(levels, 0.05);
    const double high = quantile(levels, 0.95);
    return low > -15 && low < 140 && high > 60 && high < 280 && high - low > 12;
}

Error pulseAsEcg(const Channel& channel)
{
    return Error(
        Text::tr("Channel “%1” is chosen as both pulse and ECG. Choose another for one of them.").arg(channel.name));
}

/// For an ECG in a file of its own: what to add to its times to get the pulse's.
double shiftOfEcg(const Channel& pulse, const Channel& ecg, const Source& source, Traces& traces)
{
    const Alignment alignment = alignFiles(pulse, ecg);
    const double laterS = ecg.startS + alignment.shiftS - pulse.startS;
    if (laterS > pulse.lengthS() || -laterS > ecg.lengthS())
        throw Error(
            Text::tr("By the files' clocks the ECG starts %1 s after the pulse, so they were not recorded together. "
                     "Choose the right files.")
                .arg(laterS, 1));
    // Naming a clock vouches for the files, as a portable folder does.
    if (!alignment.assumption.isEmpty() && (source.clock.isEmpty() || alignment.rounded))
        traces.notes.push_back(alignment.assumption);
    traces.ecgStartRounded = alignment.rounded;
    return alignment.shiftS;
}

QString clockOf(const Source& source)
{
    if (!source.clock.isEmpty())
        return source.clock;
    const QString place = QFileInfo(source.file).canonicalFilePath() + '\n' + exactNumber(source.block.value_or(1)) +
                          '\n' + exactNumber(source.fromS.value_or(0));
    return QString::fromLatin1(QCryptographicHash::hash(place.toUtf8(), QCryptographicHash::Sha256).toHex().left(16));
}

/// The one artery that a name holds in full. Abbreviations are too often used loosely.
std::optional<Site> arteryNamedIn(const QString& name)
{
    std::vector<Site> named;
    for (const auto& [site, stem] : {std::pair{Site::Carotid, "caroti"},
                                     {Site::Femoral, "femoral"},
                                     {Site::Brachial, "brachial"},
                                     {Site::Radial, "radial"}}) {
        if (name.contains(QLatin1String(stem), Qt::CaseInsensitive))
            named.push_back(site);
    }
    return named.size() == 1 ? std::optional(named.front()) : std::nullopt;
}

template <typename Action>
void about(const QString& path, Action action)
{
    try {
        action();
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(path));
    }
}

} // namespace

SignalPtr TraceLoader::cut(const Channel& channel, double originS, const Source& source, double factor)
{
    const Span span = chosenSpan(channel, originS, source);
    SignalPtr& trace = cuts_[{&channel, span.fromS, span.toS, factor}];
    if (!trace)
        trace = readSpan(channel, span, factor, progress_);
    return trace;
}

const RecordingFile& TraceLoader::file(const QString& path, std::optional<double> rateHz, DecimalMark decimalMark)
{
    const auto key = std::tuple{path, rateHz, decimalMark};
    if (!files_.contains(key))
        files_.emplace(key, readRecordingFile(path, {rateHz, decimalMark, progress_}));
    return files_.at(key);
}

SignalPtr meanOfLines(const std::vector<SignalPtr>& lines)
{
    Signal sum{std::vector<double>(lines.front()->size()), lines.front()->rateHz, 0};
    for (const SignalPtr& line : lines) {
        if (line->size() != sum.size() || line->rateHz != sum.rateHz)
            throw Error(
                Text::tr("The diameter lines differ in length or sample rate. Choose lines of one acquisition."));
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum.samples[i] += line->samples[i] / static_cast<double>(lines.size());
    }
    return SignalPtr(std::move(sum));
}

Traces TraceLoader::load(const Source& source)
{
    if (!source.unit.isEmpty() && !isKnownUnit(source.unit))
        throw Error(Text::tr("The unit “%1” is unknown. Use mmHg, kPa, cmH2O, mm, µm or au.").arg(source.unit));
    const RecordingFile& own = file(source.file, source.rateHz, source.decimalMark);
    Traces traces;
    traces.notes = own.notes;
    traces.dicomInstances = {own.dicomInstance, ecgFile(source).dicomInstance};
    traces.dicomInstances.removeAll(QString());
    traces.dicomInstances.removeDuplicates();
    traces.clock = clockOf(source);
    traces.meanBeat = source.meanBeat;
    double originS = 0;
    const Channel* timed = nullptr;
    const Channel* pulse = nullptr;
    about(source.file, [&] {
        const Block& block = findBlock(own, source.block);
        timed = &block.front();
        originS = timed->startS;
        const auto take = [&](const ChannelRef& wanted) {
            pulse = &findChannel(block, wanted);
            const Conversion conversion = pulseConversion(source.unit.isEmpty() ? pulse->unit : source.unit);
            traces.unit = conversion.unit;
            if (!pulse->caveat.isEmpty())
                traces.notes.push_back(pulse->caveat);
            return cut(*pulse, originS, source, conversion.factor);
        };
        for (const ChannelRef& line : source.lines)
            traces.lines.push_back(take(line));
        if (!traces.lines.empty())
            traces.pulse = meanOfLines(traces.lines);
        else if (!source.pulse.empty())
            traces.pulse = take(source.pulse);
        if (pulse != nullptr && traces.lines.empty())
            traces.namedSite = arteryNamedIn(pulse->name);
    });
    if (!source.ecg.empty() || !source.ecgFile.isEmpty())
        loadEcg(source, pulse != nullptr ? *pulse : *timed, originS, traces);
    return traces;
}

const RecordingFile& TraceLoader::ecgFile(const Source& source)
{
    return source.ecgFile.isEmpty()
               ? file(source.file, source.rateHz, source.decimalMark)
               : file(source.ecgFile, source.ecgRateHz ? source.ecgRateHz : source.rateHz, source.decimalMark);
}

void TraceLoader::loadEchoes(Recording& recording)
{
    const Source& source = recording.source;
    recording.traces = {};
    if (!source.ecgFile.isEmpty()) {
        Source apart = source;
        apart.file = source.ecgFile;
        apart.rateHz = source.ecgRateHz;
        const Traces ecg = load(apart);
        recording.traces.ecg = ecg.ecg;
        recording.traces.notes = ecg.notes;
        recording.traces.notes.push_back(
            Text::tr("The ECG is taken to start with the first frame of the echoes. Check that it does."));
    }
    adoptWalls(recording, trackWalls(recording, progress_));
}

Patient TraceLoader::patientIn(const Source& source)
{
    if (source.echoes)
        return {};
    return filledIn(file(source.file, source.rateHz, source.decimalMark).patient, ecgFile(source).patient);
}

void TraceLoader::loadEcg(const Source& source, const Channel& timed, double originS, Traces& traces)
{
    const bool apart = !source.ecgFile.isEmpty() && source.ecgFile != source.file;
    const RecordingFile& other = ecgFile(source);
    const Channel* pulse = traces.pulse ? &timed : nullptr;
    if (apart)
        traces.notes.insert(traces.notes.end(), other.notes.begin(), other.notes.end());
    about(apart ? source.ecgFile : source.file, [&] {
        const Block& block = findBlock(other, other.blocks.size() == 1 ? std::nullopt : source.block);
        const Channel& ecg =
            findChannel(block, source.ecg.empty() && block.size() == 1 ? ChannelRef{{}, 1} : source.ecg);
        if (&ecg == pulse)
            throw pulseAsEcg(ecg);
        if (apart)
            originS -= shiftOfEcg(timed, ecg, source, traces);
        traces.ecg = cut(ecg, originS, source, millivoltsPer(ecg.unit));
        if (!ecg.caveat.isEmpty())
            traces.notes.push_back(ecg.caveat);
        for (const ChannelRef& wanted : source.otherLeads) {
            const Channel& lead = findChannel(block, wanted);
            if (&lead == pulse)
                throw pulseAsEcg(lead);
            traces.otherLeads.push_back(cut(lead, originS, source, millivoltsPer(lead.unit)));
            if (traces.otherLeads.back()->size() != traces.ecg->size() || lead.rateHz != ecg.rateHz)
                throw Error(Text::tr("The ECG leads differ in length or sample rate. Choose leads of one recorder."));
        }
    });
}

bool TraceLoader::unitless(const Source& source)
{
    return findChannel(findBlock(file(source.file, source.rateHz, source.decimalMark), source.block), source.pulse)
        .unit.isEmpty();
}

void TraceLoader::load(Recording& recording)
{
    const QString subject = pathOf(recording.id());
    if (recording.source.file.isEmpty())
        throw Error(Text::tr("This key is required.")).about(subject + ".file");
    if (recording.site == Site::CarotidDiameter && recording.source.lines.empty() && recording.source.pulse.empty()) {
        // These two were set aside because they are unsound, and say why when they are read again.
        QStringList unknownPaths;
        if (recording.unknown.contains("rf"))
            recording.source.echoes = echoSourceFromJson(recording.unknown["rf"], subject + ".rf", unknownPaths);
        if (recording.unknown.contains("walls"))
            recording.walls = wallsFromJson(recording.unknown["walls"], subject);
    }
    if (recording.source.echoes)
        return loadEchoes(recording);
    if (recording.source.pulse.empty() && recording.source.lines.empty())
        throw Error(Text::tr("This key is required."))
            .about(subject + (recording.site == Site::CarotidDiameter ? ".lines" : ".pulse"));
    Traces& traces = recording.traces = load(recording.source);
    recording.source.patient = patientIn(recording.source);
    if (!recording.walls.empty() &&
        std::ranges::count(recording.walls, WallLoss::None, &LineWalls::loss) != std::ssize(traces.lines))
        throw Error(Text::tr("There must be one line for each pair of walls that is not lost."))
            .about(subject + ".walls");
    if (QFile picture(recording.source.pictureFile); !picture.fileName().isEmpty() && picture.open(QIODevice::ReadOnly))
        traces.picture = pictureFromJson(QJsonDocument::fromJson(picture.read(8 << 20)).object());
    const bool catheter = recording.site == Site::Aorta || recording.site == Site::LeftVentricle;
    // A file that holds several sites may be named after any one of them.
    const Source& source = recording.source;
    const Block& block = findBlock(file(source.file, source.rateHz, source.decimalMark), source.block);
    const bool onePulse =
        block.size() <= 2 + source.otherLeads.size() - (source.ecg.empty() || !source.ecgFile.isEmpty() ? 1 : 0);
    if (!traces.namedSite && onePulse && !source.fromS && !source.toS && !source.block && traces.lines.empty())
        traces.namedSite = arteryNamedIn(QFileInfo(source.file).fileName());
    if (traces.namedSite == recording.site)
        traces.namedSite.reset();
    if (!recording.sensor && traces.lines.empty()) {
        if (const Text note = describePrefilter(findChannel(block, source.pulse).prefilter); !note.isEmpty())
            traces.notes.push_back(note);
    }
    if (catheter && traces.unit == Unit::Arbitrary && recording.source.unit.isEmpty() && unitless(recording.source) &&
        spansBloodPressure(*traces.pulse)) {
        traces.unit = Unit::Mmhg;
        traces.notes.push_back(Text::tr(
            "The file gives no unit. Its values fit mmHg and are read as that; set the unit if they are not."));
    }
}

} // namespace subendo
