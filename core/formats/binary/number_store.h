#pragma once

#include "core/formats/binary/byte_stream.h"
#include "core/formats/sample_store.h"

#include <bit>

namespace subendo {

enum class NumberType { Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64, Float, Double };

[[nodiscard]] std::size_t bytesPer(NumberType type);
/// Replaces `values` by the whole numbers in `bytes`. Values beyond 1e100 are a device's way of saying "missing".
void decodeNumbers(std::string_view bytes, NumberType type, std::endian order, std::vector<double>& values);

/// Arrays of numbers in a stretch of a file, which may be one compressed stream.
class NumberStore : public SampleStore, public std::enable_shared_from_this<NumberStore> {
public:
    enum class Packing { Plain, Zlib };
    NumberStore(StoredBytes bytes, Packing packing) : bytes_(std::move(bytes)), packing_(packing) {}

    /// Each array must lie after the last. Its offset counts unpacked bytes.
    [[nodiscard]] Samples add(std::size_t offset, std::size_t count, NumberType type, std::endian order);
    void feed(Taps& taps) const override;

private:
    struct Array {
        std::size_t offset;
        NumberType type;
        std::endian order;
    };
    void feedFrom(ByteStream&& stream, Taps& taps) const;

    StoredBytes bytes_;
    Packing packing_;
    std::vector<Array> arrays_;
};

} // namespace subendo
