#include "core/store/transfer.h"

#include <QCryptographicHash>

namespace subendo {
namespace {

struct CopiedTable {
    QByteArray name;
    /// Rows that others refer to come first.
    QByteArray order;
    QByteArray columns;

    [[nodiscard]] bool isNumbered() const { return columns.startsWith("id,"); }
};

std::vector<CopiedTable> copiedTables()
{
    return {{"patients", "id", "id, code, name, birth_date, sex, pseudonym, search_key, notes, salt, facts"},
            {"exams", "id DESC", "id, patient_id, moved_to"},
            {"revisions", "id",
             "id, exam_id, number, exam_date, grade, version, saved_by, saved_at, signed, snapshot, findings, "
             "exam_time"},
            {"traces", "hash, part", "hash, part, data"},
            {"revision_traces", "revision_id, hash", "revision_id, hash"},
            {"sample_marks", "revision_id, mark", "revision_id, mark"},
            {"filed_contents", "exam_id, digest", "exam_id, digest, number"},
            {"audit", "id", "id, at, who, action, patient_id, exam_id, detail, salt"},
            {"ledger", "id", "id, at, kind, row_id, digest, link"}};
}

/// Returns a digest of all the values.
QByteArray readTable(Database& database, const CopiedTable& table, const std::function<void(const QVariantList&)>& take)
{
    QCryptographicHash digest(QCryptographicHash::Sha256);
    const auto columns = static_cast<int>(table.columns.count(',')) + 1;
    for (Rows rows = database.connection().stream("SELECT " + table.columns + " FROM " + table.name + " ORDER BY " +
                                                  table.order);
         rows.next();) {
        QVariantList values;
        for (int column = 0; column < columns; ++column) {
            values << rows.value(column);
            const QByteArray bytes = values.last().toByteArray();
            digest.addData(QByteArray::number(values.last().isValid() ? bytes.size() : -1) + ':' + bytes);
        }
        take(values);
    }
    return digest.result();
}

void copyTable(Database& source, Database& target, const CopiedTable& table)
{
    const QByteArray insert = "INSERT INTO " + table.name + " (" + table.columns + ") VALUES (?" +
                              QByteArray(", ?").repeated(table.columns.count(',')) + ')';
    const QByteArray sent = readTable(source, table, [&](const QVariantList& values) { target.run(insert, values); });
    if (readTable(target, table, [](const QVariantList&) {}) != sent)
        throw Error(Text::tr("The copy of the table “%1” differs from the original, so nothing was copied.")
                        .arg(QString(table.name)));
    if (table.isNumbered())
        target.connection().setLastNumber(table.name, source.connection().lastNumber(table.name));
}

/// The server's triggers would put the copier's name and the present time on every row.
void switchTriggers(Database& database, const char* verb)
{
    if (!database.isOnServer())
        return;
    for (const CopiedTable& table : copiedTables())
        database.run("ALTER TABLE " + table.name + ' ' + verb + " TRIGGER USER");
}

} // namespace

void transferRows(Database& source, Database& target)
{
    if (source.name() == target.name())
        throw Error(Text::tr("A backup cannot replace the database itself. Choose another name."));
    Transaction writing(target);
    if (target.scalar("SELECT 1 FROM patients UNION ALL SELECT 1 FROM ledger LIMIT 1").isValid())
        throw Error(Text::tr("This database is in use already, and is not overwritten. Copy into a new, empty one."))
            .about(target.location().shown());
    switchTriggers(target, "DISABLE");
    {
        const Transaction reading(source, Access::Read);
        for (const CopiedTable& table : copiedTables())
            copyTable(source, target, table);
    }
    switchTriggers(target, "ENABLE");
    // Without statistics, the server would plan its first searches for empty tables.
    if (target.isOnServer())
        target.run("ANALYZE patients, exams, revisions, revision_traces, sample_marks, audit, ledger");
    writing.commit();
}

} // namespace subendo
