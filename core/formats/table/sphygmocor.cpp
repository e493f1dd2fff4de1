#include "core/formats/patient_fields.h"
#include "core/formats/table/text_rows.h"
#include "core/formats/timeline.h"

#include <cmath>

namespace subendo {
namespace {

constexpr qsizetype mostColumns = 12;

bool isSampleRow(std::string_view line)
{
    QStringList row = splitTexts(line, '\t');
    row.removeAll(QString());
    return row.size() >= 2 && row.size() <= mostColumns && std::ranges::all_of(row, [](const QString& cell) {
               return parseCell(cell.toStdString(), 0).kind == Cell::Kind::Number;
           });
}

/// The samples start on line 5, unless an editor has added or dropped an empty line.
bool skipToSamples(Lines& lines)
{
    while (lines.number() < 7 && !lines.atEnd() && !isSampleRow(lines.peek()))
        lines.next();
    return isSampleRow(lines.peek());
}

/// A row of field names that includes the patient's, a row of values that are not all numbers, and then bare numbers.
bool isSphygmoCor(const ReaderInput& input)
{
    Lines lines(input.text());
    const QStringList names = splitTexts(lines.next(), '\t');
    return names.size() >= 3 && countPatientFields(names) >= 2 && !isSampleRow(lines.next()) && skipToSamples(lines);
}

RecordingFile readSphygmoCor(const ReaderInput& input)
{
    constexpr double rateHz = 128;
    RecordingFile file;
    Lines lines(input.text());
    const QStringList names = splitTexts(lines.next(), '\t');
    readPatientFields(names, splitTexts(lines.next(), '\t'), file);
    skipToSamples(lines);
    const QStringList titles{"peripheral", "central", "peripheral mean beat", "central mean beat"};
    RowRules rules{{'\t', 0}, std::vector<bool>(4, true), {}, {}};
    rules.numeric.resize(mostColumns, false);
    Columns columns = readRows(lines, rules, input, file.notes);
    // Other programs put the patient above their tables too, and a time column beats an assumed rate.
    if (columns[0].size() >= 20 && looksLikeTime(columns[0])) {
        RecordingFile table = tableFormat.read(input);
        table.patient = file.patient;
        table.format = tableFormat.name;
        return table;
    }
    Block channels;
    for (const QString& title : titles) {
        std::vector<double>& samples = columns[channels.size()];
        while (!samples.empty() && std::isnan(samples.back()))
            samples.pop_back();
        // The layout does not say whether the waveforms are calibrated, so they get no unit.
        channels.push_back(makeChannel(title, {}, std::move(samples), rateHz));
    }
    file.blocks = {channels};
    return file;
}

} // namespace

const Format sphygmoCorFormat{"SphygmoCor CvMS", isSphygmoCor, readSphygmoCor};

} // namespace subendo
