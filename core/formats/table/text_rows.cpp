#include "core/formats/table/text_rows.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

using namespace std::string_view_literals;
constexpr auto npos = std::string_view::npos;

bool isSpace(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// Larger values are a device's way of saying "missing".
constexpr double largestValue = 1e100;

/// Takes the number that the text starts with off it.
std::optional<double> takeNumber(std::string_view& text, char decimalMark)
{
    double value = 0;
    const auto parsed =
        fast_float::from_chars_advanced(text.data(), text.data() + text.size(), value,
                                        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    text.remove_prefix(static_cast<std::size_t>(parsed.ptr - text.data()));
    return parsed.ec == std::errc() ? std::optional(value) : std::nullopt;
}

std::optional<double> plainNumber(std::string_view cell, char decimalMark)
{
    const auto value = takeNumber(cell, decimalMark);
    return cell.empty() ? value : std::nullopt;
}

/// A number as a spreadsheet or a person may write it: with a plus, a typographic minus, or grouped thousands.
std::optional<double> dressedNumber(std::string_view cell, char decimalMark)
{
    std::string digits;
    for (const auto sign : {"-"sv, "\xE2\x88\x92"sv, "+"sv}) {
        if (cell.starts_with(sign)) {
            digits.append(sign == "+" ? 0 : 1, '-');
            cell.remove_prefix(sign.size());
            break;
        }
    }
    const auto leadingDigits = [&] {
        return static_cast<std::size_t>(std::ranges::find_if_not(cell, isDigit) - cell.begin());
    };
    const std::size_t first = leadingDigits();
    if (first >= 1 && first <= 3 && cell[0] != '0') {
        digits += cell.substr(0, first);
        cell.remove_prefix(first);
        for (const auto mark : {decimalMark == ',' ? "."sv : ","sv, "'"sv, "\xC2\xA0"sv, "\xE2\x80\xAF"sv}) {
            while (cell.starts_with(mark)) {
                cell.remove_prefix(mark.size());
                if (leadingDigits() != 3)
                    return std::nullopt;
                digits += cell.substr(0, 3);
                cell.remove_prefix(3);
            }
        }
    }
    return plainNumber(digits.append(cell), decimalMark);
}

/// [date] [h:]m:s[.fraction], bracketed or not.
std::optional<double> clockSeconds(std::string_view cell)
{
    const std::size_t colon = cell.find(':');
    if (colon == npos || colon == 0 || !(isDigit(cell[0]) || cell[0] == '['))
        return std::nullopt;
    cell.remove_prefix(cell.find_last_of(" T[", colon) + 1);
    cell = cell.substr(0, cell.find_first_of(" ]Z+-"));
    double seconds = 0;
    for (int part = 0; part < 3; ++part) {
        const std::size_t end = cell.find(':');
        const auto value = plainNumber(cell.substr(0, end), cell.find(',') == npos ? '.' : ',');
        if (!value || !std::isfinite(*value))
            return std::nullopt;
        seconds = 60 * seconds + *value;
        if (end == npos)
            return seconds;
        cell.remove_prefix(end + 1);
    }
    return std::nullopt;
}

bool meansMissing(std::string_view cell)
{
    static constexpr std::array words{"-"sv,    "--"sv,   "na"sv,   "n/a"sv, "#n/a"sv,
                                      "#n/d"sv, "null"sv, "none"sv, "?"sv,   "."sv};
    const auto sameLetter = [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; };
    return cell.empty() ||
           std::ranges::any_of(words, [&](auto word) { return std::ranges::equal(cell, word, sameLetter); });
}

/// "#DIV/0!" and "#NAME?" are a spreadsheet's errors; skipping their rows would shift every later sample.
bool isComment(std::string_view cell)
{
    const bool spreadsheetError =
        cell.find(' ') == npos && (cell.ends_with('!') || cell.ends_with('?') || cell.starts_with("####"));
    return cell.starts_with('#') && !spreadsheetError && !meansMissing(cell);
}

class RowReader {
public:
    explicit RowReader(const RowRules& rules)
        : rules_(rules), columns_(rules.numeric.size()), row_(rules.numeric.size())
    {
    }

    void read(std::string_view line, std::size_t number, bool unterminated)
    {
        if (parsePlain(line)) {
            keep(row_.size());
            return;
        }
        splitCells(line, rules_.dialect.separator, cells_);
        if (std::ranges::all_of(cells_, &std::string_view::empty)) {
            pendingBlanks_ += rows_ > 0 ? 1 : 0;
            return;
        }
        // Tabs that only line the columns up leave a row too wide by just its empty cells.
        if (rules_.dialect.separator == '\t' && cells_.size() > row_.size() && !cells_.back().empty() &&
            cells_.size() - static_cast<std::size_t>(std::ranges::count(cells_, ""sv)) == row_.size() &&
            parseCell(cells_.back(), 0).numeric())
            std::erase(cells_, ""sv);
        if (isComment(cells_[0]))
            return;
        if (const auto problem = parse(number)) {
            if (std::ranges::find(rules_.headerLines, line) != rules_.headerLines.end())
                return;
            // Words in the first cell may start a footer; that shows once no more rows follow.
            if (rows_ == 0 || (parseCell(cells_[0], rules_.dialect.decimalMark).numeric() && !unterminated))
                throw Error(*problem);
            if (!footer_)
                footer_ = std::pair{number, *problem};
            return;
        }
        if (footer_ || !unterminated || cells_.size() >= width_)
            keep(cells_.size());
    }

    void reserve(std::size_t rows)
    {
        for (std::size_t c = 0; c < columns_.size(); ++c)
            columns_[c].reserve(rules_.numeric[c] ? rows : 0);
    }

    Columns finish(std::vector<Text>& notes, std::vector<LostRows>* empty)
    {
        if (footer_)
            notes.push_back(
                Text::tr("Everything from line %1 on is not data and is left out. Check that the file is complete.")
                    .arg(footer_->first));
        if (empty != nullptr)
            *empty = std::move(empty_);
        else if (!empty_.empty())
            notes.push_back(Text::tr("Empty lines are skipped. If they stand for missing samples, write NaN in them."));
        return std::move(columns_);
    }

    [[nodiscard]] std::size_t rows() const { return rows_; }

private:
    void keep(std::size_t width)
    {
        if (footer_)
            throw Error(footer_->second);
        for (std::size_t c = 0; c < row_.size(); ++c) {
            if (rules_.numeric[c])
                columns_[c].push_back(row_[c]);
        }
        width_ = width;
        if (pendingBlanks_ > 0)
            empty_.push_back({rows_, std::exchange(pendingBlanks_, 0)});
        ++rows_;
    }

    /// Nearly every row is a plain number for each column and nothing else, and needs no splitting.
    [[gnu::flatten]] bool parsePlain(std::string_view line)
    {
        const char mark = rules_.dialect.decimalMark == 0 ? '.' : rules_.dialect.decimalMark;
        if (mark == rules_.dialect.separator || !rules_.decimalMarks.empty())
            return false;
        for (double& sample : row_) {
            const auto value = takeNumber(line, mark);
            if (!value || !(std::abs(*value) < largestValue))
                return false;
            sample = *value;
            if (!line.starts_with(rules_.dialect.separator))
                return line.empty() && &sample == &row_.back();
            line.remove_prefix(1);
        }
        return false;
    }

    std::optional<Text> parse(std::size_t number)
    {
        bool wrongWidth = false;
        for (std::size_t c = 0; c < std::max(row_.size(), cells_.size()); ++c) {
            if (c >= cells_.size()) {
                row_[c] = missingSample;
                wrongWidth = wrongWidth || (rules_.dialect.separator == ' ' && rules_.numeric[c]);
            } else if (c >= row_.size()) {
                wrongWidth = wrongWidth || parseCell(cells_[c], rules_.dialect.decimalMark).numeric();
            } else if (rules_.numeric[c]) {
                const Cell cell = parseCell(cells_[c], rules_.decimalMark(c));
                if (cell.kind == Cell::Kind::Words) {
                    return Text::tr("Line %1, column %2: “%3” is not a number. Correct the cell, or leave it empty.")
                        .arg(number)
                        .arg(c + 1)
                        .arg(decoded(cells_[c].substr(0, 40)));
                }
                row_[c] = cell.value;
            }
        }
        if (wrongWidth)
            return Text::tr("Line %1 has %2 values where the other rows have %3. Correct the line.")
                .arg(number)
                .arg(cells_.size())
                .arg(row_.size());
        return std::nullopt;
    }

    const RowRules& rules_;
    Columns columns_;
    std::vector<double> row_;
    std::vector<std::string_view> cells_;
    std::optional<std::pair<std::size_t, Text>> footer_;
    std::size_t rows_ = 0;
    std::size_t width_ = 0;
    double pendingBlanks_ = 0;
    std::vector<LostRows> empty_;
};

} // namespace

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && (isSpace(text.front()) || text.starts_with("\xC2\xA0")))
        text.remove_prefix(isSpace(text.front()) ? 1 : 2);
    while (!text.empty() && (isSpace(text.back()) || text.ends_with("\xC2\xA0")))
        text.remove_suffix(isSpace(text.back()) ? 1 : 2);
    return text;
}

