#include "app/cli/command.h"
#include "core/analysis/site_analysis.h"
#include "core/files/trace_loader.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <array>
#include <charconv>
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

/// JSON written by hand: for a day's beats, building a QJsonDocument takes longer than finding them.
class JsonText {
public:
    JsonText& operator<<(std::string_view text)
    {
        if (text.size() > buffer_.size() - used_)
            flush();
        used_ += text.copy(buffer_.data() + used_, text.size());
        return *this;
    }

    /// To five decimals, without trailing zeros.
    JsonText& operator<<(std::optional<double> timeS)
    {
        if (!timeS)
            return *this << "null";
        constexpr long long scale = 100'000;
        const long long ticks = std::llround(std::abs(*timeS) * scale);
        std::array<char, 40> digits{'-'};
        char* point = std::to_chars(&digits[*timeS < 0 ? 1 : 0], &digits[24], ticks / scale).ptr;
        char* end = std::to_chars(point, point + 8, scale + ticks % scale).ptr;
        *point = '.';
        while (end > point && (end[-1] == '0' || end[-1] == '.'))
            --end;
        return *this << std::string_view(digits.data(), end);
    }

    void flush()
    {
        printBytes(QByteArray::fromRawData(buffer_.data(), static_cast<qsizetype>(std::exchange(used_, 0))));
    }

private:
    std::array<char, 1 << 16> buffer_{};
    std::size_t used_ = 0;
};

void printAsJson(const std::vector<Qrs>& complexes, const Track& track, double endS,
                 const std::vector<Warning>& warnings)
{
    JsonText json;
    json << R"({"ecg": [)";
    for (const Qrs& qrs : complexes) {
        json << (&qrs == complexes.data() ? "\n" : ",\n") << R"({"r_s": )" << qrs.rS << R"(, "qrs_onset_s": )"
             << (qrs.onsetS >= 0 ? std::optional(qrs.onsetS) : std::nullopt) << "}";
    }
    json << "],\n\"pulse\": [";
    for (const Beat& beat : track.beats) {
        json << (&beat == track.beats.data() ? "\n" : ",\n") << R"({"foot_s": )"
             << timeOf(track, beat, Landmark::Foot, endS) << R"(, "peak_s": )" << beat.marks[Landmark::Peak]
             << R"(, "inflection_s": )" << timeOf(track, beat, Landmark::Inflection, endS) << R"(, "notch_s": )"
             << timeOf(track, beat, Landmark::Notch, endS);
        if (beat.accepted())
            json << R"(, "accepted": true})";
        else
            json << R"(, "accepted": false, "reason": ")" << keyOf(beat.rejection).toStdString() << "\"}";
    }
    json.flush();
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
        const TrackOptions options = trackOptions(site, traces.unit, footMethod);
        detection = detect(takeSamples(traces.pulse), traces.ecg ? takeSamples(traces.ecg) : Signal(), ecgOptions, {},
                           options.kind);
        track = buildTrack(detection, {}, options);
    } else {
        detection.ecg = detectEcg(takeSamples(traces.ecg), ecgOptions);
    }
    std::vector<Warning> warnings = notesAsWarnings(traces.notes);
    if (detection.ecg && !detection.ecg->readable())
        warnings.push_back(
            {"ecg_unreadable",
             Grade::Fair,
             {},
             Text::tr("The complexes do not resemble each other, so they may be noise. Check the channel.")});
    if (traces.pulse && !track.usable())
        warnings.push_back({"few_beats",
                            Grade::Poor,
                            {},
                            Text::tr("Fewer than three beats are acceptable. Check the channel and the signal.")});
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
