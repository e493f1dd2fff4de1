#pragma once

#include "core/store/patients.h"
#include "ui/document/store_worker.h"

class QWidget;

namespace subendo {

/// Creates the patient, or edits one that has a row. Returns the row, or 0 on Cancel. Asked about a patient who
/// resembles a new one, the user may choose that one instead.
qint64 editPatient(QWidget* parent, StoreWorker& store, PatientRecord record);

struct PatientQuestion {
    Text question;
    Text verb;
    /// With a proposal, a new patient can be made from it.
    std::optional<Patient> proposal{};
    /// The user may also go on without any patient.
    bool optional = false;
};

/// Returns the chosen patient's row, 0 for none, or nothing on Cancel.
[[nodiscard]] std::optional<qint64> choosePatient(QWidget* parent, StoreWorker& store, const PatientQuestion& asked);

/// Row 0 shows what deleted patients left behind.
void showAuditTrail(QWidget* parent, StoreWorker& store, qint64 patientRow);

} // namespace subendo
