#include "ui/patients/history_page.h"

#include "core/findings/result_text.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/figures/history_figures.h"
#include "ui/patients/patient_dialogs.h"

#include <QPushButton>
#include <QSplitter>
#include <QStackedLayout>
#include <QTreeWidget>

namespace subendo {
namespace {

constexpr int visitRole = Qt::UserRole;
constexpr int revisionRole = Qt::UserRole + 1;

QTreeWidgetItem* revisionItem(const Revision& revision)
{
    const Text status = (revision.isSigned ? Text::tr("Signed by %1") : Text::tr("Draft by %1")).arg(revision.savedBy);
    auto* item = new QTreeWidgetItem({visitLabel(revision), QString::number(revision.number), status,
                                      signOf(revision.grade) + ' ' + labelOf(revision.grade).str()});
    item->setData(0, visitRole, revision.examId);
    item->setData(0, revisionRole, revision.number);
    item->setToolTip(2, plainToolTip(Language::current().dateTime(revision.savedAt) + ", Subendo " + revision.version));
    return item;
}

} // namespace

HistoryPage::HistoryPage(Workspace& workspace)
    : workspace_(workspace), stack_(new QStackedLayout(this)), empty_(new PlainLabel({}, Ink::Muted)),
      visits_(table("visits", Text::tr("Visits"), {})), trends_(new FigureView(Text::tr("Trends"))),
      overlay_(new FigureView(Text::tr("Mean beats")))
{
    auto* invitation = new QWidget;
    auto* centred = new QVBoxLayout(invitation);
    empty_->setAlignment(Qt::AlignCenter);
    centred->addStretch();
    centred->addWidget(empty_);
    centred->addWidget(button("fileButton", Text::tr("Save to the patient's history"), [this] { emit fileWanted(); }),
                       0, Qt::AlignCenter);
    centred->addStretch();
    stack_->addWidget(invitation);

    trends_->setObjectName("trends");
    overlay_->setObjectName("overlay");
    visits_->setRootIsDecorated(true);
    visits_->setExpandsOnDoubleClick(false);
    visits_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* splitter = new QSplitter;
    splitter->setObjectName("historySplitter");
    splitter->addWidget(trends_);
    splitter->addWidget(overlay_);
    splitter->setSizes({6800, 3200});
    splitter->setMinimumHeight(forText(*this, 240));
    visits_->setMinimumHeight(forText(*this, 90));
    auto* hint = new PlainLabel(Text::tr("Select two visits to overlay their mean beats."), Ink::Muted);
    hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const auto audit = [this] {
        attempt(this, [this] { showAuditTrail(this, workspace_.database(), shownPatient_); });
    };
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->addWidget(visits_, 2);
    layout->addWidget(inRow({button("openVisit", Text::tr("Open"), [this] { openSelected(); }),
                             button("auditButton", Text::tr("Audit trail…"), audit), hint}));
    layout->addWidget(splitter, 6);
    layout->addWidget(new PlainLabel(joined({trendLegend(), legendOfHistory()}, " "), Ink::Muted));
    stack_->addWidget(content);

    connect(visits_, &QTreeWidget::itemSelectionChanged, this, &HistoryPage::overlaySelected);
    connect(visits_, &QTreeWidget::itemActivated, this, &HistoryPage::openSelected, Qt::QueuedConnection);
    const auto reload = [this] {
        shownPatient_ = -1;
        emit workspace_.document().changed();
    };
    connect(&workspace, &Workspace::storeChanged, this, reload);
    connect(&workspace, &Workspace::serverChanged, this, [this, reload] {
        if (shownPatient_ > 0 && !isUpToDate())
            reload();
    });
    followWhileVisible(workspace.document(), *this, [this] {
        if (shownPatient_ != workspace_.document().home().patientRow)
            refresh();
    });
}

bool HistoryPage::isUpToDate()
{
    try {
        return std::ranges::equal(Exams(workspace_.database()).latest(shownPatient_), shownRevisions_, {},
                                  &Revision::row);
    } catch (const Error&) {
        // What is on show is better than an error.
        return true;
    }
}

void HistoryPage::refresh()
{
    shownRevisions_.clear();
    shownPatient_ = workspace_.document().home().patientRow;
    empty_->setText(
        Text::tr("This exam is not in a patient's history yet. Once it is, their visits and trends appear here."));
    std::vector<Visit> visits;
    try {
        if (shownPatient_ > 0)
            visits = Exams(workspace_.database()).history(shownPatient_);
        fillTable(visits);
        for (const Visit& visit : visits)
            shownRevisions_.push_back(visit.revision.row);
    } catch (const Error& error) {
        visits.clear();
        empty_->setText(error.text());
    }
    stack_->setCurrentIndex(visits.empty() ? 0 : 1);
    trends_->setFigure(trendFigure(visits, 4));
    overlaySelected();
}

void HistoryPage::fillTable(const std::vector<Visit>& visits)
{
    const QSignalBlocker blocker(visits_);
    const std::vector<Id> ids = followedResults(visits);
    QStringList headings{Text::tr("Date"), Text::tr("Revision"), Text::tr("Status"), Text::tr("Quality")};
    for (const Id id : ids)
        headings << quantity(id).symbol;
    const bool repeats = std::ranges::any_of(visits, [](const Visit& visit) { return !visit.findings.runs.empty(); });
    if (repeats)
        headings << Text::tr("Runs");
    visits_->clear();
    visits_->setColumnCount(static_cast<int>(headings.size()));
    visits_->setHeaderLabels(headings);
    for (const auto& [revision, findings, exam] : visits) {
        QTreeWidgetItem* item = revisionItem(revision);
        int column = 4;
        for (const Id id : ids)
            item->setText(column++, historyCell(id, findings, markedValue));
        item->setText(column, runsText(findings));
        for (const Revision& earlier :
             revision.number > 1 ? Exams(workspace_.database()).revisions(revision.examId) : std::vector<Revision>()) {
            if (earlier.number != revision.number)
                item->addChild(revisionItem(earlier));
        }
        visits_->insertTopLevelItem(0, item);
    }
    for (int row = 0; row < std::min(2, visits_->topLevelItemCount()); ++row)
        visits_->topLevelItem(row)->setSelected(true);
    fitColumns(*visits_);
}

void HistoryPage::overlaySelected()
{
    std::vector<StoredExam> exams;
    attempt(this, [&] {
        const QList<QTreeWidgetItem*> items = visits_->selectedItems();
        for (const QTreeWidgetItem* item : items.last(std::min<qsizetype>(2, items.size())))
            exams.push_back(Exams(workspace_.database())
                                .load(item->data(0, visitRole).toLongLong(), item->data(0, revisionRole).toInt()));
    });
    std::ranges::sort(exams, {}, [](const StoredExam& stored) { return stored.revision.date; });
    overlay_->setFigure(overlayFigure(exams));
}

void HistoryPage::openSelected()
{
    if (const QTreeWidgetItem* item =
            visits_->currentItem() != nullptr ? visits_->currentItem() : visits_->topLevelItem(0))
        emit openWanted(item->data(0, visitRole).toLongLong(), item->data(0, revisionRole).toInt());
}

} // namespace subendo

#include "moc_history_page.cpp"
