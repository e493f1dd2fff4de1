#include "core/formats/binary/number_store.h"

#include "core/formats/binary/unpack.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace subendo {
namespace {

template <typename Number>
void decodeAs(const char* bytes, std::endian order, std::span<double> values)
{
    std::array<char, sizeof(Number)> raw{};
    for (double& value : values) {
        std::memcpy(raw.data(), std::exchange(bytes, bytes + raw.size()), raw.size());
        if (order != std::endian::native)
            std::ranges::reverse(raw);
        value = static_cast<double>(std::bit_cast<Number>(raw));
        if (std::is_floating_point_v<Number> && !(std::abs(value) < 1e100))
            value = missingSample;
    }
}

struct Decoder {
    std::size_t bytes;
    void (*decode)(const char*, std::endian, std::span<double>);
};

template <typename... Number>
constexpr std::array decodersFor{Decoder{sizeof(Number), decodeAs<Number>}...};

const Decoder& decoderOf(NumberType type)
{
    return decodersFor<std::int8_t, std::uint8_t, std::int16_t, std::uint16_t, std::int32_t, std::uint32_t,
                       std::int64_t, std::uint64_t, float, double>.at(static_cast<std::size_t>(type));
}

} // namespace

std::size_t bytesPer(NumberType type)
{
    return decoderOf(type).bytes;
}

void decodeNumbers(std::string_view bytes, NumberType type, std::endian order, std::vector<double>& values)
{
    values.resize(bytes.size() / bytesPer(type));
    decoderOf(type).decode(bytes.data(), order, values);
}

Samples NumberStore::add(std::size_t offset, std::size_t count, NumberType type, std::endian order)
{
    arrays_.push_back({offset, type, order});
    return {shared_from_this(), arrays_.size() - 1, count};
}

void NumberStore::feed(Taps& taps) const
{
    if (packing_ == Packing::Zlib)
        feedFrom(UnpackedStream(bytes_), taps);
    else
        feedFrom(PlainStream(bytes_), taps);
}

void NumberStore::feedFrom(ByteStream&& stream, Taps& taps) const
{
    std::vector<double> values;
    for (std::size_t lane = 0; lane < arrays_.size(); ++lane) {
        const Array& array = arrays_[lane];
        const std::size_t width = bytesPer(array.type);
        for (Taps::Stretch left = taps.wanted(lane); !left.empty(); left = taps.wanted(lane)) {
            stream.skipTo(array.offset + left.first * width);
            decodeNumbers(stream.take(std::min(left.end - left.first, samplesPerPiece) * width), array.type,
                          array.order, values);
            if (values.empty())
                throw truncatedFile();
            taps.put(lane, left.first, values);
        }
    }
}

} // namespace subendo
