#include "core/exam/identity.h"

#include "core/exam/names.h"

#include <QRegularExpression>

namespace subendo {

QStringList sortedWords(const QString& name)
{
    QStringList words = searchKey(name).split(' ', Qt::SkipEmptyParts);
    words.sort();
    return words;
}

QString searchKey(const QString& text)
{
    // These letters do not decompose into a base letter and an accent.
    static const QMap<QChar, QString> spelled{{u'ß', "ss"}, {u'ø', "o"}, {u'ł', "l"}, {u'đ', "d"}, {u'æ', "ae"},
                                              {u'œ', "oe"}, {u'ı', "i"}, {u'-', " "}, {u'^', " "}};
    QString key;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (spelled.contains(c))
            key += spelled[c];
        else if (c.category() != QChar::Mark_NonSpacing && !c.isPunct())
            key += c;
    }
    return key.simplified();
}

QString visibleId(const QString& id)
{
    // Controls, format characters, variation selectors, and the fillers and the joiner that count as letters or marks.
    static const QRegularExpression invisible(
        R"([\p{Cc}\p{Cf}\x{FE00}-\x{FE0F}\x{E0100}-\x{E01EF}\x{034F}\x{115F}\x{1160}\x{2800}\x{3164}\x{FFA0}])");
    return QString(id).remove(invisible).normalized(QString::NormalizationForm_C).simplified();
}

bool sameId(const QString& a, const QString& b)
{
    return visibleId(a).compare(visibleId(b), Qt::CaseInsensitive) == 0;
}

QString nameFromDicom(const QString& stored)
{
    // The name may be repeated in other scripts after an equals sign, and the first may be empty.
    const QStringList parts = stored.section('=', 0, 0, QString::SectionSkipEmpty).split('^');
    QStringList kept{parts.value(0).simplified(), QString(parts.value(1) + ' ' + parts.value(2)).simplified()};
    kept.removeAll(QString());
    return kept.join(", ");
}

QStringList partsOfName(const QString& name)
{
    constexpr qsizetype mostParts = 5;
    QStringList parts = name.contains('^') || name.count(',') != 1 ? name.split('^') : name.split(',');
    if (parts.size() > mostParts)
        parts = QStringList{parts.join(' ')};
    for (QString& part : parts)
        part = part.simplified();
    return parts;
}

Text identityConflict(const Patient& a, const Patient& b)
{
    const auto differs = [](const Text& what, const QString& first, const QString& second) {
        return Text::tr("%1 differs: “%2” and “%3”.").arg(what).arg(first).arg(second);
    };
    if (!a.name.isEmpty() && !b.name.isEmpty() && sortedWords(a.name) != sortedWords(b.name))
        return differs(Text::tr("Name"), a.name, b.name);
    if (a.birthDate.isValid() && b.birthDate.isValid() && a.birthDate != b.birthDate)
        return differs(Text::tr("Birth date"), a.birthDate.toString(Qt::ISODate), b.birthDate.toString(Qt::ISODate));
    if (a.sex != Sex::Unknown && b.sex != Sex::Unknown && a.sex != b.sex)
        return differs(Text::tr("Sex"), labelOf(a.sex), labelOf(b.sex));
    if (!a.id.isEmpty() && !b.id.isEmpty() && !sameId(a.id, b.id))
        return differs(Text::tr("Patient ID"), a.id, b.id);
    return {};
}

} // namespace subendo
