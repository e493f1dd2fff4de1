#include "core/formats/table/worksheet.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace subendo {
namespace {

bool starts(const QXmlStreamReader& xml, QStringView name)
{
    return xml.isStartElement() && xml.name() == name;
}

/// The value of a cell or a shared string, without its formula and phonetic hints.
QString contentOf(QXmlStreamReader& xml, QStringView element)
{
    QString text;
    while (!xml.atEnd() && !(xml.readNext() == QXmlStreamReader::EndElement && xml.name() == element)) {
        if (starts(xml, u"v") || starts(xml, u"t"))
            text += xml.readElementText();
        else if (starts(xml, u"rPh"))
            xml.skipCurrentElement();
    }
    return text.left(500).simplified();
}

/// From 1, for a reference such as "AB12"; 0 if there is none.
std::size_t columnOf(QStringView reference)
{
    std::size_t column = 0;
    for (const QChar letter : reference.left(4)) {
        if (letter >= 'A' && letter <= 'Z')
            column = 26 * column + letter.unicode() - 'A' + 1;
    }
    return column;
}

QString cellText(QXmlStreamReader& xml, const WorkbookParts& parts)
{
    const QXmlStreamAttributes attributes = xml.attributes();
    const QStringView type = attributes.value(QLatin1String("t"));
    const std::size_t style = attributes.value(QLatin1String("s")).toUInt();
    QString text = contentOf(xml, u"c");
    if (type == u"s" && !text.isEmpty()) {
        if (text.toUInt() >= static_cast<std::size_t>(parts.strings.size()))
            throw damagedHeader("sharedStrings");
        return parts.strings[text.toUInt()];
    }
    using Shown = WorkbookParts::Shown;
    const bool isNumber = !text.isEmpty() && (type.isEmpty() || type == u"n");
    const Shown shown = isNumber && style < parts.styles.size() ? parts.styles[style] : Shown::Number;
    const double value = shown == Shown::Number ? 0 : text.toDouble();
    if (shown == Shown::Percentage && parts.writesPercentages)
        return QString::number(100 * value, 'g', 14) + '%';
    if (shown != Shown::Date && shown != Shown::Time)
        return text;
    QString date =
        value >= 1 && value < 1e6 ? parts.dayZero.addDays(static_cast<qint64>(value)).toString(Qt::ISODate) : QString();
    if (shown == Shown::Date && value == std::floor(value) && !date.isEmpty())
        return date;
    return (date + " 0:0:" + QString::number(std::fmod(value, 1.0) * secondsPerDay, 'f', 6)).trimmed();
}

WorkbookParts::Shown shownBy(QString formatCode)
{
    // Quoted words, escaped letters, colours and locales are no part of the pattern; [h], [m] and [s] are.
    static const QRegularExpression literal(R"(\x22[^\x22]*\x22|[\\_*].|\[(?![hms]+\])[^\]]*\])");
    formatCode = formatCode.left(200).toLower().remove(literal);
    using enum WorkbookParts::Shown;
    if (formatCode.contains('h') || formatCode.contains('s'))
        return Time;
    if (formatCode.contains('d') || formatCode.contains('y'))
        return Date;
    return formatCode.contains('%') ? Percentage : Number;
}

} // namespace

WorkbookParts::WorkbookParts(const QByteArray& sharedStringsXml, const QByteArray& stylesXml)
{
    for (QXmlStreamReader xml(sharedStringsXml); !xml.atEnd(); xml.readNext()) {
        if (starts(xml, u"si"))
            strings << contentOf(xml, u"si");
    }
    // The built-in formats.
    std::map<int, Shown> formats{{9, Shown::Percentage}, {10, Shown::Percentage}};
    for (const int format : {14, 15, 16, 17})
        formats[format] = Shown::Date;
    for (const int format : {18, 19, 20, 21, 22, 45, 46, 47})
        formats[format] = Shown::Time;
    bool cellStyles = false;
    for (QXmlStreamReader xml(stylesXml); !xml.atEnd(); xml.readNext()) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const int format = attributes.value(QLatin1String("numFmtId")).toInt();
        if (xml.name() == u"cellXfs")
            cellStyles = xml.isStartElement();
        else if (starts(xml, u"numFmt"))
            formats[format] = shownBy(attributes.value(QLatin1String("formatCode")).toString());
        else if (cellStyles && starts(xml, u"xf"))
            styles.push_back(formats[format]);
    }
}

std::string worksheetText(const QByteArray& sheetXml, const WorkbookParts& parts, const ReadOptions& options)
{
    std::string text;
    std::size_t row = 1;
    std::size_t column = 0;
    bool first = true;
    QXmlStreamReader xml(sheetXml);
    for (; !xml.atEnd(); xml.readNext()) {
        if (starts(xml, u"row")) {
            // Rows that are left out stay, so that an error's line number is the sheet's row.
            constexpr std::size_t mostRows = 1 << 20;
            const std::size_t stated =
                std::min<std::size_t>(mostRows, xml.attributes().value(QLatin1String("r")).toUInt());
            const std::size_t next = std::max(stated, std::exchange(first, false) ? row : row + 1);
            text.append(next - row, '\n');
            row = next;
            column = 0;
            if (row % 4096 == 0)
                options.report(static_cast<std::size_t>(xml.characterOffset()),
                               static_cast<std::size_t>(sheetXml.size()));
        } else if (starts(xml, u"c")) {
            const std::size_t next = std::max(column + 1, columnOf(xml.attributes().value(QLatin1String("r"))));
            const QByteArray cell = cellText(xml, parts).toUtf8();
            if (!cell.isEmpty())
                requireWithinLimits(static_cast<double>(next), 0);
            else if (next > mostChannels)
                continue;
            text.append(next - std::max<std::size_t>(column, 1), '\t').append(cell.constData());
            column = next;
            if (text.size() > mostUnpackedBytes)
                throw tooLargeUnpacked();
        }
    }
    if (xml.hasError())
        throw damagedXml(xml);
    return text + '\n';
}

} // namespace subendo
