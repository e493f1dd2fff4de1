#pragma once

#include "core/findings/findings.h"

#include <QLabel>

namespace subendo {

/// Warnings, each with a link to the place that it is about. The links work by keyboard too.
class WarningList : public QLabel {
public:
    WarningList(const char* objectName, const std::function<void(const Place&)>& follow);
    /// Hidden while there are none.
    void display(const std::vector<Warning>& warnings, bool namingSites);

private:
    std::vector<Place> places_;
};

} // namespace subendo
