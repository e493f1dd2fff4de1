#include "core/formats/wfdb/wfdb_header.h"

#include "core/formats/table/text_rows.h"

#include <QRegularExpression>

#include <cmath>

namespace subendo {
namespace {

QString nextEntry(Lines& lines)
{
    while (!lines.atEnd()) {
        const std::string_view line = trimmed(lines.next());
        if (!line.empty() && !line.starts_with('#'))
            return decoded(line.substr(0, 1000)).simplified();
    }
    return {};
}

QRegularExpressionMatch matchRecord(const QString& line)
{
    static const QRegularExpression pattern(
        R"(^[\w-]+(?:/(\d{1,9}))? (\d{1,9})(?: ([\d.eE+-]+)(?:/\S+)?(?: (\d{1,15}))?)?(?: .*)?$)");
    return pattern.match(line);
}

/// A header names files beside it, never elsewhere.
QRegularExpressionMatch matchSignal(const QString& line)
{
    static const QRegularExpression pattern(
        R"(^([^\s/\\:]+) (\d{1,4})(?:x(\d{1,6}))?(?::(\d{1,9}))?(?:\+(\d{1,15}))?)"
        R"((?: ([\d.eE+-]+)(?:\((-?\d+)\))?(?:/(\S+))?(?: \d+(?: (-?\d+)(?: (-?\d+)(?: (-?\d+)(?: \d+(?: (.*))?)?)?)?)?)?)?$)");
    return pattern.match(line);
}

WfdbSignal parseSignal(const QString& line)
{
    const auto match = matchSignal(line);
    if (!match.hasMatch())
        throw line.isEmpty() ? truncatedFile() : damagedHeader(line);
    WfdbSignal signal;
    signal.file = match.captured(1);
    signal.format = match.captured(2).toInt();
    signal.samplesPerFrame = std::max(1U, match.captured(3).toUInt());
    signal.skewFrames = match.captured(4).toUInt();
    signal.offset = match.captured(5).toULongLong();
    const double gain = match.captured(6).toDouble();
    signal.calibrated = std::abs(gain) > 1e-30 && std::isfinite(gain);
    if (signal.calibrated)
        signal.gain = gain;
    signal.baseline = match.captured(match.hasCaptured(7) ? 7 : 9).toInt();
    signal.unit = match.hasCaptured(8) ? match.captured(8) : "mV";
    signal.firstCode = match.captured(match.hasCaptured(10) ? 10 : 9).toInt();
    signal.checksum = static_cast<std::uint16_t>(match.captured(11).toLongLong());
    signal.name = match.captured(12);
    return signal;
}

} // namespace

bool isWfdbHeader(std::string_view text)
{
    Lines lines(text.substr(0, 65536));
    const auto record = matchRecord(nextEntry(lines));
    static const QRegularExpression namesFile(R"(^(~|\S+\.[A-Za-z]\w*) \d)");
    return record.hasMatch() && (record.hasCaptured(1) || namesFile.match(nextEntry(lines)).hasMatch());
}

WfdbHeader parseWfdbHeader(std::string_view text)
{
    Lines lines(text);
    const QString first = nextEntry(lines);
    const auto record = matchRecord(first);
    WfdbHeader header;
    if (record.hasCaptured(3))
        header.frameRateHz = record.captured(3).toDouble();
    if (!record.hasMatch() || !(header.frameRateHz > 0))
        throw damagedHeader(first);
    header.frames = record.captured(4).toDouble();
    if (const Cell time = parseCell(first.section(' ', 4, 4).toStdString(), '.'); time.kind == Cell::Kind::Clock)
        header.clock = {.dayTimeS = time.value,
                        .date = QDate::fromString(first.section(' ', 5, 5), "d/M/yyyy"),
                        .fine = first.section(' ', 4, 4).contains('.')};
    const int signalCount = record.captured(2).toInt();
    requireWithinLimits(signalCount, 0);
    for (int s = 0; s < record.captured(1).toInt(); ++s) {
        static const QRegularExpression pattern(R"(^(~|[\w-]+) (\d{1,15})$)");
        const QString line = nextEntry(lines);
        const auto segment = pattern.match(line);
        if (!segment.hasMatch())
            throw line.isEmpty() ? truncatedFile() : damagedHeader(line);
        header.segments.push_back({segment.captured(1), segment.captured(2).toDouble()});
    }
    for (int s = 0; header.segments.empty() && s < signalCount; ++s)
        header.all.push_back(parseSignal(nextEntry(lines)));
    return header;
}

} // namespace subendo
