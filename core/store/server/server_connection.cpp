#include "core/store/server/server_connection.h"

#include "core/store/server/libpq.h"
#include "core/store/server/waiting.h"
#include "core/system/sockets.h"

#include <QDeadlineTimer>
#include <QScopeGuard>

#include <QtEndian>

namespace subendo {
namespace {

enum TypeOid : Oid { BoolOid = 16, ByteaOid = 17, Int8Oid = 20, Int4Oid = 23 };

/// A writer that has gone silent is thrown out, so that it cannot hold up the others for good.
constexpr auto sessionSettings = "SET search_path = subendo, pg_temp; SET lock_timeout = '90s'; SET jit = off";
constexpr auto beginWriting = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL subendo.sealing = on; "
                              "SET LOCAL idle_in_transaction_session_timeout = '60s'; "
                              "SELECT pg_advisory_xact_lock(1398096453)";
constexpr std::chrono::seconds longestSilence(120);

struct ConnectionLost : Error {
    using Error::Error;
};

/// Values in the form that libpq sends.
class Parameters {
public:
    explicit Parameters(const QVariantList& values)
    {
        for (const QVariant& value : values) {
            const bool binary = value.typeId() == QMetaType::QByteArray;
            const QByteArray& bytes = held_.emplace_back(
                value.typeId() == QMetaType::Bool ? QByteArray::number(value.toInt()) : value.toByteArray());
            if (!binary && bytes.contains('\0'))
                throw Error(Text::tr("A text holds the character NUL, which a server cannot store. Type it again."));
            data_.push_back(value.isValid() ? bytes.constData() : nullptr);
            lengths_.push_back(static_cast<int>(bytes.size()));
            formats_.push_back(binary ? 1 : 0);
        }
    }

    [[nodiscard]] bool send(PGconn* session, const QByteArray& statement) const
    {
        QByteArray numbered;
        int count = 0;
        for (const char c : statement)
            numbered += c == '?' && !held_.empty() ? '$' + QByteArray::number(++count) : QByteArray(1, c);
        return SUBENDO_PQ(sendQueryParams)(session, numbered.constData(), static_cast<int>(data_.size()), nullptr,
                                           data_.data(), lengths_.data(), formats_.data(), 1) == 1;
    }

private:
    std::vector<QByteArray> held_;
    std::vector<const char*> data_;
    std::vector<int> lengths_;
    std::vector<int> formats_;
};

class ServerCursor : public Rows::Cursor {
public:
    /// `more` fetches the next batch; an empty one is the end.
    explicit ServerCursor(Reply reply, std::function<Reply()> more = {})
        : reply_(std::move(reply)), more_(std::move(more))
    {
    }

    bool next() override
    {
        if (++row_ >= SUBENDO_PQ(ntuples)(reply_.get()) && more_) {
            reply_ = more_();
            row_ = 0;
        }
        return row_ < SUBENDO_PQ(ntuples)(reply_.get());
    }

    [[nodiscard]] QVariant value(int column) const override
    {
        if (SUBENDO_PQ(getisnull)(reply_.get(), row_, column) != 0)
            return {};
        const char* data = SUBENDO_PQ(getvalue)(reply_.get(), row_, column);
        const int size = SUBENDO_PQ(getlength)(reply_.get(), row_, column);
        switch (SUBENDO_PQ(ftype)(reply_.get(), column)) {
        case BoolOid:
            return *data != 0;
        case ByteaOid:
            return QByteArray(data, size);
        case Int8Oid:
            return qFromBigEndian<qint64>(data);
        case Int4Oid:
            return qint64{qFromBigEndian<qint32>(data)};
        default:
            // Qt would drop a leading U+FEFF from a name.
            return QString::fromUtf8(' ' + QByteArray::fromRawData(data, size)).remove(0, 1);
        }
    }

private:
    Reply reply_;
    std::function<Reply()> more_;
    int row_ = -1;
};

Text causeOf(const PGresult* reply)
{
    const QByteArray state = SUBENDO_PQ(resultErrorField)(reply, PG_DIAG_SQLSTATE);
    const QString words = QString::fromUtf8(SUBENDO_PQ(resultErrorField)(reply, PG_DIAG_MESSAGE_PRIMARY));
    if (state == "42501")
        return Text::tr("Your role on the server may not do this (%1). Nothing was changed; ask your administrator.")
            .arg(words);
    if (state == "55P03")
        return Text::tr("Another program, or another Subendo window, holds the database. Nothing was changed; try "
                        "again when it has finished.");
    // A pooler that changes the server's session between transactions loses the search path.
    if (state == "42P01")
        return Text::tr("The server does not find Subendo's tables (%1). If a connection pooler stands before it, set "
                        "that to session mode.")
            .arg(words);
    if (state == "53100" || state == "58030")
        return Text::tr("The server's disk is full or failing. Nothing was changed; tell your administrator.");
    return Text::tr("The database reports: %1").arg(words);
}

class ServerConnection : public Connection {
public:
    explicit ServerConnection(Location location) : location_(std::move(location)) {}

