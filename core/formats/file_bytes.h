#pragma once

#include "core/text/error.h"

#include <QDateTime>
#include <QFile>

#include <string_view>

namespace subendo {

inline constexpr qint64 mostFileBytes = qint64{16} << 30;
/// Files up to this size are copied, which covers a usual recording many times over. Larger ones are mapped.
inline constexpr qint64 mostCopiedBytes = 8 << 20;

[[nodiscard]] Error changedFile();

/// Whether it is a database with a write-ahead log, or a part of one. Closing such a file would release the locks that
/// this process holds on it, so it is not even opened.
[[nodiscard]] bool isLiveDatabase(const QString& path);

/// A file's bytes, copied or mapped into memory. What another program cuts off a mapped file reads as zeros.
class FileBytes {
public:
    explicit FileBytes(const QString& path);
    ~FileBytes();
    Q_DISABLE_COPY_MOVE(FileBytes)

    [[nodiscard]] std::string_view view() const { return view_; }
    /// Gives the memory of what lies before a place in the view back to the system. It can still be read.
    void releaseBefore(const char* place);

    /// If the file is rewritten meanwhile, that is the error, whatever the reading made of it.
    template <typename Read>
    [[nodiscard]] auto whileUnchanged(Read read) const
    {
        try {
            auto result = read();
            if (copy_.isEmpty())
                requireUnchanged();
            return result;
        } catch (const Error&) {
            requireUnchanged();
            throw;
        }
    }

private:
    void requireUnchanged() const;

    QFile file_;
    qint64 size_ = 0;
    QDateTime modified_;
    QByteArray copy_;
    std::string_view view_;
    std::size_t releasedBytes_ = 0;
};

} // namespace subendo
