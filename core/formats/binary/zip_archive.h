#pragma once

#include "core/formats/reader.h"

struct zip;

namespace subendo {

/// A zip archive in memory, which must outlive this.
class ZipArchive {
public:
    explicit ZipArchive(std::string_view bytes);

    /// Empty if there is no such entry. All entries together may unpack to mostUnpackedBytes.
    [[nodiscard]] QByteArray read(const QString& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpackedBytes_ = 0;
};

} // namespace subendo
