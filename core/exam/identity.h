#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// Without case, accents and punctuation.
[[nodiscard]] QString searchKey(const QString& text);
/// The words of the search key, in alphabetical order.
[[nodiscard]] QStringList sortedWords(const QString& name);
/// Without the characters that do not show, which come along when an ID is pasted or scanned.
[[nodiscard]] QString visibleId(const QString& id);
[[nodiscard]] bool sameId(const QString& a, const QString& b);
/// What speaks against two sets of details being one person; empty if nothing does. Blanks agree with anything.
[[nodiscard]] Text identityConflict(const Patient& a, const Patient& b);

/// From Family^Given^Middle^Prefix^Suffix, to “Family, Given Middle”.
[[nodiscard]] QString nameFromDicom(const QString& stored);
/// The family name first. Only a comma, or DICOM's own caret, tells the parts of a name; without either it stays whole.
[[nodiscard]] QStringList partsOfName(const QString& name);

} // namespace subendo
