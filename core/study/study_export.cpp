#include "core/study/study_export.h"

#include "core/analysis/analyse.h"
#include "core/files/csv.h"
#include "core/store/audit.h"
#include "core/store/patients.h"
#include "core/store/server/waiting.h"
#include "core/study/anonymous.h"

#include <future>

#include <QScopeGuard>

namespace subendo {
namespace {

const std::vector<DictionaryEntry>& beatDictionary()
{
    static const std::vector<DictionaryEntry> entries{
        {"exam", "text", "", "As in exams.csv", ""},
        {"site", "text", "", "The recording's site", ""},
        {"beat", "number", "", "Counted from 1", ""},
        {"verdict", "text", "", "accepted, or the reason for rejection", ""},
        {"qrs_onset_s", "number", "s", "QRS onset, from the start of the recording", ""},
        {"r_s", "number", "s", "R", ""},
        {"foot_s", "number", "s", "Foot", ""},
        {"inflection_s", "number", "s", "Inflection, carried over from the mean beat", ""},
        {"peak_s", "number", "s", "Peak", ""},
        {"notch_s", "number", "s", "Notch", ""},
        {"rr_ms", "number", "ms", "Time to the next beat", ""},
        {"run", "number", "", "The recording's run", ""},
    };
    return entries;
}

const std::vector<DictionaryEntry>& meanBeatDictionary()
{
    static const std::vector<DictionaryEntry> entries{
        {"exam", "text", "", "As in exams.csv", ""},
        {"site", "text", "", "The recording's site", ""},
        {"time_ms", "number", "ms", "From the foot", ""},
        {"level", "number", "", "In the recording's own unit", ""},
        {"pressure_mmhg", "number", "mmHg", "Empty where the beat cannot be calibrated", ""},
        {"run", "number", "", "The recording's run", ""},
    };
    return entries;
}

std::vector<DictionaryEntry> runDictionary()
{
    std::vector<DictionaryEntry> entries{
        {"exam", "text", "", "As in exams.csv", ""},
        {"run", "number", "", "The run's number", ""},
        {"use", "text", "", "used; poor, so that only its sound results count; or dropped", ""},
        {"grade", "text", "", "good, fair or poor", ""},
    };
    for (const Id id : resultIds()) {
        const Quantity& row = quantity(id);
        entries.push_back(
            {row.key, "number", QString::fromUtf8(row.unit), row.label.neutral(), sourceOf(id).neutral()});
    }
    entries.push_back({poorResultsColumn, "text", "", "As in exams.csv", ""});
    return entries;
}

void writeRuns(CsvWriter& table, const CohortRow& row)
{
    for (const RunFindings& run : row.runs) {
        QStringList cells{row.exam, QString::number(run.run), keyOf(run.use), keyOf(run.grade)};
        for (const Id id : resultIds()) {
            const bool given = run.values.contains(id) && !(row.withholdsPoor && run.grades.at(id) == Grade::Poor);
            cells << csvNumber(given ? std::optional(run.values.at(id)) : std::nullopt);
        }
        table.write(cells << poorResultsCell(run.values, run.grades));
    }
}

QStringList namesIn(const std::vector<DictionaryEntry>& entries)
{
    QStringList names;
    for (const DictionaryEntry& entry : entries)
        names << entry.column;
    return names;
}

void writeBeats(CsvWriter& table, const QString& exam, RecordingId id, const Track& track)
{
    int number = 0;
    for (const Beat& beat : track.beats) {
        QStringList cells{exam, keyOf(id.site), QString::number(++number), keyOf(beat.rejection)};
        for (const Landmark landmark : allLandmarks) {
            const bool known = beat.marks.has(landmark) && (!track.mean || track.mean->knows(landmark));
            cells << (known ? QString::number(beat.marks[landmark], 'f', 5) : QString());
        }
        table.write(cells << (beat.whole() ? QString::number(beat.lengthS * msPerS, 'f', 2) : QString())
                          << QString::number(id.run));
    }
}

void writeMeanBeat(CsvWriter& table, const QString& exam, RecordingId id, const SiteAnalysis& own)
{
    const MeanBeat& mean = *own.track->mean;
    const Signal beat = resample(mean.pulse, 500, mean.span());
    for (std::size_t i = 0; i < beat.size(); ++i) {
        table.write({exam, keyOf(id.site), QString::number(2 * i), QString::number(beat.samples[i], 'g', 8),
                     own.scale ? QString::number(own.scale->mmhg(beat.samples[i]), 'f', 3) : QString(),
                     QString::number(id.run)});
    }
}

/// Any other order would follow the real names, or the user's list of them.
void sortByPseudonym(Database& database, std::vector<ExamRef>& chosen)
{
    std::map<qint64, std::tuple<QString, QDate, qint64>> places;
    for (const ExamRef& exam : chosen) {
        for (const Revision& revision : Exams(database).revisions(exam.examId)) {
            if (revision.number == exam.number)
                places[exam.examId] = {Patients(database).get(revision.patientRow).pseudonym, revision.date,
                                       exam.examId};
        }
    }
    std::ranges::sort(chosen, {}, [&](const ExamRef& exam) { return places[exam.examId]; });
}

} // namespace

std::vector<ExamRef> selectExams(Database& database, const QString& words, Signature least)
{
    // Many short reads hold nobody up, and each exam is pinned by its revision.
    std::vector<ExamRef> chosen;
    for (const PatientRecord& record : Patients(database).search(words, std::numeric_limits<int>::max())) {
        for (const Revision& revision : Exams(database).latest(record.row, least))
            chosen.push_back({revision.examId, revision.number});
    }
    return chosen;
}

CohortRow storedRow(Database& database, ExamRef exam, PatientKey naming)
{
    const bool pseudonym = naming == PatientKey::Pseudonyms;
    const Transaction reading(database, Access::Read);
    StoredExam stored = Exams(database).load(exam.examId, exam.number, Loading::WithoutSamples);
    const Revision revision = stored.revision;
    const PatientRecord record = Patients(database).get(revision.patientRow);
    // Only the results of the oldest are computed afresh. Of the others' messages, a row gives just the codes.
    if (pseudonym && stored.exam.ageYears() >= oldestAnonymousYears)
        stored = Exams(database).load(exam.examId, exam.number);
    const Anonymous shown =
        pseudonym && stored.exam.ageYears() >= oldestAnonymousYears
            ? anonymous(stored.exam, stored.findings)
            : Anonymous{pseudonym ? withoutIdentity(stored.exam) : stored.exam, std::move(stored.findings)};
    CohortRow row = CohortRow::of(QString::number(revision.examId), shown.exam, shown.findings);
    row.status = revision.isSigned ? "signed" : "draft";
    row.revision = revision.number;
    if (!shown.recomputed)
        row.version = revision.version;

    const std::vector<Revision> visits = Exams(database).latest(record.row);
    const Revision& first = visits.empty() ? revision : visits.front();
    // With the first exam's true age, the days would give the capped one back.
    if (!shown.recomputed || Exams(database).loadWithoutSamples(first).ageYears() >= oldestAnonymousYears)
        row.daysFromFirst = first.date.daysTo(revision.date);
    if (pseudonym) {
        row.patient.id = record.pseudonym;
        row.firstWarning = {};
    } else {
        row.notes = record.notes;
    }
    return row;
}

std::vector<CohortRow> storedRows(Database& database, const std::vector<ExamRef>& exams, PatientKey naming,
                                  Progress& progress)
{
    // A connection costs about as much as a few dozen exams, and a server has only so many.
    constexpr std::size_t examsWorthAConnection = 100;
    const std::size_t threads =
        std::min<std::size_t>({4, std::thread::hardware_concurrency(), 1 + exams.size() / examsWorthAConnection});
    std::vector<CohortRow> rows(exams.size());
    std::atomic<std::size_t> next = 0;
    const auto read = [&](Database& own) {
        const QScopeGuard stopOthers([&] { next = exams.size(); });
        for (std::size_t i = next++; i < exams.size(); i = next++) {
            progress.report(asReal(i), asReal(exams.size()));
            rows[i] = storedRow(own, exams[i], naming);
        }
    };
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < threads) {
        helpers.push_back(std::async(std::launch::async, [&] {
            const WhileWaiting interruptible(progress);
            Database own(database.location(), Opening::Existing);
            read(own);
        }));
    }
    read(database);
    for (std::future<void>& helper : helpers)
        helper.get();
    return rows;
}

