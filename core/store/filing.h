#pragma once

#include "core/measurement/analysis.h"
#include "core/store/exams.h"
#include "core/store/patients.h"

namespace subendo {

/// How an exam is to be filed. The default is what an import does.
struct Filing {
    /// Without one, the patient with the exam's ID, who is created if need be.
    qint64 patientRow = 0;
    /// The revision that was edited, if the exam came from the history.
    std::optional<Revision> basis{};
    Signature signature = Signature::Draft;
    /// The user has seen the plan's conflict, and wants the exam to take the patient's details.
    bool overridesConflict = false;
    /// Unfinished work may be kept as a draft; it can never be signed.
    bool keepsImpossibleInputs = false;
    /// In place of the exam's own ID. The exam's name and birth date then add nothing to an existing record.
    QString patientId{};
    /// Where the report is to be sent, if the exam is signed and is not simulated.
    QStringList destinations{};
};

/// What filing would do.
struct FilingPlan {
    /// With the patient's details, and as they make it come out.
    Exam exam;
    Analysis analysis;
    /// As the record will be. Row 0 stands for a new patient.
    PatientRecord patient;
    /// What speaks against this being the patient's exam; empty if nothing does.
    Text conflict;
    /// The latest revision of the exam that this one continues. Without one it becomes a new exam.
    std::optional<Revision> continues;
    /// The number under which exactly this was filed before, or 0.
    int filedAs = 0;
    /// The latest revision is this very save, whose answer got lost.
    bool isRetry = false;
    /// A revision of this exam has been signed before.
    bool amends = false;
    std::vector<Warning> warnings;
};

/// Changes nothing. Throws what would make filing fail, apart from the conflict. An earlier analysis saves time.
[[nodiscard]] FilingPlan planFiling(Database& database, Exam exam, const Filing& filing,
                                    const Analysis* earlier = nullptr);

/// What filing would say about these recordings: that they are stored under another exam, or name somebody else.
[[nodiscard]] std::vector<Warning> noticesOfRecordings(Database& database, const Exam& exam, qint64 ownExamId);

struct Filed {
    Revision revision;
    /// True if the database already had exactly this.
    bool unchanged = false;
    std::vector<Warning> warnings;
};

/// The one way into the history: plans and writes in one transaction. If the user has approved a plan, it fails
/// unless that is still what comes out.
Filed fileExam(Database& database, const Exam& exam, const Filing& filing = {}, const FilingPlan* approved = nullptr);

enum class OnConflict { Refuse, Override };

/// What speaks against a stored exam being another patient's, apart from the ID.
[[nodiscard]] Text conflictOfMove(Database& database, qint64 examId, qint64 toPatientRow);
/// Files the exam's latest content for the other patient as a new draft, and withdraws the exam. A signature speaks of
/// one person, so it does not come along, and neither does what came from the first patient's record.
Revision moveExam(Database& database, qint64 examId, qint64 toPatientRow, OnConflict onConflict);

} // namespace subendo
