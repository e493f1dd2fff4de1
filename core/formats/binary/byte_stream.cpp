#include "core/formats/binary/byte_stream.h"

#include <QFileInfo>

#include <cstring>

namespace subendo {
namespace {

constexpr std::size_t bufferBytes = 1 << 16;

} // namespace

StoredBytes::StoredBytes(const QString& path)
    : path_(QFileInfo(path).absoluteFilePath()), modified_(QFileInfo(path).lastModified()),
      size_(FileBytes(path).view().size())
{
    fileSize_ = static_cast<qint64>(size_);
}

StoredBytes::StoredBytes(const ReaderInput& input) : size_(input.bytes().size())
{
    if (input.isWholeFile())
        *this = StoredBytes(input.path());
    else
        copy_ = QByteArray(input.bytes().data(), std::ssize(input.bytes()));
}

StoredBytes StoredBytes::part(std::size_t offset, std::size_t size) const
{
    StoredBytes part = *this;
    offset = std::min(offset, size_);
    part.offset_ += offset;
    part.size_ = std::min(size, size_ - offset);
    return part;
}

void StoredBytes::requireUnchanged() const
{
    const QFileInfo info(path_);
    if (!path_.isEmpty() && (info.size() != fileSize_ || info.lastModified() != modified_))
        throw changedFile();
}

void ByteStream::refill(std::size_t count)
{
    std::size_t filled = unread_.size();
    if (filled > 0)
        std::memmove(buffer_.data(), unread_.data(), filled);
    // The buffer grows with what arrives, because a damaged header may ask for anything.
    for (std::size_t added = 1; filled < count && added > 0; filled += added) {
        if (buffer_.size() < filled + bufferBytes)
            buffer_.resize(filled + bufferBytes);
        added = produce({buffer_.data() + filled, bufferBytes});
    }
    unread_ = {buffer_.data(), filled};
}

void ByteStream::skipTo(std::size_t position)
{
    if (position > position_ + unread_.size()) {
        take(unread_.size());
        position_ += jump(position - position_);
    }
    while (position_ < position && !take(std::min(position - position_, bufferBytes)).empty()) {
    }
}

PlainStream::PlainStream(const StoredBytes& bytes) : left_(bytes), file_(bytes.path_)
{
    bytes.requireUnchanged();
    if (!bytes.path_.isEmpty() && !file_.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw Error(Text::tr("The file cannot be opened: %1").arg(file_.errorString()));
}

std::size_t PlainStream::produce(std::span<char> target)
{
    const auto count = static_cast<qint64>(std::min(target.size(), left_.size_));
    if (!file_.isOpen())
        std::copy_n(left_.copy_.constData() + left_.offset_, count, target.data());
    else if (!file_.seek(static_cast<qint64>(left_.offset_)) || file_.read(target.data(), count) != count)
        throw changedFile();
    return jump(static_cast<std::size_t>(count));
}

std::size_t PlainStream::jump(std::size_t count)
{
    count = std::min(count, left_.size_);
    left_.offset_ += count;
    left_.size_ -= count;
    return count;
}

} // namespace subendo
