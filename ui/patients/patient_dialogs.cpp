#include "ui/patients/patient_dialogs.h"

#include "core/exam/input_fields.h"
#include "core/store/audit.h"
#include "core/store/record.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/patient_banner.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTreeWidget>

namespace subendo {
namespace {

QString withBirthDate(const Patient& patient)
{
    return displayName(patient) +
           (patient.birthDate.isValid() ? ", " + Language::current().date(patient.birthDate) : QString());
}

PatientFile fileOf(StoreWorker& store, qint64 row)
{
    return store.await([row](Database& database) { return PatientFile::of(database, row); });
}

class PatientDialog : public QDialog {
public:
    PatientDialog(QWidget* parent, StoreWorker& store, PatientRecord record)
        : QDialog(parent), store_(store),
          file_(record.row > 0 ? fileOf(store, record.row) : PatientFile{std::move(record), {}})
    {
        // The fields say who it is.
        setPatientOf(*this, {});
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
        notes_->setMaximumHeight(3 * fontMetrics().height());
        duplicate_->setObjectName("duplicate");
        auto* form = new QFormLayout(new QWidget);
        for (QWidget* field : std::initializer_list<QWidget*>{id_, name_, born_, sex_, notes_})
            form->addRow(field->accessibleName(), field);
        addFacts(*form);

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scrolling(form->parentWidget()), 1);
        layout->addWidget(duplicate_);
        layout->addWidget(dialogButtons(*this, Text::tr("Save"), "manual.md#6-follow-a-patient"));
        resize(QSize(form->sizeHint().width() + 50, form->sizeHint().height() + 5 * fontMetrics().height())
                   .boundedTo({1300, 700}));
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
                store_.await(
                    [this, record = typed()](Database& database) { Patients(database).update(record, &record_); });
            else
                create();
        });
        if (saved)
            QDialog::accept();
    }

    [[nodiscard]] qint64 row() const { return record_.row; }

private:
    void addFacts(QFormLayout& form)
    {
        const Facts facts = file_.facts();
        form.setVerticalSpacing(3);
        for (const auto member : rememberedInputs) {
            const Field<Inputs>& field = inputFieldOf(member);
            numbers_.push_back(new NumberEdit(field.path(), field.label));
            numbers_.back()->setValue(facts.inputs.*member);
            form.addRow(field.label, inRow({numbers_.back(), new QLabel(field.unit), nullptr}));
        }
        std::vector<QWidget*> checks;
        for (const auto& condition : namesOf<Condition>()) {
            if (!isLasting(condition.value))
                continue;
            QCheckBox* check = conditions_[condition.value] = new QCheckBox(condition.label);
            check->setObjectName(condition.key);
            check->setChecked(facts.conditions.contains(condition.value));
            checks.push_back(check);
        }
        form.addRow(Text::tr("Lasting conditions"), inColumn(checks));
    }

    [[nodiscard]] Facts typedFacts() const
    {
        Exam holder;
        for (std::size_t i = 0; i < numbers_.size(); ++i) {
            if (numbers_[i]->unreadable())
                throw Error(Text::tr("“%1” is not a number.").arg(numbers_[i]->text()));
            holder.inputs.*rememberedInputs.at(i) = numbers_[i]->value();
        }
        if (const std::vector<InputProblem> problems = removeImpossibleInputs(holder); !problems.empty())
            throw Error(problems.front().message);
        for (const auto& [condition, check] : conditions_)
            holder.setCondition(condition, check->isChecked());
        return {holder.conditions, holder.inputs};
    }

    [[nodiscard]] Patient typedPatient() const
    {
        return {id_->text().trimmed(), name_->text(), static_cast<Sex>(sex_->currentIndex()), born_->value()};
    }

    [[nodiscard]] PatientRecord typed() const
    {
        PatientRecord record = file_.withFacts(typedFacts());
        record.patient = typedPatient();
        record.notes = notes_->toPlainText();
        return record;
    }

    void create()
    {
        const PatientRecord record = typed();
        const auto others = store_.await([&](Database& database) {
            Patients patients(database);
            return patients.find(record.patient.id) ? std::vector<PatientRecord>() : patients.likelyDuplicates(record);
        });
        for (const PatientRecord& other : others) {
            const auto same = choose<bool>(
                this, Text::tr("%1 is already here. Is this the same person?").arg(withBirthDate(other.patient)),
                {Text::tr("The same person"), true}, {Text::tr("Another person"), false}, Risk::High);
            if (!same.has_value())
                throw Cancelled();
            if (*same) {
                record_.row = other.row;
                return;
            }
        }
        record_.row = store_.await([&](Database& database) { return Patients(database).create(record); });
    }

    void warnOfDuplicates()
    {
        const auto show = [this](const std::vector<PatientRecord>& others) {
            QStringList names;
            for (const PatientRecord& other : others)
                names << withBirthDate(other.patient);
            duplicate_->setText(
                names.isEmpty()
                    ? Text()
                    : Text::tr("This may be a patient who is already here: %1").arg(names.mid(0, 3).join("; ")));
        };
        duplicates_ = store_.ask([record = PatientRecord{record_.row, typedPatient(), {}, {}}](
                                     Database& database) { return Patients(database).likelyDuplicates(record); },
                                 show, [this](const Text& problem) { duplicate_->setText(problem); });
    }

    StoreWorker& store_;
    StoreRequest duplicates_;
    PatientFile file_;
    PatientRecord& record_ = file_.record;
    std::map<Condition, QCheckBox*> conditions_;
    std::vector<NumberEdit*> numbers_;
    FormEdit* id_ = new FormEdit("id", Text::tr("Patient ID"));
    FormEdit* name_ = new FormEdit("name", Text::tr("Name"));
    DateEdit* born_ = new DateEdit("born", Text::tr("Birth date"));
    Choice* sex_ = choiceOf<Sex>("sex", Text::tr("Sex"));
    QPlainTextEdit* notes_ = new QPlainTextEdit;
    PlainLabel* duplicate_ = new PlainLabel({}, Ink::Fair);
};

} // namespace

