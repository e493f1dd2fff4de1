#include "core/formats/table/text_rows.h"
#include "core/formats/timeline.h"
#include "core/formats/units.h"
#include "core/text/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

/// Moves past the line with the sample interval, and returns it.
std::optional<QString> findInterval(Lines& lines)
{
    for (int i = 0; i < 4; ++i) {
        const std::string_view line = lines.next().substr(0, 100);
        if (line.find("/sample") != std::string_view::npos && lines.peek().find(" channel") != std::string_view::npos)
            return decoded(line).simplified();
    }
    return std::nullopt;
}

double rateOf(const QString& interval)
{
    static const QRegularExpression pattern(R"(^(\d[\d.,eE+-]*) ?(\S+)/sample)");
    const auto parts = pattern.match(interval);
    const double intervalS =
        parseTypedNumber(parts.captured(1)).value_or(0) * secondsPer(parts.captured(2)).value_or(0);
    if (!(intervalS > 0))
        throw damagedHeader(interval);
    return 1 / intervalS;
}

/// The row says "149120" or "149120 samples" for each channel.
std::vector<double> statedCounts(std::string_view line)
{
    static const QRegularExpression number(R"(\d+)");
    static const QRegularExpression onlyCounts(R"(^(\d+|samples?|[\s,;"])*+$)");
    const QString text = decoded(line.substr(0, 20'000));
    if (!text.contains(onlyCounts))
        throw damagedHeader(text);
    std::vector<double> counts;
    for (const auto& match : number.globalMatch(text))
        counts.push_back(match.captured().toDouble());
    return counts;
}

RecordingFile readAcqKnowledge(const ReaderInput& input)
{
    Lines lines(input.text());
    const double rateHz = rateOf(findInterval(lines).value());
    const QString countLine = decoded(trimmed(lines.next()).substr(0, 100));
    const std::size_t count = countLine.section(' ', 0, 0).toUInt();
    if (count == 0)
        throw damagedHeader(countLine);
    requireWithinLimits(static_cast<double>(count), 0);
    Block channels;
    for (std::size_t c = 0; c < count; ++c) {
        const QString name = decoded(trimmed(lines.next()).substr(0, 200));
        channels.push_back(makeChannel(name, decoded(trimmed(lines.next()).substr(0, 200)), {}, rateHz));
    }
    const std::string_view labels = lines.next();
    if (lines.atEnd())
        throw truncatedFile();
    const std::size_t mark = labels.find_first_of("\t,;");
    const char separator = mark == std::string_view::npos ? ' ' : labels[mark];
    QStringList headings = splitTexts(labels, separator);
    headings.removeAll(QString());
    const std::size_t skipped = static_cast<std::size_t>(headings.size()) > count ? 1 : 0;
    const std::optional<double> timeUnitS = skipped > 0 ? secondsPer(headings.first()) : std::nullopt;
    const std::vector<double> stated = statedCounts(lines.next());

    RecordingFile file;
    RowRules rules{{separator, 0}, std::vector<bool>(skipped, timeUnitS.has_value()), {}, {}};
    rules.numeric.resize(skipped + count, true);
    Columns columns = readRows(lines, rules, input, file.notes);
    const double most = stated.empty() ? 0 : std::ranges::max(stated);
    for (std::size_t c = 0; c < count; ++c) {
        channels[c].samples = std::move(columns[skipped + c]);
        if (stated.size() == count && stated[c] < 0.6 * most)
            file.notes.push_back(
                Text::tr("Channel “%1” has fewer samples than the others, and the text does not give its own rate. "
                         "Open the .acq file to use it.")
                    .arg(channels[c].name));
    }
    file.blocks = {channels};
    if (timeUnitS) {
        for (double& stamp : columns[0])
            stamp *= *timeUnitS;
        file.blocks = layOnStatedRate(std::move(columns[0]), channels, rateHz, file.notes);
    }
    double heldS = 0;
    for (const Block& block : file.blocks)
        heldS += block.empty() ? 0 : block.front().lengthS() + 1 / block.front().rateHz;
    // Some exports count one sample more than they hold.
    requireMostOfFile(std::round(heldS * rateHz) + 1, most, file.notes);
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
