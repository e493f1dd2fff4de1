#include "core/store/verification.h"

#include "core/store/audit.h"
#include "core/store/backup.h"

namespace subendo {

std::vector<Text> Verification::describe() const
{
    constexpr std::size_t mostListed = 20;
    std::vector<Text> lines{ledger.problems.begin(),
                            ledger.problems.begin() +
                                static_cast<std::ptrdiff_t>(std::min(mostListed, ledger.problems.size()))};
    if (!sound()) {
        lines.push_back(Text::tr("Problems found: %1. Keep this file as it is, and compare it with a backup.")
                            .arg(ledger.problems.size()));
        return lines;
    }
    return {
        Text::tr("Nothing has been changed outside Subendo. Signed revisions: %1; audit entries: %2; patients erased "
                 "through Subendo: %3.")
            .arg(ledger.signedRevisions)
            .arg(ledger.auditEntries)
            .arg(erasedPatients),
        Text::tr("The ledger ends at %1.").arg(head.isEmpty() ? QString("–") : shortHash(head)),
        onServer
            ? Text::tr("The owner of the tables could rebuild the whole ledger. Only that value, or a report's "
                       "fingerprint, kept somewhere else would show it. Drafts are not sealed.")
            : Text::tr(
                  "Whoever can write the file could rebuild the whole ledger. Only that value, or a report's "
                  "fingerprint, kept somewhere else would show it. Drafts are not sealed, and names are not proof of "
                  "who signed.")};
}

Verification verifyDatabase(Database& database)
{
    const Transaction reading(database, Access::Read);
    Verification found{checkLedger(database), ledgerHead(database),
                       database.scalar("SELECT count(*) FROM audit WHERE action = 'patient_deleted'").toLongLong(),
                       database.isOnServer()};
    std::vector<Text>& problems = found.ledger.problems;
    if (!database.connection().isSound())
        problems.push_back(Text::tr("The file's structure is damaged, or rows refer to others that are gone."));
    if (database.scalar("SELECT 1 FROM traces t WHERE NOT EXISTS (SELECT 1 FROM revision_traces WHERE hash = t.hash)")
            .isValid())
        problems.push_back(Text::tr("There are samples that belong to no exam."));
    for (const Revision& revision : Exams(database).withDamagedContent())
        problems.push_back(Text::tr("Exam %1, revision %2: its samples or results are damaged or missing.")
                               .arg(revision.examId)
                               .arg(revision.number));
    return found;
}

void requireHead(Database& database, const QString& typed)
{
    if (!database.scalar("SELECT 1 FROM ledger WHERE link LIKE ? || '%'", {typedHash(typed)}).isValid())
        throw Error(
            Text::tr("The ledger does not pass through %1. It has been rewritten, or this is an older backup or "
                     "another database.")
                .arg(shortHash(typedHash(typed))));
}

StoredExam findFingerprint(Database& database, const QString& typed)
{
    const QVariant row = database.scalar("SELECT row_id FROM ledger WHERE kind = 'revision' AND digest LIKE ? || '%'",
                                         {typedHash(typed)});
    if (!row.isValid())
        throw Error(Text::tr("No revision was signed with this fingerprint in this database."));
    Rows query = database.run("SELECT exam_id, number FROM revisions WHERE id = ?", {row});
    if (!query.next())
        throw Error(Text::tr("A revision was signed with this fingerprint, and has been erased since."));
    StoredExam stored = Exams(database).load(query.value(0).toLongLong(), query.value(1).toInt());
    if (!stored.revision.fingerprint.startsWith(typedHash(typed)))
        throw Error(Text::tr("This signed revision was changed outside Subendo. Restore a backup."));
    return stored;
}

Verification backUpAndVerify(Database& database, const Location& target)
{
    if (target.isServer()) {
        Database server(target);
        copyToServer(database, server);
        recordOutput(database, AuditAction::BackedUp, {}, "to " + target.name());
    } else {
        backUpDatabase(database, target.name());
    }
    Database written(target, Opening::AsItIs);
    return verifyDatabase(written);
}

} // namespace subendo
