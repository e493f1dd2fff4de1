// Random work on a database, against a model of what it should hold. Some of it is done by copies of this program,
// which are killed in mid-stride. SUBENDO_KILLS and SUBENDO_SEED make a longer or another run.
#include "core/store/backup.h"
#include "core/store/filing.h"
#include "core/store/record.h"
#include "core/store/verification.h"
#include "tests/support/server.h"
#include "tests/support/synth.h"

#include <cstdio>

using namespace subendo;
using namespace subendo::test;

namespace {

enum class Kind {
    Import,
    Reimport,
    ImportStretch,
    Edit,
    Sign,
    Move,
    DeleteDraft,
    Merge,
    DeletePatient,
    BackUp,
    Restore
};

struct Step {
    Kind kind = Kind::Import;
    /// The recording's seed, which also names the exam.
    int exam = 0;
    int patient = 0;
    int otherPatient = 0;
    int weightKg = 0;
};

struct Saved {
    int weightKg;
    bool isSigned;
    bool stenosis;
    bool operator==(const Saved&) const = default;
};

struct Held {
    int patient;
    /// Oldest first.
    std::vector<Saved> revisions;
    bool operator==(const Held&) const = default;
};

struct State {
    std::set<int> patients;
    std::map<int, Held> exams;
    bool operator==(const State&) const = default;
};

constexpr int importedKg = 70;

/// An edit ticks a lasting condition or takes it away, and an imported exam says nothing of it.
bool ticksStenosis(const Step& step)
{
    return step.weightKg % 3 == 0;
}

/// Whether the patient's record has it, by their exams but one.
bool hasStenosis(const State& state, int patient, int butExam = 0)
{
    return std::ranges::any_of(state.exams, [&](const auto& entry) {
        return entry.first != butExam && entry.second.patient == patient && entry.second.revisions.back().stenosis;
    });
}

Signal stretchOf(const Signal& pulse)
{
    return slice(pulse, {1, 6});
}

Signal pulseOf(int exam)
{
    return synth::withNoise(synth::pulse({.seconds = 6}, {.rateHz = 125}), 0.01, static_cast<unsigned>(exam));
}

Exam examOf(const Step& step)
{
    Exam exam;
    exam.date = QDate(2026, 3, 4);
    // An invisible character makes no other patient.
    exam.patient.id = QString::number(step.patient) + (step.exam % 2 == 0 ? "\u200B" : "");
    exam.comment = QString::number(step.exam);
    exam.inputs.weightKg = importedKg;
    exam.recordings = {synth::recording(Site::Carotid, pulseOf(step.exam), std::nullopt)};
    return exam;
}

void perform(const QString& path, const QString& backupPath, const Step& step)
{
    if (step.kind == Kind::Restore) {
        restoreDatabase(backupPath, path);
        return;
    }
    Database database(path, Opening::Existing);
    const auto rowOf = [&](int patient) { return Patients(database).find(QString::number(patient)).value().row; };
    const auto stored = [&] {
        return Exams(database).load(Exams(database).sharingRecordings(examOf(step)).at(0).examId);
    };
    if (step.kind == Kind::Import || step.kind == Kind::Reimport) {
        fileExam(database, examOf(step));
    } else if (step.kind == Kind::ImportStretch) {
        Exam exam = examOf(step);
        exam.inputs.weightKg = step.weightKg;
        exam.recordings[0].traces.pulse = SignalPtr(stretchOf(pulseOf(step.exam)));
        fileExam(database, exam);
    } else if (step.kind == Kind::Edit || step.kind == Kind::Sign) {
        StoredExam open = stored();
        open.exam.inputs.weightKg = step.weightKg;
        open.exam.setCondition(Condition::AorticStenosis, ticksStenosis(step));
        fileExam(database, open.exam,
                 {.basis = open.revision, .signature = step.kind == Kind::Sign ? Signature::Signed : Signature::Draft});
    } else if (step.kind == Kind::Move) {
        moveExam(database, stored().revision.examId, rowOf(step.otherPatient), OnConflict::Refuse);
    } else if (step.kind == Kind::DeleteDraft) {
        Exams(database).removeDraft(stored().revision.examId);
    } else if (step.kind == Kind::Merge) {
        Patients(database).merge(rowOf(step.patient), rowOf(step.otherPatient));
    } else if (step.kind == Kind::DeletePatient) {
        Patients(database).remove(rowOf(step.patient));
    } else {
        backUpDatabase(database, backupPath);
    }
}

/// What the step should leave, worked out without the store.
State after(State state, const State& backup, const Step& step)
{
    switch (step.kind) {
    case Kind::Import:
        state.patients.insert(step.patient);
        state.exams[step.exam] = {step.patient, {{importedKg, false, hasStenosis(state, step.patient)}}};
        break;
    case Kind::ImportStretch: {
        const Saved revision{step.weightKg, false, hasStenosis(state, step.patient)};
        state.exams.at(step.exam).revisions.push_back(revision);
        break;
    }
    case Kind::Edit:
    case Kind::Sign: {
        std::vector<Saved>& revisions = state.exams.at(step.exam).revisions;
        (revisions.back().isSigned ? revisions.emplace_back()
                                   : revisions.back()) = {step.weightKg, step.kind == Kind::Sign, ticksStenosis(step)};
        break;
    }
    case Kind::Move: {
        const Saved last = state.exams.at(step.exam).revisions.back();
        const bool stenosis =
            (last.stenosis && !hasStenosis(state, step.patient, step.exam)) || hasStenosis(state, step.otherPatient);
        state.exams[step.exam] = {step.otherPatient, {{last.weightKg, false, stenosis}}};
        break;
    }
    case Kind::DeleteDraft:
        state.exams.at(step.exam).revisions.pop_back();
        std::erase_if(state.exams, [](const auto& entry) { return entry.second.revisions.empty(); });
        break;
    case Kind::Merge:
        for (auto& [exam, held] : state.exams)
            held.patient = held.patient == step.patient ? step.otherPatient : held.patient;
        [[fallthrough]];
    case Kind::DeletePatient:
        state.patients.erase(step.patient);
        std::erase_if(state.exams, [&](const auto& entry) { return entry.second.patient == step.patient; });
        break;
    case Kind::Restore:
        return backup;
    default:
        break;
    }
    return state;
}

State stateOf(const QString& path)
{
    Database database(path, Opening::Existing);
    State state;
    for (const PatientRecord& record : Patients(database).search({}, 1000)) {
        state.patients.insert(record.patient.id.toInt());
        for (const Revision& latest : Exams(database).latest(record.row)) {
            Held held{record.patient.id.toInt(), {}};
            int number = 0;
            for (const Revision& revision : Exams(database).revisions(latest.examId)) {
                const StoredExam stored = Exams(database).load(revision.examId, revision.number);
                number = stored.exam.comment.toInt();
                const Signal& pulse = *stored.exam.recordings.at(0).traces.pulse;
                const bool whole = stored.findings.value(Id::Lvet) && (sameSamples(pulse, pulseOf(number)) ||
                                                                       sameSamples(pulse, stretchOf(pulseOf(number))));
                held.revisions.insert(held.revisions.begin(),
                                      {whole ? static_cast<int>(*stored.exam.inputs.weightKg) : -1, revision.isSigned,
                                       stored.exam.conditions.contains(Condition::AorticStenosis)});
            }
            // An exam that is there twice gets a number that the model never has.
            state.exams.emplace(state.exams.contains(number) ? -1 : number, held);
        }
    }
    return state;
}

/// A server is restored into a new database, whose address is returned.
QString restoredOnServer(const QString& backupPath)
{
    Database backup(backupPath, Opening::Existing);
    Database server(Server::shared().newDatabase());
    Progress unwatched;
    copyToServer(backup, server, unwatched, [] {});
    return server.name();
}

/// The server may yet commit what a killed writer has sent.
void waitForOtherSessions(const QString& address)
{
    Database database(address, Opening::AsItIs);
    while (database
               .scalar("SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND "
                       "backend_type = 'client backend' AND pid <> pg_backend_pid()")
               .isValid())
        QThread::msleep(1);
}

} // namespace

