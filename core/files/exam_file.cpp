#include "core/files/exam_file.h"

#include "core/exam/echo_json.h"
#include "core/exam/exam_json.h"
#include "core/exam/identity.h"
#include "core/exam/names.h"
#include "core/exam/runs.h"
#include "core/files/output_file.h"
#include "core/files/overwrite_guard.h"
#include "core/files/trace_loader.h"
#include "core/formats/reader.h"
#include "core/text/numbers.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t mostExamFileBytes = std::size_t{64} << 20;

QJsonObject readJson(const QString& path, bool& knownEncoding)
{
    const FileBytes bytes(path);
    const ReaderInput input(path, bytes.view().substr(0, mostExamFileBytes), {});
    const std::string_view text = input.text();
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    if (start == std::string_view::npos || text[start] != '{')
        throw Error(Text::tr("This is not an exam file, which is JSON and starts with “{”. To analyse a recording, "
                             "start a new exam from it."));
    knownEncoding = isUtf8(text);
    // As a number, a long ID would lose its last digits, and two patients would become one.
    static const QRegularExpression longId(R"((\x22id\x22\s*:\s*)(\d{16,})(?=\s*[,\x7D]))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QByteArray utf8 = decoded(text).replace(longId, "\\1\"\\2\"").toUtf8();
    QJsonParseError problem{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &problem);
    if (problem.error != QJsonParseError::NoError) {
        throw Error(Text::tr("Line %1 is not valid JSON (%2). Look for a missing or extra comma, quote or bracket.")
                        .arg(utf8.left(problem.offset).count('\n') + 1)
                        .arg(problem.errorString()));
    }
    return document.object();
}

/// Even the sign of a zero is kept, because stored samples are known by the hash of their bits.
QByteArray exactSample(double value)
{
    if (std::isnan(value))
        return "NaN";
    return value == 0 && std::signbit(value) ? "-0.0" : exactNumber(value).toLatin1();
}

/// One column for each signal; they have the same length.
QString writeSamples(const QDir& folder, const QString& stem, const std::vector<std::pair<QString, SignalPtr>>& columns)
{
    QString path = folder.absoluteFilePath(stem + ".csv");
    for (int n = 2; QFileInfo::exists(path); ++n)
        path = folder.absoluteFilePath(stem + '-' + QString::number(n) + ".csv");
    OutputFile file(path);
    QByteArray chunk;
    for (const auto& [name, signal] : columns)
        chunk += name.toUtf8() + ',';
    chunk.back() = '\n';
    for (std::size_t i = 0; i < columns.front().second->size(); ++i) {
        for (const auto& [name, signal] : columns)
            chunk += exactSample(signal->samples[i]) + ',';
        chunk.back() = '\n';
        if (chunk.size() > 1 << 20)
            file.write(std::exchange(chunk, {}));
    }
    file.write(chunk);
    file.commit();
    return path;
}

Source writeTraces(const Recording& recording, const QDir& folder, const QString& prefix)
{
    const Traces& traces = recording.traces;
    Source source;
    source.rateHz = traces.pulse->rateHz;
    source.decimalMark = DecimalMark::Point;
    source.clock = traces.clock;
    source.meanBeat = traces.meanBeat;
    source.unit = traces.unit == Unit::Arbitrary ? "au" : labelOf(traces.unit).neutral();
    std::vector<std::pair<QString, SignalPtr>> columns;
    for (const SignalPtr& line : traces.lines) {
        source.lines.push_back({"line" + QString::number(columns.size() + 1), 0});
        columns.emplace_back(source.lines.back().name, line);
    }
    if (columns.empty()) {
        source.pulse.name = traces.namedSite ? keyOf(*traces.namedSite) : "pulse";
        columns.emplace_back(source.pulse.name, traces.pulse);
    }
    const QString stem = prefix + keyOf(recording.id());
    if (traces.ecg) {
        source.ecg.name = "ecg";
        std::vector<std::pair<QString, SignalPtr>> leads{{"ecg", traces.ecg}};
        for (const SignalPtr& lead : traces.otherLeads) {
            source.otherLeads.push_back({"ecg" + QString::number(leads.size() + 1), 0});
            leads.emplace_back(source.otherLeads.back().name, lead);
        }
        if (traces.ecg->rateHz == traces.pulse->rateHz && traces.ecg->size() == traces.pulse->size()) {
            columns.insert(columns.end(), leads.begin(), leads.end());
        } else {
            source.ecgRateHz = traces.ecg->rateHz;
            source.ecgFile = writeSamples(folder, stem + "-ecg", leads);
        }
    }
    source.file = writeSamples(folder, stem, columns);
    if (traces.picture) {
        source.pictureFile = source.file.chopped(4) + "-picture.json";
        writeWholeFile(source.pictureFile,
                       QJsonDocument(pictureToJson(*traces.picture)).toJson(QJsonDocument::Compact));
    }
    return source;
}

} // namespace

