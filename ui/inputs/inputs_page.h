#pragma once

#include "ui/inputs/recordings_box.h"

class QFormLayout;

namespace subendo {

class CuffBox;
class RecordingsBox;

/// The form. Every keystroke is an edit, so the results follow at once.
class InputsPage : public QWidget {
    Q_OBJECT
public:
    explicit InputsPage(ExamDocument& document);
    void focusFirstEmptyField();
    /// By its path in the exam file. Returns whether the form has such a field.
    bool focusField(const QString& path);

signals:
    void addRecordingsWanted();
    void editPatientWanted();

private:
    QGroupBox* makePatientBox();
    QGroupBox* makeVisitBox();
    QGroupBox* makeDistanceBox();
    QGroupBox* makeMeasuredBox();
    QGroupBox* makeConditionBox();
    QGroupBox* makeMethodBox();
    void addNumbers(QFormLayout& form, const QString& group);
    void addNumber(QFormLayout& form, const Field<Inputs>& field, const QString& label);
    QWidget* addText(QFormLayout& form, const QString& name, const Text& label,
                     const std::function<QString&(Exam&)>& access);
    QWidget* addDate(QFormLayout& form, const char* name, const Text& label, QDate& (*access)(Exam&));
    template <typename Enum>
    QWidget* addChoice(QFormLayout& form, const char* name, const Text& label, Enum& (*access)(Exam&));
    [[nodiscard]] Text problemAt(const QString& path) const;
    void refresh();

    ExamDocument& document_;
    CuffBox* cuff_;
    RecordingsBox* recordings_;
    QScrollArea* area_ = nullptr;
    /// In a place of its own, so that the form stays still while a value is typed.
    PlainLabel* problems_;
    /// Each brings one widget up to date with a copy of the exam.
    std::vector<std::function<void(Exam&)>> updaters_;
    /// What was typed for one exam must not linger in the form of the next.
    bool discardTyping_ = true;
};

} // namespace subendo
