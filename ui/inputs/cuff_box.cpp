#include "ui/inputs/cuff_box.h"

#include "ui/common/layout.h"

#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace subendo {

CuffRow::CuffRow(const QString& name, const QString& label,
                 const std::function<void(const CuffReading&, const QString&)>& edited, QWidget* extra)

{
    for (const auto& field : cuffFields()) {
        auto* edit = new NumberEdit(name + '.' + field.key, label + ": " + field.label.str());

        edits_.push_back(edit);
        connect(edit, &QLineEdit::textEdited, this, [this, edit, edited] {
            edited({edits_[0]->value(), edits_[1]->value(), edits_[2]->value()}, edit->objectName());
        });
    }
    edits_[0]->setPlaceholderText("SBP");
    edits_[1]->setPlaceholderText("DBP");
    edits_[2]->setPlaceholderText("(MAP)");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(inRow({edits_[0], new QLabel("/"), edits_[1], edits_[2], new QLabel("mmHg"), nullptr, extra}));
}

void CuffRow::display(const CuffReading& reading, const QString& path, const std::vector<InputProblem>& problems,
                      bool discardTyping)
{
    path_ = path;
    for (std::size_t i = 0; i < edits_.size(); ++i) {
        NumberEdit& edit = *edits_[i];
        if (discardTyping)
            edit.clear();
        edit.setValue(reading.*cuffFields()[i].member);
        const auto problem = std::ranges::find(problems, path + '.' + cuffFields()[i].key, &InputProblem::path);
        edit.setProblem(edit.unreadable() ? Text::tr("“%1” is not a number.").arg(edit.text())
                                          : (problem != problems.end() ? problem->message : Text()));
    }
}

QWidget* CuffRow::fieldAt(const QString& path) const
{
    for (std::size_t i = 0; i < edits_.size(); ++i) {
        if (path == path_ + '.' + cuffFields()[i].key)
            return edits_[i];
    }
    return nullptr;
}

QWidget* CuffBox::fieldAt(const QString& path) const
{
    for (const CuffRow* row : rows_) {
        if (QWidget* field = row->fieldAt(path))
            return field;
    }
    return path.startsWith("cuff") ? rows_.front()->findChild<QLineEdit*>() : nullptr;
}

CuffBox::CuffBox(ExamDocument& document, std::function<void()> typed)
    : QGroupBox(Text::tr("Cuff pressure")), document_(document), typed_(std::move(typed)), rowLayout_(new QVBoxLayout),
      average_(new PlainLabel({}, Ink::Muted))
{
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowLayout_);
    addRow();
    QPushButton* add = button("addReading", Text::tr("Add a reading"), [this] {
        document_.edit(Text::tr("Add a reading"), [](Exam& exam) {
            exam.cuffReadings.resize(std::max<std::size_t>(1, exam.cuffReadings.size()) + 1);
        });
        rows_.back()->findChild<QLineEdit*>()->setFocus();
    });
    average_->setWordWrap(false);
    layout->addWidget(inRow({add, nullptr, average_}));
}

void CuffBox::addRow()
{
    const std::size_t index = rows_.size();
    auto* remove = new QToolButton;
    remove->setText("✕");
    remove->setAutoRaise(true);
    remove->setAccessibleName(Text::tr("Remove the reading"));
    remove->setToolTip(remove->accessibleName());
    connect(remove, &QToolButton::clicked, this, [this, index] {
        document_.edit(Text::tr("Remove the reading"), [index](Exam& exam) {
            if (index < exam.cuffReadings.size())
                exam.cuffReadings.erase(exam.cuffReadings.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
    const auto edited = [this, index](const CuffReading& reading, const QString& field) {
        document_.edit(
            Text::tr("Cuff pressure"),
            [&](Exam& exam) {
                exam.cuffReadings.resize(std::max(exam.cuffReadings.size(), index + 1));
                exam.cuffReadings[index] = reading;
            },
            field);
        typed_();
    };
    auto* row = new CuffRow("cuff" + QString::number(index + 1), Text::tr("Reading %1").arg(index + 1), edited, remove);
    rowLayout_->addWidget(row);
    if (!rows_.empty())
        orderTabs(*this);
    rows_.push_back(row);
}

void CuffBox::refresh(bool discardTyping)
{
    const Exam& exam = document_.exam();
    const std::size_t count = std::max<std::size_t>(1, exam.cuffReadings.size());
    while (rows_.size() < count)
        addRow();
    for (; rows_.size() > count; rows_.pop_back()) {
        rows_.back()->hide();
        rows_.back()->deleteLater();
    }
    for (std::size_t i = 0; i < count; ++i)
        rows_[i]->display(i < exam.cuffReadings.size() ? exam.cuffReadings[i] : CuffReading(), cuffPath(exam, i),
                          document_.analysis().problems, discardTyping);
    Exam sound = exam;
    removeImpossibleInputs(sound);
    const CuffReading average = sound.cuff();
    average_->say(count > 1 && average.complete()
                      ? Text::tr("Average %1 / %2").arg(*average.systolicMmhg, 1).arg(*average.diastolicMmhg, 1)
                      : Text());
}

} // namespace subendo
