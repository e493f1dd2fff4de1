#include "core/formats/binary/unpack.h"

#define ZLIB_CONST
#include <zlib.h>

namespace subendo {
namespace {

constexpr int eitherHeader = MAX_WBITS + 32;

void offer(z_stream& zlib, std::string_view packed)
{
    zlib.next_in = reinterpret_cast<const Bytef*>(packed.data());
    zlib.avail_in = static_cast<uInt>(packed.size());
}

int inflateInto(z_stream& zlib, std::span<char> target)
{
    zlib.next_out = reinterpret_cast<Bytef*>(target.data());
    zlib.avail_out = static_cast<uInt>(target.size());
    return inflate(&zlib, Z_NO_FLUSH);
}

} // namespace

UnpackedStream::UnpackedStream(const StoredBytes& packed)
    : packed_(packed), packedSize_(packed.size()), zlib_(std::make_unique<z_stream>())
{
    if (inflateInit2(zlib_.get(), eitherHeader) != Z_OK)
        throw std::bad_alloc();
}

UnpackedStream::~UnpackedStream()
{
    inflateEnd(zlib_.get());
}

std::size_t UnpackedStream::produce(std::span<char> target)
{
    std::size_t size = 0;
    for (int status = Z_OK; size == 0 && status == Z_OK && !whole_;) {
        if (zlib_->avail_in == 0)
            offer(*zlib_, packed_.take(target.size()));
        status = inflateInto(*zlib_, target);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            throw damagedSamples();
        whole_ = status == Z_STREAM_END;
        size = target.size() - zlib_->avail_out;
    }
    total_ += size;
    if (total_ > mostUnpackedBytes)
        throw tooLargeUnpacked();
    return size;
}

void UnpackedStream::report(Progress* progress) const
{
    if (progress != nullptr)
        progress->report(static_cast<double>(packed_.position()), static_cast<double>(packedSize_));
}

bool UnpackedStream::endsWhole(Progress* progress)
{
    while (!take(1 << 15).empty())
        report(progress);
    return whole_;
}

std::string unpackedStart(std::string_view packed, std::size_t count)
{
    z_stream zlib{};
    if (inflateInit2(&zlib, eitherHeader) != Z_OK)
        throw std::bad_alloc();
    std::string start(count, '\0');
    offer(zlib, packed.substr(0, 1024));
    inflateInto(zlib, start);
    start.resize(count - zlib.avail_out);
    inflateEnd(&zlib);
    return start;
}

} // namespace subendo
