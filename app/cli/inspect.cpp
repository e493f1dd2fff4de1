#include "app/cli/command.h"
#include "core/exam/sensor_description.h"
#include "core/formats/recording_file.h"

#include <QJsonArray>

#include <cmath>

namespace subendo::cli {
namespace {

struct Tally {
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    double sum = 0;
    qint64 present = 0;

    void add(std::span<const double> piece)
    {
        for (const double value : piece) {
            if (std::isnan(value))
                continue;
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
            sum += value;
            ++present;
        }
    }
};

std::vector<Tally> tallied(const Block& block, const QString& path)
{
    std::vector<Tally> tallies(block.size());
    std::vector<Reading> readings;
    for (std::size_t c = 0; c < block.size(); ++c)
        readings.push_back({block[c].samples, std::bind_front(&Tally::add, &tallies[c])});
    try {
        scan(readings);
    } catch (const Error& error) {
        throw error.about(path);
    }
    return tallies;
}

QJsonObject summarise(const Channel& channel, const Tally& tally)
{
    const auto [lowest, highest, sum, present] = tally;
    const auto valueIf = [](bool known, double value) { return known ? QJsonValue(value) : QJsonValue(); };
    const auto count = static_cast<qint64>(channel.samples.size());
    QJsonObject json{{"name", channel.name},
                     {"unit", channel.unit},
                     {"rate_hz", valueIf(channel.rateHz > 0, channel.rateHz)},

                     {"samples", count},
                     {"missing", count - present},
                     {"min", valueIf(present > 0, lowest)},
                     {"max", valueIf(present > 0, highest)},
                     {"mean", valueIf(present > 0, sum / static_cast<double>(std::max<qint64>(1, present)))}};
    if (channel.prefilter != SensorResponse{})
        json["prefilter"] = sensorToJson({{}, channel.prefilter});
    return json;
}

void runInspect(const Arguments& arguments)
{
    const Source source = sourceFrom(arguments, arguments.operand());
    const RecordingFile file = readRecordingFile(source.file, {source.rateHz, source.decimalMark, nullptr});
    const Block& block = findBlock(file, source.block.value_or(1));
    std::vector<Text> notes = file.notes;
    if (file.blocks.size() > 1 && !source.block)
        notes.push_back(Text::tr("The file has %1 blocks, and this is the first. Use --block for the others.")
                            .arg(file.blocks.size()));
    if (block.front().rateHz == 0)
        notes.push_back(
            Text::tr("The file does not give its sample rate. Give it with “rate_hz” in the exam file or --rate."));
    QJsonArray channels;
    for (const Tally& tally : tallied(block, source.file))
        channels.append(summarise(block[static_cast<std::size_t>(channels.size())], tally));
    if (arguments.wantsJson()) {
        printJson({{"format", file.format},
                   {"blocks", static_cast<qint64>(file.blocks.size())},
                   {"channels", channels},
                   {"warnings", warningsToJson(notesAsWarnings(notes))}});
        return;
    }
    std::vector<QStringList> rows{{"", Text::tr("Channel"), Text::tr("Unit"), "Hz", Text::tr("Samples"),
                                   Text::tr("Missing"), Text::tr("Lowest"), Text::tr("Highest"), Text::tr("Mean")}};
    for (const QJsonValue channel : channels) {
        QStringList row{QString::number(rows.size()), channel["name"].toString(), channel["unit"].toString()};
        for (const char* key : {"rate_hz", "samples", "missing", "min", "max", "mean"})
            row << (channel[key].isDouble() ? Text::number(channel[key].toDouble()).str() : "–");
        rows.push_back(row);
    }
    print(file.format);
    printTable(rows);
    printWarnings(notesAsWarnings(notes));
}

} // namespace

Command inspectCommand()
{
    return {"inspect", "FILE", Text::tr("List the channels of a recording file."), declareReading, runInspect};
}

} // namespace subendo::cli
