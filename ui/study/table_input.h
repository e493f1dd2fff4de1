#pragma once

#include "core/findings/warnings.h"
#include "ui/common/widgets.h"

namespace subendo {

/// Asks for the user's own table, and shows the error if `load` throws one.
void chooseTable(QWidget* parent, const std::function<void(const QString& path)>& load);

/// Where the user declares the values that mean "missing" in that table.
class MissingEdit : public FormEdit {
public:
    explicit MissingEdit(const QString& objectName);
    [[nodiscard]] QStringList values() const;
};

[[nodiscard]] QString linesOf(const std::vector<Warning>& warnings);

} // namespace subendo
