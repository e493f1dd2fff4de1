#include "core/exam/json_reader.h"

#include "core/text/dates.h"
#include "core/text/numbers.h"

namespace subendo {
namespace {

bool absent(const QJsonValue& value)
{
    return value.isUndefined() || value.isNull() || (value.isString() && value.toString().trimmed().isEmpty());
}

} // namespace

JsonReader::JsonReader(const QJsonValue& object, QString path) : rest_(object.toObject()), path_(std::move(path))
{
    if (!object.isObject() && !absent(object))
        throw Error(Text::tr("An object in curly brackets is expected.")).about(path_);
}

QJsonValue JsonReader::take(const char* key)
{
    QJsonValue value = rest_.take(QLatin1String(key));
    for (auto it = rest_.begin(); value.isUndefined() && it != rest_.end(); ++it) {
        if (normalisedKey(it.key()) == QLatin1String(key)) {
            value = rest_.take(it.key());
            break;
        }
    }
    return absent(value) ? QJsonValue(QJsonValue::Undefined) : value;
}

QString JsonReader::text(const char* key)
{
    const QJsonValue value = take(key);
    if (value.isDouble())
        return value.toVariant().toString();
    if (!value.isString() && !value.isUndefined())
        throw error(key, Text::tr("Text in quotes is expected."));
    return value.toString();
}

std::optional<double> JsonReader::number(const char* key)
{
    const QJsonValue value = take(key);
    if (value.isUndefined())
        return std::nullopt;
    if (value.isDouble())
        return value.toDouble();
    if (const auto parsed = parseTypedNumber(value.toString()))
        return parsed;
    throw error(key, Text::tr("“%1” is not a number.").arg(value.toVariant().toString()));
}

double JsonReader::requiredNumber(const char* key)
{
    if (const auto value = number(key))
        return *value;
    throw error(key, Text::tr("This key is required."));
}

bool JsonReader::flag(const char* key)
{
    const QString typed = take(key).toVariant().toString().trimmed().toLower();
    if (QStringList{"true", "yes", "1"}.contains(typed))
        return true;
    if (QStringList{"false", "no", "0", ""}.contains(typed))
        return false;
    throw error(key, Text::tr("“%1” is not one of: %2.").arg(typed).arg(QString("true, false")));
}

QDate JsonReader::date(const char* key)
{
    const QString typed = text(key).trimmed();
    const QDate date = unambiguousDate(typed);
    if (!typed.isEmpty() && !date.isValid())
        throw error(key, dateProblem(typed));
    return date;
}

QJsonArray JsonReader::array(const char* key)
{
    const QJsonValue value = take(key);
    return value.isArray() || value.isUndefined() ? value.toArray() : QJsonArray{value};
}

std::vector<JsonReader> JsonReader::children(const char* key)
{
    std::vector<JsonReader> readers;
    for (const QJsonValue item : array(key))
        readers.emplace_back(item, QString("%1[%2]").arg(pathOf(key), QString::number(readers.size() + 1)));
    return readers;
}

QJsonObject JsonReader::leftOver(QStringList& paths) const
{
    for (const QString& key : rest_.keys())
        paths << pathOf(key);
    return rest_;
}

} // namespace subendo
