#pragma once

#include "core/formats/reader.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace subendo {

/// Numbers and texts at given places in a binary file. Reading past the end is an Error.
struct ByteView {
    std::string_view bytes;
    std::endian order = std::endian::little;

    [[nodiscard]] std::string_view part(std::size_t offset, std::size_t size) const
    {
        if (offset > bytes.size() || size > bytes.size() - offset)
            throw truncatedFile();
        return bytes.substr(offset, size);
    }

    template <typename Number>
    [[nodiscard]] Number at(std::size_t offset) const
    {
        std::array<char, sizeof(Number)> raw{};
        std::ranges::copy(part(offset, raw.size()), raw.begin());
        if (order != std::endian::native)
            std::ranges::reverse(raw);
        return std::bit_cast<Number>(raw);
    }

    /// Up to the first zero byte of a field.
    [[nodiscard]] QString text(std::size_t offset, std::size_t size) const
    {
        const std::string_view field = part(offset, size).substr(0, 200);
        return decoded(field.substr(0, field.find('\0'))).simplified();
    }
};

} // namespace subendo
