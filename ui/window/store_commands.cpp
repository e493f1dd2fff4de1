#include "ui/window/store_commands.h"

#include "core/store/backup.h"
#include "core/store/verification.h"

#include "core/store/audit.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/patients/patient_dialogs.h"
#include "ui/report/report_file.h"
#include "ui/window/connect_dialog.h"

#include <QDir>

namespace subendo {
namespace {

const QString databaseFilter = "Subendo (*.sqlite *.db *.bak)";

} // namespace

PatientRecord StoreCommands::recordOf(qint64 row)
{
    return workspace_.store().await([row](Database& database) { return Patients(database).get(row); });
}

Revision StoreCommands::latestRevisionOf(qint64 examId)
{
    return workspace_.store().await(
        [examId](Database& database) { return Exams(database).load(examId, 0, Loading::WithoutSamples).revision; });
}

void StoreCommands::change(qint64 patientRow, const std::function<bool()>& action)
{
    ExamDocument& document = workspace_.document();
    const bool affected = document.isOpen() && document.home().patientRow == patientRow;
    if (affected && !exams_.settleUnsavedWork())
        return;
    attempt(window_, [&] {
        if (!action())
            return;
        const auto revision = document.home().revision;
        if (affected)
            document.close();
        emit workspace_.storeChanged();
        const auto successor = [&](Database& database) {
            Exams exams(database);
            return exams.revisions(revision->examId).empty() ? 0 : exams.successorOf(revision->examId);
        };
        if (const qint64 examId = affected && revision ? workspace_.store().await(successor) : 0)
            exams_.openStored(examId);
    });
}

qint64 StoreCommands::newPatient()
{
    qint64 row = 0;
    attempt(window_, [&] { row = subendo::editPatient(window_, workspace_.store(), {}); });
    emit workspace_.storeChanged();
    return row;
}

void StoreCommands::editPatient(qint64 row)
{
    ExamDocument& document = workspace_.document();
    const auto edit = [&] { return subendo::editPatient(window_, workspace_.store(), recordOf(row)) > 0; };
    if ((document.home().revision && !document.isModified()) || document.home().patientRow != row) {
        change(row, edit);
        return;
    }
    // Unsaved work stays open, and takes the new details.
    attempt(window_, [&] {
        if (!edit())
            return;
        document.takePatient(recordOf(row).patient);
        emit workspace_.storeChanged();
    });
}

void StoreCommands::mergePatient(qint64 row)
{
    change(row, [&] {
        const Patient from = recordOf(row).patient;
        const qint64 into =
            choosePatient(
                window_, workspace_.store(),
                {Text::tr("Which record should take over the exams of %1?").arg(displayName(from)), Text::tr("Merge…")})
                .value_or(0);
        if (into == 0)
            return false;
        Patient kept = recordOf(into).patient;
        const Text question =
            Text::tr("Merge %1 into %2? This cannot be undone. %3").arg(displayName(from)).arg(displayName(kept));
        kept.id.clear();
        if (!confirm(window_, question.arg(identityConflict(from, kept)), Text::tr("Merge"), Risk::High))
            return false;
        workspace_.store().await([&](Database& database) { Patients(database).merge(row, into); });
        return true;
    });
}

void StoreCommands::deletePatient(qint64 row)
{
    change(row, [&] {
        const Text question =
            Text::tr("Delete %1 for good, with every exam (%2) and the audit trail? Only a backup can bring them back.")
                .arg(displayName(recordOf(row).patient))
                .arg(workspace_.store().await([&](Database& database) { return Exams(database).latest(row).size(); }));
        if (!confirm(window_, question, Text::tr("Delete for good"), Risk::High))
            return false;
        workspace_.store().await([&](Database& database) { Patients(database).remove(row); });
        return true;
    });
}

void StoreCommands::moveExam(qint64 examId)
{
    attempt(window_, [&] {
        const Revision revision = latestRevisionOf(examId);
        bool moved = false;
        change(revision.patientRow, [&] {
            const qint64 to = choosePatient(window_, workspace_.store(),
                                            {Text::tr("Whose is the exam of %1?").arg(visitLabel(revision)),
                                             Text::tr("Move"), Patient()})
                                  .value_or(0);
            if (to == 0)
                return false;
            const Text question =
                Text::tr("Move the exam to %1? It becomes a draft with this patient's details, and any "
                         "signature is withdrawn. %2")
                    .arg(displayName(recordOf(to).patient))
                    .arg(workspace_.store().await(
                        [&](Database& database) { return conflictOfMove(database, examId, to); }));
            if (!confirm(window_, question, Text::tr("Move"), Risk::High))
                return false;
            workspace_.store().await(
                [&](Database& database) { subendo::moveExam(database, examId, to, OnConflict::Override); });
            moved = true;
            return true;
        });
        if (moved)
            offerRetraction(revision);
    });
}

void StoreCommands::offerRetraction(const Revision& revision)
{
    const bool hasLeft = workspace_.store().await([&](Database& database) {
        return std::ranges::any_of(auditTrail(database, revision.patientRow), [&](const AuditEntry& entry) {
            return entry.action == AuditAction::Exported && entry.examId == revision.examId &&
                   !entry.detail.contains("anonymous");
        });
    });
    if (!hasLeft)
        return;
    std::vector<Text> lines{Text::tr("This exam was printed, exported or sent as that of %1, and Subendo cannot take "
                                     "that back. Tell whoever got it, and have it removed from the hospital's record "
                                     "and archive. The audit trail of that patient lists each copy.")
                                .arg(displayName(revision.savedFor))};
    QStringList instances;
    for (const IssuedDocument& own :
         workspace_.store().await([&](Database& database) { return lineageOf(database, revision).issued; }))
        instances << own.instanceUid;
    instances.removeAll(QString());
    instances.removeDuplicates();
    if (!instances.isEmpty())
        lines.push_back(Text::tr("In the archive, these are the SOP Instance UIDs:\n%1").arg(instances.join('\n')));
    if (!confirm(window_, joined(lines, "\n\n"), Text::tr("Save a FHIR correction…")))
        return;
    if (const QString path =
            askSavePath(window_, Text::tr("Save the results as FHIR"), "entered-in-error.json", "FHIR (*.json)");
        !path.isEmpty())
        workspace_.store().await([&](Database& database) { writeRetraction(database, revision.examId, path); });
}

void StoreCommands::deleteDraft(qint64 examId)
{
    attempt(window_, [&] {
        const Revision revision = latestRevisionOf(examId);
        change(revision.patientRow, [&] {
            if (!revision.isSigned &&
                !confirm(window_, Text::tr("Delete the draft of %1 for good?").arg(visitLabel(revision)),
                         Text::tr("Delete for good"), Risk::High))
                return false;
            workspace_.store().await([&](Database& database) { Exams(database).removeDraft(examId, revision.row); });
            return true;
        });
    });
}

void StoreCommands::showAudit(qint64 row)
{
    attempt(window_, [&] { showAuditTrail(window_, workspace_.store(), row); });
}

void StoreCommands::newDatabase()
{
    switchTo(askSavePath(window_, Text::tr("New database"), "patients.sqlite", databaseFilter));
}

void StoreCommands::openDatabase()
{
    switchTo(askOpenPaths(window_, Text::tr("Open database"), databaseFilter).value(0));
}

void StoreCommands::switchTo(const QString& path)
{
    if (path.isEmpty() || (workspace_.document().home().patientRow > 0 && !exams_.close()))
        return;
    attempt(window_, [&] { workspace_.switchDatabase(path); });
}

void StoreCommands::connectToServer()
{
    askForServer(window_, workspace_.location(), [this](const Location& server) {
        // Logging in again must not cost the open exam, which may be waiting to be saved.
        const bool leaves = server.name() != workspace_.location().name();
        if (leaves && workspace_.document().home().patientRow > 0 && !exams_.close())
            throw Cancelled();
        workspace_.switchDatabase(server);
    });
}

void StoreCommands::logInIfAsked()
{
    try {
        if (workspace_.location().isServer())
            workspace_.store().await([](Database&) {});
    } catch (const PasswordNeeded&) {
        connectToServer();
    } catch (const Error&) {
        // The queue says what is wrong.
        return;
    }
}

void StoreCommands::backUp()
{
    const QString path = askSavePath(window_, Text::tr("Back up the database"),
                                     QDate::currentDate().toString("'subendo-'yyyy-MM-dd'.sqlite'"), databaseFilter);
    Verification found;
    const auto job = [&, connect = workspace_.connector()](Progress& progress) {
        found = backUpAndVerify(*connect(), path, progress);
    };
    if (!path.isEmpty() && attemptInBackground(window_, Text::tr("Back up the database"), job))
        (found.sound() ? showNotice : showError)(window_,
                                                 Text::plain("%1\n\n%2")
                                                     .arg(Text::tr("Wrote %1.").arg(QDir::toNativeSeparators(path)))
                                                     .arg(joined(found.describe(), "\n\n")));
}

void StoreCommands::chooseBackupFolder()
{
    Preferences preferences = Preferences::load();
    preferences.backupFolder = askFolder(window_, Text::tr("A folder for the daily backups, best on another disk"));
    if (preferences.backupFolder.isEmpty())
        return;
    preferences.save();
    if (workspace_.backups() != nullptr)
        workspace_.backups()->check();
    else
        showNotice(
            window_,
            Text::tr(
                "Daily backups are made of a database file only. Ask the server's administrator about its backups."));
}

void StoreCommands::verify()
{
    Verification found;
    const auto job = [&, connect = workspace_.connector()](Progress& progress) {
        found = verifyDatabase(*connect(), progress);
    };
    if (!attemptInBackground(window_, Text::tr("Verify"), job))
        return;
    if (!found.sound()) {
        if (!confirm(window_, joined(found.describe(), "\n\n"), Text::tr("Acknowledge…"), Risk::High))
            return;
        const QString reason = askText(
            window_, "acknowledgeDialog", Text::tr("Findings acknowledged"),
            Text::tr("Why are these problems accepted? Nothing is repaired; your answer goes into the audit trail."));
        if (reason.isEmpty())
            return;
        workspace_.store().await([&](Database& database) { acknowledge(database, found, reason); });
    }
    showNotice(window_, joined(found.describe(), "\n\n"));
}

void StoreCommands::copyToServer(const QString& path)
{
    if (!confirm(window_,
                 Text::tr("Copy this file to the server? That works only while the server's database is empty."),
                 Text::tr("Restore")))
        return;
    Verification found;
    const auto job = [&, connect = workspace_.connector()](Progress& progress) {
        const std::unique_ptr<Database> server = connect();
        Database file(path, Opening::Existing);
        progress.beginStage(0.5);
        subendo::copyToServer(file, *server, progress, [&] { found = verifyDatabase(*server, progress); });
    };
    if (attemptInBackground(window_, Text::tr("Restore a backup"), job))
        (found.sound() ? showNotice : showError)(window_, joined(found.describe(), "\n\n"));
    emit workspace_.storeChanged();
}

void StoreCommands::restore()
{
    const QString path = askOpenPaths(window_, Text::tr("Restore a backup"), databaseFilter).value(0);
    if (!path.isEmpty() && workspace_.location().isServer()) {
        copyToServer(path);
        return;
    }
    if (path.isEmpty() ||
        !confirm(window_,
                 Text::tr("Replace the database with this backup? Close any other Subendo window first. "
                          "The present database is kept under another name."),
                 Text::tr("Restore"), Risk::High))
        return;
    if (workspace_.document().home().patientRow > 0 && !exams_.close())
        return;
    attempt(window_, [&] {
        const QString kept = workspace_.restoreDatabase(path);
        showNotice(window_, Text::tr("The backup is restored. The previous database is kept as %1.")
                                .arg(QDir::toNativeSeparators(kept)));
    });
}

} // namespace subendo
