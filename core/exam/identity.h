#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// Without case, accents and punctuation.
[[nodiscard]] QString searchKey(const QString& text);
/// The same, as words in alphabetical order.
[[nodiscard]] QStringList sortedWords(const QString& name);
/// Without the characters that do not show, which come along when an ID is pasted or scanned.
[[nodiscard]] QString visibleId(const QString& id);
[[nodiscard]] bool sameId(const QString& a, const QString& b);
/// What speaks against two sets of details being one person; empty if nothing does. Blanks agree with anything.
[[nodiscard]] Text identityConflict(const Patient& a, const Patient& b);

} // namespace subendo
