#include "core/formats/binary/zip_archive.h"

#include "core/formats/binary/lazy_library.h"

#include <zip.h>

namespace subendo {
namespace {

struct Libzip {
    LazyLibrary library{QStringLiteral(SUBENDO_ZIP_LIBRARY)};
    decltype(zip_source_buffer_create)* source =
        library.resolve<decltype(zip_source_buffer_create)>("zip_source_buffer_create");
    decltype(zip_source_free)* freeSource = library.resolve<decltype(zip_source_free)>("zip_source_free");
    decltype(zip_open_from_source)* open = library.resolve<decltype(zip_open_from_source)>("zip_open_from_source");
    decltype(zip_discard)* discard = library.resolve<decltype(zip_discard)>("zip_discard");
    decltype(zip_stat)* stat = library.resolve<decltype(zip_stat)>("zip_stat");
    decltype(zip_fopen)* openEntry = library.resolve<decltype(zip_fopen)>("zip_fopen");
    decltype(zip_fread)* readEntry = library.resolve<decltype(zip_fread)>("zip_fread");
    decltype(zip_fclose)* closeEntry = library.resolve<decltype(zip_fclose)>("zip_fclose");
};

const Libzip& libzip()
{
    static const Libzip functions;
    return functions;
}

} // namespace

ZipArchive::ZipArchive(std::string_view bytes) : archive_(nullptr, libzip().discard)
{
    zip_source_t* source = libzip().source(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(libzip().open(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        libzip().freeSource(source);
        throw Error(Text::tr("The workbook is truncated or damaged. Copy or save it again."));
    }
}

QByteArray ZipArchive::read(const QString& name)
{
    const QByteArray path = name.toUtf8();
    zip_stat_t stated{};
    if (libzip().stat(archive_.get(), path.constData(), ZIP_FL_NOCASE, &stated) != 0)
        return {};
    if (stated.size > mostUnpackedBytes - unpackedBytes_)
        throw tooLargeUnpacked();
    unpackedBytes_ += stated.size;
    const std::unique_ptr<zip_file_t, decltype(zip_fclose)*> entry(
        libzip().openEntry(archive_.get(), path.constData(), ZIP_FL_NOCASE), libzip().closeEntry);
    QByteArray content;
    std::array<char, 1 << 16> piece{};
    // The checksum is compared on reading past the end.
    for (zip_int64_t size = 1; size != 0;) {
        size = entry ? libzip().readEntry(entry.get(), piece.data(), piece.size()) : -1;
        if (size < 0 || std::cmp_greater(content.size() + size, stated.size))
            throw damagedSamples();
        content.append(piece.data(), size);
    }
    return content;
}

} // namespace subendo
