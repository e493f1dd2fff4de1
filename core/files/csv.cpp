#include "core/files/csv.h"

#include "core/text/numbers.h"

#include <algorithm>

namespace subendo {
QString spreadsheetText(const QString& text)
{
    const QString start = text.trimmed().left(1);
    const bool risky =
        (!start.isEmpty() && QString("=+-@").contains(start)) || text.startsWith('\t') || text.startsWith('\r');
    return risky ? '\'' + text : text;
}

QString csvNumber(std::optional<double> value)
{
    return value ? exactNumber(*value) : QString();
}

void CsvWriter::write(const QStringList& cells)
{
    QStringList quoted;
    for (QString cell : cells) {
        // A semicolon or a tab separates cells in some spreadsheets, and could start a formula mid-text.
        const bool plain = std::ranges::none_of(cell, [](QChar c) { return QStringView(u",;\"\t\r\n").contains(c); });
        quoted << (plain ? cell : '"' + cell.replace('"', "\"\"") + '"');
    }
    file_.write((quoted.join(',') + '\n').toUtf8());
}

} // namespace subendo