void exportStudy(Database& database, std::vector<ExamRef> chosen, const StudyOptions& options, const QString& folder,
                 Progress& progress)
{
    if (chosen.empty())
        throw Error(Text::tr("No exam matches the selection."));
    if (options.pseudonyms)
        sortByPseudonym(database, chosen);
    OutputFolder target(folder);
    CsvWriter dictionary(target.filePath("dictionary.csv"),
                         {"file", "column", "type", "unit", "description", "source"});
    const auto open = [&](const char* name, const std::vector<DictionaryEntry>& entries) {
        for (const DictionaryEntry& entry : entries)
            dictionary.write({name, entry.column, entry.type, entry.unit, entry.description, entry.source});
        return std::make_unique<CsvWriter>(target.filePath(name), namesIn(entries));
    };
    const auto exams = open("exams.csv", cohortDictionary());
    const auto runs = open("runs.csv", runDictionary());
    const auto beats = options.beats ? open("beats.csv", beatDictionary()) : nullptr;
    const auto meanBeats = options.meanBeats ? open("mean_beats.csv", meanBeatDictionary()) : nullptr;
    progress.beginStage(beats || meanBeats ? 0.05 : 0.9);
    std::vector<CohortRow> rows =
        storedRows(database, chosen, options.pseudonyms ? PatientKey::Pseudonyms : PatientKey::Ids, progress);
    progress.beginStage(1);
    std::vector<qint64> examIds;
    for (const ExamRef& exam : chosen) {
        progress.report(static_cast<double>(examIds.size()), static_cast<double>(chosen.size()));
        CohortRow& row = rows[examIds.size()];
        examIds.push_back(exam.examId);
        row.withholdsPoor = !options.withPoorResults;
        exams->write(cohortCells(row));
        writeRuns(*runs, row);
        if (!beats && !meanBeats)
            continue;
        const StoredExam stored = Exams(database).load(exam.examId, exam.number);
        const Analysis analysis = analyse(options.pseudonyms ? withoutIdentity(stored.exam) : stored.exam);
        std::set<RecordingId> ids;
        for (const Recording& recording : stored.exam.recordings)
            ids.insert(recording.id());
        for (const RecordingId id : ids) {
            if (beats)
                writeBeats(*beats, row.exam, id, *analysis.site(id)->track);
            if (meanBeats && analysis.ofRun(id.run).usable(id.site) != nullptr)
                writeMeanBeat(*meanBeats, row.exam, id, *analysis.site(id));
        }
    }
    for (CsvWriter* table : {&dictionary, exams.get(), runs.get(), beats.get(), meanBeats.get()}) {
        if (table != nullptr)
            table->commit();
    }
    recordOutput(database, AuditAction::Exported, examIds, options.pseudonyms ? "study, with pseudonyms" : "study");
    target.commit();
}

} // namespace subendo
