#include "core/text/text.h"

#include "core/text/language.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>
#include <string_view>

namespace subendo {

Text Text::tr(const char* source)
{
    Text text;
    text.kind_ = Kind::Source;
    text.literal_ = source;
    return text;
}

Text Text::plain(const QString& words)
{
    Text text;
    text.words_ = words;
    return text;
}

Text Text::number(double value, int decimals)
{
    Text text;
    text.kind_ = Kind::Number;
    text.value_ = value;
    text.decimals_ = decimals;
    return text;
}

Text Text::arg(const Text& text) const
{
    Text filled = *this;
    filled.arguments_.push_back(text);
    return filled;
}

QString Text::source() const
{
    return literal_ != nullptr ? QString::fromUtf8(literal_) : words_;
}

QString Text::in(const Language& language) const
{
    if (kind_ == Kind::Number) {
        if (decimals_ < 0)
            return language.locale().toString(value_, 'g', 9);
        const bool roundsToZero = std::abs(value_) < 0.5 * std::pow(10.0, -decimals_);
        return language.locale().toString(roundsToZero ? 0.0 : value_, 'f', decimals_);
    }
    const QString pattern = kind_ == Kind::Source ? language.translate(source()) : words_;
    QString words;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int digit = pattern[i] == u'%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (digit >= 1 && static_cast<std::size_t>(digit) <= arguments_.size()) {
            words += arguments_[static_cast<std::size_t>(digit - 1)].in(language);
            ++i;
        } else {
            words += pattern[i];
        }
    }
    return words;
}

QString Text::str() const
{
    return in(Language::current());
}

QString Text::neutral() const
{
    return in(Language::neutral());
}

QJsonValue Text::toJson() const
{
    if (kind_ == Kind::Number)
        return QJsonObject{{"number", value_}, {"decimals", decimals_}};
    QJsonObject json{{kind_ == Kind::Source ? "source" : "plain", source()}};
    QJsonArray arguments;
    for (const Text& argument : arguments_)
        arguments.append(argument.toJson());
    if (!arguments.isEmpty())
        json["arguments"] = arguments;
    return json;
}

Text Text::fromJson(const QJsonValue& json)
{
    if (json["number"].isDouble())
        return number(json["number"].toDouble(), json["decimals"].toInt());
    Text text;
    text.kind_ = json["source"].isString() ? Kind::Source : Kind::Plain;
    text.words_ = json[text.kind_ == Kind::Source ? "source" : "plain"].toString();
    for (const auto& argument : json["arguments"].toArray())
        text.arguments_.push_back(fromJson(argument));
    return text;
}

bool Text::operator==(const Text& other) const
{
    if (kind_ != other.kind_ || value_ != other.value_ || decimals_ != other.decimals_ ||
        arguments_ != other.arguments_)
        return false;
    if (literal_ != nullptr && other.literal_ != nullptr)
        return std::string_view(literal_) == other.literal_;
    return source() == other.source();
}

Text joined(const std::vector<Text>& parts, const QString& separator)
{
    if (parts.size() <= 1)
        return parts.empty() ? Text() : parts.front();
    const auto middle = parts.begin() + static_cast<std::ptrdiff_t>(parts.size() / 2);
    return Text::plain("%1%2%3")
        .arg(joined({parts.begin(), middle}, separator))
        .arg(separator)
        .arg(joined({middle, parts.end()}, separator));
}

} // namespace subendo
