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

Text pText(double p)
{
    return Text::plain(p < 0.001 ? "p < %1" : "p = %1").arg(std::max(p, 0.001), 3);
}

QString exactNumber(double value)
{
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

} // namespace subendo
