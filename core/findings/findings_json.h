#pragma once

#include "core/findings/findings.h"

namespace subendo {

enum class Wording {
    /// English sentences, for scripts.
    Neutral,
    /// Messages with their arguments apart, so that stored findings can be shown in any language.
    Translatable,
};

[[nodiscard]] QJsonObject findingsToJson(const Findings& findings, Wording wording);
/// Reads the translatable form.
[[nodiscard]] Findings findingsFromJson(const QJsonObject& json);

} // namespace subendo
