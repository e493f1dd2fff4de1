#include "core/formats/patient_fields.h"

#include "core/exam/names.h"
#include "core/text/dates.h"

namespace subendo {
namespace {

struct Fields {
    QString id;
    QString firstName;
    QString surname;
    QString sex;
    QString born;
};

Fields fieldsIn(const QStringList& names, const QStringList& values)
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
    return {field({"patientid", "patientnumber", "reference"}), field({"firstname"}),
            field({"surname", "lastname", "patientname", "patient"}), field({"sex", "gender"}),
            field({"dateofbirth", "birthdate", "dob"})};
}

} // namespace

void readPatientFields(const QStringList& names, const QStringList& values, RecordingFile& file)
{
    const Fields found = fieldsIn(names, values);
    const QDate born = unambiguousDate(found.born);
    file.patient = filledIn(
        {found.id, (found.firstName + ' ' + found.surname).trimmed(), parseSex(found.sex).value_or(Sex::Unknown), born},
        file.patient);
    // Notes stay with the samples wherever they go, so this one does not quote the date.
    if (!born.isValid() && !found.born.isEmpty())
        file.notes.push_back(Text::tr("The file's birth date is not used, because its day, month or century could be "
                                      "read in two ways. Enter it yourself."));
}

int countPatientFields(const QStringList& names)
{
    const Fields found = fieldsIn(names, names);
    return 5 - static_cast<int>(
                   QStringList{found.id, found.firstName, found.surname, found.sex, found.born}.count(QString()));
}

} // namespace subendo
