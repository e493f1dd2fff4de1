#include "ui/patients/patient_dialogs.h"

#include "core/store/audit.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace subendo {
namespace {

QString withBirthDate(const Patient& patient)
{
    return displayName(patient) +
           (patient.birthDate.isValid() ? ", " + Language::current().date(patient.birthDate) : QString());
}

class PatientDialog : public QDialog {
public:
    PatientDialog(QWidget* parent, Database& database, PatientRecord record)
        : QDialog(parent), patients_(database), record_(std::move(record))
    {
        setObjectName("patientDialog");
        setWindowTitle(record_.row > 0 ? Text::tr("Edit patient") : Text::tr("New patient"));
        setMinimumWidth(420);
        id_->setText(record_.patient.id);
        name_->setText(record_.patient.name);
        born_->setValue(record_.patient.birthDate);
        sex_->setCurrentIndex(static_cast<int>(record_.patient.sex));
        notes_->setPlainText(record_.notes);
        notes_->setAccessibleName(Text::tr("Notes"));
        notes_->setTabChangesFocus(true);
        notes_->setMaximumHeight(90);
        duplicate_->setObjectName("duplicate");
        auto* form = new QFormLayout(this);
        for (QWidget* field : std::initializer_list<QWidget*>{id_, name_, born_, sex_, notes_})
            form->addRow(field->accessibleName(), field);
        form->addRow(duplicate_);
        form->addRow(dialogButtons(*this, Text::tr("Save"), "manual.md#6-follow-a-patient"));
        for (QLineEdit* edit : std::initializer_list<QLineEdit*>{name_, born_})
            connect(edit, &QLineEdit::textChanged, this, [this] { warnOfDuplicates(); });
        warnOfDuplicates();
    }

    void accept() override
    {
        const bool saved = attempt(this, [this] {
            if (born_->unreadable() || born_->value() > QDate::currentDate())
                throw Error(
                    Text::tr("Write the birth date as %1; it cannot lie in the future.").arg(born_->placeholderText()));
            if (record_.row > 0)
                patients_.update(typed(), &record_);
            else
                record_.row = patients_.create(typed());
        });
        if (saved)
            QDialog::accept();
    }

    [[nodiscard]] qint64 row() const { return record_.row; }

private:
    [[nodiscard]] PatientRecord typed() const
    {
        return {record_.row,
                {id_->text().trimmed(), name_->text(), static_cast<Sex>(sex_->currentIndex()), born_->value()},
                notes_->toPlainText(),
                {}};
    }

    void warnOfDuplicates()
    {
        QStringList names;
        try {
            for (const PatientRecord& other : patients_.likelyDuplicates(typed()))
                names << withBirthDate(other.patient);
        } catch (const Error& error) {
            duplicate_->setText(error.text());
            return;
        }
        duplicate_->setText(
            names.isEmpty()
                ? Text()
                : Text::tr("This may be a patient who is already here: %1").arg(names.mid(0, 3).join("; ")));
    }

    Patients patients_;
    PatientRecord record_;
    FormEdit* id_ = new FormEdit("id", Text::tr("Patient ID"));
    FormEdit* name_ = new FormEdit("name", Text::tr("Name"));
    DateEdit* born_ = new DateEdit("born", Text::tr("Birth date"));
    Choice* sex_ = choiceOf<Sex>("sex", Text::tr("Sex"));
    QPlainTextEdit* notes_ = new QPlainTextEdit;
    PlainLabel* duplicate_ = new PlainLabel({}, Ink::Fair);
};

} // namespace

qint64 editPatient(QWidget* parent, Database& database, PatientRecord record)
{
    PatientDialog dialog(parent, database, std::move(record));
    return dialog.exec() == QDialog::Accepted ? dialog.row() : 0;
}

qint64 choosePatient(QWidget* parent, Database& database, const Text& question, const Text& verb,
                     const std::optional<Patient>& proposal)
{
    QDialog dialog(parent);
    dialog.setObjectName("choosePatient");
    dialog.setWindowTitle(Text::tr("Choose a patient"));
    dialog.resize(480, 420);
    auto* search = new FormEdit("search", Text::tr("Search by name or ID"));
    search->setPlaceholderText(search->accessibleName());
    QTreeWidget* list = table("patients", Text::tr("Patients"), {Text::tr("Patient")});
    list->setHeaderHidden(true);
    QDialogButtonBox* buttons = dialogButtons(dialog, verb, "manual.md#6-follow-a-patient");
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{new PlainLabel(question), search, list, buttons})
        layout->addWidget(widget);

    qint64 row = 0;
    const auto select = [&] {
        row = list->selectedItems().isEmpty() ? 0 : list->selectedItems().first()->data(0, Qt::UserRole).toLongLong();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(row > 0);
    };
    const auto fill = [&] {
        list->clear();
        attempt(&dialog, [&] {
            for (const PatientRecord& record : Patients(database).search(search->text(), 200))
                (new QTreeWidgetItem(list, {withBirthDate(record.patient)}))->setData(0, Qt::UserRole, record.row);
        });
        select();
    };
    QObject::connect(search, &QLineEdit::textChanged, &dialog, fill);
    QObject::connect(list, &QTreeWidget::itemSelectionChanged, &dialog, select);
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    if (proposal) {
        buttons->addButton(
            button("newPatient", Text::tr("New patient…"),
                   [&] {
                       if (const qint64 created = editPatient(&dialog, database, {0, *proposal, {}, {}})) {
                           row = created;
                           dialog.accept();
                       }
                   }),
            QDialogButtonBox::ActionRole);
    }
    fill();
    const qint64 chosen = dialog.exec() == QDialog::Accepted ? row : 0;
    list->disconnect(&dialog);
    return chosen;
}

void showAuditTrail(QWidget* parent, Database& database, qint64 patientRow)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Audit trail"));
    dialog.resize(860, 460);
    QTreeWidget* list =
        table("audit", Text::tr("Audit trail"),
              {Text::tr("When"), Text::tr("Who"), Text::tr("What"), Text::tr("Exam"), Text::tr("Details")});
    list->setAlternatingRowColors(true);
    for (const AuditEntry& entry : auditTrail(database, patientRow)) {
        auto* item =
            new QTreeWidgetItem(list, {Language::current().dateTime(entry.at), entry.who, labelOf(entry.action),
                                       entry.examId > 0 ? QString::number(entry.examId) : QString(), entry.detail});
        item->setToolTip(4, plainToolTip(entry.detail));
    }
    fitColumns(*list);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list);
    layout->addWidget(buttons);
    dialog.exec();
}

} // namespace subendo
