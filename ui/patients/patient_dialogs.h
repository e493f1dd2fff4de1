#pragma once

#include "core/store/patients.h"

class QWidget;

namespace subendo {

/// Creates the patient, or edits one that has a row. Returns the row, or 0 on Cancel.
qint64 editPatient(QWidget* parent, Database& database, PatientRecord record);

/// Returns the chosen patient's row, or 0 on Cancel. With a proposal, a new patient can be made from it.
[[nodiscard]] qint64 choosePatient(QWidget* parent, Database& database, const Text& question, const Text& verb,
                                   const std::optional<Patient>& proposal = std::nullopt);

/// Row 0 shows what deleted patients left behind.
void showAuditTrail(QWidget* parent, Database& database, qint64 patientRow);

} // namespace subendo
