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

    hint_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    hint_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const auto audit = [this] { attempt(this, [this] { showAuditTrail(this, workspace_.store(), shownPatient_); }); };
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->addWidget(visits_, 2);
    layout->addWidget(inRow({button("openVisit", Text::tr("Open"), [this] { openSelected(); }),
                             button("auditButton", Text::tr("Audit trail…"), audit), hint_}));
    layout->addWidget(splitter, 6);
    layout->addWidget(new PlainLabel(joined({trendLegend(), legendOfHistory()}, " "), Ink::Muted));
    stack_->addWidget(content);

    connect(visits_, &QTreeWidget::itemSelectionChanged, this, &HistoryPage::overlaySelected);
    connect(visits_, &QTreeWidget::itemActivated, this, &HistoryPage::openSelected, Qt::QueuedConnection);
    connect(&workspace, &Workspace::storeChanged, this, &HistoryPage::reload);
    connect(&workspace, &Workspace::serverChanged, this, &HistoryPage::checkForNews);
    connect(&workspace, &Workspace::databaseReplaced, this, [this] { shownPatient_ = -1; });
    followWhileVisible(workspace.document(), *this, [this] {
        if (outdated_ || shownPatient_ != workspace_.document().home().patientRow)
            refresh();
    });
}

void HistoryPage::reload()
{
    outdated_ = true;
    emit workspace_.document().changed();
}

void HistoryPage::checkForNews()
{
    const auto compare = [this](const std::vector<Revision>& latest) {
        if (shownPatient_ > 0 && !std::ranges::equal(latest, shownRevisions_, {}, &Revision::row))
            reload();
    };
    // What is on show is better than an error.
    newsRequest_ = workspace_.store().ask(
        [row = shownPatient_](Database& database) { return Exams(database).latest(row); }, compare, [](const Text&) {});
}

void HistoryPage::refresh()
{
    const Text unfiled =
        Text::tr("This exam is not in a patient's history yet. Once it is, their visits and trends appear here.");
    const qint64 row = workspace_.document().home().patientRow;
    outdated_ = false;
    // Another patient's visits must not stay on show while these are read.
    if (std::exchange(shownPatient_, row) != row)
        display({}, Text::tr("Waiting for the database…"));
    const auto read = [row](Database& database) {
        const Transaction reading(database, Access::Read);
        History history{Exams(database).history(row), {}};
        for (const Visit& visit : history.visits) {
            if (visit.revision.number > 1)
                history.revisions[visit.revision.examId] = Exams(database).revisions(visit.revision.examId);
        }
        return history;
    };
    historyRequest_ = workspace_.store().ask(
        read, [this, unfiled](const History& history) { display(history, unfiled); },
        [this](const Text& problem) { display({}, problem); });
}

void HistoryPage::display(const History& history, const Text& otherwise)
{
    shownRevisions_.clear();
    for (const Visit& visit : history.visits)
        shownRevisions_.push_back(visit.revision.row);
    empty_->setText(otherwise);
    fillTable(history);
    stack_->setCurrentIndex(history.visits.empty() ? 0 : 1);
    trends_->setFigure(trendFigure(history.visits, 4));
    overlaySelected();
}

void HistoryPage::fillTable(const History& history)
{
    const std::vector<Visit>& visits = history.visits;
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
             revision.number > 1 ? history.revisions.at(revision.examId) : std::vector<Revision>()) {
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
    std::vector<std::pair<qint64, int>> chosen;
    const QList<QTreeWidgetItem*> items = visits_->selectedItems();
    for (const QTreeWidgetItem* item : items.last(std::min<qsizetype>(2, items.size())))
        chosen.emplace_back(item->data(0, visitRole).toLongLong(), item->data(0, revisionRole).toInt());
    const auto read = [chosen](Database& database) {
        std::vector<StoredExam> exams;
        exams.reserve(chosen.size());
        for (const auto& [examId, number] : chosen)
            exams.push_back(Exams(database).load(examId, number));
        std::ranges::sort(exams, {}, [](const StoredExam& stored) { return stored.revision.date; });
        return exams;
    };
    overlay_->setFigure(overlayFigure({}));
    hint_->setText(Text::tr("Select two visits to overlay their mean beats."));
    overlayRequest_ = workspace_.store().ask(
        read, [this](const std::vector<StoredExam>& exams) { overlay_->setFigure(overlayFigure(exams)); },
        [this](const Text& problem) { hint_->setText(problem); });
}

void HistoryPage::openSelected()
{
    if (const QTreeWidgetItem* item =
            visits_->currentItem() != nullptr ? visits_->currentItem() : visits_->topLevelItem(0))
        emit openWanted(item->data(0, visitRole).toLongLong(), item->data(0, revisionRole).toInt());
}

} // namespace subendo

#include "moc_history_page.cpp"
