#include "ui/import/import_model.h"

#include "core/beats/single_beat.h"
#include "core/exam/names.h"
#include "core/store/patients.h"
#include "ui/sensors/sensor_profiles.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QSettings>

namespace subendo {
namespace {

/// Files of one device have the same format and channel names.
QString layoutKey(const RecordingFile& file)
{
    QStringList parts{file.format};
    for (const Channel& channel : file.blocks.front())
        parts << channel.heading;
    return "mappings/" +
           QString::fromLatin1(
               QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(20));
}

/// Each channel of a layout has a sensor of its own.
QString sensorKey(const RecordingFile& file, const Source& source)
{
    return layoutKey(file) + "-sensor" + QString::number(source.pulse.number);
}

/// Sorts "run9" before "run10", and "carotid.csv" before "carotid2.csv".
QString naturalKey(const QString& path)
{
    static const QRegularExpression pieces(R"((\d+)|\D+)");
    QString key;
    for (const auto& piece : pieces.globalMatch(QFileInfo(path).path() + '/' + QFileInfo(path).completeBaseName()))
        key += piece.hasCaptured(1) ? piece.captured().rightJustified(20, '0') : piece.captured().toCaseFolded();
    return key;
}

ChannelRef byIndex(std::size_t index)
{
    return {{}, static_cast<int>(index) + 1};
}

} // namespace

std::set<Site> ImportModel::takenSites() const
{
    std::set<Site> taken;
    for (const RecordingId id : present)
        taken.insert(id.site);
    for (const Draft& draft : drafts)
        taken.insert(draft.recording.site);
    return taken;
}

void ImportModel::applyRemembered(Draft& draft) const
{
    const File& file = files[draft.file];
    const QVariantMap mapping = QSettings().value(layoutKey(file.content)).toMap();
    if (mapping.isEmpty())
        return;
    Source& source = draft.recording.source;
    if (source.lines.empty())
        source.pulse = {{}, mapping["pulse"].toInt()};
    source.ecg = {{}, mapping["ecg"].toInt()};
    if (mapping.contains("secondLead"))
        source.otherLeads = {{{}, mapping["secondLead"].toInt()}};
    source.unit = mapping["unit"].toString();
    if (mapping.contains("pitch"))
        draft.recording.pitchMm = mapping["pitch"].toDouble();
    // A file without names or a rate says too little to be sure of its device, so the rate still needs a tick.
    if (file.lacksRate() && mapping.contains("rate"))
        source.rateHz = mapping["rate"].toDouble();
}

void ImportModel::addFile(const QString& path, DecimalMark decimalMark, Progress& progress)
{
    const QString absolute = QFileInfo(path).absoluteFilePath();
    files.push_back({absolute, decimalMark, readRecordingFile(absolute, {{}, decimalMark, &progress}), {}});
    File& file = files.back();
    try {
        file.overview = makeOverview(file.content, &progress);
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(absolute));
    }
    const Block& block = file.content.blocks.front();
    ChannelGuess guess = guessChannels(block, QFileInfo(path).fileName(), takenSites(), &progress);
    if (guess.pulses.empty() && guess.ecg && (block.size() == 1 || guess.onlyLeads)) {
        loneEcgs_.emplace_back(files.size() - 1, *guess.ecg);
        return;
    }
    if (guess.pulses.empty())
        guess.pulses.push_back({firstFreeSite(takenSites()), {}, false});
    for (const ChannelGuess::Pulse& pulse : guess.pulses) {
        Draft draft{{}, files.size() - 1, file.lacksRate(), !pulse.named};
        draft.recording.site = pulse.site;
        Source& source = draft.recording.source;
        source.file = absolute;
        source.decimalMark = decimalMark;
        source.rateHz = guess.rateHz;
        if (file.content.blocks.size() > 1)
            source.block = 1;
        if (guess.ecg)
            source.ecg = byIndex(*guess.ecg);
        for (const std::size_t channel : pulse.channels)
            (pulse.site == Site::CarotidDiameter ? source.lines.emplace_back() : source.pulse) = byIndex(channel);
        if (guess.pulses.size() == 1)
            applyRemembered(draft);
        if (source.pulse.empty() && source.lines.empty() && block.size() == 1)
            source.pulse = byIndex(0);
        source.meanBeat = holdsOneBeat(draft);
        draft.recording.sensor = rememberedSensor(sensorKey(file.content, source));
        drafts.push_back(draft);
    }
}

