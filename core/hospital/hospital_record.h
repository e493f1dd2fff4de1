#pragma once

#include "core/hospital/site.h"
#include "core/store/exams.h"
#include "core/text/version.h"

#include <QUuid>

namespace subendo {

/// A DICOM document or a FHIR bundle that has left Subendo, as the audit trail remembers it.
struct IssuedDocument {
    /// 0 for a draft.
    int revision = 0;
    /// Empty unless it is DICOM.
    QString studyUid{};
    QString seriesUid{};
    QString instanceUid{};
    QString accession{};

    /// The last line of its audit entry.
    [[nodiscard]] QString toLine() const;
};

/// Where a stored exam stands, which decides its identifiers and its status in the hospital's systems.
struct Lineage {
    /// Empty for an exam that is not stored; its identifiers are then new each time.
    QString salt;
    /// An earlier revision was signed too.
    bool amends = false;
    /// The patient's ID at the first signature, if there has been one.
    std::optional<QString> firstSignedId{};
    /// Oldest first.
    std::vector<IssuedDocument> issued{};
};

[[nodiscard]] Lineage lineageOf(Database& database, const Revision& revision);

/// What a DICOM file, a FHIR bundle or an HL7 message is made from.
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
    /// The exam has been moved to another patient, and what was issued is taken back.
    bool retracted = false;
    HospitalSite site{};
    /// A digest of whatever else the PDF depends on, such as its language. Its own bytes hold the time of writing.
    QString layout{};

    /// The version that gave the numbers, which for a signed revision may be an earlier one.
    [[nodiscard]] QString computedBy() const { return signature ? signature->version : programVersion(); }
};

/// A new record with only what cannot name anybody, and identifiers of its own. The PDF is left out.
[[nodiscard]] HospitalRecord anonymised(const HospitalRecord& record);

/// Throws unless DICOM can hold it. Empty is allowed.
void requireValidAccession(const QString& accession);
[[nodiscard]] bool isDicomUid(const QString& text);

/// The verdicts, the comment, the grade and the warnings, in English.
[[nodiscard]] QString conclusionOf(const HospitalRecord& record);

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
