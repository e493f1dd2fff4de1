#include "ui/import/draft_form.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>

#include <cmath>

namespace subendo {

DraftForm::DraftForm(ImportModel& model)
    : model_(model), form_(new QFormLayout(this)), site_(choiceOf<Site>("site", Text::tr("Site"))),
      run_(new Choice("run", Text::tr("Run"))), block_(new Choice("block", Text::tr("Block"))),
      pulse_(new Choice("pulse", Text::tr("Pulse"))), lastLine_(new Choice("lastLine", Text::tr("Last line"))),
      pitch_(new NumberEdit("pitch", Text::tr("Line spacing, mm"))), ecg_(new Choice("ecg", "ECG")),
      secondLead_(new Choice("secondLead", Text::tr("Second lead"))), sensor_(new SensorChoice("sensor")),
      unit_(new Choice("unit", Text::tr("Unit"))), rate_(new NumberEdit("rate", Text::tr("Sample rate, Hz"))),
      from_(new NumberEdit("from", Text::tr("From, s"))), to_(new NumberEdit("to", Text::tr("To, s"))),
      rateRight_(new QCheckBox(Text::tr("It is right"))), meanBeat_(new QCheckBox(Text::tr("One averaged beat")))
{
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    rateRight_->setObjectName("rateRight");
    for (int run = 1; run <= mostRuns; ++run)
        run_->addItem(QString::number(run));
    unit_->addItem(Text::tr("As in the file"), QString());
    for (const char* unit : {"mmHg", "kPa", "cmH2O", "mm", "µm"})
        unit_->addItem(QString::fromUtf8(unit), QString::fromUtf8(unit));
    unit_->addItem(labelOf(Unit::Arbitrary), "au");
    from_->setPlaceholderText(Text::tr("start"));
    to_->setPlaceholderText(Text::tr("end"));
    for (QWidget* field : std::initializer_list<QWidget*>{site_, run_, block_, pulse_, lastLine_, pitch_, ecg_,
                                                          secondLead_, sensor_, unit_})
        form_->addRow(field->accessibleName(), field);
    form_->addRow(rate_->accessibleName(), inRow({rate_, rateRight_, nullptr}));
    form_->addRow(Text::tr("Stretch, s"), inRow({from_, new QLabel("–"), to_, nullptr}));
    meanBeat_->setObjectName("meanBeat");
    form_->addRow(QString(), meanBeat_);
    connect(meanBeat_, &QCheckBox::clicked, this, &DraftForm::store);
    connect(rate_, &QLineEdit::textEdited, this, [this] { rateRight_->setChecked(true); });
    for (const Choice* choice : {site_, run_, block_, pulse_, lastLine_, ecg_, secondLead_, unit_})
        connect(choice, &QComboBox::activated, this, &DraftForm::store);
    for (const NumberEdit* edit : {pitch_, rate_, from_, to_})
        connect(edit, &QLineEdit::textEdited, this, &DraftForm::store);
    connect(rateRight_, &QCheckBox::clicked, this, &DraftForm::store);
    connect(sensor_, &SensorChoice::chosen, this, &DraftForm::store);
}

void DraftForm::fillChannels(const ImportModel::Draft& draft)
{
    const Source& source = draft.recording.source;
    const Block& block = model_.blockOf(draft);
    for (Choice* choice : {pulse_, lastLine_, ecg_, secondLead_}) {
        choice->clear();
        choice->addItem(Text::tr("None"), QVariantList{QString(), 0});
        for (int number = 1; number <= std::ssize(block); ++number)
            choice->addItem(QString::number(number) + "  " + block[static_cast<std::size_t>(number) - 1].name,
                            QVariantList{QString(), number});
    }
    for (const ImportModel::File& other : model_.files) {
        const Block& theirs = other.content.blocks.front();
        const QString name = QFileInfo(other.path).fileName();
        for (int number = 1; other.path != source.file && number <= std::ssize(theirs); ++number)
            ecg_->addItem(theirs.size() == 1 ? name : name + ": " + theirs[static_cast<std::size_t>(number) - 1].name,
                          QVariantList{other.path, number});
    }
    pulse_->setCurrentIndex(source.lines.empty() ? source.pulse.number : source.lines.front().number);
    lastLine_->setCurrentIndex(source.lines.empty() ? 0 : source.lines.back().number);
    ecg_->setCurrentIndex(std::max(0, ecg_->findData(QVariantList{source.ecgFile, source.ecg.number})));
    secondLead_->setCurrentIndex(source.otherLeads.empty() ? 0 : source.otherLeads.front().number);
    form_->setRowVisible(secondLead_, !source.ecg.empty() && source.ecgFile.isEmpty() &&
                                          block.size() > 1 + std::max<std::size_t>(1, source.lines.size()));
    sensor_->display(draft.recording.sensor, model_.prefilterOf(draft));
}

void DraftForm::display(std::size_t index)
{
    draft_ = index;
    const ImportModel::Draft& draft = model_.drafts.at(index);
    const ImportModel::File& file = model_.files[draft.file];
    const Source& source = draft.recording.source;
    const bool lines = draft.recording.site == Site::CarotidDiameter;
    site_->setCurrentIndex(static_cast<int>(draft.recording.site));
    run_->setCurrentIndex(draft.recording.run - 1);
    block_->clear();
    for (const Block& block : file.content.blocks)
        block_->addItem(
            Text::plain("%1 (%2 s)").arg(block_->count() + 1).arg(file.lacksRate() ? 0 : block.front().lengthS(), 0));
    block_->setCurrentIndex(static_cast<int>(source.block.value_or(1)) - 1);
    fillChannels(draft);
    pitch_->setValue(draft.recording.pitchMm);
    unit_->setCurrentIndex(std::max(0, unit_->findData(source.unit)));
    rate_->setEnabled(file.lacksRate());
    rate_->setValue(file.lacksRate() ? source.rateHz : std::round(10 * model_.blockOf(draft).front().rateHz) / 10);
    rateRight_->setVisible(file.lacksRate());
    rateRight_->setChecked(!draft.rateIsGuess);
    meanBeat_->setChecked(source.meanBeat);
    form_->setRowVisible(meanBeat_, model_.holdsOneBeat(draft));
    from_->setValue(source.fromS);
    to_->setValue(source.toS);
    qobject_cast<QLabel*>(form_->labelForField(pulse_))->setText(lines ? Text::tr("First line") : Text::tr("Pulse"));
    form_->setRowVisible(block_, block_->count() > 1);
    form_->setRowVisible(lastLine_, lines);
    form_->setRowVisible(pitch_, lines);
}

void DraftForm::store()
{
    ImportModel::Draft& draft = model_.drafts.at(draft_);
    Source& source = draft.recording.source;
    const bool wasOneBeat = model_.holdsOneBeat(draft);
    draft.siteIsGuess = draft.siteIsGuess && draft.recording.site == static_cast<Site>(site_->currentIndex());
    draft.recording.site = static_cast<Site>(site_->currentIndex());
    draft.recording.run = run_->currentIndex() + 1;
    const bool lines = draft.recording.site == Site::CarotidDiameter;
    const int first = std::max(0, pulse_->currentIndex());
    const int last = lastLine_->currentIndex() > 0 ? lastLine_->currentIndex() : first;
    source.pulse = {{}, lines ? 0 : first};
    source.lines.clear();
    for (int step = 0; lines && first > 0 && step <= std::abs(last - first); ++step)
        source.lines.push_back({{}, last >= first ? first + step : first - step});
    draft.recording.pitchMm = lines ? pitch_->value() : std::nullopt;
    source.ecgFile = ecg_->currentData().toList().value(0).toString();
    source.ecg = {{}, ecg_->currentData().toList().value(1).toInt()};
    source.otherLeads.clear();
    if (!source.ecg.empty() && source.ecgFile.isEmpty() && secondLead_->currentIndex() > 0)
        source.otherLeads.push_back({{}, secondLead_->currentIndex()});
    draft.recording.sensor = sensor_->sensor();
    source.unit = unit_->currentData().toString();
    source.fromS = from_->value();
    source.toS = to_->value();
    if (block_->count() > 1)
        source.block = block_->currentIndex() + 1;
    if (model_.files[draft.file].lacksRate()) {
        source.rateHz = rate_->value();
        draft.rateIsGuess = !rateRight_->isChecked();
    }
    source.meanBeat = model_.holdsOneBeat(draft) && (!wasOneBeat || meanBeat_->isChecked());
    meanBeat_->setChecked(source.meanBeat);
    form_->setRowVisible(meanBeat_, model_.holdsOneBeat(draft));
    emit edited();
}

} // namespace subendo

#include "moc_draft_form.cpp"
