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
        tree_->setCurrentItem(tree_->topLevelItem(0));
    });
    connect(&workspace, &Workspace::storeChanged, this, &PatientsPanel::refresh);
    connect(&workspace, &Workspace::serverChanged, this, &PatientsPanel::refreshInPlace);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() == nullptr && item->childCount() == 0)
            listExams(*item);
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
    for (int i = 0; selectedPatient() != patientRow && i < tree_->topLevelItemCount(); ++i) {
        if (tree_->topLevelItem(i)->data(0, patientRole) == patientRow)
            tree_->setCurrentItem(tree_->topLevelItem(i));
    }
}

void PatientsPanel::refresh()
{
    const qint64 selected = selectedPatient();
    tree_->clear();
    try {
        const std::vector<PatientRecord> records = Patients(workspace_.database()).search(search_->text(), mostListed);
        for (const PatientRecord& record : records) {
            auto* item = new QTreeWidgetItem(tree_, {displayName(record.patient)});
            item->setData(0, patientRole, record.row);
            item->setToolTip(0, plainToolTip((item->text(0) + '\n' +
                                              Language::current().date(record.patient.birthDate) + '\n' + record.notes)
                                                 .trimmed()));
        }
        Text note = std::ssize(records) == mostListed ? Text::tr("Type more to narrow the list.") : Text();
        if (records.empty())
            note = search_->text().isEmpty() ? Text::tr("No patients yet.") : Text::tr("Nobody matches.");
        note_->setInk(Ink::Muted);
        note_->say(note);
        selectPatient(selected);
    } catch (const Error& error) {
        note_->setInk(Ink::Poor);
        note_->say(error.text());
    }
    emit selectionChanged();
}

void PatientsPanel::refreshInPlace()
{
    const qint64 exam = selectedExam();
    const int scrolledTo = tree_->verticalScrollBar()->value();
    refresh();
    const QTreeWidgetItem* patient = tree_->currentItem();
    for (int i = 0; patient != nullptr && i < patient->childCount(); ++i) {
        if (patient->child(i)->data(0, examRole) == exam)
            tree_->setCurrentItem(patient->child(i));
    }
    tree_->verticalScrollBar()->setValue(scrolledTo);
}

void PatientsPanel::listExams(QTreeWidgetItem& patient)
{
    try {
        for (const Revision& revision :
             Exams(workspace_.database()).latest(patient.data(0, patientRole).toLongLong())) {
            auto* item = new QTreeWidgetItem(
                {visitLabel(revision) + " · " + (revision.isSigned ? Text::tr("Signed") : Text::tr("Draft")).str()});
            item->setData(0, patientRole, revision.patientRow);
            item->setData(0, examRole, revision.examId);
            patient.insertChild(0, item);
        }
        patient.setExpanded(true);
    } catch (const Error& error) {
        note_->say(error.text());
    }
}

} // namespace subendo

#include "moc_patients_panel.cpp"
