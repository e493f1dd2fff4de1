#pragma once

#include "core/hospital/hospital_record.h"

namespace subendo {

struct DicomDocument {
    QByteArray bytes;
    IssuedDocument issued;
};

/// The record's PDF as a DICOM Encapsulated PDF file (PS3.3 A.45.1), in explicit little endian and UTF-8.
[[nodiscard]] DicomDocument dicomDocumentOf(const HospitalRecord& record);

} // namespace subendo