void ImportModel::shareLoneEcg()
{
    for (Draft& draft : drafts) {
        Source& source = draft.recording.source;
        if (loneEcgs_.size() == 1 && source.ecg.empty()) {
            source.ecgFile = files[loneEcgs_.front().first].path;
            source.ecg = byIndex(loneEcgs_.front().second);
        }
    }
}

void ImportModel::proposeRuns()
{
    std::vector<Draft*> fresh;
    std::set<RecordingId> taken = present;
    for (Draft& draft : drafts) {
        if (std::exchange(draft.placed, true))
            taken.insert(draft.recording.id());
        else
            fresh.push_back(&draft);
    }
    const auto startOf = [this](const Draft* draft) {
        const Clock& clock = blockOf(*draft).front().clock;
        return std::pair(clock.date, clock.dayTimeS);
    };
    std::ranges::stable_sort(fresh, {}, [this](const Draft* draft) { return naturalKey(files[draft->file].path); });
    if (std::ranges::all_of(fresh, [&](const Draft* draft) { return startOf(draft).second.has_value(); }))
        std::ranges::stable_sort(fresh, {}, startOf);

    // More files than the three usual sites, or two more for an exam that has its pair, are most likely pairs.
    const bool hasPair = taken.contains({Site::Carotid, 1}) && taken.contains({Site::Femoral, 1});
    if ((fresh.size() > 3 || (fresh.size() == 2 && hasPair)) && std::ranges::all_of(fresh, &Draft::siteIsGuess)) {
        for (std::size_t i = 0; i < fresh.size(); ++i)
            fresh[i]->recording.site =
                i % 2 == 1 ? Site::Femoral : (i + 1 < fresh.size() ? Site::Carotid : Site::Brachial);
    }
    for (Draft* draft : fresh) {
        Recording& recording = draft->recording;
        while (recording.run < mostRuns && taken.contains(recording.id()))
            ++recording.run;
        taken.insert(recording.id());
    }
    std::ranges::stable_sort(drafts, std::less(), [](const Draft& draft) { return draft.recording.id(); });
}

void ImportModel::duplicate(std::size_t draft)
{
    Draft copy = drafts.at(draft);
    copy.recording.site = firstFreeSite(takenSites());
    copy.recording.run = 1;
    Source& source = copy.recording.source;
    source.lines.clear();
    source.fromS = std::exchange(source.toS, std::nullopt);
    drafts.push_back(copy);
}

const Block& ImportModel::blockOf(const Draft& draft) const
{
    return findBlock(files[draft.file].content, draft.recording.source.block);
}

const std::vector<SignalPtr>& ImportModel::overviewOf(const Draft& draft) const
{
    const File& file = files[draft.file];
    return file.overview[static_cast<std::size_t>(&blockOf(draft) - file.content.blocks.data())];
}

SensorResponse ImportModel::prefilterOf(const Draft& draft) const
{
    const Block& block = blockOf(draft);
    const auto number = static_cast<std::size_t>(draft.recording.source.pulse.number);
    return number >= 1 && number <= block.size() ? block[number - 1].prefilter : SensorResponse{};
}

bool ImportModel::holdsOneBeat(const Draft& draft) const
{
    const Source& source = draft.recording.source;
    const Block& block = blockOf(draft);
    const int number = source.lines.empty() ? source.pulse.number : source.lines.front().number;
    if (number < 1 || number > std::ssize(block))
        return false;
    const Channel& pulse = block[static_cast<std::size_t>(number) - 1];
    const double rateHz = pulse.rateHz > 0 ? pulse.rateHz : source.rateHz.value_or(0);
    return singleBeatLengths.contains(static_cast<double>(pulse.samples.size()) / rateHz);
}

