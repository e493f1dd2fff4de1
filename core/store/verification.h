#pragma once

#include "core/store/exams.h"
#include "core/store/ledger.h"

namespace subendo {

struct Verification {
    /// With the problems that nobody has acknowledged.
    LedgerCheck ledger;
    QString head;
    qint64 erasedPatients = 0;
    bool onServer = false;
    std::vector<LedgerProblem> acknowledged{};
    /// Why a copy is not noted in the audit trail of its source; empty if it is.
    Text unnoted{};

    [[nodiscard]] bool sound() const { return ledger.problems.empty(); }
    /// What was checked and found, and what that does not prove.
    [[nodiscard]] std::vector<Text> describe() const;
};

/// Checks the file's structure, the ledger, and every stored sample against its hash. It takes the rest of the
/// progress.
[[nodiscard]] Verification verifyDatabase(Database& database, Progress& progress);
[[nodiscard]] Verification verifyDatabase(Database& database);

/// Puts the problems that were found, and the reason why they are accepted, into the audit trail. Nothing is repaired.
void acknowledge(Database& database, Verification& found, const QString& reason);

/// Throws unless the chain still passes through a head that was noted earlier.
void requireHead(Database& database, const QString& typed);
/// The signed revision that a report's fingerprint names. Throws if it is unknown, changed or erased, or if a problem
/// concerns the chain, its exam or its patient.
[[nodiscard]] StoredExam findFingerprint(Database& database, const QString& typed, const Verification& found);

/// Copies the whole database to a file or to a server's empty database, and verifies what was written. A file gets its
/// name only after that.
[[nodiscard]] Verification backUpAndVerify(Database& database, const Location& target, Progress& progress);

} // namespace subendo
