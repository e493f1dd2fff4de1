#include "core/formats/table/lost_rows.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace subendo {
namespace {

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
    // nSeq counts frames and wraps; a jump in it means that frames were lost on the radio link.
    if (const auto counter = names.first().isEmpty() ? readCounter(columns[0]) : std::nullopt;
        counter && !counter->lost.empty()) {
        file.notes.push_back(lostByCounter(counter->lost));
        restoreRows(columns, counter->lost, {});
    }
    Block channels;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const QString& name = names[static_cast<qsizetype>(c)];
        if (name.isEmpty())
            continue;
        channels.push_back(makeChannel(name.section('\t', 0, 0), {}, std::move(columns[c]), rateHz));
        if (const Cell time = parseCell(devices.front().value("time").toString().toStdString(), '.');
            time.kind == Cell::Kind::Clock)
            channels.back().clock = {.dayTimeS = time.value, .date = file.date, .fine = true};
        channels.back().heading = name.section('\t', 1).isEmpty() ? channels.back().name : name.section('\t', 1);
    }
    file.blocks = {channels};
    return file;
}

} // namespace

const Format openSignalsFormat{"OpenSignals text",
                               [](const ReaderInput& input) { return input.text().starts_with("# OpenSignals"); },
                               readOpenSignals};

} // namespace subendo