class TestModel : public QObject {
    Q_OBJECT

    template <typename Container>
    auto anyOf(const Container& all)
    {
        return *std::next(all.begin(), static_cast<std::ptrdiff_t>(engine_() % all.size()));
    }

    Step nextStep(const State& state)
    {
        using enum Kind;
        const Kind kind = anyOf(std::array{Import, Import, Import, Reimport, ImportStretch, Edit, Edit, Sign, Sign,
                                           Sign, Move, Move, DeleteDraft, Merge, DeletePatient, BackUp, Restore});
        if (kind == Import || state.exams.empty())
            return {Import, ++lastExam_, static_cast<int>(engine_() % 6), 0, 0};
        const auto [exam, held] = anyOf(state.exams);
        const Step step{kind, exam, held.patient, anyOf(state.patients), 71 + static_cast<int>(engine_() % 50)};
        // The model does not follow a move back, which the filing tests cover.
        const bool possible =
            ((kind != Move && kind != Merge) || step.otherPatient != step.patient) &&
            (kind != Reimport || !moved_.contains(exam)) && (kind != ImportStretch || cut_.insert(exam).second) &&
            (kind != DeleteDraft ||
             (!held.revisions.back().isSigned && !(moved_.contains(exam) && held.revisions.size() == 1)));
        if (possible && kind == Move)
            moved_.insert(exam);
        return possible ? step : nextStep(state);
    }

