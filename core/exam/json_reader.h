#pragma once

#include "core/exam/names.h"
#include "core/text/error.h"

#include <QJsonArray>

namespace subendo {

/// Reads one object of the exam file. Errors name the key's path; keys that nobody asks for are left over.
/// Keys match in any letter case, a null or an empty string counts as absent, and a number may stand in quotes.
class JsonReader {
public:
    JsonReader(const QJsonValue& object, QString path);

    [[nodiscard]] QJsonValue take(const char* key);
    [[nodiscard]] QString text(const char* key);
    [[nodiscard]] std::optional<double> number(const char* key);
    [[nodiscard]] double requiredNumber(const char* key);
    [[nodiscard]] bool flag(const char* key);
    [[nodiscard]] QDate date(const char* key);
    [[nodiscard]] QJsonArray array(const char* key);
    [[nodiscard]] JsonReader child(const char* key) { return {take(key), pathOf(key)}; }
    [[nodiscard]] std::vector<JsonReader> children(const char* key);

    template <typename Enum>
    [[nodiscard]] Enum choice(const char* key, std::optional<Enum> fallback = std::nullopt)
    {
        const QString typed = text(key);
        return typed.isEmpty() && fallback ? *fallback : parseChoice<Enum>(key, typed);
    }

    template <typename Enum>
    [[nodiscard]] Enum parseChoice(const char* key, const QString& typed) const
    {
        if (const auto value = fromKey<Enum>(typed))
            return *value;
        throw error(key, Text::tr("“%1” is not one of: %2.").arg(typed).arg(listOfKeys<Enum>()));
    }

    [[nodiscard]] Error error(const char* key, const Text& cause) const { return Error(cause).about(pathOf(key)); }
    /// Adds the paths of the keys left over to a list, and returns those keys with their values.
    QJsonObject leftOver(QStringList& paths) const;

    [[nodiscard]] QString pathOf(const QString& key) const { return path_.isEmpty() ? key : path_ + '.' + key; }

private:
    QJsonObject rest_;
    QString path_;
};

} // namespace subendo
