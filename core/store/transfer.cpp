#include "core/store/transfer.h"

#include "core/store/patients.h"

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
            {"outbox", "revision_id, destination", "revision_id, destination, tries, claimed, due_at, problem"},
            {"audit", "id", "id, at, who, action, patient_id, exam_id, detail, salt"},
            {"ledger", "id", "id, at, kind, row_id, digest, link"}};
}

/// Returns a digest of all the values.
QByteArray readTable(Database& database, const CopiedTable& table, const std::function<void(const QVariantList&)>& take)
{
    // This only guards against accidents, for which the quicker hash is enough.
    QCryptographicHash digest(QCryptographicHash::Md5);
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

/// A server cannot hold it, and changing the text would break its seal.
void requireNoNul(Database& source, const CopiedTable& table, const QVariantList& values)
{
    if (std::ranges::none_of(values, [](const QVariant& own) {
            return own.typeId() == QMetaType::QString && own.toString().contains(QChar(0));
        }))
        return;
    const QVariant row =
        table.name == "patients"
            ? values[0]
            : source.scalar(table.name == "audit"
                                ? "SELECT patient_id FROM audit WHERE id = ?"
                                : "SELECT patient_id FROM exams JOIN revisions r ON exams.id = exam_id WHERE r.id = ?",
                            {values[0]});
    throw Error(Text::tr("A text holds the character NUL, which a server cannot store. Nothing was copied. Export this "
                         "patient's exams, delete the patient, and file them again."))
        .about(row.isValid() ? displayName(Patients(source).get(row.toLongLong()).patient).replace(QChar(0), u'␀')
                             : QString(table.name));
}

/// Calls `step` for each row that is written, and for each that is read back.
void copyTable(Database& source, Database& target, const CopiedTable& table, const std::function<void()>& step)
{
    const QByteArray insert = "INSERT INTO " + table.name + " (" + table.columns + ") VALUES (?" +
                              QByteArray(", ?").repeated(table.columns.count(',')) + ')';
    const QByteArray sent = readTable(source, table, [&](const QVariantList& values) {
        step();
        if (target.isOnServer())
            requireNoNul(source, table, values);
        target.run(insert, values);
    });
    if (readTable(target, table, [&](const QVariantList&) { step(); }) != sent)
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

void transferRows(Database& source, Database& target, Progress& progress)
{
    if (source.name() == target.name())
        throw Error(Text::tr("A backup cannot replace the database itself. Choose another name."));
    Transaction writing(target);
    if (target.scalar("SELECT 1 FROM patients UNION ALL SELECT 1 FROM ledger LIMIT 1").isValid())
        throw Error(Text::tr("This database is in use already, and is not overwritten. Copy into a new, empty one."))
            .about(target.location().shown());
    switchTriggers(target, "DISABLE");
    {
        const LongRead reading(source);
        // Nearly all of the time goes into these two.
        const double total =
            2 * source.scalar("SELECT (SELECT count(*) FROM revisions) + (SELECT count(*) FROM traces)").toDouble();
        double done = 0;
        for (const CopiedTable& table : copiedTables()) {
            const double weight = table.name == "revisions" || table.name == "traces" ? 1 : 0;
            copyTable(source, target, table, [&] { progress.report(done += weight, total); });
        }
    }
    switchTriggers(target, "ENABLE");
    // Without statistics, the server would plan its first searches for empty tables.
    if (target.isOnServer())
        target.run("ANALYZE patients, exams, revisions, revision_traces, sample_marks, audit, ledger");
    writing.commit();
}

} // namespace subendo
