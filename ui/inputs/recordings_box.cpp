#include "ui/inputs/recordings_box.h"

#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace subendo {

RecordingsBox::RecordingsBox(ExamDocument& document, const std::function<void()>& addRecordings)
    : QGroupBox(Text::tr("Recordings")), document_(document)
{
    auto* layout = new QVBoxLayout(this);
    for (const auto& site : namesOf<Site>())
        layout->addWidget(entries_.emplace(site.value, makeEntry(site.value)).first->second.frame);
    layout->addWidget(inRow({button("addRecordingsButton", Text::tr("Add recordings…"), addRecordings), nullptr}));
}

RecordingsBox::Entry RecordingsBox::makeEntry(Site site)
{
    const auto edited = [this, site](const CuffReading& reading, const QString& field) {
        withOwnCuff_.insert(site);
        document_.edit(
            Text::tr("Cuff pressure"), [&](Exam& exam) { exam.recording(site)->cuff = reading; }, field);
    };
    const Entry entry{new QWidget, new PlainLabel, new CuffRow(keyOf(site), labelOf(site), edited, nullptr),
                      new SensorChoice("sensor." + keyOf(site))};
    connect(entry.sensor, &SensorChoice::chosen, this, [this, site, choice = entry.sensor] {
        document_.edit(Text::tr("Sensor"), [&](Exam& exam) {
            exam.recording(site)->sensor = choice->sensor();
            exam.recording(site)->unknown.remove("sensor");
        });
    });
    entry.summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* more = new QToolButton;
    more->setText(Text::tr("Change").str() + "  ");
    more->setAccessibleName(Text::plain("%1: %2").arg(labelOf(site)).arg(Text::tr("Change")));
    more->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(more);
    more->setMenu(menu);
    menu->addAction(Text::tr("Give it a cuff reading of its own"), this, [this, site] {
        withOwnCuff_.insert(site);
        refresh(false);
        entries_.at(site).cuff->findChild<QLineEdit*>()->setFocus();
    });
    QMenu* sites = menu->addMenu(Text::tr("It is really"));
    sites->setEnabled(site != Site::CarotidDiameter);
    for (const auto& other : namesOf<Site>()) {
        if (other.value == site || other.value == Site::CarotidDiameter)
            continue;
        sites->addAction(other.label, this, [this, site, wanted = other.value] {
            document_.edit(Text::tr("Change site"), [&](Exam& exam) {
                Recording* own = exam.recording(site);
                if (Recording* holder = exam.recording(wanted))
                    holder->site = site;
                own->site = wanted;
            });
        });
    }
    menu->addAction(Text::tr("Remove recording"), this, [this, site] {
        document_.edit(Text::tr("Remove recording"), [site](Exam& exam) {
            std::erase_if(exam.recordings, [site](const Recording& r) { return r.site == site; });
        });
    });
    auto* layout = new QVBoxLayout(entry.frame);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(inRow({entry.summary, more}));
    auto* caption = new PlainLabel(entry.sensor->accessibleName(), Ink::Muted);
    caption->setWordWrap(false);
    caption->setIndent(12);
    entry.sensor->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    layout->addWidget(inRow({caption, entry.sensor}));
    layout->addWidget(entry.cuff);
    return entry;
}

void RecordingsBox::refresh(bool discardTyping)
{
    if (discardTyping)
        withOwnCuff_.clear();
    for (const auto& [site, entry] : entries_) {
        const Recording* recording = document_.exam().recording(site);
        entry.frame->setVisible(recording != nullptr);
        if (recording == nullptr)
            continue;
        const Traces& traces = recording->traces;
        entry.summary->setText(
            (traces.ecg ? Text::tr("%1: %2 s, %3 Hz, with ECG") : Text::tr("%1: %2 s, %3 Hz, no ECG"))
                .arg(labelOf(site))
                .arg(traces.pulse->endS(), 0)
                .arg(traces.pulse->rateHz, 0));
        entry.summary->setToolTip(plainToolTip(QFileInfo(recording->source.file).fileName()));
        entry.sensor->display(recording->sensor);
        entry.cuff->setVisible(!recording->cuff.empty() || withOwnCuff_.contains(site));
        entry.cuff->display(recording->cuff, cuffPath(site), document_.analysis().problems, discardTyping);
    }
}

} // namespace subendo
