#pragma once

#include "core/store/exams.h"

namespace subendo {

/// A signed revision that one destination has not yet acknowledged.
struct Parcel {
    qint64 revisionRow = 0;
    QString destination;
    qint64 examId = 0;
    int number = 0;
    Patient patient{};
    int tries = 0;
    /// Why the last try failed.
    Text problem{};
};

/// What waits to be sent. A parcel leaves only when it is acknowledged or given up, or when its exam is erased.
class Outbox {
public:
    explicit Outbox(Database& database) : database_(database) {}

    /// Call inside the transaction that signs.
    void add(qint64 revisionRow, const QStringList& destinations);
    /// Oldest first, and without the exams that have been moved to another patient.
    [[nodiscard]] std::vector<Parcel> waiting();
    /// The next that is due for one of these destinations. No other workstation gets it until the outcome is noted, or
    /// until this one has been silent for longer than any sending lasts. An exam's revisions go in their order.
    [[nodiscard]] std::optional<Parcel> claim(const QStringList& destinations);
    void noteFailure(const Parcel& parcel, const Text& problem);
    /// Also writes the audit entry, for a parcel that was never in the outbox too.
    void noteDelivery(const Parcel& parcel, const QString& remark);
    /// Makes the parcels that have failed due at once.
    void retryNow();
    void giveUp(const Parcel& parcel);

private:
    std::vector<Parcel> select(const QByteArray& condition);
    void remove(const Parcel& parcel, const QString& auditDetail);
    /// The database's own clock in seconds, so that those of the workstations need not agree.
    [[nodiscard]] QByteArray now() const;

    Database& database_;
};

} // namespace subendo
