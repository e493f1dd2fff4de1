#pragma once

#include "ui/common/widgets.h"
#include "ui/import/import_model.h"

class QCheckBox;
class QFormLayout;

namespace subendo {

/// The choices for one recording to be imported.
class DraftForm : public QWidget {
    Q_OBJECT
public:
    explicit DraftForm(ImportModel& model);
    void display(std::size_t draft);

signals:
    void edited();

private:
    void fillChannels(const ImportModel::Draft& draft);
    void store();

    ImportModel& model_;
    std::size_t draft_ = 0;
    QFormLayout* form_;
    Choice* site_ = choiceOf<Site>("site", Text::tr("Site"));
    Choice* block_ = new Choice("block", Text::tr("Block"));
    Choice* pulse_ = new Choice("pulse", Text::tr("Pulse"));
    Choice* lastLine_ = new Choice("lastLine", Text::tr("Last line"));
    NumberEdit* pitch_ = new NumberEdit("pitch", Text::tr("Line spacing, mm"));
    Choice* ecg_ = new Choice("ecg", "ECG");
    Choice* unit_ = new Choice("unit", Text::tr("Unit"));
    NumberEdit* rate_ = new NumberEdit("rate", Text::tr("Sample rate, Hz"));
    QCheckBox* rateRight_;
    NumberEdit* from_ = new NumberEdit("from", Text::tr("From, s"));
    NumberEdit* to_ = new NumberEdit("to", Text::tr("To, s"));
};

} // namespace subendo
