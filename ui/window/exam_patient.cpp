// How an exam in the window comes to be a patient's.
#include "ui/window/exam_commands.h"

#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/patient_banner.h"
#include "ui/patients/patient_dialogs.h"

namespace subendo {

std::optional<qint64> ExamCommands::settlePatient(Exam& exam, const Patient& named, qint64 patientRow)
{
    // Otherwise the questions would stand under another patient's banner.
    document_.close();
    confirmedNotices_.clear();
    exam.date = QDate::currentDate();
    exam.visit.time = QTime(QTime::currentTime().hour(), QTime::currentTime().minute());
    std::optional<qint64> row = patientRow;
    try {
        if (patientRow == 0)
            row = subendo::choosePatient(window_, workspace_.store(),
                                         {.question = Text::tr("Whose exam is this?"),
                                          .verb = Text::tr("Continue"),
                                          .proposal = named,
                                          .optional = true});
        emit workspace_.storeChanged();
        if (row.value_or(0) == 0)
            return row;
        const PatientFile file =
            workspace_.store().await([&](Database& database) { return PatientFile::of(database, *row); });
        exam.patient = file.record.patient;
        offerFacts(file.facts(), exam);
        return askAboutRhythm(file, exam) ? row : std::nullopt;
    } catch (const Error& error) {
        const Text question =
            Text::tr("%1\n\nYou can still look at the recordings, and save them as an exam file.").arg(error.text());
        return confirm(window_, question, Text::tr("Only look")) ? std::optional<qint64>(0) : std::nullopt;
    }
}

bool ExamCommands::askAboutRhythm(const PatientFile& file, Exam& exam)
{
    for (const auto& [rhythm, date] : file.pastRhythms()) {
        if (exam.conditions.contains(rhythm))
            continue;
        const auto present =
            choose<bool>(window_,
                         Text::tr("%1 had this on %2: %3. Is it present today?")
                             .arg(displayName(file.record.patient))
                             .arg(Language::current().date(date))
                             .arg(labelOf(rhythm)),
                         {Text::tr("Present today"), true}, {Text::tr("Not today"), false}, Risk::High);
        if (!present.has_value())
            return false;
        exam.setCondition(rhythm, *present);
    }
    return true;
}

bool ExamCommands::confirmNotices(QWidget* parent, const std::vector<Warning>& notices)
{
    std::vector<Text> fresh;
    for (const Warning& notice : notices) {
        if (!confirmedNotices_.contains(notice.message.neutral()))
            fresh.push_back(notice.message);
    }
    if (!fresh.empty() && !confirm(parent, joined(fresh, "\n"), Text::tr("Continue"), Risk::High))
        return false;
    for (const Text& message : fresh)
        confirmedNotices_ << message.neutral();
    return true;
}

bool ExamCommands::confirmRecordings(QWidget* parent, const Exam& exam, qint64 patientRow, qint64 examId)
{
    std::vector<Warning> notices;
    try {
        if (patientRow > 0)
            notices = workspace_.store().await(
                [&](Database& database) { return noticesOfRecordings(database, exam, examId); });
    } catch (const Error&) {
        // Filing makes the same checks, and says what is wrong with the database.
        return true;
    }
    // The import dialog has asked about the names in the files.
    for (const Warning& notice : notices) {
        if (notice.code == Code::OtherPatientNamed)
            confirmedNotices_ << notice.message.neutral();
    }
    return confirmNotices(parent, notices);
}

bool ExamCommands::choosePatient()
{
    document_.cancelPreview();
    Exam exam = document_.exam();
    const qint64 before = document_.home().patientRow;
    StoreWorker& store = workspace_.store();
    const qint64 row = subendo::choosePatient(window_, store,
                                              {Text::tr("Whose exam is this?"), Text::tr("Continue"),
                                               before > 0 ? Patient() : exam.patient})
                           .value_or(0);
    emit workspace_.storeChanged();
    if (row == 0 || row == before)
        return false;
    const auto fileOf = [&](qint64 own) {
        return store.await([own](Database& database) { return PatientFile::of(database, own); });
    };
    const PatientFile file = fileOf(row);
    if (const Text conflict = identityConflict(file.record.patient, exam.patient);
        !conflict.isEmpty() && !confirmConflict(conflict, file.record.patient))
        return false;
    const Facts factsOfFirst = store.await([before](Database& database) {
        // That patient may have been deleted meanwhile.
        const bool there = Patients(database).has(before);
        return there ? PatientFile::of(database, before).facts() : Facts();
    });
    if (before > 0)
        exchangeFacts(factsOfFirst, file.facts(), exam);
    else
        offerFacts(file.facts(), exam);
    exam.patient = file.record.patient;
    confirmedNotices_.clear();
    if (!askAboutRhythm(file, exam) || !confirmNotices(window_, store.await([&](Database& database) {
            return noticesOfRecordings(database, exam, 0);
        })))
        return false;
    document_.reassign(exam, row);
    return true;
}

bool ExamCommands::confirmConflict(const Text& conflict, const Patient& patient)
{
    const Text question =
        Text::tr("%1 The exam will take the details of %2.").arg(conflict).arg(PatientLine::of(patient, {}).inOne());
    return confirm(window_, question, Text::tr("Continue"), Risk::High);
}

qint64 ExamCommands::findPatient()
{
    StoreWorker& store = workspace_.store();
    if (const auto revision = document_.home().revision) {
        if (const auto present =
                store.await([&](Database& database) { return Exams(database).revisions(revision->examId); });
            !present.empty())
            return present.front().patientRow;
    }
    return findPatient(Patient(document_.exam().patient), Text::tr("Save"));
}

bool ExamCommands::startOrder(const Order& order, const QStringList& recordings)
{
    if (recordings.isEmpty() || !close())
        return false;
    // The same ID from another issuer is another person.
    if (const QString issuer = HospitalSite::load().issuer;
        !issuer.isEmpty() && !order.issuer.isEmpty() && issuer.compare(order.issuer, Qt::CaseInsensitive) != 0)
        throw Error(Text::tr("The order's patient ID comes from “%1”, and this workstation's from “%2”. Start the exam "
                             "without the order, or correct the set-up.")
                        .arg(order.issuer)
                        .arg(issuer));
    const qint64 row = findPatient(order.patient, Text::tr("Continue"));
    emit workspace_.storeChanged();
    if (row == 0)
        return false;
    PatientRecord record = workspace_.store().await([row](Database& database) { return Patients(database).get(row); });
    VisitDetails visit = order.visit;
    if (const Text conflict = identityConflict(record.patient, order.patient); !conflict.isEmpty()) {
        const Text question = Text::tr("%1 The exam will be that of %2, and will not be tied to the order.")
                                  .arg(conflict)
                                  .arg(PatientLine::of(record.patient, {}).inOne());
        if (!confirm(window_, question, Text::tr("Continue"), Risk::High))
            return false;
        visit = {};
    } else if (const Patient filled = filledIn(record.patient, order.patient);
               !order.patient.id.isEmpty() && std::exchange(record.patient, filled) != filled) {
        workspace_.store().await([&](Database& database) { Patients(database).update(record); });
    }
    return startExam(recordings, row, visit);
}

qint64 ExamCommands::findPatient(const Patient& own, const Text& verb)
{
    StoreWorker& store = workspace_.store();
    const auto holder = store.await(
        [&](Database& database) { return own.id.isEmpty() ? std::nullopt : Patients(database).find(own.id); });
    if (holder && identityConflict(holder->patient, own).isEmpty())
        return holder->row;
    if (!holder &&
        (!own.id.isEmpty() || store.await([](Database& database) { return Patients(database).search({}, 1).empty(); })))
        return editPatient(window_, store, {0, own, {}, {}});
    const Text question = holder ? Text::tr("The database has another person under this ID. %1 Whose exam is this?")
                                       .arg(identityConflict(holder->patient, own))
                                 : Text::tr("Whose exam is this?");
    return subendo::choosePatient(window_, store, {question, verb, own}).value_or(0);
}

} // namespace subendo
