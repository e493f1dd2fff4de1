#include "ui/sensors/sensor_choice.h"

#include "core/exam/sensor_description.h"
#include "ui/sensors/sensor_dialog.h"
#include "ui/sensors/sensor_profiles.h"

namespace subendo {

SensorChoice::SensorChoice(const QString& objectName) : Choice(objectName, Text::tr("Sensor"))
{
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    connect(this, &QComboBox::activated, this, &SensorChoice::choose);
}

void SensorChoice::display(const std::optional<Sensor>& current, const SensorResponse& proposal)
{
    const bool same = count() > 0 && current == current_ && proposal == proposal_;
    current_ = current;
    proposal_ = proposal;
    if (same)
        return;
    clear();
    offered_.clear();
    const auto offer = [this](const std::optional<Sensor>& sensor, const QString& text) {
        if (std::ranges::count(offered_, sensor) > 0)
            return;
        offered_.push_back(sensor);
        addItem(text);
        setItemData(count() - 1, plainToolTip(describeSensor(sensor)), Qt::ToolTipRole);
    };
    offer(std::nullopt, Text::tr("None: assumed ideal"));
    for (const Sensor& profile : sensorProfiles())
        offer(profile, profile.name);
    if (proposal_ != SensorResponse{})
        offer(Sensor{{}, proposal_}, Text::tr("As the file says"));
    offer(current_, describeSensor(current_));
    addItem(Text::tr("Sensor profiles…"));
    setCurrentIndex(static_cast<int>(std::ranges::find(offered_, current_) - offered_.begin()));
    setToolTip(plainToolTip(describeSensor(current_)));
}

void SensorChoice::showPopup()
{
    // A profile may have been made elsewhere since.
    clear();
    display(current_, proposal_);
    Choice::showPopup();
}

void SensorChoice::choose(int index)
{
    std::optional<Sensor> wanted = current_;
    if (index < std::ssize(offered_))
        wanted = offered_[static_cast<std::size_t>(index)];
    else if (const auto made = editSensorProfiles(this, current_.value_or(Sensor{{}, proposal_})))
        wanted = made;
    clear();
    display(wanted, proposal_);
    emit chosen();
}

} // namespace subendo

#include "moc_sensor_choice.cpp"
