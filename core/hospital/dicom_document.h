#pragma once

#include "core/hospital/hospital_record.h"

namespace subendo {

/// The record's PDF as a DICOM Encapsulated PDF file (PS3.3 A.45.1), in explicit little endian and UTF-8.
[[nodiscard]] QByteArray dicomDocumentOf(const HospitalRecord& record);

} // namespace subendo
