#include "core/store/patients.h"

#include "core/exam/exam_json.h"
#include "core/exam/input_fields.h"
#include "core/exam/names.h"
#include "core/store/audit.h"
#include "core/store/exams.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>

namespace subendo {
namespace {

/// In the exam file's keys.
QString factsText(const PatientRecord& record)
{
    if (record.facts == Facts() && record.factsAfterRow == 0)
        return "";
    Exam holder;
    holder.conditions = record.facts.conditions;
    holder.inputs = record.facts.inputs;
    QJsonObject json = examToJson(holder);
    json.remove("settings");
    json.remove("recordings");
    json["after_row"] = record.factsAfterRow;
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

void readFacts(const QString& text, PatientRecord& record)
{
    if (text.isEmpty())
        return;
    const QJsonObject json = QJsonDocument::fromJson(text.toUtf8()).object();
    const Exam holder = examFromJson(json);
    record.facts = {holder.conditions, holder.inputs};
    record.factsAfterRow = json["after_row"].toInteger();
}

QVariantList columnsOf(const PatientRecord& record)
{
    const Patient& patient = record.patient;
    const QString born = patient.birthDate.toString(Qt::ISODate);
    return {patient.id.trimmed(),
            patient.name,
            born,
            keyOf(patient.sex),
            searchKey(patient.name + ' ' + patient.id + ' ' + born),
            record.notes,
            factsText(record)};
}

QJsonObject auditView(const PatientRecord& record)
{
    const QVariantList columns = columnsOf(record);
    return QJsonObject::fromVariantMap({{"id", columns[0]},
                                        {"name", columns[1]},
                                        {"birth_date", columns[2]},
                                        {"sex", columns[3]},
                                        {"notes", columns[5]},
                                        {"facts", QJsonDocument::fromJson(columns[6].toByteArray()).object()}});
}

} // namespace

QString displayName(const Patient& patient)
{
    return patient.name.isEmpty() || patient.id.isEmpty() ? patient.name + patient.id
                                                          : patient.name + " (" + patient.id + ')';
}

void Patients::requireFreeId(const PatientRecord& record)
{
    if (visibleId(record.patient.id).isEmpty())
        throw Error(Text::tr("A patient in the history needs an ID. Enter one."));
    if (const auto holder = find(record.patient.id); holder && holder->row != record.row)
        throw Error(Text::tr("This ID already belongs to %1. Choose that patient, or enter another ID.")
                        .arg(displayName(holder->patient)));
}

qint64 Patients::create(PatientRecord record)
{
    record.patient.id = visibleId(record.patient.id);
    Transaction transaction(database_);
    requireFreeId({0, record.patient, {}, {}});
    const QString pseudonym =
        'P' + QString::number(QRandomGenerator::system()->generate64() | 1ULL << 63, 36).toUpper();
    const qint64 row = database_.insert(
        "INSERT INTO patients (code, name, birth_date, sex, search_key, notes, facts, pseudonym, salt) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, hex(randomblob(16)))",
        columnsOf(record) << pseudonym);
    recordAudit(database_, AuditAction::PatientCreated, row, 0, displayName(record.patient));
    transaction.commit();
    return row;
}

void Patients::update(PatientRecord record, const PatientRecord* startedFrom)
{
    Transaction transaction(database_);
    const QJsonObject present = auditView(get(record.row));
    if (present["id"] != record.patient.id)
        record.patient.id = visibleId(record.patient.id);
    const QStringList changes = describeChanges(present, auditView(record));
    if (changes.isEmpty())
        return;
    if (startedFrom != nullptr && auditView(*startedFrom) != present)
        throw Error(Text::tr("The patient's record was changed meanwhile. Nothing was saved; look again."));
    requireFreeId(record);
    database_.run(
        "UPDATE patients SET code = ?, name = ?, birth_date = ?, sex = ?, search_key = ?, notes = ?, facts = ? "
        "WHERE id = ?",
        columnsOf(record) << record.row);
    recordAudit(database_, AuditAction::PatientEdited, record.row, 0, changes.join('\n'));
    Exams(database_).refreshDrafts(record.row);
    transaction.commit();
}

void Patients::merge(qint64 fromRow, qint64 intoRow)
{
    if (fromRow == intoRow)
        throw Error(Text::tr("Choose two different patients to merge."));
    Transaction transaction(database_);
    const PatientRecord from = get(fromRow);
    PatientRecord into = get(intoRow);
    database_.run("UPDATE exams SET patient_id = ? WHERE patient_id = ?", {intoRow, fromRow});
    database_.run("UPDATE audit SET patient_id = ? WHERE patient_id = ?", {intoRow, fromRow});
    database_.run("DELETE FROM patients WHERE id = ?", {fromRow});
    recordAudit(database_, AuditAction::PatientsMerged, intoRow, 0,
                QString::fromUtf8(QJsonDocument(auditView(from)).toJson(QJsonDocument::Compact)));
    into.patient = filledIn(into.patient, from.patient);
    into.notes = (into.notes + '\n' + from.notes).trimmed();
    into.facts.conditions.insert(from.facts.conditions.begin(), from.facts.conditions.end());
    for (const auto& field : inputFields()) {
        if (auto& kept = into.facts.inputs.*field.member; !kept)
            kept = from.facts.inputs.*field.member;
    }
    into.factsAfterRow = std::min(into.factsAfterRow, from.factsAfterRow);
    update(into);
    Exams(database_).refreshDrafts(intoRow);
    transaction.commit();
}

void Patients::remove(qint64 row)
{
    Transaction transaction(database_);
    const QString pseudonym = get(row).pseudonym;
    Exams(database_).eraseFromMovedExams(row);
    database_.run("DELETE FROM patients WHERE id = ?", {row});
    recordAudit(database_, AuditAction::PatientDeleted, 0, 0, pseudonym);
    transaction.commit();
}

std::vector<PatientRecord> Patients::select(const char* condition, const QVariantList& values)
{
    const QByteArray statement =
        QByteArray("SELECT id, code, name, sex, birth_date, notes, pseudonym, facts FROM patients WHERE ") + condition;
    Rows query = database_.run(statement, values);
    std::vector<PatientRecord> records;
    while (query.next()) {
        const auto text = [&](int column) { return query.value(column).toString(); };
        records.push_back(
            {query.value(0).toLongLong(),
             {text(1), text(2), fromKey<Sex>(text(3)).value_or(Sex::Unknown), QDate::fromString(text(4), Qt::ISODate)},
             text(5),
             text(6)});
        readFacts(text(7), records.back());
    }
    return records;
}

PatientRecord Patients::get(qint64 row)
{
    const auto records = select("id = ?", {row});
    if (records.empty())
        throw Error(Text::tr("The patient is no longer in the database. Choose or create one."));
    return records.front();
}

std::optional<PatientRecord> Patients::find(const QString& id)
{
    for (const QString& code : {id.trimmed(), visibleId(id)}) {
        if (const auto records = select(database_.either("code = ?", R"(lower(code) = lower(? COLLATE "C"))"), {code});
            !records.empty())
            return records.front();
    }
    // Earlier releases stored an ID with whatever it held.
    const auto unusual =
        select(database_.either("id IN (SELECT id FROM patients WHERE code GLOB '*[^!-~]*') ORDER BY id",
                                "code ~ '[^!-~]' ORDER BY id"),
               {});
    const auto same =
        std::ranges::find_if(unusual, [&](const PatientRecord& own) { return sameId(own.patient.id, id); });
    return same != unusual.end() ? std::optional(*same) : std::nullopt;
}

std::vector<PatientRecord> Patients::search(const QString& words, int most)
{
    QByteArray condition = "TRUE";
    QVariantList values;
    for (const QString& word : sortedWords(words).mid(0, 20)) {
        condition += " AND instr(search_key, ?) > 0";
        values << word;
    }
    // A server that walks the index for a rare word takes several times as long as one that reads the table and sorts.
    condition += values.isEmpty() ? " ORDER BY search_key"
                                  : database_.either(" ORDER BY search_key", " ORDER BY search_key || ''");
    return select((condition + " LIMIT ?").constData(), values << most);
}

std::vector<PatientRecord> Patients::likelyDuplicates(const PatientRecord& record)
{
    const QStringList words = sortedWords(record.patient.name);
    const QDate born = record.patient.birthDate;
    if (words.isEmpty())
        return {};
    std::vector<PatientRecord> found = search(record.patient.name, 200);
    std::erase_if(found, [&](const PatientRecord& other) { return sortedWords(other.patient.name) != words; });
    if (born.isValid()) {
        for (const PatientRecord& other : select("birth_date = ?", {born.toString(Qt::ISODate)})) {
            const QStringList theirs = sortedWords(other.patient.name);
            if (theirs != words &&
                std::ranges::any_of(words, [&](const QString& word) { return theirs.contains(word); }))
                found.push_back(other);
        }
    }
    std::erase_if(found, [&](const PatientRecord& other) { return other.row == record.row; });
    return found;
}

} // namespace subendo
