#include "core/store/verification.h"

#include "core/store/audit.h"
#include "core/store/backup.h"

#include <cmath>

#include <QFileInfo>

namespace subendo {

namespace {

/// One key would cover any later damage too, so this is never acknowledged.
constexpr auto structureKind = "structure";

void listSome(const std::vector<LedgerProblem>& problems, const Text& pattern, std::vector<Text>& lines)
{
    constexpr std::size_t mostListed = 20;
    for (const LedgerProblem& problem : std::span(problems).first(std::min(mostListed, problems.size())))
        lines.push_back(pattern.arg(problem.message));
}

/// An acknowledgement counts only if it is sealed itself.
void setAcknowledgedApart(Database& database, Verification& found)
{
    std::vector<LedgerProblem>& problems = found.ledger.problems;
    QStringList keys;
    for (Rows rows = database.run("SELECT id, detail FROM audit WHERE action = 'acknowledged'"); rows.next();) {
        const auto isAboutIt = [row = rows.value(0).toLongLong()](const LedgerProblem& own) {
            return own.kind == "audit" && own.row == row;
        };
        if (std::ranges::none_of(problems, isAboutIt))
            keys += rows.value(1).toString().section('\n', -1).split(' ');
    }
    const auto isAcknowledged = [&](const LedgerProblem& own) {
        return own.kind != structureKind && keys.contains(own.key());
    };
    std::ranges::copy_if(problems, std::back_inserter(found.acknowledged), isAcknowledged);
    std::erase_if(problems, isAcknowledged);
}

} // namespace

std::vector<Text> Verification::describe() const
{
    std::vector<Text> lines;
    if (!unnoted.isEmpty())
        lines.push_back(Text::tr("The copy is written, but could not be noted in the audit trail. %1").arg(unnoted));
    listSome(ledger.problems, Text::plain("%1"), lines);
    if (!sound()) {
        lines.push_back(Text::tr("Problems found: %1. Keep this file as it is, and compare it with a backup.")
                            .arg(ledger.problems.size()));
        return lines;
    }
    listSome(acknowledged, Text::tr("Acknowledged: %1"), lines);
    Text verdict = onServer ? Text::tr("Every sealed record is as the ledger has it, and the audit trail has each "
                                       "change with its login. The server cannot tell which program made it.")
                            : Text::tr("Every sealed record is as the ledger has it.");
    if (!acknowledged.empty())
        verdict = Text::tr("Nothing was found besides the acknowledged problems (%1).").arg(acknowledged.size());
    lines.push_back(Text::tr("%1 Signed revisions: %2; audit entries: %3; patients erased: %4.")
                        .arg(verdict)
                        .arg(ledger.signedRevisions)
                        .arg(ledger.auditEntries)
                        .arg(erasedPatients));
    lines.push_back(Text::tr("The ledger ends at %1.").arg(head.isEmpty() ? QString("–") : shortHash(head)));
    lines.push_back(
        onServer ? Text::tr("The owner of the tables could rebuild the whole ledger. Only that value, or a report's "
                            "fingerprint, kept somewhere else would show it. A draft's content is not sealed.")
                 : Text::tr("Whoever can write the file could rebuild the whole ledger. Only that value, or a report's "
                            "fingerprint, kept somewhere else would show it. A draft's content is not sealed, and "
                            "names are not proof of "
                            "who signed."));
    return lines;
}

Verification verifyDatabase(Database& database, Progress& progress)
{
    const LongRead reading(database);
    // The ledger takes about a fifth of the time, and the samples the rest.
    progress.beginStage(std::lerp(progress.share(), 1.0, 0.2));
    Verification found{checkLedger(database, progress), ledgerHead(database),
                       database.scalar("SELECT count(*) FROM audit WHERE action = 'patient_deleted'").toLongLong(),
                       database.isOnServer()};
    std::vector<LedgerProblem>& problems = found.ledger.problems;
    if (!database.connection().isSound())
        problems.push_back(
            {Text::tr("The file's structure is damaged, or rows refer to others that are gone."), structureKind});
    if (const QVariant orphans = database.scalar(
            "SELECT count(*) FROM traces t WHERE NOT EXISTS (SELECT 1 FROM revision_traces WHERE hash = t.hash)");
        orphans.toLongLong() > 0)
        problems.push_back({Text::tr("There are samples that belong to no exam."), {}, 0, orphans.toString()});
    progress.beginStage(1);
    for (const Revision& revision : Exams(database).withDamagedContent(progress))
        problems.push_back({Text::tr("Exam %1, revision %2: its samples or results are damaged or missing.")
                                .arg(revision.examId)
                                .arg(revision.number)});
    setAcknowledgedApart(database, found);
    return found;
}

Verification verifyDatabase(Database& database)
{
    Progress unwatched;
    return verifyDatabase(database, unwatched);
}

void acknowledge(Database& database, Verification& found, const QString& reason)
{
    if (reason.trimmed().isEmpty())
        throw Error(Text::tr("Say why the problems are accepted."));
    if (found.sound())
        return;
    QStringList lines{reason.simplified()};
    QStringList keys;
    for (const LedgerProblem& problem : found.ledger.problems) {
        if (problem.kind == structureKind)
            throw Error(Text::tr("A damaged file cannot be acknowledged. Restore a backup."));
        lines << problem.message.neutral();
        keys << problem.key();
    }
    Transaction transaction(database);
    recordAudit(database, AuditAction::Acknowledged, 0, 0, lines.join('\n') + '\n' + keys.join(' '));
    transaction.commit();
    std::ranges::move(std::exchange(found.ledger.problems, {}), std::back_inserter(found.acknowledged));
    found.head = ledgerHead(database);
    ++found.ledger.auditEntries;
}

void requireHead(Database& database, const QString& typed)
{
    if (!database.scalar("SELECT 1 FROM ledger WHERE link LIKE ? || '%'", {typedHash(typed)}).isValid())
        throw Error(
            Text::tr("The ledger does not pass through %1. It has been rewritten, or this is an older backup or "
                     "another database.")
                .arg(shortHash(typedHash(typed))));
}

StoredExam findFingerprint(Database& database, const QString& typed, const Verification& found)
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
    const std::map<QString, qint64> own{
        {"revision", stored.revision.row}, {"exam", stored.revision.examId}, {"patient", stored.revision.patientRow}};
    for (const LedgerProblem& problem : found.ledger.problems) {
        if (problem.kind == "ledger" || (own.contains(problem.kind) && own.at(problem.kind) == problem.row))
            throw Error(problem.message);
    }
    return stored;
}

Verification backUpAndVerify(Database& database, const Location& target, Progress& progress)
{
    Verification found;
    progress.beginStage(0.5);
    if (target.isServer()) {
        Database server(target);
        copyToServer(database, server, progress, [&] { found = verifyDatabase(server, progress); });
        found.head = ledgerHead(server);
    } else {
        copyDatabase(database, target.name(), progress, [&](Database& copy) {
            found = verifyDatabase(copy, progress);
            if (!found.sound() && QFileInfo::exists(target.name()))
                throw Error(
                    Text::tr(
                        "The copy is not sound, and so does not replace the earlier backup. Choose another name. %1")
                        .arg(found.ledger.problems.front().message))
                    .about(target.shown());
        });
    }
    try {
        recordOutput(database, AuditAction::BackedUp, {}, target.isServer() ? "to " + target.name() : QString());
    } catch (const Error& error) {
        // A failing database needs its backup most.
        found.unnoted = error.text();
    }
    return found;
}

} // namespace subendo
