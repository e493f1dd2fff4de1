#include "core/io/text_rows.h"
#include "core/text/numbers.h"

#include <algorithm>

namespace subendo {
namespace {

/// Moves past the line with the sample interval, and returns it.
std::optional<QString> findInterval(Lines& lines)
{
    for (int i = 0; i < 4; ++i) {
        const std::string_view line = trimmed(lines.next());
        if (line.ends_with("msec/sample") && trimmed(lines.peek()).find(" channel") != std::string_view::npos)
            return decoded(line.substr(0, 100));
    }
    return std::nullopt;
}

RecordingFile readAcqKnowledge(const ReaderInput& input)
{
    Lines lines(input.text());
    const QString interval = findInterval(lines).value();
    const double intervalMs = parseTypedNumber(interval.section(' ', 0, 0)).value_or(0);
    const QString countLine = decoded(trimmed(lines.next()).substr(0, 100));
    const std::size_t count = countLine.section(' ', 0, 0).toUInt();
    if (intervalMs <= 0 || count == 0)
        throw damagedHeader(count == 0 ? countLine : interval);
    requireWithinLimits(static_cast<double>(count), 0);
    Block channels;
    for (std::size_t c = 0; c < count; ++c) {
        const QString name = decoded(trimmed(lines.next()).substr(0, 200));
        channels.push_back(makeChannel(name, decoded(trimmed(lines.next()).substr(0, 200)), {}, msPerS / intervalMs));
    }
    const std::string_view labels = lines.next();
    if (lines.atEnd())
        throw truncatedFile();
    const char separator =
        labels.find('\t') != std::string_view::npos || labels.find(',') == std::string_view::npos ? '\t' : ',';
    QStringList headings = splitTexts(labels, separator);
    headings.removeAll(QString());
    const std::size_t skipped = static_cast<std::size_t>(headings.size()) > count ? 1 : 0;
    const double stated = splitTexts(lines.next(), separator).value(static_cast<qsizetype>(skipped)).toDouble();

    RecordingFile file;
    RowRules rules{{separator, 0}, std::vector<bool>(skipped, false), {}, {}};
    rules.numeric.resize(skipped + count, true);
    Columns columns = readRows(lines, rules, input.options(), file.notes);
    if (static_cast<double>(columns[skipped].size()) + 1 < stated)
        throw truncatedFile();
    for (std::size_t c = 0; c < count; ++c)
        channels[c].signal->samples = std::move(columns[skipped + c]);
    file.blocks = {channels};
    return file;
}

bool isAcqKnowledge(const ReaderInput& input)
{
    Lines lines(input.text());
    return findInterval(lines).has_value();
}

} // namespace

const Format acqKnowledgeFormat{"AcqKnowledge text", isAcqKnowledge, readAcqKnowledge};

} // namespace subendo
