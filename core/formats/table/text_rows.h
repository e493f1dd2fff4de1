#pragma once

#include "core/formats/reader.h"

#include <functional>

namespace subendo {

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Walks through text whose lines end in LF, CR LF or CR.
class Lines {
public:
    explicit Lines(std::string_view text);
    [[nodiscard]] bool atEnd() const { return position_ >= text_.size(); }
    /// Empty at the end.
    std::string_view next();
    [[nodiscard]] std::string_view peek() const { return Lines(*this).next(); }
    /// Of the line last returned, from 1.
    [[nodiscard]] std::size_t number() const { return number_; }
    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] std::size_t size() const { return text_.size(); }

private:
    std::string_view text_;
    char ending_ = '\n';
    std::size_t position_ = 0;
    std::size_t number_ = 0;
};

struct Dialect {
    /// A space stands for any run of spaces and tabs.
    char separator = '\t';
    /// 0 where nothing has shown which it is; then both are read as decimal marks.
    char decimalMark = 0;
};

/// The next line, and those that a quoted cell runs on into, up to `mostLines`.
[[nodiscard]] std::string_view nextRecord(Lines& lines, int mostLines);

/// In a table that people type, an apostrophe is a letter like any other.
enum class Quotes { SingleOrDouble, Double };
/// Cells lose their quotes and the space around them.
void splitCells(std::string_view line, char separator, std::vector<std::string_view>& cells,
                Quotes quotes = Quotes::SingleOrDouble);
[[nodiscard]] QStringList splitTexts(std::string_view line, char separator);

struct Cell {
    enum class Kind { Number, Clock, Missing, Words };
    Kind kind = Kind::Words;
    /// For a clock time, the seconds since midnight.
    double value = missingSample;

    [[nodiscard]] bool numeric() const { return kind == Kind::Number || kind == Kind::Clock; }
};

/// Never depends on the system's locale.
[[nodiscard]] Cell parseCell(std::string_view cell, char decimalMark);

/// What some cells show about the decimal mark. It is the one rule for whether “1,000” is a fraction or a thousand.
class MarkEvidence {
public:
    void add(std::string_view cell);
    /// The mark that makes numbers of more of the cells; 0 if neither does.
    [[nodiscard]] char proven() const;
    /// “1,234” may be either, and so may “1.234” among whole numbers, where semicolons suggest a decimal comma.
    [[nodiscard]] bool leavesDoubt(char separator) const;

private:
    int votesForComma_ = 0;
    bool sawPoint_ = false;
    bool sawComma_ = false;
    bool sawWhole_ = false;
};

using Columns = std::vector<std::vector<double>>;

struct LostRows {
    /// The first row after them, among those that the file holds.
    std::size_t row = 0;
    double count = 0;
};

struct RowRules {
    Dialect dialect;
    /// One entry for each column; the others hold text, and stay empty.
    std::vector<bool> numeric;
    /// Reading stops before a line for which this holds.
    std::function<bool(std::string_view)> endsBlock;
    /// Lines that may turn up again between the rows.
    std::vector<std::string_view> headerLines;
    /// Where the columns do not agree on one, each column's own.
    std::vector<char> decimalMarks{};

    [[nodiscard]] char decimalMark(std::size_t column) const
    {
        return column < decimalMarks.size() ? decimalMarks[column] : dialect.decimalMark;
    }
};

/// Reads rows to the end of the text or the block. A cell that is neither a number nor missing is an Error that
/// names its line; lines of words after the last row are a footer. Empty rows are skipped, and listed in `empty`.
[[nodiscard]] Columns readRows(Lines& lines, const RowRules& rules, const ReaderInput& input, std::vector<Text>& notes,
                               std::vector<LostRows>* empty = nullptr);

} // namespace subendo
