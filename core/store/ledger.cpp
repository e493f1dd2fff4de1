#include "core/store/ledger.h"

#include "core/store/audit.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace subendo {
namespace {

/// Digests depend on these rows, so a released one never changes. The server's schema has them too.
struct SealedKind {
    const char* name;
    const char* table;
    /// Which rows are sealed. It starts with a column.
    const char* condition;
    const char* columns;

    /// An SQL expression for a row's content.
    [[nodiscard]] QByteArray content(const QByteArray& row) const
    {
        QByteArrayList parts;
        for (const QByteArray& column : QByteArray(columns).split(' '))
            parts << "hex(" + row + '.' + column + ')';
        return parts.join(" || ',' || ");
    }

    [[nodiscard]] QByteArray select() const
    {
        return "SELECT id, " + content("t") + " FROM " + table + " t WHERE " + condition;
    }
};

constexpr SealedKind revisionKind{"revision", "revisions", "signed <> 0",
                                  "exam_id number exam_date grade version saved_by saved_at snapshot findings"};
constexpr SealedKind draftKind{"draft", "revisions", "signed = 0", "id exam_id number saved_at"};
constexpr std::array kinds{
    SealedKind{"patient", "patients", "id <> 0", "salt code name birth_date sex pseudonym notes"},
    SealedKind{"exam", "exams", "id <> 0", "id patient_id moved_to"},
    revisionKind,
    draftKind,
    SealedKind{"audit", "audit", "id <> 0", "salt at who action patient_id exam_id detail"},
};

/// In place of a digest: the row was found changed when Subendo next changed it.
constexpr auto foundAltered = "altered";

/// Empty for a row that is not there.
QString digestOf(const QVariant& content)
{
    return !content.isValid()
               ? QString()
               : QString::fromLatin1(
                     QCryptographicHash::hash(content.toByteArray(), QCryptographicHash::Sha256).toHex());
}

QString linkOf(const QString& previous, const QString& at, const QString& kind, qint64 row, const QString& digest)
{
    return digestOf(QStringList{previous, at, kind, QString::number(row), digest}.join(',').toLatin1());
}

QString presentDigest(Database& database, const SealedKind& kind, qint64 row)
{
    Rows query = database.run((kind.select() + " AND id = ?"), {row});
    return query.next() ? digestOf(query.value(1)) : QString();
}

QString sealedDigest(Database& database, const SealedKind& kind, qint64 row)
{
    return database
        .scalar("SELECT digest FROM ledger WHERE kind = ? AND row_id = ? ORDER BY id DESC LIMIT 1", {kind.name, row})
        .toString();
}

void append(Database& database, const SealedKind& kind, qint64 row, const QString& digest)
{
    const QString at = timestampNow();
    database.run("INSERT INTO ledger (at, kind, row_id, digest, link) VALUES (?, ?, ?, ?, ?)",
                 {at, kind.name, row, digest, linkOf(ledgerHead(database), at, kind.name, row, digest)});
}

void sealAll(Database& database, const SealedKind& kind)
{
    for (Rows query = database.run(kind.select()); query.next();)
        append(database, kind, query.value(0).toLongLong(), digestOf(query.value(1)));
}

Text nameOf(const QString& kind, qint64 row)
{
    static const std::map<QString, Text> names{{"patient", Text::tr("Patient record %1")},
                                               {"exam", Text::tr("Exam %1")},
                                               {"revision", Text::tr("Signed revision in row %1")},
                                               {"draft", Text::tr("Draft in row %1")},
                                               {"audit", Text::tr("Audit entry %1")}};
    return (names.contains(kind) ? names.at(kind) : Text::plain("%1")).arg(row);
}

using Digests = std::map<std::pair<QString, qint64>, QString>;

Digests followChain(Database& database, LedgerCheck& check)
{
    Digests last;
    QString previous;
    Rows query = database.connection().stream("SELECT id, at, kind, row_id, digest, link FROM ledger ORDER BY id");
    while (query.next()) {
        const QString kind = query.value(2).toString();
        const qint64 row = query.value(3).toLongLong();
        const QString digest = query.value(4).toString();
        if (linkOf(previous, query.value(1).toString(), kind, row, digest) != query.value(5).toString())
            check.problems.push_back(
                {Text::tr("The chain is broken at ledger entry %1.").arg(query.value(0).toLongLong()), "ledger",
                 query.value(0).toLongLong(), previous + digest + query.value(5).toString()});
        if (digest == foundAltered)
            check.problems.push_back({Text::tr("%1 was changed outside Subendo.").arg(nameOf(kind, row)), kind, row,
                                      query.value(5).toString()});
        previous = query.value(5).toString();
        last[{kind, row}] = digest;
        ++check.entries;
    }
    if (const qint64 missing = database.connection().lastNumber("ledger") - check.entries; missing > 0)
        check.problems.push_back(
            {Text::tr("Entries were removed from the ledger."), "ledger", 0, QString::number(missing)});
    return last;
}

} // namespace

