#include "ui/window/exam_commands.h"

#include "core/files/exam_file.h"
#include "core/findings/result_text.h"
#include "core/store/audit.h"
#include "core/study/anonymous.h"
#include "core/study/exam_export.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/widgets.h"
#include "ui/patients/patient_dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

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
            recordOutput(workspace_.database(), AuditAction::Exported, {home.revision->examId}, "exam file");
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
    const int answer =
        ask(window_, Text::tr("The folder will hold the exam and all its samples. Should it say who the patient is?"),
            {Text::tr("With identifying details"), Text::tr("Without")});
    const QString folder = answer >= 0 ? askSavePath(window_, Text::tr("Name a new folder"), "exam", {}) : QString();
    const Exam exam = document_.exam();
    const Identity identity = answer == 1 ? Identity::LeftOut : Identity::Kept;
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

qint64 ExamCommands::findPatient()
{
    Database& database = workspace_.database();
    Patients patients(database);
    if (const auto& revision = document_.home().revision) {
        if (const auto present = Exams(database).revisions(revision->examId); !present.empty())
            return present.front().patientRow;
    }
    const Patient own = document_.exam().patient;
    const auto holder = own.id.isEmpty() ? std::nullopt : patients.find(own.id);
    if (holder && identityConflict(holder->patient, own).isEmpty())
        return holder->row;
    if (!holder && (!own.id.isEmpty() || patients.search({}, 1).empty()))
        return editPatient(window_, database, {0, own, {}, {}});
    const Text question = holder ? Text::tr("The database has another person under this ID. %1 Whose exam is this?")
                                       .arg(identityConflict(holder->patient, own))
                                 : Text::tr("Whose exam is this?");
    return choosePatient(window_, database, question, Text::tr("Save"), own);
}

bool ExamCommands::settleDate()
{
    if (document_.exam().date.isValid())
        return true;
    if (ask(window_, Text::tr("The exam has no date. Cancel to enter one under Inputs."),
            {Text::tr("Use today's date")}) != 0)
        return false;
    document_.edit(Text::tr("Exam date"), [](Exam& exam) { exam.date = QDate::currentDate(); });
    return true;
}

bool ExamCommands::confirmFiling(const FilingPlan& plan)
{
    const auto agrees = [this](const Text& question) { return ask(window_, question, {Text::tr("Save")}, true) == 0; };
    std::vector<Text> doubts;
    doubts.reserve(plan.warnings.size());
    for (const Warning& warning : plan.warnings)
        doubts.push_back(warning.message);
    return (plan.conflict.isEmpty() ||
            agrees(Text::tr("%1 The exam will take this patient's details.").arg(plan.conflict))) &&
           (doubts.empty() || agrees(joined(doubts, "\n")));
}

bool ExamCommands::confirmSigning(const FilingPlan& plan)
{
    const Findings& findings = plan.analysis.findings;
    std::vector<Text> lines{
        Text::plain(displayName(plan.exam.patient) + ", " + Language::current().date(plan.exam.date))};
    for (const Id id : findings.headlines(3)) {
        const Result* result = findings.find(id);
        const Text value = result != nullptr ? withRange(markedValue(id, *result), id, *result) : Text::tr("Missing");
        lines.push_back(Text::plain("%1: %2").arg(quantity(id).label).arg(value));
    }
    lines.push_back(Text::tr("Quality: %1").arg(labelOf(findings.grade)));
    if (!findings.runs.empty())
        lines.push_back(runsText(findings));
    const QString reviewer = workspace_.location().isServer() ? workspace_.database().user() : reviewerName(window_);
    if (reviewer.isEmpty())
        return false;

    QDialog dialog(window_);
    dialog.setObjectName("signDialog");
    dialog.setWindowTitle(Text::tr("Sign off"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(new PlainLabel(joined(lines, "\n")));
    layout->itemAt(0)->widget()->setMinimumWidth(forText(dialog, 420));
    std::vector<Text> doubts = reservations(plan.exam, findings);
    const bool doubtful = !doubts.empty();
    if (doubtful) {
        doubts.push_back(Text::tr("The report will say so."));
        auto* listed = new PlainLabel(joined(doubts, "\n"), Ink::Poor);
        listed->setObjectName("reservations");
        layout->addWidget(listed);
    }
    layout->addWidget(new PlainLabel(Text::tr("You sign as %1.").arg(reviewer)));
    layout->addWidget(new PlainLabel(
        Text::tr("Signed results never change. A later edit makes a new revision, and this one stays viewable."),
        Ink::Muted));
    layout->addWidget(dialogButtons(dialog, doubtful ? Text::tr("Sign off anyway") : Text::tr("Sign off"),
                                    "manual.md#5-save-sign-and-print"));
    return dialog.exec() == QDialog::Accepted;
}

bool ExamCommands::saveToHistory(Signature signature)
{
    document_.cancelPreview();
    if (document_.isSigned())
        return true;
    // A server may keep the window waiting for so long that the user ends it.
    if (workspace_.location().isServer())
        workspace_.keepRecoveryCopy();
    try {
        const qint64 row = findPatient();
        // The patient may have just been created, and stays even if saving is cancelled.
        emit workspace_.storeChanged();
        if (row == 0 || !settleDate())
            return false;
        const Filing filing{row, document_.home().revision, signature, true, true};
        const FilingPlan plan = planFiling(workspace_.database(), document_.exam(), filing, &document_.analysis());
        if ((!plan.isRetry && !confirmFiling(plan)) || (signature == Signature::Signed && !confirmSigning(plan)))
            return false;
        const Filed filed = fileExam(workspace_.database(), document_.exam(), filing, &plan);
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
    return true;
}

} // namespace subendo