    Rows run(const QByteArray& statement, const QVariantList& values) override
    {
        return Rows(std::make_unique<ServerCursor>(ask(statement, values)));
    }

    Rows stream(const QByteArray& statement) override
    {
        const QByteArray name = "rows" + QByteArray::number(++cursors_);
        const auto more = [this, name] {
            Reply batch = ask("FETCH 100 FROM " + name, {});
            if (SUBENDO_PQ(ntuples)(batch.get()) == 0)
                ask("CLOSE " + name, {});
            return batch;
        };
        return Rows(
            std::make_unique<ServerCursor>(ask("DECLARE " + name + " NO SCROLL CURSOR FOR " + statement, {}), more));
    }

    void begin(Access access) override
    {
        QScopeGuard undo([this] { rollBack(); });
        perform([=](PGconn* session) {
            return sendScript(session, access == Access::Write ? beginWriting
                                                               : "BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
        });
        undo.dismiss();
        inTransaction_ = true;
    }

    void commit() override
    {
        // After a failed statement, COMMIT rolls back and reports no error.
        if (qstrcmp(SUBENDO_PQ(cmdStatus)(ask("COMMIT", {}).get()), "COMMIT") != 0)
            throw lost();
        inTransaction_ = false;
    }

    void rollBack() noexcept override
    {

        try {
            if (session_)
                exchange([](PGconn* session) { return sendScript(session, "ROLLBACK"); });
        } catch (const std::exception&) {
            session_.reset();
        }
        inTransaction_ = false;
    }

    /// The server keeps its own pages and references in order.
    bool isSound() override { return true; }

    qint64 lastNumber(const QByteArray& table) override
    {
        Rows rows = run(table == "ledger" ? QByteArray("SELECT ledger_entries FROM state")
                                          : "SELECT last_value - (NOT is_called)::int FROM " + table + "_id_seq",
                        {});
        return rows.next() ? rows.value(0).toLongLong() : 0;
    }

    void setLastNumber(const QByteArray& table, qint64 number) override
    {
        if (table == "ledger")
            run("UPDATE state SET ledger_entries = ?", {number});
        else
            run("SELECT setval('" + table + "_id_seq', ?, false)", {number + 1});
    }

private:
    using Sender = std::function<bool(PGconn*)>;

    static bool sendScript(PGconn* session, const char* script) { return SUBENDO_PQ(sendQuery)(session, script) == 1; }

    Reply ask(const QByteArray& statement, const QVariantList& values)
    {
        const Parameters parameters(values);
        return perform([&](PGconn* session) { return parameters.send(session, statement); });
    }

    [[nodiscard]] ConnectionLost lost() const
    {
        return ConnectionLost(Error(Text::tr("The connection to the server was lost. Try again when it is back; if a "
                                             "save did get through, it will not be filed twice."))
                                  .about(location_.shown())
                                  .text());
    }

    Reply perform(const Sender& send)
    {

        if (inTransaction_ && !session_)
            throw lost();
        if (session_) {
            try {
                return exchange(send);
            } catch (const ConnectionLost&) {
                // Only reads happen outside a transaction, and the server may merely have been restarted since the
                // last.
                if (inTransaction_)
                    throw;
            }
        }
        session_ = logIn(location_);
        exchange([](PGconn* session) { return sendScript(session, sessionSettings); });
        return exchange(send);
    }

    Reply exchange(const Sender& send)
    {

        // An exchange that is broken off leaves the session in no known state.
        QScopeGuard drop([this] { session_.reset(); });
        if (!send(session_.get()))
            throw lost();
        Reply last;
        do {
            awaitReply();
        } while (takeReply(last));
        if (!last || SUBENDO_PQ(status)(session_.get()) != CONNECTION_OK)
            throw lost();
        drop.dismiss();
        if (SUBENDO_PQ(resultStatus)(last.get()) == PGRES_FATAL_ERROR)
            throw Error(causeOf(last.get())).about(location_.shown());
        return last;
    }

    bool takeReply(Reply& last)
    {
        PGresult* next = SUBENDO_PQ(getResult)(session_.get());
        if (next != nullptr)
            last.reset(next);
        return next != nullptr;
    }

    void awaitReply()
    {
        PGconn* session = session_.get();
        QDeadlineTimer patience(longestSilence);
        for (int unsent = 0; (unsent = SUBENDO_PQ(flush)(session)) != 0 || SUBENDO_PQ(isBusy)(session) != 0;) {
            if (unsent < 0)
                throw lost();
            WhileWaiting::notify();
            if (waitForSocket(SUBENDO_PQ(socket)(session),
                              unsent > 0 ? SocketUse::ReadingOrWriting : SocketUse::Reading,
                              std::chrono::milliseconds(20)))
                patience.setRemainingTime(longestSilence);
            if (SUBENDO_PQ(consumeInput)(session) == 0)
                throw lost();
            if (patience.hasExpired())
                throw Error(lost().text());
        }
    }

    Location location_;
    Session session_;
    bool inTransaction_ = false;

    int cursors_ = 0;
};

} // namespace

std::unique_ptr<Connection> connectToServer(const Location& location)
{
    return std::make_unique<ServerConnection>(location);
}

} // namespace subendo
