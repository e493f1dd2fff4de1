#pragma once

#include "ui/common/widgets.h"

namespace subendo {

/// Offers no sensor, the profiles, what the file proposes, and the dialog that makes a profile.
class SensorChoice : public Choice {
    Q_OBJECT

public:
    explicit SensorChoice(const QString& objectName);
    void display(const std::optional<Sensor>& current, const SensorResponse& proposal = {});
    [[nodiscard]] const std::optional<Sensor>& sensor() const { return current_; }

    void showPopup() override;

signals:
    void chosen();

private:
    void choose(int index);

    std::optional<Sensor> current_;
    SensorResponse proposal_;
    std::vector<std::optional<Sensor>> offered_;
};

} // namespace subendo
