#pragma once

#include "ui/common/widgets.h"
#include "ui/document/exam_document.h"

#include <QGroupBox>

class QVBoxLayout;

namespace subendo {

/// Systolic, diastolic and mean pressure on one line.
class CuffRow : public QWidget {
public:
    CuffRow(const QString& name, const QString& label,
            const std::function<void(const CuffReading&, const QString& field)>& edited, QWidget* extra);
    void display(const CuffReading& reading, const QString& path, const std::vector<InputProblem>& problems,
                 bool discardTyping);
    /// Null unless the path is one of this row's.
    [[nodiscard]] QWidget* fieldAt(const QString& path) const;

private:
    std::vector<NumberEdit*> edits_;
    QString path_;
};

/// Any number of cuff readings, and their average.
class CuffBox : public QGroupBox {
public:
    /// `typed` is called after every keystroke, also one that leaves the exam as it was.
    CuffBox(ExamDocument& document, std::function<void()> typed);
    void refresh(bool discardTyping);
    [[nodiscard]] QWidget* fieldAt(const QString& path) const;

private:
    void addRow();

    ExamDocument& document_;
    std::function<void()> typed_;
    QVBoxLayout* rowLayout_;
    std::vector<CuffRow*> rows_;
    PlainLabel* average_;
};

} // namespace subendo
