#pragma once

#include "core/store/database.h"
#include "core/text/progress.h"

namespace subendo {

/// The ledger is a hash chain. Each entry holds the digest of a patient, an exam's owner, a signed revision, a draft's
/// place or an audit entry as a transaction left it, or says that the row was erased. It holds no identity and is never
/// erased.

/// Database and Transaction call these five. Changes are noticed by triggers, so that no code can forget them.
/// A server has such triggers in its schema, and needs only the last.
void sealExistingRows(Database& database);
void sealExistingDrafts(Database& database);
void watchSealedRows(Database& database);
void forgetChanges(Database& database);
void sealChanges(Database& database);

/// The last link, which stands for the whole chain so far. Empty for an empty ledger.
[[nodiscard]] QString ledgerHead(Database& database);

/// The digest of a signed revision as it is now.
[[nodiscard]] QString fingerprintOf(Database& database, qint64 revisionRow);
[[nodiscard]] bool isSealed(Database& database, qint64 revisionRow, const QString& fingerprint);

/// The first 128 bits in groups, for people to read and type; and the way back.
[[nodiscard]] QString shortHash(const QString& hash);
[[nodiscard]] QString typedHash(const QString& typed);

struct LedgerProblem {
    Text message;
    /// The ledger's name for the kind of row, and its number. A break in the chain is of the kind "ledger".
    QString kind{};
    qint64 row = 0;
    /// What was found, so that a further change of the same row is another problem.
    QString evidence{};

    /// By which it is acknowledged.
    [[nodiscard]] QString key() const;
};

struct LedgerCheck {
    qint64 entries = 0;
    qint64 signedRevisions = 0;
    qint64 auditEntries = 0;
    std::vector<LedgerProblem> problems;
};

/// Follows the chain, and compares every sealed row with its last entry.
[[nodiscard]] LedgerCheck checkLedger(Database& database, Progress& progress);

} // namespace subendo
