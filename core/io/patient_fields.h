#pragma once

#include "core/exam/exam.h"

namespace subendo {

/// The patient's details from a row of field names and a row of values, matched by name. A date whose day and month
/// could be swapped is left out.
void readPatientFields(const QStringList& names, const QStringList& values, Patient& patient);

/// Also for "02-MAY-1951", as EDF+ has it.
[[nodiscard]] QDate unambiguousDate(const QString& text);

} // namespace subendo
