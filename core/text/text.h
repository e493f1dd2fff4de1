#pragma once

#include <QString>

#include <concepts>
#include <vector>

class QJsonValue;

namespace subendo {

class Language;

/// A message that is put into words only when it is shown, so that one analysis serves the window, a report in
/// another language, and JSON. Arguments are never searched for placeholders.
class Text {
public:
    Text() = default;
    /// Takes a string literal; Qt Linguist collects these.
    [[nodiscard]] static Text tr(const char* source);
    /// Words that are not ours to translate.
    [[nodiscard]] static Text plain(const QString& words);
    /// With negative decimals, as many as the value needs.
    [[nodiscard]] static Text number(double value, int decimals = -1);

    [[nodiscard]] Text arg(const Text& text) const;
    [[nodiscard]] Text arg(const QString& words) const { return arg(plain(words)); }
    [[nodiscard]] Text arg(double value, int decimals = -1) const { return arg(number(value, decimals)); }
    template <std::integral Integer>
    [[nodiscard]] Text arg(Integer value) const
    {
        return arg(static_cast<double>(value), 0);
    }

    [[nodiscard]] bool isEmpty() const { return kind_ != Kind::Number && literal_ == nullptr && words_.isEmpty(); }
    [[nodiscard]] QString in(const Language& language) const;
    /// In the language in use.
    [[nodiscard]] QString str() const;
    /// In English with a decimal point, for JSON and CSV.
    [[nodiscard]] QString neutral() const;
    operator QString() const { return str(); }

    [[nodiscard]] QJsonValue toJson() const;
    [[nodiscard]] static Text fromJson(const QJsonValue& json);
    bool operator==(const Text& other) const;

private:
    enum class Kind : char { Source, Plain, Number };
    [[nodiscard]] QString source() const;

    Kind kind_ = Kind::Plain;
    int decimals_ = 0;
    double value_ = 0;
    const char* literal_ = nullptr;
    QString words_;
    std::vector<Text> arguments_;
};

/// One after the other, with a separator between.
[[nodiscard]] Text joined(const std::vector<Text>& parts, const QString& separator);

} // namespace subendo
