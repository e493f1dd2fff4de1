#include "core/formats/binary/unpack.h"

#define ZLIB_CONST
#include <zlib.h>

namespace subendo {
namespace {

constexpr std::size_t usualPieceBytes = 1 << 16;

/// Hands each piece to `take` for as long as that returns true. Returns whether the stream ended.
template <typename Take>
bool inflatePieces(std::string_view packed, std::size_t pieceBytes, Take take)
{
    constexpr int eitherHeader = 32;
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + eitherHeader) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(inflateEnd)*> closer(&stream, inflateEnd);
    std::string piece(pieceBytes, '\0');
    for (std::size_t total = 0;;) {
        stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
        stream.avail_in = static_cast<uInt>(std::min(packed.size(), piece.size()));
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        const std::size_t offered = stream.avail_in;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            throw damagedSamples();
        packed.remove_prefix(offered - stream.avail_in);
        const std::size_t size = piece.size() - stream.avail_out;
        total += size;
        if (total > mostUnpackedBytes)
            throw tooLargeUnpacked();
        if (!take(std::string_view(piece).substr(0, size)) || status != Z_OK)
            return status == Z_STREAM_END;
    }
}

} // namespace

Unpacked unpack(std::string_view packed, std::size_t enoughBytes)
{
    Unpacked result;
    result.whole = inflatePieces(packed, std::min(enoughBytes, usualPieceBytes), [&](std::string_view piece) {
        return result.bytes.append(piece).size() < enoughBytes;
    });
    return result;
}

void requireSoundStream(std::string_view packed)
{
    if (!inflatePieces(packed, usualPieceBytes, [](std::string_view) { return true; }))
        throw damagedSamples();
}

} // namespace subendo
