#pragma once

#include "core/exam/names.h"

namespace subendo {

enum class ReportFormat { Pdf, Dicom, Fhir, FhirWithoutPdf };

template <>
const std::vector<Named<ReportFormat>>& namesOf();

} // namespace subendo
