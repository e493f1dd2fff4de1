#pragma once

#include "core/exam/findings.h"
#include "core/store/database.h"

#include <QDateTime>

namespace subendo {

struct Revision {
    /// Changes with every save, which shows when someone else has saved in between.
    qint64 row = 0;
    qint64 examId = 0;
    qint64 patientRow = 0;
    int number = 0;
    QDate date;
    Grade grade = Grade::Poor;
    /// Of the Subendo that computed the findings.
    QString version;
    QString savedBy;
    QDateTime savedAt;
    bool isSigned = false;
};

struct Visit {
    Revision revision;
    Findings findings;
};

struct StoredExam {
    /// With the patient's present ID and name. A signed exam keeps the birth date and sex that it was signed with.
    Exam exam;
    Revision revision;
    Findings findings;
};

enum class Signature { Draft, Signed };

class Exams {
public:
    explicit Exams(Database& database) : database_(database) {}

    /// Files the first revision of a new exam.
    Revision add(qint64 patientRow, const Exam& exam, const Findings& findings, Signature signature = Signature::Draft);
    /// Replaces `basis` if it is still the latest revision and a draft; otherwise adds a revision. Nothing that is
    /// signed, or that someone else saved meanwhile, is ever overwritten.
    Revision save(const Revision& basis, const Exam& exam, const Findings& findings,
                  Signature signature = Signature::Draft);
    void move(qint64 examId, qint64 toPatientRow);
    /// Removes the latest revision if it is a draft, and the exam with it if it was the only one.
    void removeDraft(qint64 examId);
    /// Analyses a patient's drafts again where the patient's details have changed.
    void refreshDrafts(qint64 patientRow);

    /// The latest revision unless a number is given.
    [[nodiscard]] StoredExam load(qint64 examId, int number = 0);
    /// A revision's inputs, settings and corrections; its recordings have no traces.
    [[nodiscard]] Exam loadWithoutSamples(const Revision& revision);
    /// Newest first.
    [[nodiscard]] std::vector<Revision> revisions(qint64 examId);
    /// The latest revision of each of a patient's exams, by date.
    [[nodiscard]] std::vector<Revision> latest(qint64 patientRow);
    [[nodiscard]] std::vector<Visit> history(qint64 patientRow);
    /// The latest revisions of the exams that hold one of this exam's pulse recordings.
    [[nodiscard]] std::vector<Revision> sharingRecordings(const Exam& exam);

private:
    std::vector<Revision> select(const char* condition, const QVariantList& values);
    Revision write(qint64 examId, qint64 basisRow, const Exam& exam, const Findings& findings, Signature signature);
    QJsonObject json(const char* statement, qint64 revisionRow);

    Database& database_;
};

struct Imported {
    Revision revision;
    /// True if the database already had exactly this.
    bool unchanged = false;
    std::vector<Warning> warnings;
};

/// Files an exam under its patient's ID, creating the patient if need be. The same recordings for the same patient
/// and date become a new revision of the exam that has them, or nothing if nothing differs.
Imported importExam(Database& database, Exam exam);

} // namespace subendo
