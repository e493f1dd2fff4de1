#include "ui/window/exam_view.h"

#include "core/exam/runs.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/manual.h"
#include "ui/inputs/inputs_page.h"
#include "ui/patients/history_page.h"
#include "ui/results/headline_bar.h"
#include "ui/results/results_page.h"
#include "ui/review/review_page.h"

#include <QFileInfo>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QVBoxLayout>

namespace subendo {
namespace {

Text statusOf(const ExamDocument& document)
{
    const Home& home = document.home();
    if (document.isSigned())
        return Text::tr("Signed by %1 on %2, revision %3")
            .arg(home.revision->savedBy)
            .arg(Language::current().dateTime(home.revision->savedAt))
            .arg(home.revision->number);
    if (home.revision && home.revision->isSigned)
        return Text::tr("Amendment of revision %1, not saved yet").arg(home.revision->number);
    if (document.isModified())
        return Text::tr("Draft with unsaved changes");
    if (home.revision)
        return Text::tr("Draft, saved in the patient's history");
    return home.file.isEmpty() ? Text::tr("Draft")
                               : Text::tr("Draft, from the file %1").arg(QFileInfo(home.file).fileName());
}

} // namespace

ExamView::ExamView(Workspace& workspace, const Commands& commands)
    : workspace_(workspace), banner_(new PatientBanner), status_(new PlainLabel({}, Ink::Muted)),
      notice_(new PlainLabel), choosePatient_(buttonFor(*commands.choosePatient)), amend_(buttonFor(*commands.amend)),
      next_(buttonFor(*commands.next)), noticeRow_(inRow({notice_, choosePatient_, amend_, next_})),
      steps_(new QTabWidget), inputs_(new InputsPage(workspace.document())),
      review_(new ReviewPage(workspace.document())), results_(new ResultsPage(workspace)),
      history_(new HistoryPage(workspace))
{
    ExamDocument& document = workspace.document();

    next_->setAutoDefault(true);
    status_->setObjectName("examStatus");
    notice_->setObjectName("examNotice");
    notice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    status_->setWordWrap(false);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* header = new QHBoxLayout;
    header->addWidget(status_, 1);
    for (QAction* command : commands.header)
        header->addWidget(buttonFor(*command));

    steps_->setObjectName("steps");
    steps_->setAccessibleName(Text::tr("Steps of the review"));
    steps_->addTab(inputs_, Text::tr("Inputs"));
    // These two scroll only where large text leaves their plots too little room.
    steps_->addTab(scrolling(review_), Text::tr("Waveforms"));
    steps_->addTab(results_, Text::tr("Results"));
    steps_->addTab(scrolling(history_), Text::tr("History"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->setSpacing(5);
    layout->addWidget(banner_);
    layout->addLayout(header);
    layout->addWidget(noticeRow_);
    layout->addWidget(new HeadlineBar(document));
    layout->addWidget(steps_, 1);

    connect(review_, &ReviewPage::allConfirmed, this, [this] { showStep(Results); });
    connect(&document, &ExamDocument::opened, this, [this, &document] {
        reportPath_.clear();
        if (!document.analysis().problems.empty())
            showStep(Inputs);
        else
            showStep(document.isSigned() ? Results : Waveforms);
    });
    connect(&document, &ExamDocument::changed, this, &ExamView::refreshHeader);
    connect(&workspace, &Workspace::patientFileRead, this, &ExamView::refreshHeader);
    connect(&document, &ExamDocument::placeWanted, this, &ExamView::showPlace);
    connect(&document, &ExamDocument::resultWanted, this, [this](Id id) {
        showStep(Results);
        results_->showResult(id);
    });
}

QString ExamView::helpTopic() const
{
    const QStringList headings{"enter-the-inputs", "3-check-the-landmarks", "4-read-the-results", "6-follow-a-patient"};
    return "manual.md#" + headings.at(steps_->currentIndex());
}

void ExamView::showPlace(const Place& place)
{
    if (place.field == QLatin1String(examFileField)) {
        showManual(this, "exam-file.md");
    } else if (place.field.endsWith(".walls")) {
        const std::vector<Recording>& recordings = workspace_.document().exam().recordings;
        const auto named = std::ranges::find_if(
            recordings, [&](const Recording& r) { return place.field.startsWith(pathOf(r.id())); });
        if (named != recordings.end())
            emit wallsWanted(named->id());
    } else if (place.field == "recordings") {
        emit inputs_->addRecordingsWanted();
    } else if (place.field == "runs" || place.field == "warnings") {
        showStep(Results);
        place.field == "runs" ? results_->showRuns() : results_->showWarnings();
    } else if (!place.field.isEmpty()) {
        showStep(Inputs);
        inputs_->focusField(place.field);
    } else {
        showStep(Waveforms);
        review_->showPlace(place);
    }
}

void ExamView::showStep(Step step)
{
    steps_->setCurrentIndex(step);
    if (step == Waveforms)
        review_->setFocus();
}

void ExamView::showSignedOff(const QString& reportPath)
{
    reportPath_ = reportPath;
    refreshHeader();
    showStep(Results);
    next_->setFocus();
}

void ExamView::refreshHeader()
{
    const PatientFile* file = workspace_.patientFile();
    const ExamDocument& document = workspace_.document();
    const Exam& exam = document.exam();
    std::set<Condition> conditions = exam.conditions;
    if (file != nullptr)
        conditions.merge(file->facts().conditions);
    const PatientLine line =
        PatientLine::of(file != nullptr ? filledIn(exam.patient, file->record.patient) : exam.patient, conditions);
    banner_->display(line);
    setPatientOf(*window(), document.isOpen() ? line : PatientLine());

    QStringList facts{exam.simulated ? Text::tr("Simulated data").str() : QString(),
                      QString(Language::current().date(exam.date) + ' ' + exam.visit.time.toString("HH:mm")).trimmed(),
                      exam.ageYears() ? Text::tr("%1 years").arg(*exam.ageYears()).str() : QString(),
                      runsText(document.findings()), statusOf(document)};
    facts.removeAll(QString());
    status_->setText(facts.join(" · "));
    refreshNotice(file);
}

void ExamView::refreshNotice(const PatientFile* file)
{
    const ExamDocument& document = workspace_.document();
    std::vector<Text> lines;
    if (document.isSigned()) {
        const Revision& revision = *document.home().revision;
        lines.push_back(reportPath_.isEmpty()
                            ? Text::tr("This exam is signed, and locked.")
                            : Text::tr("Signed. The report is saved as %1.").arg(QFileInfo(reportPath_).fileName()));
        if (document.isOutdated())
            lines.push_back(
                Text::tr("These are the signed results, from Subendo %1. This version's analysis gives different ones.")
                    .arg(revision.version));
        if (file != nullptr && file->record.patient != revision.savedFor)
            lines.push_back(
                Text::tr("The patient's details have changed since, and the report shows the signed ones."));
    } else if (file != nullptr) {
        for (const Warning& notice : noticesAgainst(*file, document.exam()))
            lines.push_back(notice.message);
    } else if (document.home().patientRow == 0 && !document.exam().simulated) {
        lines.push_back(Text::tr("This exam is not filed under any patient, so no record has been consulted."));
    }
    if (!workspace_.fileProblem().isEmpty())
        lines.push_back(Text::tr("The patient's record could not be read. %1").arg(workspace_.fileProblem()));
    notice_->setText(joined(lines, " "));
    notice_->setInk(document.isSigned() ? Ink::Text : Ink::Fair);
    choosePatient_->setVisible(document.home().patientRow == 0);
    amend_->setVisible(document.isSigned());
    next_->setVisible(document.isSigned());
    noticeRow_->setVisible(!lines.empty());
}

} // namespace subendo

#include "moc_exam_view.cpp"
