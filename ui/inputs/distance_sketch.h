#pragma once

#include <QWidget>

namespace subendo {

/// A figure that shows where the three tape distances run.
class DistanceSketch : public QWidget {
public:
    DistanceSketch();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace subendo