qint64 editPatient(QWidget* parent, StoreWorker& store, PatientRecord record)
{
    PatientDialog dialog(parent, store, std::move(record));
    return dialog.exec() == QDialog::Accepted ? dialog.row() : 0;
}

std::optional<qint64> choosePatient(QWidget* parent, StoreWorker& store, const PatientQuestion& asked)
{
    // Without its database, the question is not put.
    store.await([](Database&) {});
    QDialog dialog(parent);
    dialog.setObjectName("choosePatient");
    dialog.setWindowTitle(Text::tr("Choose a patient"));
    dialog.resize(480, 420);
    auto* search = new FormEdit("search", Text::tr("Search by name or ID"));
    search->setPlaceholderText(search->accessibleName());
    QTreeWidget* list = table("patients", Text::tr("Patients"), {Text::tr("Patient")});
    list->setHeaderHidden(true);
    QDialogButtonBox* buttons = dialogButtons(dialog, asked.verb, "manual.md#1-say-who-it-is");
    auto* problem = new PlainLabel({}, Ink::Poor);
    problem->hide();
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{new PlainLabel(asked.question), search, list, problem, buttons})
        layout->addWidget(widget);

    qint64 row = 0;
    const auto select = [&] {
        row = list->selectedItems().isEmpty() ? 0 : list->selectedItems().first()->data(0, Qt::UserRole).toLongLong();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(row > 0);
    };
    StoreRequest request;
    const auto fill = [&] {
        // Nobody is chosen from the answer to an earlier search.
        list->clear();
        select();
        const auto show = [&](const std::vector<PatientRecord>& records) {
            problem->say({});
            for (const PatientRecord& record : records)
                (new QTreeWidgetItem(list, {withBirthDate(record.patient)}))->setData(0, Qt::UserRole, record.row);
        };
        request =
            store.ask([words = search->text()](Database& database) { return Patients(database).search(words, 200); },
                      show, [&](const Text& cause) { problem->say(cause); });
    };
    QObject::connect(search, &QLineEdit::textChanged, &dialog, fill);
    QObject::connect(list, &QTreeWidget::itemSelectionChanged, &dialog, select);
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    if (asked.optional)
        buttons->addButton(button("withoutPatient", Text::tr("Only look"),
                                  [&] {
                                      row = 0;
                                      dialog.accept();
                                  }),
                           QDialogButtonBox::ActionRole);
    if (const auto& proposal = asked.proposal) {
        // Whom the files name is looked up, and still has to be chosen.
        for (const QString& words : {proposal->id, proposal->name}) {
            if (search->text().isEmpty() && !words.isEmpty() &&
                store.await([&](Database& database) { return !Patients(database).search(words, 1).empty(); }))
                search->setText(words);
        }
        buttons->addButton(button("newPatient", Text::tr("New patient…"),
                                  [&] {
                                      if (const qint64 created = editPatient(&dialog, store, {0, *proposal, {}, {}})) {
                                          row = created;
                                          dialog.accept();
                                      }
                                  }),
                           QDialogButtonBox::ActionRole);
    }
    fill();
    const auto chosen = dialog.exec() == QDialog::Accepted ? std::optional(row) : std::nullopt;
    list->disconnect(&dialog);
    return chosen;
}

void showAuditTrail(QWidget* parent, StoreWorker& store, qint64 patientRow)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Audit trail"));
    dialog.resize(860, 460);
    QTreeWidget* list =
        table("audit", Text::tr("Audit trail"),
              {Text::tr("When"), Text::tr("Who"), Text::tr("What"), Text::tr("Exam"), Text::tr("Details")});
    list->setAlternatingRowColors(true);
    for (const AuditEntry& entry : store.await([=](Database& database) { return auditTrail(database, patientRow); })) {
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
    if (patientRow > 0) {
        const PatientFile file = fileOf(store, patientRow);
        setPatientOf(dialog, PatientLine::of(file.record.patient, file.facts().conditions));
        addBanner(dialog);
    }
    dialog.exec();
}

} // namespace subendo
