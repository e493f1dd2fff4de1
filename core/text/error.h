#pragma once

#include "core/text/text.h"

#include <stdexcept>

namespace subendo {

/// A failure that the user can do something about. The text names the cause.
class Error : public std::runtime_error {
public:
    explicit Error(Text text) : std::runtime_error(text.neutral().toStdString()), text_(std::move(text)) {}
    [[nodiscard]] const Text& text() const { return text_; }
    /// The same failure, said of a file or a field.
    [[nodiscard]] Error about(const QString& subject) const
    {
        return Error(Text::plain("%1: %2").arg(subject).arg(text_));
    }

private:
    Text text_;
};

/// Words for any exception, so that no path ends in a crash.
[[nodiscard]] inline Text describe(const std::exception& failure)
{
    if (const auto* error = dynamic_cast<const Error*>(&failure))
        return error->text();
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr)
        return Text::tr("There is not enough memory for this. Export a shorter recording.");
    return Text::tr("Internal error: %1").arg(QString::fromUtf8(failure.what()));
}

} // namespace subendo