Lines::Lines(std::string_view text) : text_(text)
{
    const std::string_view head = text.substr(0, 65536);
    if (head.find('\r') != npos && std::ranges::count(head, '\r') > 3 * std::ranges::count(head, '\n'))
        ending_ = '\r';
}

std::string_view Lines::next()
{
    if (atEnd())
        return {};
    const std::size_t end = std::min(text_.find(ending_, position_), text_.size());
    std::string_view line = text_.substr(position_, end - position_);
    position_ = end + 1;
    ++number_;
    while (line.ends_with('\r'))
        line.remove_suffix(1);
    return line;
}

std::string_view nextRecord(Lines& lines, int mostLines)
{
    const std::string_view first = lines.next();
    const auto endsInQuotedCell = [](std::string_view text) {
        bool quoted = false;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (text[i] == '"')
                quoted = !quoted && (i == 0 || std::string_view(",;\t|\"").find(text[i - 1]) != std::string_view::npos);
        }
        return quoted;
    };
    std::string_view record = first;
    Lines ahead = lines;
    for (int count = 0; endsInQuotedCell(record); ++count) {
        if (count == mostLines || ahead.atEnd())
            return first;
        const std::string_view more = ahead.next();
        record = {first.data(), more.data() + more.size()};
    }
    lines = ahead;
    return record;
}

