#pragma once

#include "core/hospital/hospital_record.h"

namespace subendo {

/// A FHIR R4 collection, in English: Patient, Device, DiagnosticReport, and an Observation for each headline result.
[[nodiscard]] QJsonObject fhirBundleOf(const HospitalRecord& record);

/// The UCUM code of a headline result's unit.
[[nodiscard]] QString ucumOf(Id id);

} // namespace subendo
