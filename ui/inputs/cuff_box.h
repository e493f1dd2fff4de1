#pragma once

#include "ui/common/widgets.h"
#include "ui/document/exam_document.h"

#include <QGroupBox>

class QVBoxLayout;

namespace subendo {

/// Systolic, diastolic and mean pressure on one line, with what is wrong beneath.
class CuffRow : public QWidget {
public:
    CuffRow(const QString& name, const QString& label,
            const std::function<void(const CuffReading&, const QString& field)>& edited, QWidget* extra);
    void display(const CuffReading& reading, const QString& path, const std::vector<InputProblem>& problems,
                 bool discardTyping);

private:
    std::vector<NumberEdit*> edits_;
    PlainLabel* problem_;
};

/// Any number of cuff readings, and their average.
class CuffBox : public QGroupBox {
public:
    explicit CuffBox(ExamDocument& document);
    void refresh(bool discardTyping);

private:
    void addRow();

    ExamDocument& document_;
    QVBoxLayout* rowLayout_;
    std::vector<CuffRow*> rows_;
    PlainLabel* average_;
};

} // namespace subendo
