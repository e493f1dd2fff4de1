#include "core/exam/identity.h"

#include "core/exam/names.h"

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
    static const QMap<QChar, QString> spelled{{u'ß', "ss"}, {u'ø', "o"},  {u'ł', "l"}, {u'đ', "d"},
                                              {u'æ', "ae"}, {u'œ', "oe"}, {u'ı', "i"}, {u'-', " "}};
    QString key;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (spelled.contains(c))
            key += spelled[c];
        else if (c.category() != QChar::Mark_NonSpacing && !c.isPunct())
            key += c;
    }
    return key.simplified();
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
    if (!a.id.isEmpty() && !b.id.isEmpty() && a.id.compare(b.id, Qt::CaseInsensitive) != 0)
        return differs(Text::tr("Patient ID"), a.id, b.id);
    return {};
}

} // namespace subendo
