#pragma once

#include "ui/inputs/cuff_box.h"
#include "ui/sensors/sensor_choice.h"

class QMenu;

namespace subendo {

/// The exam's recordings, each with its sensor and its optional cuff reading.
class RecordingsBox : public QGroupBox {
public:
    RecordingsBox(ExamDocument& document, const std::function<void()>& addRecordings, std::function<void()> typed);
    void refresh(bool discardTyping);
    /// Null unless the path is that of a recording, or of one of its fields.
    [[nodiscard]] QWidget* fieldAt(const QString& path) const;

private:
    struct Entry {
        QWidget* frame;
        PlainLabel* summary;
        QWidget* change;
        CuffRow* cuff;
        SensorChoice* sensor;
    };

    Entry makeEntry(RecordingId id);
    void fillMenu(QMenu& menu, RecordingId id);

    ExamDocument& document_;
    std::function<void()> typed_;
    QVBoxLayout* list_;
    /// Made when first needed, and hidden while the exam has no such recording.
    std::map<RecordingId, Entry> entries_;
    std::set<RecordingId> withOwnCuff_;
};

} // namespace subendo
