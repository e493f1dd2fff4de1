#include "core/analysis/analyse.h"
#include "core/exam/runs.h"
#include "core/files/echo_loader.h"
#include "core/files/exam_file.h"
#include "core/formats/echo_file.h"
#include "ui/common/dialogs.h"
#include "ui/common/patient_banner.h"
#include "ui/echoes/echo_dialog.h"
#include "ui/window/exam_commands.h"

#include <QFileInfo>

namespace subendo {

bool ExamCommands::importEchoes(const QString& path)
{
    const auto where = path.isEmpty() ? std::nullopt : askWhereRecordingsBelong();
    QStringList variables;
    if (!where || (where == Target::NewExam && !settleUnsavedWork()) ||
        !attemptInBackground(window_, Text::tr("Reading the recording…"),
                             [&](Progress& progress) { variables = echoVariablesIn(path, &progress); }))
        return false;

    Exam exam = where == Target::OpenExam ? document_.exam() : Exam();
    const auto row = where == Target::OpenExam ? document_.home().patientRow : settlePatient(exam, {}, 0);
    if (!row)
        return false;
    // The dialog has no exam behind it yet whose banner it could take.
    QWidget owner(window_);
    setPatientOf(owner, PatientLine::of(exam.patient, exam.conditions));
    Recording recording;
    recording.site = Site::CarotidDiameter;
    recording.source.file = QFileInfo(path).absoluteFilePath();
    while (recording.run < mostRuns && exam.recording(recording.id()) != nullptr)
        ++recording.run;
    const auto tracked = reviewWalls(&owner, recording, variables);
    Exam added;
    if (tracked)
        added.put(*tracked);
    const auto& revision = document_.home().revision;
    if (!tracked || !confirmRecordings(&owner, added, *row, revision ? revision->examId : 0))
        return false;
    exam.put(*tracked);
    if (where == Target::OpenExam) {
        document_.edit(Text::tr("Import recordings"), [&](Exam& open) { open = exam; });
        return true;
    }
    openNew(exam, analyse(exam), *row);
    return true;
}

bool ExamCommands::editWalls(RecordingId id)
{
    const Recording recording = *document_.exam().recording(id);
    const Source& source = recording.source;
    if (!source.echoes || !QFileInfo::exists(source.file)) {
        showNotice(window_,
                   Text::tr("Subendo keeps the diameters and one picture, but not the echoes, and their file is not at "
                            "hand. To move the walls, import it again."));
        return false;
    }
    const auto tracked = reviewWalls(
        window_, recording, source.echoes->shape.empty() ? QStringList{source.echoes->variable} : QStringList());
    if (!tracked ||
        (tracked->walls == recording.walls && tracked->source == source && tracked->pitchMm == recording.pitchMm))
        return false;
    document_.edit(Text::tr("Move the walls"), [&](Exam& exam) { exam.put(*tracked); });
    return true;
}

bool ExamCommands::openEchoDemo()
{
    Exam exam;
    const auto job = [&](Progress& progress) {
        if (!demoFolder_)
            demoFolder_.emplace();
        exam = loadExamFile(writeEchoDemo(loadExamFile(demoPath("ultrasound")), demoFolder_->path()), &progress);
    };
    if (!settleUnsavedWork() || !attemptInBackground(window_, Text::tr("Opening the exam…"), job))
        return false;
    document_.open(exam, analyse(exam), {});
    return true;
}

} // namespace subendo
