#pragma once

#include "core/findings/findings.h"

#include <QLabel>
#include <QSet>

#include <functional>

namespace subendo {

/// Warnings, each with a link to the place that it is about. The links work by keyboard too.
class WarningList : public QLabel {
public:
    WarningList(const char* objectName, std::function<void(const Place&)> follow);
    /// Hidden while there are none.
    void display(const std::vector<Warning>& warnings, bool namingSites);
    /// One line for each kind, whichever sites and runs it comes from, and one for all the notes. Each line unfolds.
    void displayMerged(const std::vector<Warning>& warnings);

private:
    /// A row with the warning's words and its link.
    [[nodiscard]] QString rowOf(const Warning& warning, bool namingSite, bool indented);
    [[nodiscard]] QString link(const QString& text, std::function<void()> action);

    std::function<void(const Place&)> follow_;
    /// What each link does.
    std::vector<std::function<void()>> actions_;
    /// The titles of the lines that are unfolded.
    QSet<QString> unfolded_;
};

} // namespace subendo