void splitCells(std::string_view line, char separator, std::vector<std::string_view>& cells, Quotes quotes)
{
    cells.clear();
    const bool apostrophes = quotes == Quotes::SingleOrDouble;
    const bool bySpace = separator == ' ';
    if (bySpace)
        line = trimmed(line);
    for (std::size_t start = 0; start <= line.size() && cells.size() <= 2 * mostChannels;) {
        while (start < line.size() && (line[start] == ' ' || (bySpace && line[start] == '\t')))
            ++start;
        std::size_t close = npos;
        if (start < line.size() && (line[start] == '"' || (apostrophes && line[start] == '\''))) {
            close = line.find(line[start], start + 1);
            while (close != npos && close + 1 < line.size() && line[close + 1] == line[start])
                close = line.find(line[start], close + 2);
        }
        std::size_t end = close == npos ? start : close;
        while (end < line.size() && line[end] != separator && !(bySpace && line[end] == '\t'))
            ++end;
        // More text after the closing quote shows that this is the wrong separator, or no quoted cell.
        if (close != npos && !trimmed(line.substr(close + 1, end - close - 1)).empty())
            close = npos;
        cells.push_back(
            trimmed(close == npos ? line.substr(start, end - start) : line.substr(start + 1, close - start - 1)));
        // A spreadsheet puts its own quotes around those of rdsamp.
        if (std::string_view& cell = cells.back();
            apostrophes && cell.size() > 1 && cell.starts_with('\'') && cell.ends_with('\''))
            cell = cell.substr(1, cell.size() - 2);
        start = end + 1;
    }
}

