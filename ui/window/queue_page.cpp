#include "ui/window/queue_page.h"

#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/preferences.h"
#include "ui/hospital/orders_box.h"
#include "ui/hospital/outbox_box.h"

#include <QDir>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {
namespace {

void setGradeCell(QTreeWidgetItem& item, int column, Grade grade, const Theme& theme)
{
    QFont bold = item.treeWidget()->font();
    bold.setBold(true);
    item.setText(column, signOf(grade) + ' ' + labelOf(grade).str());
    item.setForeground(column, theme[inkOf(grade)]);
    item.setFont(column, bold);
}

QStringList selectedPaths(const QTreeWidget& list)
{
    QStringList paths;
    for (const QTreeWidgetItem* item : list.selectedItems())
        paths << item->data(0, Qt::UserRole).toString();
    paths.removeDuplicates();
    return paths;
}

} // namespace

QueuePage::QueuePage(Workspace& workspace, ExamCommands& commands, const QList<QAction*>& starts,
                     QAction& chooseBackupFolder)
    : workspace_(workspace), commands_(commands), inbox_([&workspace] { return workspace.connector(); }),
      arrivals_(
          table("arrivals", Text::tr("New recordings"),
                {Text::tr("File"), Text::tr("When"), Text::tr("Site"), Text::tr("Quality"), Text::tr("What to do")})),
      advice_(new PlainLabel({}, Ink::Muted)),
      start_(button("startFromArrivals", Text::tr("Start an exam from the selected files…"), [this] { startExam(); })),
      stopWatching_(button("stopWatching", Text::tr("Stop watching"), [this] { watch({}); })),
      drafts_(table(
          "pending", Text::tr("Waiting to be signed"),
          {Text::tr("Exam"), Text::tr("Patient"), Text::tr("Birth date"), Text::tr("Quality"), Text::tr("Saved by")})),
      draftsNote_(new PlainLabel({}, Ink::Muted)), backupRow_(inRow({backupNote_, buttonFor(chooseBackupFolder)}))
{
    std::vector<QWidget*> buttons;
    for (QAction* start : starts) {
        buttons.push_back(buttonFor(*start));
        buttons.back()->setMinimumHeight(36);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(8);
    layout->addWidget(new ColumnFlow(buttons));
    layout->addWidget(new PlainLabel(
        Text::tr(
            "Or drop files here. A full exam has a carotid, a femoral and a brachial recording, each with ECG; the "
            "carotid alone is enough to start. Text and Excel tables, EDF, DICOM, BIOPAC, LabChart and others open as "
            "they are."),
        Ink::Muted));
    auto* orders = new OrdersBox([this](const Order& order) {
        const QStringList selected = selectedPaths(*arrivals_);
        attempt(this, [&] { commands_.startOrder(order, selected.isEmpty() ? askRecordingPaths(this) : selected); });
    });
    connect(&workspace, &Workspace::siteChanged, orders, &OrdersBox::refresh);
    layout->addWidget(new OutboxBox(workspace));
    layout->addWidget(orders, 1);
    layout->addWidget(makeArrivals());
    layout->addWidget(makeDrafts(), 1);
    backupNote_->setObjectName("backupNote");
    backupNote_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    layout->addWidget(backupRow_);
    layout->addWidget(new PlainLabel(Text::tr("Subendo is not a certified medical device."), Ink::Muted));

    for (const auto signal : {&Workspace::storeChanged, &Workspace::serverChanged}) {
        connect(&workspace, signal, this, [this] {
            inbox_.storeChanged();
            if (isVisible())
                refreshDrafts();
        });
    }
    connect(&workspace, &Workspace::databaseReplaced, drafts_, &QTreeWidget::clear);
    connect(&workspace, &Workspace::backupsChanged, this, &QueuePage::refreshBackups);
    refreshBackups();
    connect(&inbox_, &Inbox::changed, this, &QueuePage::refreshArrivals);
    inbox_.watch(Preferences::load().watchedFolder);
}

QWidget* QueuePage::makeArrivals()
{
    arrivals_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    arrivals_->setMinimumHeight(forText(*this, 170));
    arrivals_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    advice_->setObjectName("arrivalsNote");
    const auto choose = [this] {
        if (const QString folder = askFolder(this, Text::tr("The folder into which the device exports"));
            !folder.isEmpty())
            watch(folder);
    };
    connect(arrivals_, &QTreeWidget::itemSelectionChanged, this,
            [this] { start_->setEnabled(!arrivals_->selectedItems().isEmpty()); });
    connect(arrivals_, &QTreeWidget::itemActivated, this, &QueuePage::startExam, Qt::QueuedConnection);
    return inColumn({inRow({(new PlainLabel(Text::tr("New recordings"), Ink::Pulse))->heading(1.2), nullptr,
                            button("watchFolder", Text::tr("Watch a folder…"), choose), stopWatching_}),
                     advice_, arrivals_, inRow({start_, nullptr})});
}

QWidget* QueuePage::makeDrafts()
{
    drafts_->setMinimumHeight(forText(*this, 120));
    drafts_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    draftsNote_->setObjectName("pendingNote");
    // Queued, because opening an exam may refill the list whose item is being activated.
    connect(
        drafts_, &QTreeWidget::itemActivated, this,
        [this] {
            if (const QTreeWidgetItem* item = drafts_->currentItem())
                commands_.openStored(item->data(0, Qt::UserRole).toLongLong());
        },
        Qt::QueuedConnection);
    return inColumn(
        {(new PlainLabel(Text::tr("Waiting to be signed"), Ink::Pulse))->heading(1.2), draftsNote_, drafts_});
}

void QueuePage::showEvent(QShowEvent* /*event*/)
{
    refreshDrafts();
}

void QueuePage::watch(const QString& folder)
{
    Preferences preferences = Preferences::load();
    preferences.watchedFolder = folder;
    preferences.save();
    inbox_.watch(folder);
}

void QueuePage::startExam()
{
    commands_.openPaths(selectedPaths(*arrivals_));
}

void QueuePage::refreshArrivals()
{
    const QStringList selected = selectedPaths(*arrivals_);
    const Theme theme(palette());
    arrivals_->clear();
    for (const Inbox::Arrival& arrival : inbox_.waiting()) {
        const auto addRow = [&](const Text& site, const Text& advice) {
            auto* item =
                new QTreeWidgetItem(arrivals_, {QFileInfo(arrival.path).fileName(),
                                                Language::current().dateTime(arrival.writtenAt), site, "–", advice});
            item->setData(0, Qt::UserRole, arrival.path);
            item->setToolTip(4, plainToolTip(advice));
            item->setSelected(selected.contains(arrival.path));
            return item;
        };
        for (const Inbox::Light& light : arrival.lights)
            setGradeCell(*addRow(light.site, light.advice), 3, light.grade, theme);
        if (arrival.lights.empty())
            addRow({}, arrival.problem);
    }
    fitColumns(*arrivals_);

    const QString folder = Preferences::load().watchedFolder;
    for (QWidget* widget : std::initializer_list<QWidget*>{arrivals_, start_, stopWatching_})
        widget->setVisible(!folder.isEmpty());
    start_->setEnabled(!arrivals_->selectedItems().isEmpty());
    advice_->setInk(inbox_.problem().isEmpty() ? Ink::Muted : Ink::Poor);
    if (folder.isEmpty())
        advice_->setText(Text::tr(
            "Watch the folder into which your device exports, and each recording appears here with its quality."));
    else
        advice_->setText(inbox_.problem().isEmpty() ? Text::tr("From %1").arg(QDir(folder).dirName())
                                                    : inbox_.problem());
    advice_->setToolTip(plainToolTip(QDir::toNativeSeparators(folder)));
}

void QueuePage::refreshDrafts()
{
    // A study's imports can leave thousands of drafts, and nobody reads that far.
    static constexpr std::size_t mostListed = 200;
    const auto read = [](Database& database) {
        const Transaction reading(database, Access::Read);
        const std::vector<Revision> pending = Exams(database).pending();
        Drafts drafts{{}, pending.size()};
        for (const Revision& revision : std::span(pending).first(std::min(mostListed, pending.size())))
            drafts.oldest.emplace_back(revision, Patients(database).get(revision.patientRow).patient);
        return drafts;
    };
    draftsRequest_ = workspace_.store().ask(
        read, [this](const Drafts& drafts) { showDrafts(drafts); },
        [this](const Text& problem) {
            drafts_->clear();
            draftsNote_->setInk(Ink::Poor);
            draftsNote_->say(problem);
        });
}

void QueuePage::refreshBackups()
{
    constexpr int mostDaysWithout = 7;
    const BackupKeeper* keeper = workspace_.backups();
    backupRow_->setVisible(keeper != nullptr);
    if (keeper == nullptr)
        return;
    const BackupKeeper::State state = keeper->state().value_or(BackupKeeper::State());
    const QString last = Language::current().date(state.last);
    Text words = Text::tr("The last daily backup is of %1.").arg(last);
    bool urgent = true;
    if (Preferences::load().backupFolder.isEmpty()) {
        words = Text::tr("No daily backups are made, so one failed disk would lose every exam.");
    } else if (!keeper->state() || keeper->isBusy()) {
        words = Text::tr("Seeing to today's backup…");
        urgent = false;
    } else if (!state.last.isValid()) {
        words = Text::tr("The backup folder has no backup.");
    } else if (state.last.daysTo(QDate::currentDate()) > mostDaysWithout) {
        words = Text::tr("The last daily backup, of %1, is over a week old.").arg(last);
    } else {
        urgent = !state.problem.isEmpty();
    }
    backupNote_->setInk(urgent ? Ink::Fair : Ink::Muted);
    backupNote_->setText(keeper->isBusy() || state.problem.isEmpty() ? words : joined({words, state.problem}, " "));
}

void QueuePage::showDrafts(const Drafts& drafts)
{
    const QVariant current =
        drafts_->currentItem() != nullptr ? drafts_->currentItem()->data(0, Qt::UserRole) : QVariant();
    Text note = drafts.count == 0 ? Text::tr("No exam is waiting to be signed.") : Text();
    if (drafts.count > drafts.oldest.size())
        note = Text::tr("These are the oldest %1 of %2.").arg(drafts.oldest.size()).arg(drafts.count);
    draftsNote_->setInk(Ink::Muted);
    draftsNote_->say(note);
    const Theme theme(palette());
    drafts_->clear();
    for (const auto& [revision, patient] : drafts.oldest) {
        auto* item = new QTreeWidgetItem(drafts_, {visitLabel(revision), displayName(patient),
                                                   Language::current().date(patient.birthDate), "", revision.savedBy});
        item->setData(0, Qt::UserRole, revision.examId);
        setGradeCell(*item, 3, revision.grade, theme);
        if (current == revision.examId)
            drafts_->setCurrentItem(item);
    }
    fitColumns(*drafts_);
}

} // namespace subendo
