#pragma once

#include <cstddef>
#include <cstdint>

namespace subendo {

/// The low bits of a value, read as two's complement.
[[nodiscard]] inline std::int32_t signExtended(std::uint32_t value, std::size_t bits)
{
    return static_cast<std::int32_t>(value << (32 - bits)) >> (32 - bits);
}

/// A signed integer of one to four bytes.
[[nodiscard]] inline std::int32_t littleEndian(const char* bytes, std::size_t count)
{
    std::uint32_t value = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i)
        value |= static_cast<std::uint32_t>(static_cast<unsigned char>(bytes[i])) << (8 * i);
    return signExtended(value, 8 * count);
}

} // namespace subendo
