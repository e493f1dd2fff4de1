#pragma once

#include "ui/document/exam_document.h"

#include <QWidget>

namespace subendo {

/// The grade and the main results, in view on every page. A tile leads to its details, or to what it is waiting for.
class HeadlineBar : public QWidget {
public:
    explicit HeadlineBar(ExamDocument& document);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Tile;
    void refresh();

    ExamDocument& document_;
    std::vector<Tile*> tiles_;
};

} // namespace subendo
