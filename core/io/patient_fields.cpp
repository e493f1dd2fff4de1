#include "core/io/patient_fields.h"

#include "core/exam/names.h"

#include <QLocale>
#include <QRegularExpression>

namespace subendo {

QDate unambiguousDate(const QString& text)
{
    static const QRegularExpression separators("[-/. ]+");
    const QStringList parts = text.trimmed().split(separators);
    if (parts.size() < 3)
        return {};
    if (parts[0].size() == 4)
        return {parts[0].toInt(), parts[1].toInt(), parts[2].toInt()};
    if (parts[2].size() != 4)
        return {};
    const int year = parts[2].toInt();
    for (int month = 1; month <= 12; ++month) {
        if (parts[1].compare(QLocale::c().monthName(month, QLocale::ShortFormat), Qt::CaseInsensitive) == 0)
            return {year, month, parts[0].toInt()};
    }
    const QDate dayFirst(year, parts[1].toInt(), parts[0].toInt());
    const QDate monthFirst(year, parts[0].toInt(), parts[1].toInt());
    if (dayFirst.isValid() && monthFirst.isValid() && dayFirst != monthFirst)
        return {};
    return dayFirst.isValid() ? dayFirst : monthFirst;
}

void readPatientFields(const QStringList& names, const QStringList& values, Patient& patient)
{
    const auto field = [&](const QStringList& spellings) {
        for (const QString& spelling : spellings) {
            for (qsizetype i = 0; i < names.size(); ++i) {
                if (normalisedKey(names[i]).remove('_').remove(':') == spelling && !values.value(i).isEmpty())
                    return values[i];
            }
        }
        return QString();
    };
    if (const QString id = field({"patientid", "patientnumber", "reference"}); !id.isEmpty())
        patient.id = id;
    if (const QString name =
            (field({"firstname"}) + ' ' + field({"surname", "lastname", "patientname", "patient"})).trimmed();
        !name.isEmpty())
        patient.name = name;
    if (const Sex sex = parseSex(field({"sex", "gender"})).value_or(Sex::Unknown); sex != Sex::Unknown)
        patient.sex = sex;
    if (const QDate born = unambiguousDate(field({"dateofbirth", "birthdate", "dob"})); born.isValid())
        patient.birthDate = born;
}

} // namespace subendo
