#include "ui/study/table_input.h"

#include "ui/common/dialogs.h"

#include <QRegularExpression>

namespace subendo {

void chooseTable(QWidget* parent, const std::function<void(const QString& path)>& load)
{
    for (const QString& path : askOpenPaths(parent, Text::tr("A table with a patient_id or exam column"),
                                            "CSV, Excel (*.csv *.txt *.tsv *.xlsx)"))
        attempt(parent, [&] { load(path); });
}

MissingEdit::MissingEdit(const QString& objectName) : FormEdit(objectName, Text::tr("Values that mean “missing”"))
{
    setPlaceholderText(Text::tr("such as 999, age=-1"));
}

QStringList MissingEdit::values() const
{
    return text().trimmed().split(QRegularExpression(R"(\s*[,;]\s*)"), Qt::SkipEmptyParts);
}

QString linesOf(const std::vector<Warning>& warnings)
{
    QStringList lines;
    for (const Warning& warning : warnings)
        lines << warning.message;
    return lines.join('\n');
}

} // namespace subendo
