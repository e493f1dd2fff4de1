#include "core/hospital/report_format.h"

namespace subendo {

template <>
const std::vector<Named<ReportFormat>>& namesOf()
{
    static const std::vector<Named<ReportFormat>> names{
        {ReportFormat::Pdf, "pdf", Text::plain("PDF")},
        {ReportFormat::Dicom, "dicom", Text::plain("DICOM")},
        {ReportFormat::Fhir, "fhir", Text::plain("FHIR")},
        {ReportFormat::FhirWithoutPdf, "fhir_without_pdf", Text::plain("FHIR")},
    };
    return names;
}

} // namespace subendo
