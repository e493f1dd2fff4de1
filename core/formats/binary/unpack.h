#pragma once

#include "core/formats/reader.h"

namespace subendo {

struct Unpacked {
    std::string bytes;
    /// The stream came to its end, and so its checksum was right.
    bool whole = false;
};

/// Inflates a zlib or gzip stream until it ends, the input does, or `enoughBytes` are there. Damage is an Error, and
/// so is more than mostUnpackedBytes.
[[nodiscard]] Unpacked unpack(std::string_view packed, std::size_t enoughBytes = std::string::npos);

/// Throws unless the stream is whole and sound. Nothing of it is kept.
void requireSoundStream(std::string_view packed);

} // namespace subendo
