#pragma once

#include "core/text/error.h"

#include <QVariant>

namespace subendo {

/// What a statement gives, one row at a time.
class Rows {
public:
    class Cursor {
    public:
        Cursor() = default;
        virtual ~Cursor() = default;
        Q_DISABLE_COPY_MOVE(Cursor)
        virtual bool next() = 0;
        [[nodiscard]] virtual QVariant value(int column) const = 0;
    };

    explicit Rows(std::unique_ptr<Cursor> cursor) : cursor_(std::move(cursor)) {}

    /// Steps to the next row; a failure halfway is an Error, not an early end.
    bool next() { return cursor_->next(); }
    /// Invalid for NULL.
    [[nodiscard]] QVariant value(int column) const { return cursor_->value(column); }

private:
    std::unique_ptr<Cursor> cursor_;
};

/// Writers take turns, so what one has read stays true until it commits. A reader sees one moment throughout.
enum class Access { Write, Read };

/// All that differs between SQLite and PostgreSQL once the tables are there. Every failure is an Error that says what
/// to do.
class Connection {
public:
    Connection() = default;
    virtual ~Connection() = default;
    Q_DISABLE_COPY_MOVE(Connection)

    /// A question mark stands for each value.
    virtual Rows run(const QByteArray& statement, const QVariantList& values) = 0;
    /// For more rows than memory may hold. Only inside a transaction.
    virtual Rows stream(const QByteArray& statement) { return run(statement, {}); }

    virtual void begin(Access access) = 0;
    virtual void commit() = 0;
    virtual void rollBack() noexcept = 0;

    /// Lets others write during the long reads that follow, if that can be done safely.
    virtual void letOthersWrite() {}
    virtual void endLongRead() noexcept {}

    /// Whether every page and reference is sound, as far as a client can tell.
    [[nodiscard]] virtual bool isSound() = 0;
    /// The highest number that a table has ever given to a row.
    [[nodiscard]] virtual qint64 lastNumber(const QByteArray& table) = 0;
    virtual void setLastNumber(const QByteArray& table, qint64 number) = 0;
};

} // namespace subendo
