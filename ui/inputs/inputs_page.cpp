#include "ui/inputs/inputs_page.h"

#include "core/text/dates.h"
#include "ui/common/layout.h"
#include "ui/inputs/distance_sketch.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>

namespace subendo {

InputsPage::InputsPage(ExamDocument& document)
    : document_(document), cuff_(new CuffBox(document, [this] { refresh(); })),
      recordings_(new RecordingsBox(
          document, [this] { emit addRecordingsWanted(); }, [this] { refresh(); })),
      problems_(new PlainLabel({}, Ink::Poor))
{
    area_ = scrolling(new ColumnFlow({inColumn({makePatientBox(), cuff_, makeVisitBox(), nullptr}),
                                      inColumn({makeDistanceBox(), recordings_, makeMethodBox(), nullptr}),
                                      inColumn({makeConditionBox(), makeMeasuredBox(), nullptr})}));
    problems_->setObjectName("inputProblems");
    problems_->setIndent(8);
    QScrollArea* strip = scrolling(problems_);
    strip->setFixedHeight(fontMetrics().lineSpacing() * 2 + 4);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(area_);
    layout->addWidget(strip);
    connect(&document, &ExamDocument::opened, this, [this] { discardTyping_ = true; });
    followWhileVisible(document, *this, [this] { refresh(); });
}

void InputsPage::focusFirstEmptyField()
{
    // A known patient's record has given the rest.
    if (document_.home().patientRow > 0 && focusField("cuff.systolic_mmhg"))
        return;
    const auto edits = findChildren<QLineEdit*>();
    const auto empty = std::ranges::find_if(
        edits, [](const QLineEdit* edit) { return edit->isVisible() && edit->isEnabled() && edit->text().isEmpty(); });
    if (empty != edits.end())
        (*empty)->setFocus();
}

bool InputsPage::focusField(const QString& path)
{
    QWidget* field = path.startsWith("recordings") ? recordings_->fieldAt(path) : cuff_->fieldAt(path);
    if (field == nullptr)
        field = findChild<QWidget*>(QString(path).remove("conditions."));
    if (field == nullptr)
        return false;
    // A stored patient's details are changed in their record, and an age that follows from dates in those.
    if (!field->isEnabled())
        field = findChild<QWidget*>(document_.home().patientRow > 0 ? "editPatientButton" : "patient.birth_date");
    field->setFocus(Qt::TabFocusReason);
    area_->ensureWidgetVisible(field);
    return true;
}

void InputsPage::refresh()
{
    Exam exam = document_.exam();
    for (const auto& update : updaters_)
        update(exam);
    cuff_->refresh(discardTyping_);
    recordings_->refresh(discardTyping_);
    discardTyping_ = false;
    area_->widget()->setEnabled(!document_.isSigned());

    QStringList lines;
    for (const QWidget* widget : inLayoutOrder(*this)) {
        if (const auto* edit = dynamic_cast<const FormEdit*>(widget);
            edit != nullptr && edit->isVisibleTo(this) && !edit->problem().isEmpty())
            lines.insert(
                edit->hasFocus() ? 0 : lines.size(),
                signOf(Grade::Poor) + ' ' +
                    (edit->problem().startsWith(edit->accessibleName()) ? QString() : edit->accessibleName() + ": ") +
                    edit->problem());
    }
    problems_->setText(lines.join('\n'));
}

Text InputsPage::problemAt(const QString& path) const
{
    const auto& problems = document_.analysis().problems;
    const auto problem = std::ranges::find(problems, path, &InputProblem::path);
    return problem != problems.end() ? problem->message : Text();
}

void InputsPage::addNumber(QFormLayout& form, const Field<Inputs>& field, const QString& label)
{
    auto* edit = new NumberEdit(field.path(), field.label);
    const bool isAge = field.member == &Inputs::ageYears;
    auto* unit = new QLabel(isAge ? Text::tr("years").str() : QString::fromUtf8(field.unit));
    unit->setMinimumWidth(fontMetrics().horizontalAdvance("mmHg"));
    form.addRow(label, isAge || QString(field.group) == "patient" ? inRow({edit, unit, nullptr})
                                                                  : inRow({nullptr, edit, unit}));
    connect(edit, &QLineEdit::textEdited, this, [this, edit, &field] {
        document_.edit(
            field.label, [&](Exam& exam) { exam.inputs.*field.member = edit->value(); }, field.path());
        refresh();
    });
    updaters_.emplace_back([=, this, &field](Exam& exam) {
        if (discardTyping_)
            edit->clear();
        edit->setEnabled(!isAge || !exam.patient.birthDate.isValid() || !exam.date.isValid());
        edit->setValue(isAge ? exam.ageYears() : exam.inputs.*field.member);
        edit->setProblem(edit->unreadable() ? Text::tr("“%1” is not a number.").arg(edit->text())
                                            : problemAt(field.path()));
    });
}

void InputsPage::addNumbers(QFormLayout& form, const QString& group)
{
    char letter = 'A';
    for (const auto& field : inputFields()) {
        if (group == field.group)
            addNumber(form, field,
                      (group == "distances_mm" ? QString(QChar(letter++)) + "  " : QString()) + field.label.str());
    }
}

QWidget* InputsPage::addText(QFormLayout& form, const QString& name, const Text& label,
                             const std::function<QString&(Exam&)>& access)
{
    auto* edit = new FormEdit(name, label);
    form.addRow(label, edit);
    connect(edit, &QLineEdit::textEdited, this, [=, this](const QString& text) {
        document_.edit(
            label, [&](Exam& exam) { access(exam) = text; }, name);
    });
    updaters_.emplace_back([=](Exam& exam) { edit->display(access(exam)); });
    return edit;
}

QWidget* InputsPage::addDate(QFormLayout& form, const char* name, const Text& label, QDate& (*access)(Exam&))
{
    auto* edit = new DateEdit(name, label);
    form.addRow(label, edit);
    connect(edit, &QLineEdit::textEdited, this, [=, this] {
        document_.edit(
            label, [&](Exam& exam) { access(exam) = edit->value(); }, name);
        refresh();
    });
    updaters_.emplace_back([=, this](Exam& exam) {
        if (discardTyping_)
            edit->clear();
        edit->setValue(access(exam));
        edit->setProblem(edit->unreadable() ? Text::tr("Write the date as %1.").arg(edit->placeholderText())
                                            : problemAt(name));
    });
    return edit;
}

template <typename Enum>
QWidget* InputsPage::addChoice(QFormLayout& form, const char* name, const Text& label, Enum& (*access)(Exam&))
{
    Choice* choice = choiceOf<Enum>(name, label);
    form.addRow(label, choice);
    connect(choice, &QComboBox::activated, this, [=, this](int index) {
        document_.edit(label, [&](Exam& exam) { access(exam) = static_cast<Enum>(index); });
    });
    updaters_.emplace_back([=](Exam& exam) { choice->setCurrentIndex(static_cast<int>(access(exam))); });
    return choice;
}

QGroupBox* InputsPage::makePatientBox()
{
    auto* box = new QGroupBox(Text::tr("Patient"));
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(4);
    const std::vector<QWidget*> identity{
        addText(*form, "patient.id", Text::tr("Patient ID"), [](Exam& exam) -> QString& { return exam.patient.id; }),
        addText(*form, "patient.name", Text::tr("Name"), [](Exam& exam) -> QString& { return exam.patient.name; }),
        addChoice<Sex>(*form, "patient.sex", Text::tr("Sex"), [](Exam& exam) -> Sex& { return exam.patient.sex; }),
        addDate(*form, "patient.birth_date", Text::tr("Birth date"),
                [](Exam& exam) -> QDate& { return exam.patient.birthDate; }),
    };
    QPushButton* edit =
        button("editPatientButton", Text::tr("Edit the patient's record…"), [this] { emit editPatientWanted(); });
    form->addRow(QString(), edit);
    updaters_.emplace_back([=, this](Exam&) {
        const bool stored = document_.home().patientRow > 0;
        form->setRowVisible(edit, stored);
        for (QWidget* field : identity)
            field->setEnabled(!stored);
    });

    addNumbers(*form, "patient");
    return box;
}

QGroupBox* InputsPage::makeVisitBox()
{
    auto* box = new QGroupBox(Text::tr("Visit"));
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(4);
    addDate(*form, "date", Text::tr("Exam date"), [](Exam& exam) -> QDate& { return exam.date; });
    auto* time = new FormEdit("visit.time", Text::tr("Time of day"));
    time->setPlaceholderText("14:30");
    form->addRow(time->accessibleName(), time);
    connect(time, &QLineEdit::textEdited, this, [this, time](const QString& text) {
        document_.edit(
            Text::tr("Time of day"), [&](Exam& exam) { exam.visit.time = typedTime(text); }, time->objectName());
        refresh();
    });
    updaters_.emplace_back([this, time](Exam& exam) {
        if (discardTyping_ || typedTime(time->text()) != exam.visit.time)
            time->display(exam.visit.time.toString("HH:mm"));
        const bool readable = exam.visit.time.isValid() || time->text().trimmed().isEmpty();
        time->setProblem(readable ? Text() : Text::tr("Write the time as 14:30."));
    });
    for (const VisitField& field : visitFields())
        addText(*form, QString("visit.") + field.key, field.label,
                [&field](Exam& exam) -> QString& { return exam.visit.*field.member; });
    return box;
}

QGroupBox* InputsPage::makeDistanceBox()
{
    auto* box = new QGroupBox(Text::tr("Tape distances"));
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(4);
    addNumbers(*form, "distances_mm");
    form->addRow(new DistanceSketch);
    form->addRow(new PlainLabel(Text::tr("PWV uses 0.8 × C or, without C, B − A. ICT uses A."), Ink::Muted));
    return box;
}

QGroupBox* InputsPage::makeMeasuredBox()
{
    auto* box = new QGroupBox(Text::tr("Measured otherwise (optional)"));
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(4);
    addNumbers(*form, "measured");
    return box;
}

QGroupBox* InputsPage::makeConditionBox()
{
    auto* box = new QGroupBox(Text::tr("Conditions that limit the method"));
    auto* layout = new QVBoxLayout(box);
    layout->setSpacing(2);
    for (const auto& condition : namesOf<Condition>()) {
        auto* check = new QCheckBox(condition.label);
        check->setObjectName(condition.key);
        layout->addWidget(check);
        connect(check, &QCheckBox::clicked, this, [this, &condition](bool present) {
            document_.edit(condition.label, [&](Exam& exam) { exam.setCondition(condition.value, present); });
        });
        updaters_.emplace_back(
            [check, &condition](Exam& exam) { check->setChecked(exam.conditions.contains(condition.value)); });
    }
    return box;
}

QGroupBox* InputsPage::makeMethodBox()
{
    auto* box = new QGroupBox(Text::tr("Methods"));
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(4);
    addChoice<FootMethod>(*form, "settings.foot", labelOf(Landmark::Foot),
                          [](Exam& exam) -> FootMethod& { return exam.settings.footMethod; });
    addChoice<MapMethod>(*form, "settings.map", quantity(Id::Map).symbol,
                         [](Exam& exam) -> MapMethod& { return exam.settings.mapMethod; });
    addChoice<IrtMethod>(*form, "settings.irt", quantity(Id::Irt).symbol,
                         [](Exam& exam) -> IrtMethod& { return exam.settings.irtMethod; });
    auto* waves = new QCheckBox(groupLabel(Group::Waves));
    waves->setObjectName("settings.wave_separation");
    form->addRow(waves);
    connect(waves, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(groupLabel(Group::Waves), [on](Exam& exam) { exam.settings.waveSeparation = on; });
    });
    updaters_.emplace_back([waves](Exam& exam) { waves->setChecked(exam.settings.waveSeparation); });
    return box;
}

} // namespace subendo

#include "moc_inputs_page.cpp"
