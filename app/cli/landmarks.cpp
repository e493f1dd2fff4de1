#include "app/cli/command.h"
#include "core/files/trace_loader.h"
#include "core/measurement/site_analysis.h"
#include "core/signal/parallel.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <array>

#include <cmath>

namespace subendo::cli {
namespace {

void declareLandmarks(Arguments& arguments)
{
    arguments.option("ecg", "CHANNEL", Text::tr("the ECG channel, by name or number; several leads as 1,2"));
    arguments.option("pulse", "CHANNEL", Text::tr("the pulse channel, by name or number"));
    arguments.option("site", "SITE", Text::plain(listOfKeys<Site>()));
    arguments.option("foot-method", "METHOD", Text::plain(listOfKeys<FootMethod>()));
    declareReading(arguments);
}

std::optional<double> timeOf(const Track& track, const Beat& beat, Landmark landmark, double endS)
{
    const bool known =
        beat.marks.has(landmark) && (!track.mean || track.mean->knows(landmark)) && beat.marks[landmark] <= endS;
    return known ? std::optional(beat.marks[landmark]) : std::nullopt;
}

/// To five decimals, without trailing zeros.
void appendTime(std::string& json, std::string_view key, std::optional<double> timeS)
{
    json += key;
    if (!timeS) {
        json += "null";
        return;
    }
    constexpr int decimals = 5;
    std::array<char, 32> digits{};
    char* first = digits.data() + digits.size();
    auto ticks = static_cast<unsigned long long>(std::abs(*timeS) * 2e5 + 1) / 2;
    int places = decimals;
    for (; places > 0 && ticks % 10 == 0; --places)
        ticks /= 10;
    for (int place = 0; ticks > 0 || place <= places; ++place, ticks /= 10) {
        if (place == places && places > 0)
            *--first = '.';
        *--first = static_cast<char>('0' + ticks % 10);
    }
    if (*timeS < 0)
        *--first = '-';
    json.append(first, static_cast<std::size_t>(digits.data() + digits.size() - first));
}

/// Written by hand: for a day's beats, building a QJsonDocument takes longer than finding them.
template <typename Item, typename Append>
void printObjects(const std::vector<Item>& items, Append append)
{
    std::array<std::string, mostParts> parts;
    inParts(items.size(), 4 * beatsWorthAThread, [&](Part part) {
        std::string json;
        json.reserve(160 * (part.end - part.first));
        for (std::size_t i = part.first; i < part.end; ++i) {
            json += i == 0 ? "\n" : ",\n";
            append(json, items[i]);
        }
        parts.at(part.number) = std::move(json);
    });
    for (const std::string& json : parts)
        printBytes(QByteArray::fromRawData(json.data(), std::ssize(json)));
}

void printAsJson(const std::vector<Qrs>& complexes, const Track& track, double endS,
                 const std::vector<Warning>& warnings)
{
    printBytes(R"({"ecg": [)");
    printObjects(complexes, [](std::string& json, const Qrs& qrs) {
        appendTime(json, R"({"r_s": )", qrs.rS);
        appendTime(json, R"(, "qrs_onset_s": )", qrs.onsetS >= 0 ? std::optional(qrs.onsetS) : std::nullopt);
        json += '}';
    });
    printBytes("],\n\"pulse\": [");
    printObjects(track.beats, [&](std::string& json, const Beat& beat) {
        appendTime(json, R"({"foot_s": )", timeOf(track, beat, Landmark::Foot, endS));
        appendTime(json, R"(, "peak_s": )", beat.marks[Landmark::Peak]);
        appendTime(json, R"(, "inflection_s": )", timeOf(track, beat, Landmark::Inflection, endS));
        appendTime(json, R"(, "notch_s": )", timeOf(track, beat, Landmark::Notch, endS));
        if (beat.accepted())
            json += R"(, "accepted": true})";
        else
            json.append(R"(, "accepted": false, "reason": ")")
                .append(keyOf(beat.rejection).toStdString())
                .append("\"}");
    });
    printBytes("],\n\"warnings\": " + QJsonDocument(warningsToJson(warnings)).toJson(QJsonDocument::Compact) + "}\n");
}

void printAsText(const std::vector<Qrs>& complexes, const Track& track, double endS)
{
    const auto seconds = [](std::optional<double> timeS) {
        return timeS ? Text::number(*timeS, 4).str() : QString("–");
    };
    const auto heading = [](Landmark landmark) { return labelOf(landmark).str() + ", s"; };
    std::vector<QStringList> rows{{heading(Landmark::QrsOnset), heading(Landmark::R)}};
    for (const Qrs& qrs : complexes)
        rows.push_back({seconds(qrs.onsetS), seconds(qrs.rS)});
    if (!complexes.empty())
        printTable(rows);
    const std::array landmarks{Landmark::Foot, Landmark::Inflection, Landmark::Peak, Landmark::Notch};
    rows = {{heading(landmarks[0]), heading(landmarks[1]), heading(landmarks[2]), heading(landmarks[3]), ""}};
    for (const Beat& beat : track.beats) {
        QStringList& row = rows.emplace_back();
        for (const Landmark landmark : landmarks)
            row << seconds(timeOf(track, beat, landmark, endS));
        row << labelOf(beat.rejection);
    }
    if (!track.beats.empty())
        printTable(rows);
}

void runLandmarks(const Arguments& arguments)
{
    startHelper();
    Source source = sourceFrom(arguments, arguments.operand());
    source.pulse.name = arguments.text("pulse");
    if (arguments.text("ecg").remove(',').trimmed().isEmpty() && source.pulse.empty())
        throw UsageError(Text::tr("Name a channel with --ecg, --pulse or both; “inspect” lists them."));
    const Site site = arguments.choice("site", Site::Carotid);
    const FootMethod footMethod = arguments.choice("foot-method", FootMethod::Tangent);
    Traces traces;
    {
        TraceLoader loader;
        setLeads(source, arguments.text("ecg"), loader);
        traces = loader.load(source);
    }
    const EcgOptions ecgOptions{.otherLeads = traces.otherLeads};

    Detection detection;
    Track track;
    if (traces.pulse) {
        TrackOptions options = trackOptions(site, traces.unit, footMethod);
        options.measuresBeats = false;
        detection = detect(traces.pulse.takeSamples(), traces.ecg ? traces.ecg.takeSamples() : Signal(), ecgOptions, {},
                           options.kind);
        track = buildTrack(detection, {}, options);
    } else {
        detection.ecg = detectEcg(traces.ecg.takeSamples(), ecgOptions);
    }
    std::vector<Warning> warnings = notesAsWarnings(traces.notes);
    if (detection.ecg && !detection.ecg->readable())
        warnings.emplace_back(Code::UnlikeComplexes);
    if (traces.pulse && !track.usable())
        warnings.emplace_back(Code::TooFewToMark);
    const std::vector<Qrs> complexes = detection.ecg ? std::move(detection.ecg->complexes) : std::vector<Qrs>();
    if (arguments.wantsJson()) {
        printAsJson(complexes, track, detection.pulse.endS(), warnings);
    } else {
        printAsText(complexes, track, detection.pulse.endS());
        printWarnings(warnings);
    }
}

} // namespace

Command landmarksCommand()
{
    return {"landmarks", "FILE", Text::tr("List every beat's landmarks, in seconds from the first sample."),
            declareLandmarks, runLandmarks};
}

} // namespace subendo::cli
