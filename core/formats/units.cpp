#include "core/formats/units.h"

#include <map>

namespace subendo {
namespace {

using Factors = std::map<QString, double>;

std::optional<double> lookUp(const Factors& factors, const QString& unit)
{
    const QString key = unit.toLower().remove(' ').remove('.').replace(u'µ', 'u').replace(u'μ', 'u').replace(u'₂', '2');
    const auto it = factors.find(key);
    return it == factors.end() ? std::nullopt : std::optional(it->second);
}

std::optional<double> voltage(const QString& unit)
{
    static const Factors factors{{"mv", 1}, {"uv", 1e-3}, {"v", 1e3}, {"volts", 1e3}, {"volt", 1e3}};
    return lookUp(factors, unit);
}

} // namespace

Conversion pulseConversion(const QString& unit)
{
    static const Factors pressures{{"mmhg", 1},          {"torr", 1},           {"kpa", 7.50061683},
                                   {"hpa", 0.750061683}, {"mbar", 0.750061683}, {"pa", 0.00750061683},
                                   {"cmh2o", 0.73555924}};
    static const Factors lengths{{"mm", 1}, {"um", 1e-3}, {"cm", 10}, {"m", 1e3}};
    if (const auto factor = lookUp(pressures, unit))
        return {Unit::Mmhg, *factor};
    if (const auto factor = lookUp(lengths, unit))
        return {Unit::Mm, *factor};
    return {};
}

double millivoltsPer(const QString& unit)
{
    return voltage(unit).value_or(1);
}

std::optional<double> secondsPer(const QString& unit)
{
    static const Factors factors{{"s", 1},
                                 {"sec", 1},
                                 {"secs", 1},
                                 {"seconds", 1},
                                 {"second", 1},
                                 {"ms", 1e-3},
                                 {"msec", 1e-3},
                                 {"milliseconds", 1e-3},
                                 {"millis", 1e-3},
                                 {"us", 1e-6},
                                 {"usec", 1e-6},
                                 {"min", 60},
                                 {"minutes", 60},
                                 {"minute", 60},
                                 {"msecs", 1e-3},
                                 {"millisecond", 1e-3},
                                 {"microseconds", 1e-6}};
    return lookUp(factors, unit);
}

bool isKnownUnit(const QString& unit)
{
    static const Factors arbitrary{{"au", 1},     {"nu", 1},        {"adu", 1}, {"adc", 1},
                                   {"counts", 1}, {"arbitrary", 1}, {"%", 1}};
    return pulseConversion(unit).unit != Unit::Arbitrary || voltage(unit) || secondsPer(unit) ||
           lookUp(arbitrary, unit);
}

} // namespace subendo