QString examFileAt(const QString& path)
{
    return QFileInfo(path).isDir() ? QDir(path).filePath("exam.json") : path;
}

bool isExamFile(const QString& path)
{
    if (QFileInfo(path).fileName().compare("exam.json", Qt::CaseInsensitive) == 0)
        return true;
    try {
        // A damaged exam file counts too, so that its error is reported.
        const FileBytes bytes(path);
        const ReaderInput input(path, bytes.view().substr(0, mostExamFileBytes), {});
        static const QRegularExpression key(R"("recordings"\s*:)", QRegularExpression::CaseInsensitiveOption);
        const QString text = decoded(input.text());
        return text.contains(key) && !QJsonDocument::fromJson(text.toUtf8()).object().contains("results");
    } catch (const Error&) {
        return true;
    }
}

Exam loadExamFile(const QString& path, Progress* progress)
{
    const QString file = examFileAt(path);
    Exam exam;
    bool knownEncoding = true;
    try {
        exam = examFromJson(readJson(file, knownEncoding));
        if (exam.recordings.empty())
            throw Error(Text::tr("This key is required.")).about("recordings");
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(file));
    }
    const QDir folder = QFileInfo(file).absoluteDir();
    TraceLoader loader(progress);
    for (Recording& recording : exam.recordings) {
        for (QString* relative : {&recording.source.file, &recording.source.ecgFile, &recording.source.pictureFile}) {
            if (!relative->isEmpty())
                *relative = QDir::cleanPath(folder.absoluteFilePath(relative->replace('\\', '/')));
        }
        loader.load(recording);
        // An ID is left out of this, because a device has its own.
        Patient named = recording.source.patient;
        named.id.clear();
        if (!identityConflict(exam.patient, named).isEmpty())
            recording.traces.notes.push_back(
                Text::tr("The recording's file gives another name, birth date or sex than the exam "
                         "file. Check that it is this patient's."));
    }
    if (!knownEncoding)
        exam.recordings.front().traces.notes.push_back(unknownCodePage());
    return exam;
}

Exam saveExamFile(Exam exam, const QString& path)
{
    if (exam.recordings.empty())
        throw Error(Text::tr("The exam has no recordings. Add a carotid recording."));
    requireReplaceable(path, FileKind::ExamFile);
    const QFileInfo target(path);
    const QDir folder = target.absoluteDir();
    const QString prefix = target.completeBaseName() == "exam" ? QString() : target.completeBaseName() + '-';
    for (Recording& recording : exam.recordings) {
        const Source& source = recording.source;
        if (!QFileInfo(source.file).isFile() || (!source.ecgFile.isEmpty() && !QFileInfo(source.ecgFile).isFile()))
            recording.source = writeTraces(recording, folder, prefix);
    }
    Exam written = exam;
    for (Recording& recording : written.recordings) {
        for (QString* absolute : {&recording.source.file, &recording.source.ecgFile, &recording.source.pictureFile}) {
            if (!absolute->isEmpty())
                *absolute = folder.relativeFilePath(*absolute);
        }
    }
    writeWholeFile(path, QJsonDocument(examToJson(written)).toJson(), FileKind::ExamFile);
    return exam;
}

void exportExamFolder(Exam exam, const QString& folder)
{
    OutputFolder target(folder);
    saveExamFile(withoutSources(std::move(exam)), target.filePath("exam.json"));
    target.commit();
}

Exam withoutSources(Exam exam)
{
    for (Recording& recording : exam.recordings)
        recording.source = {};
    return exam;
}

} // namespace subendo
