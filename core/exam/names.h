#pragma once

#include "core/beats/track_measures.h"
#include "core/exam/exam.h"

namespace subendo {

enum class Origin { Measured, Estimated, Entered };

/// A value of an enumeration, as files spell it and as people read it.
template <typename Enum>
struct Named {
    Enum value;
    const char* key;
    Text label;
};

/// Every value, in the enumeration's order.
template <typename Enum>
[[nodiscard]] const std::vector<Named<Enum>>& namesOf();

template <typename Enum>
[[nodiscard]] QString keyOf(Enum value)
{
    return QString::fromLatin1(namesOf<Enum>().at(static_cast<std::size_t>(value)).key);
}

template <typename Enum>
[[nodiscard]] Text labelOf(Enum value)
{
    return namesOf<Enum>().at(static_cast<std::size_t>(value)).label;
}

/// Lower case, with underscores for spaces and hyphens.
[[nodiscard]] QString normalisedKey(const QString& typed);

template <typename Enum>
[[nodiscard]] std::optional<Enum> fromKey(const QString& typed)
{
    const QString key = normalisedKey(typed);
    for (const auto& named : namesOf<Enum>()) {
        if (key == QLatin1String(named.key))
            return named.value;
    }
    return std::nullopt;
}

template <typename Enum>
[[nodiscard]] QString listOfKeys()
{
    QStringList keys;
    for (const auto& named : namesOf<Enum>())
        keys << QString::fromLatin1(named.key);
    return keys.join(", ");
}

/// Also takes "F", "woman", "maschio" and the like.
[[nodiscard]] std::optional<Sex> parseSex(const QString& typed);

/// A ventricle's landmarks have names of their own.
[[nodiscard]] Text labelOf(Landmark landmark, Site site);

} // namespace subendo
