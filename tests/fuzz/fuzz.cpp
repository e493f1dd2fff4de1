// The libFuzzer targets. SUBENDO_FUZZ_TARGET chooses the parser; tests/fuzz/run runs them all.
#include "core/exam/exam_json.h"

#include "core/analysis/analyse.h"
#include "core/files/record_table.h"
#include "core/formats/table/worksheet.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/study/follow_up.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <cstdlib>

namespace {

using namespace subendo;
using Target = std::function<void(std::string_view)>;

Target reading(const Format& format)
{
    return [&format](std::string_view bytes) {
        const ReaderInput input({}, bytes, {});
        if (format.recognises(input))
            static_cast<void>(readRecording(input));
    };
}

/// Zero bytes part a header, a segment's header and the signal file that both may name.
void readWfdb(std::string_view bytes)
{
    static const QTemporaryDir folder;
    const std::string_view header = bytes.substr(0, bytes.find('\0'));
    bytes.remove_prefix(std::min(bytes.size(), header.size() + 1));
    const std::string_view segment = bytes.substr(0, bytes.find('\0'));
    bytes.remove_prefix(std::min(bytes.size(), segment.size() + 1));
    for (const auto& [name, content] : {std::pair{"a.hea", segment}, {"a.dat", bytes}}) {
        QFile file(folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content.data(), std::ssize(content)) < 0)
            std::abort();
    }
    static_cast<void>(readRecording(ReaderInput(folder.filePath("r.hea"), header, {})));
}

/// A changed gzip stream never passes its checksum, so the input is packed here, as one stored block that is cut off.
void readVital(std::string_view bytes)
{
    reading(vitalFormat)(std::string("\x1F\x8B\x08\0\0\0\0\0\0\0\0\xFF\xFF\0\0", 15).append(bytes));
}

/// Zero bytes part the shared strings, the styles and the sheet.
void readWorksheet(std::string_view bytes)
{
    const QByteArrayList parts = QByteArray(bytes.data(), std::ssize(bytes)).split('\0');
    reading(tableFormat)(worksheetText(parts.value(2), WorkbookParts(parts.value(0), parts.value(1)), {}));
}

void readRecords(std::string_view bytes)
{
    const RecordTable table = parseRecordTable(decoded(bytes), {{"999"}});
    const QStringList& names = table.columns;
    static_cast<void>(followCohort(table, {}, {names.value(0), names.value(1), names.value(2), names.mid(3, 2)}));
}

/// What is written must read back, and write the same again.
void readExam(std::string_view bytes)
{
    const QJsonObject written =
        examToJson(examFromJson(QJsonDocument::fromJson(QByteArray(bytes.data(), std::ssize(bytes))).object()));
    Exam exam = examFromJson(written);
    if (examToJson(exam).value("corrections") != written.value("corrections"))
        std::abort();
    exam.recordings.clear();
    static_cast<void>(removeImpossibleInputs(exam));
}

/// Not a parser, but it takes whatever the parsers let through.
void analyseSamples(std::string_view bytes)
{
    if (bytes.size() < 300)
        return;
    const auto trace = [&](std::size_t first, double rateHz) {
        Signal signal{{}, rateHz, 0};
        for (std::size_t i = first; i < bytes.size(); i += 2)
            signal.samples.push_back(bytes[i] == 0 ? missingSample : static_cast<unsigned char>(bytes[i]));
        return SignalPtr(signal);
    };
    Exam exam;
    exam.cuffReadings = {{130, 80, {}}};
    exam.settings.waveSeparation = true;
    for (const std::size_t i : {0U, 1U}) {
        const auto code = static_cast<unsigned char>(bytes[i]);
        Recording recording;
        recording.site = static_cast<Site>(code % siteCount);
        recording.traces = {
            trace(2, 100), code > 127 ? trace(3, 100) : SignalPtr(), {}, static_cast<Unit>(code / 8 % 3), "one", {}};
        recording.corrections.shifts = {{allLandmarks.at(code % 6), {}, code % 4 == 0 ? 3.0 * bytes[2] : 0}};
        exam.put(recording);
    }
    static_cast<void>(analyse(exam));
}

Target chosenTarget()
{
    const std::map<QString, Target> targets{
        {"table", reading(tableFormat)},
        {"labchart", reading(labChartFormat)},
        {"opensignals", reading(openSignalsFormat)},
        {"acqknowledge", reading(acqKnowledgeFormat)},
        {"nova", reading(novaFormat)},
        {"sphygmocor", reading(sphygmoCorFormat)},
        {"edf", reading(edfFormat)},
        {"wfdb", readWfdb},
        {"acq", reading(acqFormat)},
        {"aecg", reading(aecgFormat)},
        {"matlab", reading(matFormat)},
        {"vital", readVital},
        {"worksheet", readWorksheet},
        {"exam", readExam},
        {"records", readRecords},
        {"analysis", analyseSamples},
    };
    return targets.at(qEnvironmentVariable("SUBENDO_FUZZ_TARGET"));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const Target target = chosenTarget();
    try {
        target({reinterpret_cast<const char*>(data), size});
    } catch (const Error&) {
        // A refusal with a reason is a right answer; any other exception is a finding.
    }
    return 0;
}
