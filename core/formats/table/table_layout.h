#pragma once

#include "core/formats/table/text_rows.h"

namespace subendo {

struct Heading {
    QString text;
    QString name;
    QString unit;
};

/// "ABP (mmHg)", "ABP [mmHg]" and "abp_mmHg" all give the unit.
[[nodiscard]] Heading parseHeading(const QString& text);

/// For a cell in a row of units, which may be empty.
[[nodiscard]] bool looksLikeUnit(const QString& cell);

struct TableLayout {
    RowRules rules;
    /// One for each column; empty ones where the table has no header.
    std::vector<Heading> headings;
    std::vector<bool> clock;
    /// A column without a number in the first rows may turn out to hold notes.
    std::vector<bool> emptySoFar;
    /// Columns that hold words, although their names do not promise notes.
    QStringList wordyColumns;

    /// The lines above the header.
    QString preamble;
    /// What the first clock time says.
    std::optional<double> utcOffsetS;
};

/// Works out separator, decimal mark, header and columns from the first lines, and leaves `lines` at the first row.
[[nodiscard]] TableLayout sniffTable(Lines& lines, DecimalMark decimalMark);

} // namespace subendo