QStringList splitTexts(std::string_view line, char separator)
{
    std::vector<std::string_view> cells;
    splitCells(line, separator, cells);
    QStringList texts;
    for (const std::string_view cell : cells)
        texts << decoded(cell.substr(0, 500)).simplified();
    return texts;
}

Cell parseCell(std::string_view cell, char decimalMark)
{
    if (decimalMark == 0)
        decimalMark = cell.find(',') == npos ? '.' : ',';
    auto value = plainNumber(cell, decimalMark);
    if (!value && meansMissing(cell))
        return {Cell::Kind::Missing, missingSample};
    if (!value)
        value = dressedNumber(cell, decimalMark);
    if (value)
        return std::abs(*value) < largestValue ? Cell{Cell::Kind::Number, *value}
                                               : Cell{Cell::Kind::Missing, missingSample};
    const auto seconds = clockSeconds(cell);
    return seconds ? Cell{Cell::Kind::Clock, *seconds} : Cell{};
}

void MarkEvidence::add(std::string_view cell)
{
    const bool point = cell.find('.') != npos;
    const bool comma = cell.find(',') != npos;
    if (!point && !comma) {
        sawWhole_ = sawWhole_ || (cell.size() > 1 && std::ranges::all_of(cell, isDigit));
        return;
    }
    const bool withPoint = parseCell(cell, '.').kind == Cell::Kind::Number;
    const bool withComma = parseCell(cell, ',').kind == Cell::Kind::Number;
    votesForComma_ += (withComma ? 1 : 0) - (withPoint ? 1 : 0);
    sawPoint_ = sawPoint_ || (point && withPoint);
    sawComma_ = sawComma_ || (comma && withComma);
}

char MarkEvidence::proven() const
{
    if (votesForComma_ == 0)
        return 0;
    return votesForComma_ > 0 ? ',' : '.';
}

bool MarkEvidence::leavesDoubt(char separator) const
{
    return proven() == 0 && (sawComma_ || (sawPoint_ && sawWhole_ && separator == ';'));
}

Columns readRows(Lines& lines, const RowRules& rules, const ReaderInput& input, std::vector<Text>& notes,
                 std::vector<LostRows>* empty)
{
    constexpr std::size_t stride = 4096;
    const auto channels = static_cast<double>(std::ranges::count(rules.numeric, true));
    requireWithinLimits(channels, 0);
    RowReader reader(rules);
    const std::size_t start = lines.position();
    for (std::size_t count = 1; !lines.atEnd() && !(rules.endsBlock && rules.endsBlock(lines.peek())); ++count) {
        const std::string_view line = lines.next();
        reader.read(line, lines.number(), lines.position() > lines.size());
        if (count % stride != 0)
            continue;
        input.advanceTo(line.data());
        requireWithinLimits(channels, static_cast<double>(reader.rows()));
        // Rows that leave out their cells must not cost more memory than cells would.
        requireMostlyData(channels * static_cast<double>(reader.rows()),
                          static_cast<double>(lines.position() - start) / 4);
        if (count == stride && !rules.endsBlock) {
            const double rows = static_cast<double>(reader.rows()) * static_cast<double>(lines.size() - start) /
                                static_cast<double>(lines.position() - start);
            requireWithinLimits(channels, rows / 2);
            // Room that stays unused costs no memory, whereas growing would need it twice.
            reader.reserve(
                static_cast<std::size_t>(std::min(1.5 * rows, static_cast<double>(lines.size()) / channels)));
        }
    }
    return reader.finish(notes, empty);
}

} // namespace subendo
