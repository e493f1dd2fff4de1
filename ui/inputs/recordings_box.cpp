#include "ui/inputs/recordings_box.h"

#include "core/exam/runs.h"
#include "ui/common/layout.h"

#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace subendo {

RecordingsBox::RecordingsBox(ExamDocument& document, const std::function<void()>& addRecordings,
                             std::function<void()> typed)
    : QGroupBox(Text::tr("Recordings")), document_(document), typed_(std::move(typed)), list_(new QVBoxLayout)
{
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(list_);
    layout->addWidget(inRow({button("addRecordingsButton", Text::tr("Add recordings…"), addRecordings), nullptr}));
}

void RecordingsBox::fillMenu(QMenu& menu, RecordingId id)
{
    const auto moveTo = [this, id](const Text& name, RecordingId wanted) {
        return [=, this] { document_.edit(name, [&](Exam& exam) { moveRecording(exam, id, wanted); }); };
    };
    qDeleteAll(menu.findChildren<QMenu*>());
    menu.clear();
    menu.addAction(Text::tr("Give it a cuff reading of its own"), this, [this, id] {
        withOwnCuff_.insert(id);
        refresh(false);
        entries_.at(id).cuff->findChild<QLineEdit*>()->setFocus();
    });
    QMenu* sites = menu.addMenu(Text::tr("It is really"));
    sites->setEnabled(id.site != Site::CarotidDiameter);
    for (const auto& other : namesOf<Site>()) {
        if (other.value != id.site && other.value != Site::CarotidDiameter)
            sites->addAction(other.label, this, moveTo(Text::tr("Change site"), {other.value, id.run}));
    }
    QMenu* runs = menu.addMenu(Text::tr("It belongs to"));
    for (int run = 1; run <= std::min(mostRuns, runsOf(document_.exam()).back() + 1); ++run) {
        if (run != id.run)
            runs->addAction(Text::tr("Run %1").arg(run), this, moveTo(Text::tr("Change run"), {id.site, run}));
    }
    menu.addAction(Text::tr("Remove recording"), this, [this, id] {
        document_.edit(Text::tr("Remove recording"), [id](Exam& exam) { removeRecording(exam, id); });
    });
}

RecordingsBox::Entry RecordingsBox::makeEntry(RecordingId id)
{
    const auto edited = [this, id](const CuffReading& reading, const QString& field) {
        withOwnCuff_.insert(id);
        document_.edit(
            Text::tr("Cuff pressure"), [&](Exam& exam) { exam.recording(id)->cuff = reading; }, field);
        typed_();
    };
    const Text name = id.run > 1 ? labelWithRun(id.site, id.run) : labelOf(id.site);
    auto* more = new QToolButton;
    const Entry entry{new QWidget, new PlainLabel, more, new CuffRow(keyOf(id), name, edited, nullptr),
                      new SensorChoice("sensor." + keyOf(id))};
    connect(entry.sensor, &SensorChoice::chosen, this, [this, id, choice = entry.sensor] {
        document_.edit(Text::tr("Sensor"), [&](Exam& exam) {
            exam.recording(id)->sensor = choice->sensor();
            exam.recording(id)->unknown.remove("sensor");
        });
    });
    entry.summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    more->setObjectName("change." + keyOf(id));
    more->setText(Text::tr("Change").str() + "  ");
    more->setAccessibleName(Text::plain("%1: %2").arg(name).arg(Text::tr("Change")));
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    connect(more->menu(), &QMenu::aboutToShow, this, [this, id, more] { fillMenu(*more->menu(), id); });

    auto* layout = new QVBoxLayout(entry.frame);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(inRow({entry.summary, more}));
    auto* caption = new PlainLabel(entry.sensor->accessibleName(), Ink::Muted);
    caption->setWordWrap(false);
    caption->setIndent(12);
    entry.sensor->setAccessibleName(Text::plain("%1: %2").arg(name).arg(Text::tr("Sensor")));
    entry.sensor->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    layout->addWidget(inRow({caption, entry.sensor}));
    layout->addWidget(entry.cuff);
    return entry;
}

void RecordingsBox::refresh(bool discardTyping)
{
    const Exam& exam = document_.exam();
    if (discardTyping)
        withOwnCuff_.clear();
    for (const Recording& recording : exam.recordings) {
        if (entries_.contains(recording.id()))
            continue;
        const auto made = entries_.emplace(recording.id(), makeEntry(recording.id())).first;
        list_->insertWidget(static_cast<int>(std::distance(entries_.begin(), made)), made->second.frame);
        orderTabs(*window());
    }
    for (const auto& [id, entry] : entries_) {
        const Recording* recording = exam.recording(id);
        entry.frame->setVisible(recording != nullptr);
        if (recording == nullptr)
            continue;
        const Traces& traces = recording->traces;
        entry.summary->setText(
            (traces.ecg ? Text::tr("%1: %2 s, %3 Hz, with ECG") : Text::tr("%1: %2 s, %3 Hz, no ECG"))
                .arg(labelOf(id, exam))
                .arg(traces.pulse->endS(), 0)
                .arg(traces.pulse->rateHz, 0));
        entry.summary->setToolTip(plainToolTip(QFileInfo(recording->source.file).fileName()));
        entry.sensor->display(recording->sensor);
        entry.cuff->setVisible(!recording->cuff.empty() || withOwnCuff_.contains(id));
        entry.cuff->display(recording->cuff, cuffPath(id), document_.analysis().problems, discardTyping);
    }
}

QWidget* RecordingsBox::fieldAt(const QString& path) const
{
    for (const auto& [id, entry] : entries_) {
        if (!path.startsWith(pathOf(id)))
            continue;
        if (QWidget* field = entry.cuff->fieldAt(path))
            return field;
        return path.endsWith(".sensor") ? entry.sensor : entry.change;
    }
    return nullptr;
}

} // namespace subendo
