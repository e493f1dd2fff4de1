#pragma once

#include "core/formats/binary/byte_stream.h"

struct z_stream_s;

namespace subendo {

/// What a zlib or gzip stream holds, until it or its input ends. Damage is an Error, and so is more than
/// mostUnpackedBytes.
class UnpackedStream : public ByteStream {
public:
    explicit UnpackedStream(const StoredBytes& packed);
    ~UnpackedStream() override;
    Q_DISABLE_COPY_MOVE(UnpackedStream)

    /// Reads what is left, and tells whether the stream came to its end, and so had the right checksum.
    [[nodiscard]] bool endsWhole(Progress* progress = nullptr);
    /// How much of the input has been used. Throws Cancelled.
    void report(Progress* progress) const;

protected:
    std::size_t produce(std::span<char> target) override;

private:
    PlainStream packed_;
    std::size_t packedSize_;
    std::unique_ptr<z_stream_s> zlib_;
    std::size_t total_ = 0;
    bool whole_ = false;
};

/// The first bytes of such a stream; fewer if it is damaged.
[[nodiscard]] std::string unpackedStart(std::string_view packed, std::size_t count);

} // namespace subendo
