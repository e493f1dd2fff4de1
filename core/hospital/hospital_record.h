#pragma once

#include "core/store/exams.h"

#include <QUuid>

namespace subendo {

/// Where a stored exam stands, which decides its identifiers and its status in the hospital's systems.
struct Lineage {
    /// Empty for an exam that is not stored; its identifiers are then new each time.
    QString salt;
    /// An earlier revision was signed too.
    bool amends = false;
};

[[nodiscard]] Lineage lineageOf(Database& database, const Revision& revision);

/// What a DICOM file or a FHIR bundle is made from.
struct HospitalRecord {
    Exam exam;
    Findings findings;
    /// Absent for a draft.
    std::optional<Revision> signature{};
    Lineage lineage{};
    QString accession{};
    /// The printed report, or nothing.
    QByteArray pdf{};
    bool anonymous = false;
    /// The patient's record no longer reads as it did at the signature, which so does not vouch for these details.
    bool identityCorrected = false;
};

/// A new record with only what cannot name anybody, and identifiers of its own. The PDF is left out.
[[nodiscard]] HospitalRecord anonymised(const HospitalRecord& record);

/// Throws unless DICOM can hold it. Empty is allowed.
void requireValidAccession(const QString& accession);

class Identifiers {
public:
    explicit Identifiers(const HospitalRecord& record);
    /// The same for all revisions of a stored exam.
    [[nodiscard]] QUuid ofExam(const QString& purpose) const { return QUuid::createUuidV5(exam_, purpose); }
    /// The same whenever one signed revision is written, and new for every draft.
    [[nodiscard]] QUuid ofRevision(const QString& purpose) const { return QUuid::createUuidV5(revision_, purpose); }

private:
    QUuid exam_;
    QUuid revision_;
};

/// Subendo's own, the root of its code systems.
[[nodiscard]] QUuid subendoUuid();
/// Under the arc 2.25, which needs no registration.
[[nodiscard]] QString oidOf(const QUuid& uuid);

} // namespace subendo
