#pragma once

#include "core/findings/findings.h"
#include "core/store/database.h"
#include "core/text/progress.h"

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
    /// Of a signed revision that has been loaded or just written.
    QString fingerprint{};
    /// Who it was for at that moment, whatever the patient's record has said since. Likewise.
    Patient savedFor{};
    QTime time{};
};

/// The date, and the time if it is known.
[[nodiscard]] QString momentOf(const Revision& revision);
/// "4 Mar 2026 14:30 · no. 12", which tells the exams of one day apart.
[[nodiscard]] QString visitLabel(const Revision& revision);

/// Whether a record has been corrected or merged since a signature. Blanks that were filled in do not count.
[[nodiscard]] bool contradictsSignature(const Patient& present, const Revision& revision);

struct Visit {
    Revision revision;
    Findings findings;
    /// Without its samples.
    Exam exam{};
};

struct StoredExam {
    /// With the patient's present ID and name. A signed exam keeps the birth date and sex that it was signed with.
    Exam exam;
    Revision revision;
    Findings findings;
};

enum class Signature { Draft, Signed };

enum class Loading { WithSamples, WithoutSamples };

/// The rows of exams. The window and the command line file an exam through filing.h, which holds the rules.
class Exams {
public:
    explicit Exams(Database& database) : database_(database) {}

    /// Files the first revision of a new exam.
    Revision add(qint64 patientRow, const Exam& exam, const Findings& findings, Signature signature = Signature::Draft);
    /// Replaces `basis` if it is still the latest revision and a draft; otherwise adds a revision. Nothing that is
    /// signed, or that someone else saved meanwhile, is ever overwritten.
    Revision save(const Revision& basis, const Exam& exam, const Findings& findings,
                  Signature signature = Signature::Draft);
    /// Takes an exam out of its patient's history, in favour of another. Its revisions stay as they are, and are
    /// erased with either patient.
    void withdraw(qint64 examId, qint64 successorId);
    /// Before schema 2, a moved exam took its first patient's identity along. This removes it.
    void eraseFromMovedExams(qint64 patientRow);
    /// Removes the latest revision if it is a draft, and the exam with it if it was the only one. If that exam came
    /// from a move, the move is undone. With a row, only that draft may go.
    void removeDraft(qint64 examId, qint64 seenRow = 0);
    /// Analyses a patient's drafts again where the patient's details have changed.
    void refreshDrafts(qint64 patientRow);

    /// The latest revision unless a number is given.
    [[nodiscard]] StoredExam load(qint64 examId, int number = 0, Loading loading = Loading::WithSamples);
    /// A revision's inputs, settings and corrections; its recordings have no traces.
    [[nodiscard]] Exam loadWithoutSamples(const Revision& revision);
    /// Newest first.
    [[nodiscard]] std::vector<Revision> revisions(qint64 examId);
    /// The exam that stands for this one: itself, unless it was moved.
    [[nodiscard]] qint64 successorOf(qint64 examId);
    /// The latest revision of each of a patient's exams, by date; or the latest signed one of those that have any.
    [[nodiscard]] std::vector<Revision> latest(qint64 patientRow, Signature least = Signature::Draft);
    /// The same with their findings. A signed one keeps the comparison with earlier visits that it was signed with, and
    /// the others get today's.
    [[nodiscard]] std::vector<Visit> history(qint64 patientRow);
    /// The latest revisions that are unsigned, oldest first.
    [[nodiscard]] std::vector<Revision> pending();
    /// Whether any stored pulse has one of these marks.
    [[nodiscard]] bool holdsAny(const std::set<qint64>& marks);
    /// Gives the exams of an earlier schema their marks.
    void markStoredSamples();
    /// A revision's exam with its samples, as it was stored; none if they are damaged.
    [[nodiscard]] std::optional<Exam> contentOf(const Revision& revision);
    /// The latest revisions of the exams that hold one of this exam's pulse recordings, or a stretch that overlaps one.
    [[nodiscard]] std::vector<Revision> sharingRecordings(const Exam& exam);
    /// The exam as JSON, with hashes for its samples.
    [[nodiscard]] QJsonObject snapshotOf(const Revision& revision);
    [[nodiscard]] std::vector<Revision> withDamagedContent(Progress& progress);
    /// A secret that stays with an exam through revisions, merges and copies, and that no other exam has.
    [[nodiscard]] QString saltOf(qint64 examId);

private:
    std::vector<Revision> select(const char* condition, const QVariantList& values);
    Revision write(qint64 examId, qint64 basisRow, const Exam& exam, const Findings& findings, Signature signature);
    QJsonObject json(const char* statement, qint64 revisionRow);
    std::vector<Revision> withMarks(const std::set<qint64>& marks);

    Database& database_;
};

} // namespace subendo
