#include "core/formats/reader.h"
#include "core/formats/table/text_rows.h"

namespace subendo {

void refuseForeignFile(const ReaderInput& input, Wanted wanted)
{
    using namespace std::string_view_literals;
    const std::string_view bytes = input.bytes();
    const std::string_view text = trimmed(input.text().substr(0, 200));
    const auto refuse = [wanted](bool matches, const Text& kind) {
        if (matches && wanted == Wanted::Table)
            throw Error(Text::tr("This seems to be %1, not a table. Save the table as .xlsx or CSV.").arg(kind));
        if (matches)
            throw Error(Text::tr("This seems to be %1, not a recording that Subendo can read. Export the waveform as "
                                 "text (CSV) or EDF.")
                            .arg(kind));
    };
    if (wanted == Wanted::Table && bytes.empty())
        return;
    if (bytes.empty() || (!input.text().empty() && input.text().find_first_not_of(" \t\r\n") == std::string_view::npos))
        throw Error(Text::tr("The file is empty. Export the recording again."));
    if (bytes.starts_with("TDSm") || bytes.starts_with("TDSh"))
        throw Error(
            Text::tr("This is a TDMS file, which Subendo cannot read. Open it in Excel with NI's TDM add-in and save "
                     "it as .xlsx, or export it from LabVIEW or DIAdem as CSV."));
    if (input.text().empty() && (input.path().endsWith(".adicht", Qt::CaseInsensitive) ||
                                 input.path().endsWith(".adidat", Qt::CaseInsensitive)))
        throw Error(
            Text::tr("This is LabChart's own file, which Subendo cannot read. In LabChart, choose File → Export, and "
                     "save it as LabChart text or MATLAB."));
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw Error(Text::tr(
            "This seems to be an old Excel spreadsheet (.xls), one with a password, or another office document. "
            "Save it as .xlsx without a password, or as CSV."));
    refuse(wanted == Wanted::Table && bytes.starts_with("PK\x03\x04"),
           Text::tr("an archive or another office document"));
    if (bytes.starts_with("PK\x03\x04"))
        throw Error(Text::tr("This seems to be a spreadsheet, an office document or an archive. Save the sheet with "
                             "the waveform as .xlsx or CSV, or unpack the archive."));
    refuse(bytes.starts_with("%PDF"), Text::tr("a PDF document"));
    refuse(bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF") || bytes.starts_with("GIF8") ||
               bytes.starts_with("II*\0"sv),
           Text::tr("a picture"));

    refuse(bytes.starts_with("SQLite format 3"), Text::tr("a database"));
    refuse(bytes.starts_with("\x1F\x8B"), Text::tr("a compressed file"));
    refuse(text.starts_with('<') || text.starts_with("{\\rtf"), Text::tr("an XML, HTML or RTF document"));
    refuse(text.starts_with('{'), Text::tr("an exam file or other JSON"));
    refuse(input.text().empty(), Text::tr("a binary file of an unknown kind"));
}

} // namespace subendo
