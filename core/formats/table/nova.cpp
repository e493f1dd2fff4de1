#include "core/formats/patient_fields.h"
#include "core/formats/table/table_layout.h"
#include "core/formats/timeline.h"

namespace subendo {
namespace {

bool isHeader(std::string_view line)
{
    if (line.substr(0, 100).find("Time(sec)") == std::string_view::npos)
        return false;
    const QStringList cells = splitTexts(line, ';');
    return cells.first() == "Time(sec)" && cells.contains("Marker") && cells.contains("Region");
}

bool isNova(const ReaderInput& input)
{
    Lines lines(input.text());
    for (int i = 0; i < 12; ++i) {
        if (isHeader(lines.next()))
            return true;
    }
    return false;
}

RecordingFile readNova(const ReaderInput& input)
{
    RecordingFile file;
    Lines lines(input.text());
    while (!isHeader(lines.peek())) {
        const QStringList names = splitTexts(lines.next(), ';');
        if (names.size() > 2 && !isHeader(lines.peek()))
            readPatientFields(names, splitTexts(lines.peek(), ';'), file);
        else
            readPatientFields(names.mid(0, 1), names.mid(1), file);
    }
    const QStringList headings = splitTexts(lines.next(), ';');
    const auto width = static_cast<std::size_t>(std::max<qsizetype>(1, headings.indexOf("Marker")));
    RowRules rules{{';', 0}, std::vector<bool>(width, true), {}, {}};
    rules.numeric.resize(width + 2, false);
    Columns columns = readRows(lines, rules, input, file.notes);
    Block channels;
    for (std::size_t c = 1; c < width; ++c) {
        const Heading heading = parseHeading(headings[static_cast<qsizetype>(c)]);
        channels.push_back(makeChannel(heading.name, heading.unit, std::move(columns[c]), 0));
        channels.back().heading = heading.text;
    }
    file.blocks = layOnTimeline(std::move(columns[0]), channels, file.notes);
    return file;
}

} // namespace

const Format novaFormat{"Finapres NOVA", isNova, readNova};

} // namespace subendo
