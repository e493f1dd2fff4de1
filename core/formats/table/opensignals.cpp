#include "core/formats/table/text_rows.h"
#include "core/formats/timeline.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace subendo {
namespace {

/// nSeq counts frames and wraps; a jump in it means that frames were lost on the radio link. The header's first
/// resolution is not always the counter's, so its width is taken from its values.
std::vector<double> timesFromCounter(const std::vector<double>& counter, double rateHz)
{
    double wrap = 16;
    for (const double count : counter) {
        while (count >= wrap)
            wrap *= 2;
    }
    std::vector<double> timesS(counter.size());
    double frame = 0;
    for (std::size_t i = 1; i < counter.size(); ++i) {
        const double step = std::fmod(counter[i] - counter[i - 1] + wrap, wrap);
        frame += step >= 1 ? step : 1;
        timesS[i] = frame / rateHz;
    }
    return timesS;
}

RecordingFile readOpenSignals(const ReaderInput& input)
{
    Lines lines(input.text());
    lines.next();
    const std::string_view line = lines.next();
    const QJsonObject byAddress = QJsonDocument::fromJson(decoded(line.substr(line.empty() ? 0 : 1)).toUtf8()).object();
    std::vector<QJsonObject> devices;
    for (const QJsonValue device : byAddress)
        devices.push_back(device.toObject());
    std::ranges::stable_sort(devices, {}, [](const QJsonObject& device) { return device["position"].toInt(); });
    const double rateHz = devices.empty() ? 0 : devices.front().value("sampling rate").toDouble();
    if (!(rateHz > 0))
        throw damagedHeader("sampling rate");

    RowRules rules{{'\t', 0}, {}, {}, {}};
    QStringList names;
    for (const QJsonObject& device : devices) {
        const QJsonArray labels = device["label"].toArray();
        const QJsonArray columns = device["column"].toArray();
        for (qsizetype c = 0; c < columns.size(); ++c) {
            // The labelled, analogue channels are the last columns; the counter and digital pins come before them.
            const qsizetype label = c - (columns.size() - labels.size());
            const QString sensor = label >= 0 ? device["sensor"][label].toString() : QString();
            rules.numeric.push_back(label >= 0 || names.isEmpty());
            names << (label >= 0 ? labels[label].toString() + '\t' + sensor : QString());
        }
    }
    if (names.isEmpty())
        throw damagedHeader("column");
    RecordingFile file;
    file.date = QDate::fromString(devices.front().value("date").toString(), "yyyy-M-d");
    Columns columns = readRows(lines, rules, input, file.notes);
    Block channels;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const QString& name = names[static_cast<qsizetype>(c)];
        if (name.isEmpty())
            continue;
        channels.push_back(makeChannel(name.section('\t', 0, 0), {}, std::move(columns[c]), rateHz));
        if (const Cell time = parseCell(devices.front().value("time").toString().toStdString(), '.');
            time.kind == Cell::Kind::Clock)
            channels.back().clock = {false, time.value, file.date, true};
        channels.back().heading = name.section('\t', 1).isEmpty() ? channels.back().name : name.section('\t', 1);
    }
    if (names.first().isEmpty() && columns[0].size() > 1) {
        const std::vector<double> timesS = timesFromCounter(columns[0], rateHz);
        if (timesS.back() * rateHz + 0.5 > static_cast<double>(timesS.size()) &&
            std::abs(usualStep(timesS) * rateHz - 1) < 0.01) {
            file.blocks = layOnTimeline(Samples::borrowed(timesS), channels, file.notes);
            return file;
        }
    }
    file.blocks = {channels};
    return file;
}

} // namespace

const Format openSignalsFormat{"OpenSignals text",
                               [](const ReaderInput& input) { return input.text().starts_with("# OpenSignals"); },
                               readOpenSignals};

} // namespace subendo
