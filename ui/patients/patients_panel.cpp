#include "ui/patients/patients_panel.h"

#include "core/store/patients.h"
#include "core/text/language.h"

#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {
namespace {

constexpr int patientRole = Qt::UserRole;
constexpr int examRole = Qt::UserRole + 1;
constexpr int mostListed = 200;

/// Padding by a style sheet would keep the list from following a change of palette.
class RoomyRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 6);
    }
};

} // namespace

PatientsPanel::PatientsPanel(Workspace& workspace)
    : workspace_(workspace), search_(new FormEdit("patientSearch", Text::tr("Search by name or ID"))),
      tree_(table("patientList", Text::tr("Patients"), {Text::tr("Patient")})), note_(new PlainLabel({}, Ink::Muted))
{
    search_->setPlaceholderText(search_->accessibleName());
    search_->setClearButtonEnabled(true);
    tree_->setHeaderHidden(true);
    tree_->setIndentation(12);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->setItemDelegate(new RoomyRows(tree_));
    tree_->setMinimumWidth(170);
    note_->setObjectName("patientNote");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 2, 2);
    for (QWidget* widget : std::initializer_list<QWidget*>{search_, tree_, note_})
        layout->addWidget(widget);
    setFocusProxy(search_);

    connect(search_, &QLineEdit::textChanged, this, &PatientsPanel::refresh);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        tree_->setFocus();
        selectPatient(-1);
    });
    connect(&workspace, &Workspace::storeChanged, this, &PatientsPanel::refresh);
    connect(&workspace, &Workspace::serverChanged, this, &PatientsPanel::refresh);
    connect(&workspace, &Workspace::databaseReplaced, tree_, &QTreeWidget::clear);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() == nullptr && item->childCount() == 0)
            listExams(selectedPatient());
        emit selectionChanged();
    });
    // Queued, because opening an exam may refill the list whose item is being activated.
    connect(
        tree_, &QTreeWidget::itemActivated, this,
        [this] {
            if (selectedExam() > 0)
                emit examActivated(selectedExam());
            else if (selectedPatient() > 0)
                emit patientActivated(selectedPatient());
        },
        Qt::QueuedConnection);
    refresh();
}

void PatientsPanel::setCommands(const QList<QAction*>& actions)
{
    tree_->addActions(actions);
    for (QAction* command : actions.mid(0, 2))
        layout()->addWidget(buttonFor(*command));
}

qint64 PatientsPanel::selectedPatient() const
{
    return tree_->currentItem() != nullptr ? tree_->currentItem()->data(0, patientRole).toLongLong() : 0;
}

qint64 PatientsPanel::selectedExam() const
{
    return tree_->currentItem() != nullptr ? tree_->currentItem()->data(0, examRole).toLongLong() : 0;
}

void PatientsPanel::selectPatient(qint64 patientRow)
{
    wantedPatient_ = patientsRequest_.isPending() ? patientRow : 0;
    if (patientRow < 0 && wantedPatient_ == 0)
        tree_->setCurrentItem(tree_->topLevelItem(0));
    for (int i = 0; selectedPatient() != patientRow && i < tree_->topLevelItemCount(); ++i) {
        if (tree_->topLevelItem(i)->data(0, patientRole) == patientRow)
            tree_->setCurrentItem(tree_->topLevelItem(i));
    }
}

void PatientsPanel::refresh()
{
    patientsRequest_ = workspace_.store().ask(
        [words = search_->text()](Database& database) { return Patients(database).search(words, mostListed); },
        [this](const std::vector<PatientRecord>& records) { display(records); },
        [this](const Text& problem) {
            tree_->clear();
            showProblem(problem);
        });
}

void PatientsPanel::display(const std::vector<PatientRecord>& records)
{
    const qint64 selected = wantedPatient_ != 0 ? wantedPatient_ : selectedPatient();
    wantedExam_ = selectedExam();
    const int scrolledTo = tree_->verticalScrollBar()->value();
    tree_->clear();
    for (const PatientRecord& record : records) {
        auto* item = new QTreeWidgetItem(tree_, {displayName(record.patient)});
        item->setData(0, patientRole, record.row);
        item->setToolTip(0, plainToolTip((item->text(0) + '\n' + Language::current().date(record.patient.birthDate) +
                                          '\n' + record.notes)
                                             .trimmed()));
    }
    Text note = std::ssize(records) == mostListed ? Text::tr("Type more to narrow the list.") : Text();
    if (records.empty())
        note = search_->text().isEmpty() ? Text::tr("No patients yet.") : Text::tr("Nobody matches.");
    note_->setInk(Ink::Muted);
    note_->say(note);
    tree_->verticalScrollBar()->setValue(scrolledTo);
    selectPatient(selected);
    emit selectionChanged();
}

void PatientsPanel::showProblem(const Text& problem)
{
    note_->setInk(Ink::Poor);
    note_->say(problem);
    emit selectionChanged();
}

void PatientsPanel::listExams(qint64 patientRow)
{
    const auto show = [this, patientRow](const std::vector<Revision>& revisions) {
        QTreeWidgetItem* patient = tree_->currentItem();
        if (selectedPatient() != patientRow || patient->parent() != nullptr || patient->childCount() > 0)
            return;
        for (const Revision& revision : revisions) {
            auto* item = new QTreeWidgetItem(
                {visitLabel(revision) + " · " + (revision.isSigned ? Text::tr("Signed") : Text::tr("Draft")).str()});
            item->setData(0, patientRole, revision.patientRow);
            item->setData(0, examRole, revision.examId);
            patient->insertChild(0, item);
            if (revision.examId == wantedExam_)
                tree_->setCurrentItem(item);
        }
        wantedExam_ = 0;
        patient->setExpanded(true);
    };
    examsRequest_ =
        workspace_.store().ask([patientRow](Database& database) { return Exams(database).latest(patientRow); }, show,
                               [this](const Text& problem) { showProblem(problem); });
}

} // namespace subendo

#include "moc_patients_panel.cpp"
