#pragma once

#include "core/formats/recording_file.h"

namespace subendo {

/// The patient's details from a row of field names and a row of values, matched by name. A date whose day and month
/// could be swapped is left out, with a note.
void readPatientFields(const QStringList& names, const QStringList& values, RecordingFile& file);

/// How many of these are the names of such fields.
[[nodiscard]] int countPatientFields(const QStringList& names);

} // namespace subendo
