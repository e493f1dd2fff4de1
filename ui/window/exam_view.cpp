#include "ui/window/exam_view.h"

#include "core/exam/runs.h"
#include "ui/common/manual.h"

#include "core/store/patients.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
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
        return Text::tr("Changed since signing; saving makes a new revision");
    if (document.isModified())
        return Text::tr("Draft with unsaved changes");
    if (home.revision)
        return Text::tr("Draft, saved in the patient's history");
    return home.file.isEmpty() ? Text::tr("Draft")
                               : Text::tr("Draft, from the file %1").arg(QFileInfo(home.file).fileName());
}

} // namespace

ExamView::ExamView(Workspace& workspace, const QList<QAction*>& commands)
    : workspace_(workspace), title_((new PlainLabel)->heading(1.2)), status_(new PlainLabel({}, Ink::Muted)),
      notice_(new PlainLabel({}, Ink::Fair)),
      noticeRow_(
          inRow({notice_, button("newRevision", Text::tr("Start a new revision"), [this] { startRevision(); })})),
      steps_(new QTabWidget), inputs_(new InputsPage(workspace.document())),
      review_(new ReviewPage(workspace.document())), results_(new ResultsPage(workspace)),
      history_(new HistoryPage(workspace))
{
    ExamDocument& document = workspace.document();
    title_->setObjectName("examTitle");
    status_->setObjectName("examStatus");
    notice_->setObjectName("examNotice");
    notice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    for (QLabel* label : std::initializer_list<QLabel*>{title_, status_}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        names->addWidget(label);
    }
    auto* header = new QHBoxLayout;
    header->addLayout(names, 1);
    for (QAction* command : commands)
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
    layout->addLayout(header);
    layout->addWidget(noticeRow_);
    layout->addWidget(new HeadlineBar(document));
    layout->addWidget(steps_, 1);

    connect(review_, &ReviewPage::allConfirmed, this, [this] { showStep(Results); });
    connect(&document, &ExamDocument::opened, this, [this, &document] {
        checkedRevision_ = 0;
        if (!document.analysis().problems.empty())
            showStep(Inputs);
        else
            showStep(document.isSigned() ? Results : Waveforms);
    });
    connect(&document, &ExamDocument::changed, this, &ExamView::refreshHeader);
    connect(&document, &ExamDocument::placeWanted, this, &ExamView::showPlace);
    connect(&document, &ExamDocument::resultWanted, this, [this](Id id) {
        showStep(Results);
        results_->showResult(id);
    });
}

QString ExamView::helpTopic() const
{
    const QStringList headings{"2-enter-the-inputs", "3-check-the-landmarks", "4-read-the-results",
                               "6-follow-a-patient"};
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

void ExamView::refreshHeader()
{
    const ExamDocument& document = workspace_.document();
    const Exam& exam = document.exam();
    const QString name = displayName(exam.patient);
    title_->setText(name.isEmpty() ? Text::tr("Patient not named").str() : name);
    QStringList facts{exam.simulated ? Text::tr("Simulated data").str() : QString(),
                      exam.patient.sex == Sex::Unknown ? QString() : labelOf(exam.patient.sex).str(),
                      exam.ageYears() ? Text::tr("%1 years").arg(*exam.ageYears()).str() : QString(),
                      Language::current().date(exam.date),
                      runsText(document.findings()),
                      statusOf(document)};
    facts.removeAll(QString());
    status_->setText(facts.join(" · "));
    refreshNotice();
}

void ExamView::refreshNotice()
{
    const ExamDocument& document = workspace_.document();
    if (document.isSigned() &&
        std::exchange(checkedRevision_, document.home().revision->row) != document.home().revision->row) {
        newerDetails_.reset();
        attempt(this, [&] {
            if (const Patient now = Patients(workspace_.database()).get(document.home().patientRow).patient;
                now != document.home().revision->savedFor)
                newerDetails_ = now;
        });
    }
    noticeRow_->setVisible(document.isOutdated() || (document.isSigned() && newerDetails_));
    notice_->setText(
        document.isOutdated()
            ? Text::tr("These are the signed results, from Subendo %1. This version's analysis gives different ones.")
                  .arg(document.home().revision->version)
            : Text::tr("These are the signed results. The patient's details have changed since, and the report shows "
                       "the signed ones."));
}

void ExamView::startRevision()
{
    ExamDocument& document = workspace_.document();
    if (const auto details = newerDetails_)
        document.takePatient(*details);
    document.markUnsaved();
}

} // namespace subendo

#include "moc_exam_view.cpp"
