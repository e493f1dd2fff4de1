#pragma once

#include "core/exam/identity.h"
#include "core/store/database.h"

namespace subendo {

struct PatientRecord {
    /// The database's own number; 0 until the patient is stored.
    qint64 row = 0;
    Patient patient;
    QString notes;
    /// Random, and fixed for the life of the record.
    QString pseudonym;
};

/// "Name (ID)", or whichever there is.
[[nodiscard]] QString displayName(const Patient& patient);

class Patients {
public:
    explicit Patients(Database& database) : database_(database) {}

    qint64 create(const PatientRecord& record);
    /// Drafts are analysed again with the new birth date and sex; signed exams stay as they were signed.
    /// If the edit started from a record that somebody has changed since, it is refused.
    void update(const PatientRecord& record, const PatientRecord* startedFrom = nullptr);
    /// Moves the exams, notes and audit trail of one patient to another, and removes the first.
    void merge(qint64 fromRow, qint64 intoRow);
    /// With every exam, sample and audit entry. One entry without identity remains.
    void remove(qint64 row);

    [[nodiscard]] PatientRecord get(qint64 row);
    [[nodiscard]] std::optional<PatientRecord> find(const QString& id);
    /// Those whose name, ID or birth date contains every word, by name.
    [[nodiscard]] std::vector<PatientRecord> search(const QString& words, int most);
    /// Others with the same name in any order, or with the same birth date and a part of the name.
    [[nodiscard]] std::vector<PatientRecord> likelyDuplicates(const PatientRecord& record);

private:
    std::vector<PatientRecord> select(const char* condition, const QVariantList& values);
    void requireFreeId(const PatientRecord& record);

    Database& database_;
};

} // namespace subendo
