#pragma once

#include "core/formats/reader.h"

#include <QDateTime>

namespace subendo {

/// A stretch of a file, to be read later. The file is not kept open.
class StoredBytes {
public:
    explicit StoredBytes(const QString& path);
    /// Bytes that come from no file are copied.
    explicit StoredBytes(const ReaderInput& input);

    [[nodiscard]] std::size_t size() const { return size_; }
    /// As much of that stretch as there is.
    [[nodiscard]] StoredBytes part(std::size_t offset, std::size_t size = std::string::npos) const;
    /// Samples from a file that has been rewritten would not belong to the header that was read.
    void requireUnchanged() const;

private:
    friend class PlainStream;

    QString path_;
    qint64 fileSize_ = 0;
    QDateTime modified_;
    QByteArray copy_;
    std::size_t offset_ = 0;
    std::size_t size_ = 0;
};

/// Bytes from first to last, through a small buffer.
class ByteStream {
public:
    ByteStream() = default;
    Q_DISABLE_COPY_MOVE(ByteStream)
    virtual ~ByteStream() = default;

    /// Fewer only at the end. They are valid until the next call.
    std::string_view take(std::size_t count)
    {
        if (count > unread_.size())
            refill(count);
        const std::string_view taken = unread_.substr(0, count);
        unread_.remove_prefix(taken.size());
        position_ += taken.size();
        return taken;
    }
    /// Forwards only, and no further than the end.
    void skipTo(std::size_t position);
    [[nodiscard]] std::size_t position() const { return position_; }

protected:
    /// Returns how many bytes it wrote; 0 at the end.
    virtual std::size_t produce(std::span<char> target) = 0;
    /// Returns how many bytes it could leave out without producing them.
    virtual std::size_t jump(std::size_t /*count*/) { return 0; }

private:
    void refill(std::size_t count);

    std::string buffer_;
    std::string_view unread_;
    std::size_t position_ = 0;
};

class PlainStream : public ByteStream {
public:
    explicit PlainStream(const StoredBytes& bytes);

protected:
    std::size_t produce(std::span<char> target) override;
    std::size_t jump(std::size_t count) override;

private:
    StoredBytes left_;
    QFile file_;
};

} // namespace subendo
