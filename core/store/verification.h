#pragma once

#include "core/store/exams.h"
#include "core/store/ledger.h"

namespace subendo {

struct Verification {
    LedgerCheck ledger;
    QString head;
    qint64 erasedPatients = 0;
    bool onServer = false;

    [[nodiscard]] bool sound() const { return ledger.problems.empty(); }
    /// What was checked and found, and what that does not prove.
    [[nodiscard]] std::vector<Text> describe() const;
};

/// Checks the file's structure, the ledger, and every stored sample against its hash.
[[nodiscard]] Verification verifyDatabase(Database& database);

/// Throws unless the chain still passes through a head that was noted earlier.
void requireHead(Database& database, const QString& typed);
/// The signed revision that a report's fingerprint names. Throws if it is unknown, changed or erased.
[[nodiscard]] StoredExam findFingerprint(Database& database, const QString& typed);

/// Copies the whole database to a file or to a server's empty database, and checks the ledger in what was written.
[[nodiscard]] Verification backUpAndVerify(Database& database, const Location& target);

} // namespace subendo
