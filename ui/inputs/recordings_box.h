#pragma once

#include "ui/inputs/cuff_box.h"
#include "ui/sensors/sensor_choice.h"

namespace subendo {

/// The exam's recordings, each with its optional cuff reading.
class RecordingsBox : public QGroupBox {
public:
    RecordingsBox(ExamDocument& document, const std::function<void()>& addRecordings);
    void refresh(bool discardTyping);

private:
    struct Entry {
        QWidget* frame;
        PlainLabel* summary;
        CuffRow* cuff;
        SensorChoice* sensor;
    };
    Entry makeEntry(Site site);

    ExamDocument& document_;
    std::map<Site, Entry> entries_;
    std::set<Site> withOwnCuff_;
};

} // namespace subendo