Text ImportModel::problem(std::size_t index) const
{
    const Draft& draft = drafts.at(index);
    const Source& source = draft.recording.source;
    for (const Draft& other : drafts) {
        const Source& theirs = other.recording.source;
        if (&other != &draft && other.recording.id() == draft.recording.id())
            return Text::tr("Two recordings have this site and run. Change or remove one.");
        const bool overlaps = theirs.fromS.value_or(0) < source.toS.value_or(1e99) &&
                              source.fromS.value_or(0) < theirs.toS.value_or(1e99);
        if (&other != &draft && other.file == draft.file && theirs.block == source.block &&
            theirs.pulse == source.pulse && theirs.lines == source.lines && overlaps)
            return Text::tr(
                "Two sites use the same stretch of one channel. Drag across the plot to give each its own.");
    }
    if (source.pulse.empty() && source.lines.empty())
        return Text::tr("Choose the pulse channel.");
    if (source.ecgFile.isEmpty() && !source.ecg.empty() &&
        (source.pulse == source.ecg || std::ranges::count(source.otherLeads, source.pulse) > 0))
        return Text::tr("The pulse and the ECG must be different channels.");
    if (files[draft.file].lacksRate() && !(source.rateHz > 0.0))
        return Text::tr("The file does not give its sample rate. Enter it.");
    if (draft.rateIsGuess)
        return Text::tr("The file does not give its sample rate, and every time depends on it. Correct the proposal, "
                        "or tick it as right.");
    if (source.lines.size() > 1 && !draft.recording.pitchMm)
        return Text::tr("Enter the distance between the lines.");
    if (source.toS && *source.toS <= source.fromS.value_or(0))
        return Text::tr("The end must come after the start.");
    return {};
}

Patient ImportModel::patient() const
{
    Patient found;
    for (const File& file : files)
        found = filledIn(found, file.content.patient);
    return found;
}

QDate ImportModel::date() const
{
    const auto dated = std::ranges::find_if(files, [](const File& file) { return file.content.date.isValid(); });
    return dated != files.end() ? dated->content.date : QDate();
}

QTime ImportModel::time() const
{
    QTime earliest;
    for (const Draft& draft : drafts) {
        const auto startS = blockOf(draft).front().clock.dayTimeS;
        if (!startS || *startS < 0 || *startS >= 24 * 3600)
            continue;
        const QTime start = QTime(0, 0).addSecs(static_cast<int>(*startS) / 60 * 60);
        earliest = earliest.isValid() ? std::min(earliest, start) : start;
    }
    return earliest;
}

Text ImportModel::conflictBetweenFiles() const
{
    for (const File& file : files) {
        if (const Text conflict = identityConflict(patient(), file.content.patient); !conflict.isEmpty())
            return Text::tr("The files seem to be from different people. %1").arg(conflict);
    }
    return {};
}

std::vector<Recording> ImportModel::load(Progress& progress) const
{
    TraceLoader loader(&progress);
    for (const File& file : files) {
        if (!file.lacksRate())
            loader.offer(file.path, file.decimalMark, file.content);
    }
    std::vector<Recording> recordings;
    for (const Draft& draft : drafts)
        loader.load(recordings.emplace_back(draft.recording));
    return recordings;
}

void ImportModel::rememberMappings() const
{
    for (const Draft& draft : drafts) {
        const Source& source = draft.recording.source;
        QVariantMap mapping{{"pulse", source.pulse.number},
                            {"ecg", source.ecgFile.isEmpty() ? source.ecg.number : 0},
                            {"unit", source.unit}};
        if (source.rateHz)
            mapping["rate"] = *source.rateHz;
        if (draft.recording.pitchMm)
            mapping["pitch"] = *draft.recording.pitchMm;
        if (!source.otherLeads.empty())
            mapping["secondLead"] = source.otherLeads.front().number;
        QSettings().setValue(layoutKey(files[draft.file].content), mapping);
        rememberSensor(sensorKey(files[draft.file].content, source), draft.recording.sensor);
    }
}

} // namespace subendo
