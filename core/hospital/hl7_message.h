#pragma once

#include "core/hospital/hospital_record.h"

namespace subendo {

struct Hl7Message {
    QByteArray bytes;
    /// The same whenever the same content is sent, so that a receiver can tell a repeat.
    QString controlId;
};

/// An ORU^R01 of version 2.5.1 in UTF-8, for a signed revision.
[[nodiscard]] Hl7Message hl7MessageOf(const HospitalRecord& record);
/// Empty only if the reply accepts that very message.
[[nodiscard]] Text refusalIn(const QByteArray& reply, const QString& controlId);

} // namespace subendo
