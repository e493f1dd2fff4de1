#pragma once

#include "core/store/exams.h"
#include "core/store/patients.h"

namespace subendo {

/// The numbers among a patient's facts.
inline constexpr std::array rememberedInputs{&Inputs::heightCm, &Inputs::carotidToNotchMm, &Inputs::notchToFemoralMm,
                                             &Inputs::carotidToFemoralMm};

/// All that the database knows of one patient, without samples.
struct PatientFile {
    PatientRecord record;
    std::vector<Visit> visits;

    [[nodiscard]] static PatientFile of(Database& database, qint64 patientRow);
    /// As if one exam had not been filed.
    [[nodiscard]] PatientFile without(qint64 examId) const;

    /// What was entered in the record, and then what the visits that were saved since say: a visit adds its lasting
    /// conditions, and the latest height and distances stand. So a misfiled exam leaves nothing behind when it goes.
    [[nodiscard]] Facts facts() const;
    /// The record with these facts in place of all that is known so far.
    [[nodiscard]] PatientRecord withFacts(const Facts& entered) const;
    /// The last date on which fibrillation or bigeminy was ticked.
    [[nodiscard]] std::map<Condition, QDate> pastRhythms() const;
};

/// Gives an exam that states no conditions the lasting ones of the record, and says so.
std::vector<Warning> takeConditions(const Facts& facts, Exam& exam);
/// As takeConditions, and also fills in the height and the distances where the exam has none.
void offerFacts(const Facts& facts, Exam& exam);
/// Takes out what came from one patient's record, and the height and the order in any case, and offers another's.
void exchangeFacts(const Facts& from, const Facts& to, Exam& exam);

/// What does not fit between an exam and the rest of the patient's file, which must be without that exam.
[[nodiscard]] std::vector<Warning> noticesAgainst(const PatientFile& file, const Exam& exam);

} // namespace subendo
