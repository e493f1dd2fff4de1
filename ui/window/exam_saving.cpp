#include "ui/window/exam_commands.h"

#include "core/io/exam_file.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/widgets.h"
#include "ui/patients/patient_dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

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
    Exam exam = home.revision ? withoutSources(document_.exam()) : document_.exam();
    if (!attemptInBackground(window_, Text::tr("Saving…"), [&](Progress&) { exam = saveExamFile(exam, path); }))
        return false;
    noteRecentFile(path);
    if (home.revision)
        return true;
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
    const Exam exam = answer == 1 ? withoutIdentity(document_.exam()) : document_.exam();
    return !folder.isEmpty() &&
           attemptInBackground(window_, Text::tr("Saving…"), [&](Progress&) { exportExamFolder(exam, folder); });
}

qint64 ExamCommands::findPatient()
{
    Database& database = workspace_.database();
    Patients patients(database);
    if (const auto& revision = document_.home().revision) {
        // Another window may have moved the exam, merged its patient or deleted either.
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
    const qint64 row = choosePatient(window_, database, question, Text::tr("Save"), own);
    const Text conflict = row > 0 ? identityConflict(own, patients.get(row).patient) : Text();
    return conflict.isEmpty() || ask(window_, Text::tr("%1 The exam will take this patient's details.").arg(conflict),
                                     {Text::tr("Save")}, true) == 0
               ? row
               : 0;
}

bool ExamCommands::confirmFiling()
{
    if (!document_.exam().date.isValid()) {
        if (ask(window_, Text::tr("The exam has no date. Cancel to enter one under Inputs."),
                {Text::tr("Use today's date")}) != 0)
            return false;
        document_.edit(Text::tr("Exam date"), [](Exam& exam) { exam.date = QDate::currentDate(); });
    }
    Database& database = workspace_.database();
    const auto others =
        document_.home().revision ? std::vector<Revision>() : Exams(database).sharingRecordings(document_.exam());
    return others.empty() || ask(window_,
                                 Text::tr("The same recordings are already in the exam of %1, dated %2.")
                                     .arg(displayName(Patients(database).get(others.front().patientRow).patient))
                                     .arg(Language::current().date(others.front().date)),
                                 {Text::tr("Save as another exam")}, true) == 0;
}

bool ExamCommands::confirmSigning()
{
    const Findings& findings = document_.analysis().findings;
    std::vector<Text> lines{
        Text::plain(displayName(document_.exam().patient) + ", " + Language::current().date(document_.exam().date))};
    for (const Id id : findings.headlines(3))
        lines.push_back(
            Text::plain("%1: %2")
                .arg(quantity(id).label)
                .arg(findings.find(id) != nullptr ? markedValue(id, *findings.find(id)) : Text::tr("Missing")));
    lines.push_back(Text::tr("Quality: %1").arg(labelOf(findings.grade)));
    std::vector<Text> unconfirmed;
    for (const Recording& recording : document_.exam().recordings) {
        if (recording.confirmedBy.isEmpty())
            unconfirmed.push_back(labelOf(recording.site));
    }
    QDialog dialog(window_);
    dialog.setObjectName("signDialog");
    dialog.setWindowTitle(Text::tr("Sign off"));

    Preferences preferences = Preferences::load();
    auto* name = new FormEdit("reviewer", Text::tr("Reviewer"));
    name->setText(preferences.reviewer);
    QDialogButtonBox* buttons = dialogButtons(dialog, Text::tr("Sign off"));
    auto* form = new QFormLayout(&dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    name->setMinimumWidth(360);
    form->addRow(new PlainLabel(joined(lines, "\n")));
    if (!unconfirmed.empty())
        form->addRow(
            new PlainLabel(Text::tr("Landmarks not yet confirmed: %1.").arg(joined(unconfirmed, ", ")), Ink::Fair));
    form->addRow(new PlainLabel(
        Text::tr("Signed results never change. A later edit makes a new revision, and this one stays viewable."),
        Ink::Muted));
    form->addRow(name->accessibleName(), name);
    form->addRow(buttons);
    const auto check = [=] { buttons->button(QDialogButtonBox::Ok)->setEnabled(!name->text().trimmed().isEmpty()); };
    connect(name, &QLineEdit::textChanged, &dialog, check);
    check();
    if (dialog.exec() != QDialog::Accepted)
        return false;
    preferences.reviewer = name->text().trimmed();
    preferences.save();
    return true;
}

bool ExamCommands::saveToHistory(Signature signature)
{
    document_.cancelPreview();
    if (document_.isSigned())
        return true;
    try {
        if (signature == Signature::Signed && !document_.analysis().problems.empty())
            throw Error(Text::tr("Correct this before signing: %1").arg(document_.analysis().problems.front().message));
        const qint64 row = findPatient();
        // The patient may have just been created, and stays even if saving is cancelled.
        emit workspace_.storeChanged();
        if (row == 0 || !confirmFiling())
            return false;
        Patients patients(workspace_.database());
        PatientRecord record = patients.get(row);
        if (!document_.home().revision) {
            record.patient = filledIn(record.patient, document_.exam().patient);
            patients.update(record);
        }
        document_.edit(Text::tr("Patient"), [&](Exam& exam) { exam.patient = record.patient; });
        if (signature == Signature::Signed && !confirmSigning())
            return false;
        Exams exams(workspace_.database());
        const auto& basis = document_.home().revision;
        const Findings& findings = document_.analysis().findings;
        const Revision revision = basis && !exams.revisions(basis->examId).empty()
                                      ? exams.save(*basis, document_.exam(), findings, signature)
                                      : exams.add(row, document_.exam(), findings, signature);
        document_.markSaved({{}, revision, revision.patientRow});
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