    /// Returns whether the step was acknowledged before the kill.
    bool performAndKill(const QString& path, const QString& backupPath, const Step& step)
    {
        QStringList words{"perform", path, backupPath};
        for (const int number :
             {static_cast<int>(step.kind), step.exam, step.patient, step.otherPatient, step.weightKg})
            words << QString::number(number);
        QProcess writer;
        writer.start(QCoreApplication::applicationFilePath(), words);
        writer.waitForReadyRead(60000);
        QThread::usleep(engine_() % patienceUs_);
        writer.kill();
        writer.waitForFinished();
        if (onServer())
            waitForOtherSessions(path);
        const bool done = writer.readAllStandardOutput().contains("done");
        if (const QByteArray errors = writer.readAllStandardError(); !errors.isEmpty())
            QTest::qFail(errors.constData(), __FILE__, __LINE__);
        // On any machine, about a quarter of the writers should finish.
        patienceUs_ = done ? patienceUs_ * 88 / 100 + 1 : patienceUs_ * 104 / 100 + 1;
        return done;
    }

    std::mt19937 engine_{static_cast<unsigned>(14 + qEnvironmentVariableIntValue("SUBENDO_SEED"))};
    unsigned patienceUs_ = 20000;
    int lastExam_ = 0;
    std::set<int> moved_;
    std::set<int> cut_;

private slots:
    void nothingAcknowledgedIsLostOrChanged()
    {
        const int wantedKills = std::max(100, qEnvironmentVariableIntValue("SUBENDO_KILLS"));
        const Folder folder;
        QString path = newStore(folder);
        const QString backupPath = folder.filePath("backup");
        static_cast<void>(Database(path));
        perform(path, backupPath, {Kind::BackUp});
        State state;
        State backup;
        std::set<Kind> done;
        int steps = 0;
        int inMidWrite = 0;
        for (int kills = 0; kills < wantedKills; ++steps) {
            const Step step = nextStep(state);
            const State expected = after(state, backup, step);
            bool acknowledged = true;
            if (onServer() && step.kind == Kind::Restore)
                path = restoredOnServer(backupPath);
            else if (engine_() % 3 == 0)
                perform(path, backupPath, step);
            else
                acknowledged = performAndKill(path, backupPath, step);
            kills += acknowledged ? 0 : 1;
            inMidWrite += QFileInfo::exists(path + "-journal") ? 1 : 0;

            const State found = stateOf(path);
            const QByteArray place = QString("step %1, kind %2").arg(steps).arg(static_cast<int>(step.kind)).toLatin1();
            QVERIFY2(found == expected || (!acknowledged && found == state), place.constData());
            if (step.kind == Kind::BackUp) {
                const State copied = stateOf(backupPath);
                QVERIFY2(copied == state || (!acknowledged && copied == backup), place.constData());
                backup = copied;
            }
            state = found;
            if (acknowledged)
                done.insert(step.kind);
            Database database(path);
            QVERIFY2(verifyDatabase(database).sound(), place.constData());
        }
        qInfo("%d steps; %d writers killed before they acknowledged", steps, wantedKills);
        QVERIFY(done.size() >= 8);
        if (!onServer()) {
            qInfo("%d of them had a journal open", inMidWrite);
            QVERIFY(inMidWrite > 0);
        }
    }
};

SUBENDO_TEST(TestModel)
static const bool registeredPerformer = registerProgram("perform", [](const QStringList& words) {
    std::puts("started");
    std::fflush(stdout);
    perform(
        words[1], words[2],
        {static_cast<Kind>(words[3].toInt()), words[4].toInt(), words[5].toInt(), words[6].toInt(), words[7].toInt()});
    std::puts("done");
    return 0;
});

#include "test_model.moc"
