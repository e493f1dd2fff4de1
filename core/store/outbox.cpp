#include "core/store/outbox.h"

#include "core/store/audit.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace subendo {

QByteArray Outbox::now() const
{
    return database_.either("CAST(strftime('%s', 'now') AS INTEGER)",
                            "CAST(extract(epoch FROM clock_timestamp()) AS BIGINT)");
}

void Outbox::add(qint64 revisionRow, const QStringList& destinations)
{
    for (const QString& destination : destinations)
        database_.run("INSERT INTO outbox (revision_id, destination) VALUES (?, ?) ON CONFLICT DO NOTHING",
                      {revisionRow, destination});
}

std::vector<Parcel> Outbox::select(const QByteArray& condition)
{
    std::vector<Parcel> parcels;
    for (Rows rows =
             database_.run("SELECT revision_id, destination, exam_id, number, code, name, tries, problem FROM outbox o "
                           "JOIN revisions r ON r.id = revision_id JOIN exams e ON e.id = exam_id JOIN patients p ON "
                           "p.id = patient_id "
                           "WHERE moved_to IS NULL AND signed <> 0 AND " +
                           condition + " ORDER BY revision_id, destination");
         rows.next();) {
        const QJsonArray problem = QJsonDocument::fromJson(rows.value(7).toByteArray()).array();
        parcels.push_back({rows.value(0).toLongLong(),
                           rows.value(1).toString(),
                           rows.value(2).toLongLong(),
                           rows.value(3).toInt(),
                           {rows.value(4).toString(), rows.value(5).toString(), Sex::Unknown, {}},
                           rows.value(6).toInt(),
                           problem.isEmpty() ? Text() : Text::fromJson(problem.first())});
    }
    return parcels;
}

std::vector<Parcel> Outbox::waiting()
{
    return select("TRUE");
}

std::optional<Parcel> Outbox::claim(const QStringList& destinations)
{
    // Twice the longest exchange, with time to draw the report.
    constexpr int claimS = 300;
    const auto next = [&]() -> std::optional<Parcel> {
        for (const Parcel& parcel : select(
                 "due_at <= " + now() +
                 " AND NOT EXISTS (SELECT 1 FROM outbox JOIN revisions earlier ON earlier.id = revision_id "
                 "WHERE destination = o.destination AND earlier.exam_id = r.exam_id AND earlier.number < r.number)")) {
            if (destinations.contains(parcel.destination))
                return parcel;
        }
        return std::nullopt;
    };
    // Mostly there is nothing, and then nobody is held up.
    if (!next())
        return std::nullopt;
    Transaction transaction(database_);
    std::optional<Parcel> parcel = next();
    if (parcel)
        database_.run("UPDATE outbox SET claimed = 1, tries = ?, due_at = " + now() +
                          " + ? WHERE revision_id = ? AND destination = ?",
                      {++parcel->tries, claimS, parcel->revisionRow, parcel->destination});
    transaction.commit();
    return parcel;
}

void Outbox::noteFailure(const Parcel& parcel, const Text& problem)
{
    // From half a minute, doubling up to about half an hour.
    const int pauseS = 30 << std::clamp(parcel.tries - 1, 0, 6);
    Transaction transaction(database_);
    // The count of tries tells whether the claim is still this one.
    database_.run("UPDATE outbox SET claimed = 0, problem = ?, due_at = " + now() +
                      " + ? WHERE revision_id = ? AND destination = ? AND tries = ?",
                  {QString::fromUtf8(QJsonDocument(QJsonArray{problem.toJson()}).toJson(QJsonDocument::Compact)),
                   pauseS, parcel.revisionRow, parcel.destination, parcel.tries});
    transaction.commit();
}

void Outbox::remove(const Parcel& parcel, const QString& auditDetail)
{
    Transaction transaction(database_);
    const QVariantList key{parcel.revisionRow, parcel.destination};
    // A reader may send, but has no right to the outbox.
    if (database_.scalar("SELECT 1 FROM outbox WHERE revision_id = ? AND destination = ?", key).isValid())
        database_.run("DELETE FROM outbox WHERE revision_id = ? AND destination = ?", key);
    recordOutput(database_, AuditAction::Exported, {parcel.examId}, auditDetail);
    transaction.commit();
}

void Outbox::noteDelivery(const Parcel& parcel, const QString& remark)
{
    remove(parcel,
           QString("revision %1 delivered to %2\n%3").arg(QString::number(parcel.number), parcel.destination, remark));
}

void Outbox::giveUp(const Parcel& parcel)
{
    remove(
        parcel,
        QString("revision %1 not delivered to %2: given up").arg(QString::number(parcel.number), parcel.destination));
}

void Outbox::retryNow()
{
    Transaction transaction(database_);
    database_.run("UPDATE outbox SET due_at = 0 WHERE claimed = 0");
    transaction.commit();
}

} // namespace subendo
