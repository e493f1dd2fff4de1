// Each sheet of a workbook is read as a table like any other, and becomes a block.
#include "core/formats/binary/zip_archive.h"
#include "core/formats/table/text_rows.h"
#include "core/formats/table/worksheet.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace subendo {
namespace {

struct SheetEntry {
    QString name;
    QString path;
};

/// In the order of their tabs. Charts have tabs too, but no cells.
std::vector<SheetEntry> sheetsIn(ZipArchive& archive)
{
    const auto attribute = [](const QXmlStreamReader& xml, QStringView name) {
        const QXmlStreamAttributes all = xml.attributes();
        const auto found = std::ranges::find(all, name, &QXmlStreamAttribute::name);
        return found == all.end() ? QString() : found->value().toString();
    };
    std::map<QString, QString> paths;
    for (QXmlStreamReader xml(archive.read("xl/_rels/workbook.xml.rels")); !xml.atEnd(); xml.readNext()) {
        const QString target = attribute(xml, u"Target");
        if (attribute(xml, u"Type").endsWith("/worksheet"))
            paths[attribute(xml, u"Id")] = target.startsWith('/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
    }
    std::vector<SheetEntry> sheets;
    for (QXmlStreamReader xml(archive.read("xl/workbook.xml")); !xml.atEnd(); xml.readNext()) {
        if (xml.isStartElement() && xml.name() == u"sheet" && paths.contains(attribute(xml, u"id")))
            sheets.push_back({attribute(xml, u"name"), paths[attribute(xml, u"id")]});
    }
    if (sheets.empty())
        throw Error(Text::tr("The workbook has no sheet that can be read. Save it as .xlsx or CSV."));
    return sheets;
}

WorkbookParts partsOf(ZipArchive& archive)
{
    const QByteArray strings = archive.read("xl/sharedStrings.xml");
    WorkbookParts parts(strings, archive.read("xl/styles.xml"));
    static const QRegularExpression from1904("date1904=.(1|true)");
    if (QString::fromUtf8(archive.read("xl/workbook.xml")).contains(from1904))
        parts.dayZero = QDate(1904, 1, 1);
    return parts;
}

RecordingFile readXlsx(const ReaderInput& input)
{
    ZipArchive archive(input.bytes());
    const std::vector<SheetEntry> sheets = sheetsIn(archive);
    const WorkbookParts parts = partsOf(archive);
    RecordingFile file;
    std::vector<Text> refusals;
    for (const SheetEntry& sheet : sheets) {
        const std::string text = worksheetText(archive.read(sheet.path), parts, input.options());
        if (text.find_first_not_of("\t\n") == std::string::npos)
            continue;
        try {
            const RecordingFile table = tableFormat.read(ReaderInput(input.path(), text, input.options()));
            file.blocks.insert(file.blocks.end(), table.blocks.begin(), table.blocks.end());
            file.notes.insert(file.notes.end(), table.notes.begin(), table.notes.end());
        } catch (const AmbiguousDecimalMark&) {
            throw;
        } catch (const Error& error) {
            refusals.push_back(Text::tr("The sheet “%1” cannot be read. %2").arg(sheet.name).arg(error.text()));
        }
    }
    if (file.blocks.empty() && !refusals.empty())
        throw Error(joined(refusals, "\n"));
    file.notes.insert(file.notes.end(), refusals.begin(), refusals.end());
    return file;
}

} // namespace

SheetText firstSheetOf(const ReaderInput& input)
{
    ZipArchive archive(input.bytes());
    const std::vector<SheetEntry> sheets = sheetsIn(archive);
    WorkbookParts parts = partsOf(archive);
    parts.writesPercentages = true;
    for (const SheetEntry& sheet : sheets) {
        if (std::string text = worksheetText(archive.read(sheet.path), parts, input.options()); !trimmed(text).empty())
            return {sheet.name, std::move(text)};
    }
    return {};
}

bool isXlsx(const ReaderInput& input)
{
    // The names of the entries stand before each, and again at the end.
    constexpr std::size_t reach = 1 << 16;
    const std::string_view bytes = input.bytes();
    const auto names = [](std::string_view part) { return part.find("xl/workbook.") != std::string_view::npos; };
    return bytes.starts_with("PK\x03\x04") &&
           (names(bytes.substr(0, reach)) || names(bytes.substr(bytes.size() - std::min(reach, bytes.size()))));
}

const Format xlsxFormat{"Excel workbook", isXlsx, readXlsx};

} // namespace subendo