void sealExistingRows(Database& database)
{
    if (database.scalar("SELECT 1 FROM audit").isValid())
        recordAudit(database, AuditAction::LedgerStarted, 0, 0, {});
    for (const SealedKind& kind : kinds) {
        if (kind.name != std::string_view(draftKind.name))
            sealAll(database, kind);
    }
}

void sealExistingDrafts(Database& database)
{
    sealAll(database, draftKind);
}

void watchSealedRows(Database& database)
{
    database.run("CREATE TEMP TABLE changed (kind TEXT, row_id INTEGER, earlier TEXT, PRIMARY KEY (kind, row_id))");
    for (const SealedKind& kind : kinds) {
        for (const QByteArray event : {"INSERT", "UPDATE", "DELETE"}) {
            const QByteArray row = event == "INSERT" ? "new" : "old";
            database.run(("CREATE TEMP TRIGGER watch_" + event + '_' + kind.name + " AFTER " + event + " ON " +
                          kind.table + " WHEN " + row + '.' + kind.condition + " BEGIN INSERT INTO changed SELECT '" +
                          kind.name + "', " + row + ".id, " + (event == "INSERT" ? "NULL" : kind.content(row)) +
                          " WHERE NOT EXISTS (SELECT 1 FROM changed WHERE kind = '" + kind.name +
                          "' AND row_id = " + row + ".id); END")
                             .constData());
        }
    }
}

void forgetChanges(Database& database)
{
    database.run("DELETE FROM changed");
}

void sealChanges(Database& database)
{
    if (database.isOnServer()) {
        database.run("SELECT seal()");
        return;
    }
    for (const SealedKind& kind : kinds) {
        Rows query = database.run("SELECT row_id, earlier FROM changed WHERE kind = ? ORDER BY row_id", {kind.name});
        while (query.next()) {
            const qint64 row = query.value(0).toLongLong();
            if (digestOf(query.value(1)) != sealedDigest(database, kind, row))
                append(database, kind, row, foundAltered);
            append(database, kind, row, presentDigest(database, kind, row));
        }
    }
    forgetChanges(database);
}

QString ledgerHead(Database& database)
{
    return database.scalar("SELECT link FROM ledger ORDER BY id DESC LIMIT 1").toString();
}

QString fingerprintOf(Database& database, qint64 revisionRow)
{
    return presentDigest(database, revisionKind, revisionRow);
}

bool isSealed(Database& database, qint64 revisionRow, const QString& fingerprint)
{
    return sealedDigest(database, revisionKind, revisionRow) == fingerprint;
}

QString shortHash(const QString& hash)
{
    return hash.left(32).replace(QRegularExpression("(....)(?=.)"), "\\1-");
}

QString typedHash(const QString& typed)
{
    QString digits = typed.toLower().remove(QRegularExpression(R"([\s-])"));
    if (!digits.contains(QRegularExpression("^[0-9a-f]{32,64}$")))
        throw Error(Text::tr("“%1” is not a fingerprint, which has 32 digits and letters from a to f.").arg(typed));
    return digits;
}

QString LedgerProblem::key() const
{
    return digestOf(QStringList{message.neutral(), evidence}.join('\n').toUtf8()).left(32);
}

LedgerCheck checkLedger(Database& database, Progress& progress)
{
    const Transaction reading(database, Access::Read);
    LedgerCheck check;
    Digests sealed = followChain(database, check);
    const auto total = static_cast<double>(sealed.size());
    for (const SealedKind& kind : kinds) {
        for (Rows query = database.connection().stream(kind.select()); query.next();) {
            progress.report(total - static_cast<double>(sealed.size()), total);
            const qint64 row = query.value(0).toLongLong();
            const QString digest = digestOf(query.value(1));
            const auto entry = sealed.extract({kind.name, row});
            if (entry && entry.mapped() == digest)
                continue;
            const Text words = !entry || entry.mapped().isEmpty() ? Text::tr("%1 was added outside Subendo.")
                                                                  : Text::tr("%1 was changed outside Subendo.");
            check.problems.push_back({words.arg(nameOf(kind.name, row)), kind.name, row, digest});
        }
    }
    for (const auto& [key, digest] : sealed) {
        if (!digest.isEmpty())
            check.problems.push_back({Text::tr("%1 was removed outside Subendo.").arg(nameOf(key.first, key.second)),
                                      key.first, key.second});
    }
    check.signedRevisions = database.scalar("SELECT count(*) FROM revisions WHERE signed <> 0").toLongLong();
    check.auditEntries = database.scalar("SELECT count(*) FROM audit").toLongLong();
    return check;
}

} // namespace subendo
