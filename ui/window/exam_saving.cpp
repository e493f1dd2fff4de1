#include "ui/window/exam_commands.h"

#include "core/files/exam_file.h"
#include "core/store/audit.h"
#include "core/study/anonymous.h"
#include "core/study/exam_export.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/window/report_commands.h"
#include "ui/window/sign_sheet.h"

#include <QWidget>

namespace subendo {

bool ExamCommands::save()
{
    return document_.home().file.isEmpty() ? saveToHistory() : saveTo(document_.home().file);
}

bool ExamCommands::saveTo(const QString& path)
{
    document_.cancelPreview();
    const Home home = document_.home();
    // The files that a stored exam came from may have changed since; only its own samples can be trusted.
    const bool fleeting =
        demoFolder_ && std::ranges::any_of(document_.exam().recordings, [this](const Recording& recording) {
            return recording.source.file.startsWith(demoFolder_->path());
        });
    Exam exam = home.revision || fleeting ? withoutSources(document_.exam()) : document_.exam();
    if (!attemptInBackground(window_, Text::tr("Saving…"), [&](Progress&) { exam = saveExamFile(exam, path); }))
        return false;
    noteRecentFile(path);
    if (home.revision) {
        // This is also the way out when the database fails, so the file counts as saved whatever happens here.
        attempt(window_, [&] {
            workspace_.store().await([&](Database& database) {
                recordOutput(database, AuditAction::Exported, {home.revision->examId}, "exam file");
            });
        });
        return true;
    }
    document_.edit(Text::tr("Save"), [&](Exam& open) { open = exam; });
    document_.markSaved({path, {}, home.patientRow});
    emit saved();
    return true;
}

bool ExamCommands::saveAsFile()
{
    const QString path = askSavePath(window_, Text::tr("Save as an exam file"), "exam.json", "JSON (*.json)");
    return !path.isEmpty() && saveTo(path);
}

bool ExamCommands::exportFolder()
{
    const auto chosen = choose<Identity>(
        window_, Text::tr("The folder will hold the exam and all its samples. Should it say who the patient is?"),
        {Text::tr("With identifying details"), Identity::Kept}, {Text::tr("Without"), Identity::LeftOut});
    const QString folder = chosen ? askSavePath(window_, Text::tr("Name a new folder"), "exam", {}) : QString();
    const Exam exam = document_.exam();
    const Identity identity = chosen.value_or(Identity::LeftOut);
    const auto job = [&, revision = document_.home().revision, connect = workspace_.connector()](Progress&) {
        if (revision)
            exportStoredExam(*connect(), revision->examId, exam, identity, folder);
        else
            exportExam(exam, identity, folder);
    };
    if (folder.isEmpty() || !attemptInBackground(window_, Text::tr("Saving…"), job))
        return false;
    if (const Text notice = ageCapNotice(exam); identity == Identity::LeftOut && !notice.isEmpty())
        showNotice(window_, notice);
    return true;
}

bool ExamCommands::settleDate()
{
    if (document_.exam().date.isValid())
        return true;
    if (!confirm(window_, Text::tr("The exam has no date. Cancel to enter one under Inputs."),
                 Text::tr("Use today's date")))
        return false;
    document_.edit(Text::tr("Exam date"), [](Exam& exam) { exam.date = QDate::currentDate(); });
    return true;
}

bool ExamCommands::amend()
{
    const QString reason = askText(window_, "amendDialog", Text::tr("Reason for the amendment"),
                                   Text::tr("Why is this signed exam changed? The reason is printed on the new "
                                            "revision, and the signed one stays viewable."));
    if (reason.isEmpty())
        return false;
    // Filing gives it the record's details in any case, so the exam can be amended while the database is away.
    if (const PatientFile* file = workspace_.patientFile())
        document_.takePatient(file->record.patient);
    document_.amend(reason);
    return true;
}

void ExamCommands::deliverReport(bool printed)
{
    QString path;
    try {
        const Report report = reportOfOpenExam(workspace_, false);
        path = saveSignedReport(report);
        if (printed)
            printReportWithDialog(window_, report);
    } catch (const std::exception& failure) {
        showError(
            window_,
            Text::tr(
                "The exam is signed, but its report was not delivered. Save or print it from the Report menu.\n\n%1")
                .arg(describe(failure)));
    }
    emit signedOff(path);
}

bool ExamCommands::saveToHistory(Signature signature)
{
    document_.cancelPreview();
    if (document_.isSigned())
        return true;
    // A server may keep the window waiting for so long that the user ends it.
    if (workspace_.location().isServer())
        workspace_.keepRecoveryCopy();
    bool printed = false;
    try {
        const qint64 row = findPatient();
        // The patient may have just been created, and stays even if saving is cancelled.
        emit workspace_.storeChanged();
        if (row == 0 || !settleDate())
            return false;
        const Filing filing{.patientRow = row,
                            .basis = document_.home().revision,
                            .signature = signature,
                            .overridesConflict = true,
                            .keepsImpossibleInputs = true,
                            .destinations = HospitalSite::load().destinations()};
        const auto replan = [&] {
            return workspace_.store().await(
                [&, exam = document_.exam(), analysis = document_.analysis()](Database& database) {
                    return planFiling(database, exam, filing, &analysis);
                });
        };
        FilingPlan plan = replan();
        if (!plan.isRetry && ((!plan.conflict.isEmpty() && !confirmConflict(plan.conflict, plan.exam.patient)) ||
                              !confirmNotices(window_, plan.warnings)))
            return false;
        if (signature == Signature::Signed) {
            const QString login = workspace_.location().isServer()
                                      ? workspace_.store().await([](Database& database) { return database.user(); })
                                      : QString();
            const auto signOff = askToSign(window_, document_, plan, login, replan);
            if (!signOff)
                return false;
            plan = signOff->plan;
            printed = signOff->printed;
            if (Preferences preferences = Preferences::load(); login.isEmpty()) {
                preferences.reviewer = signOff->signer;
                preferences.save();
            }
        }
        const Filed filed = workspace_.store().await(
            [&, exam = document_.exam()](Database& database) { return fileExam(database, exam, filing, &plan); });
        document_.markFiled(plan.exam, plan.analysis.findings, filed.revision);
        // What was filed before may have been reviewed and signed since.
        if (filed.unchanged && !openStored(filed.revision.examId))
            document_.close();
    } catch (const std::exception& failure) {
        workspace_.keepRecoveryCopy();
        showError(
            window_,
            Text::tr("%1\n\nYour work is still open. You can also save it as an exam file.").arg(describe(failure)));
        return false;
    }
    emit workspace_.storeChanged();
    emit saved();
    if (signature == Signature::Signed && document_.isSigned())
        deliverReport(printed);
    return true;
}

} // namespace subendo
