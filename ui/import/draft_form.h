#pragma once

#include "ui/common/widgets.h"
#include "ui/import/import_model.h"
#include "ui/sensors/sensor_choice.h"

class QCheckBox;
class QFormLayout;

namespace subendo {

/// The choices for one recording to be imported.
class DraftForm : public QWidget {
    Q_OBJECT
public:
    explicit DraftForm(ImportModel& model);
    void display(std::size_t index);

signals:
    void edited();

private:
    void fillChannels(const ImportModel::Draft& draft);
    void store();

    ImportModel& model_;
    std::size_t draft_ = 0;
    QFormLayout* form_;
    Choice* site_;
    Choice* run_;
    Choice* block_;
    Choice* pulse_;
    Choice* lastLine_;
    NumberEdit* pitch_;
    Choice* ecg_;
    Choice* secondLead_;
    SensorChoice* sensor_;
    Choice* unit_;
    NumberEdit* rate_;
    NumberEdit* from_;
    NumberEdit* to_;
    QCheckBox* rateRight_;
    QCheckBox* meanBeat_;
};

} // namespace subendo
