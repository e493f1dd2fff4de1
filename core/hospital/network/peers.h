#pragma once

#include "core/hospital/hospital_record.h"
#include "core/text/progress.h"

namespace subendo {

/// Each of these blocks for a limited time, and throws an Error that names the address and the cause.

/// An entry of the modality worklist.
struct Order {
    Patient patient;
    /// Of the patient's ID; empty if the worklist does not say.
    QString issuer;
    QDate date;
    /// With the scheduled time.
    VisitDetails visit;
};

struct Worklist {
    /// In the order of their times.
    std::vector<Order> orders;
    std::vector<Text> notes;
};

[[nodiscard]] Worklist fetchWorklist(const HospitalSite& site, QDate day, Progress& progress);
/// Returns once the receiver has acknowledged the report.
void sendRecord(const HospitalRecord& record, const PeerAddress& address, Progress& progress);
/// Goes as far as it can without sending anything that the receiver would keep.
void testDestination(const HospitalSite& site, const PeerAddress& address, Progress& progress);

} // namespace subendo
