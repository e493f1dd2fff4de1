#include "core/text/numbers.h"

#include <QLocale>

#include <cmath>

namespace subendo {

std::optional<double> parseTypedNumber(const QString& typed)
{
    bool ok = false;
    const double value = typed.trimmed().replace(',', '.').replace(u'−', '-').toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString exactNumber(double value)
{
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

} // namespace subendo
