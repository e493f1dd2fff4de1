#pragma once

#include "core/exam/identity.h"
#include "core/store/database.h"

namespace subendo {

/// What belongs to a patient and not to one visit: the lasting conditions, the height and the tape distances.
struct Facts {
    std::set<Condition> conditions;
    Inputs inputs;
    bool operator==(const Facts&) const = default;
};

struct PatientRecord {
    /// The database's own number; 0 until the patient is stored.
    qint64 row = 0;
    Patient patient;
    QString notes;
    /// Random, and fixed for the life of the record.
    QString pseudonym;
    /// As they were last entered in the record itself. Visits that were saved since add to them; see record.h.
    Facts facts{};
    /// The row of the patient's last revision at that moment.
    qint64 factsAfterRow = 0;
};

/// "Name (ID)", or whichever there is.
[[nodiscard]] QString displayName(const Patient& patient);

class Patients {
public:
    explicit Patients(Database& database) : database_(database) {}

    qint64 create(PatientRecord record);
    /// Drafts are analysed again with the new birth date and sex; signed exams stay as they were signed.
    /// If the edit started from a record that somebody has changed since, it is refused.
    void update(PatientRecord record, const PatientRecord* startedFrom = nullptr);
    /// Moves the exams, notes and audit trail of one patient to another, and removes the first.
    void merge(qint64 fromRow, qint64 intoRow);
    /// With every exam, sample and audit entry. One entry without identity remains.
    void remove(qint64 row);

    [[nodiscard]] bool has(qint64 row) { return !select("id = ?", {row}).empty(); }
    [[nodiscard]] PatientRecord get(qint64 row);
    /// Whatever the letter case and the invisible characters.
    [[nodiscard]] std::optional<PatientRecord> find(const QString& id);
    /// The patients whose name, ID or birth date contains every word, sorted by name.
    [[nodiscard]] std::vector<PatientRecord> search(const QString& words, int most);
    /// Others with the same name in any order, or with the same birth date and a part of the name.
    [[nodiscard]] std::vector<PatientRecord> likelyDuplicates(const PatientRecord& record);

private:
    std::vector<PatientRecord> select(const char* condition, const QVariantList& values);
    void requireFreeId(const PatientRecord& record);

    Database& database_;
};

} // namespace subendo
