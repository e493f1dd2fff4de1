#include "core/text/dates.h"

#include <QLocale>
#include <QRegularExpression>

namespace subendo {
namespace {

/// 0 unless the word starts the name of a month in one of Subendo's languages.
int monthNamed(const QString& word)
{
    for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::Italian)}) {
        for (int month = 1; word.size() >= 3 && month <= 12; ++month) {
            if (locale.monthName(month).startsWith(word, Qt::CaseInsensitive))
                return month;
        }
    }
    return 0;
}

/// Every date that the text could mean.
std::vector<QDate> readingsOf(const QString& text)
{
    static const QRegularExpression yearFirst(R"(^(\d{4})(?:[-/. ](\w+)[-/. ](\d\d?)(?!\d)|(\d\d)(\d\d)))");
    static const QRegularExpression yearLast(R"(^(\w+)[-/., ]+(\w+)[-/., ]+(\d{4})(?!\d))");
    const auto month = [](const QString& word) { return std::max(word.toInt(), monthNamed(word)); };
    const QString typed = text.left(60).trimmed();
    std::vector<QDate> readings;
    if (const auto parts = yearFirst.match(typed); parts.hasMatch()) {
        readings = {QDate(parts.captured(1).toInt(), month(parts.captured(2) + parts.captured(4)),
                          (parts.captured(3) + parts.captured(5)).toInt())};
    } else if (const auto other = yearLast.match(typed); other.hasMatch()) {
        const int year = other.captured(3).toInt();
        readings = {QDate(year, month(other.captured(2)), other.captured(1).toInt()),
                    QDate(year, month(other.captured(1)), other.captured(2).toInt())};
    }
    std::erase_if(readings, [](QDate date) { return !date.isValid(); });
    if (readings.size() == 2 && readings[0] == readings[1])
        readings.pop_back();
    return readings;
}

} // namespace

QDate unambiguousDate(const QString& text)
{
    const std::vector<QDate> readings = readingsOf(text);
    return readings.size() == 1 ? readings.front() : QDate();
}

Text dateProblem(const QString& text)
{
    const std::vector<QDate> readings = readingsOf(text);
    if (readings.size() < 2)
        return Text::tr("“%1” is not a date in the form year-month-day, such as 2026-03-04.").arg(text);
    return Text::tr("“%1” is ambiguous, because day and month could be swapped. Write %2 or %3.")
        .arg(text)
        .arg(readings[0].toString(Qt::ISODate))
        .arg(readings[1].toString(Qt::ISODate));
}

QTime typedTime(const QString& typed)
{
    static const QRegularExpression pattern(R"(^(\d{1,2})[:.](\d\d)(:\d\d)?$)");
    const auto match = pattern.match(typed.trimmed());
    return match.hasMatch() ? QTime(match.captured(1).toInt(), match.captured(2).toInt()) : QTime();
}

} // namespace subendo
