// HL7's annotated ECG. Each sequence set holds one sequence for time and one for each lead.
#include "core/exam/names.h"
#include "core/formats/table/text_rows.h"
#include "core/formats/time_stamp.h"
#include "core/formats/units.h"
#include "core/text/dates.h"

#include <QXmlStreamReader>

namespace subendo {
namespace {

struct Amount {
    double value = 0;
    QString unit;
};

struct Sequence {
    QString code;
    QString head;
    std::optional<Amount> increment;
    std::optional<Amount> scale;
    Amount origin;
    std::vector<double> digits;
};

QString attribute(const QXmlStreamReader& xml, const char* name)
{
    return xml.attributes().value(QLatin1String(name)).left(200).trimmed().toString();
}

Amount amountAt(const QXmlStreamReader& xml)
{
    const Cell cell = parseCell(attribute(xml, "value").toStdString(), '.');
    if (cell.kind != Cell::Kind::Number)
        throw damagedHeader(xml.name().toString());
    return {cell.value, attribute(xml, "unit")};
}

std::vector<double> digitsIn(const QString& text)
{
    const QByteArray bytes = text.toUtf8().simplified();
    std::vector<double> digits;
    for (std::string_view rest(bytes.constData(), static_cast<std::size_t>(bytes.size())); !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        const Cell cell = parseCell(word, '.');
        if (cell.kind == Cell::Kind::Words)
            throw Error(Text::tr("“%1” is not a number.").arg(decoded(word.substr(0, 40))));
        digits.push_back(cell.value);
        rest.remove_prefix(std::min(rest.size(), word.size() + 1));
    }
    requireWithinLimits(1, static_cast<double>(digits.size()));
    return digits;
}

/// Visits every element inside the present one, whose name is given. The visitor may read on to an element's end.
template <typename Visit>
void forEachInside(QXmlStreamReader& xml, QStringView parent, Visit visit)
{
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isEndElement() && xml.name() == parent)
            return;
        if (xml.isStartElement())
            visit(xml.name().toString());
    }
}

Sequence readSequence(QXmlStreamReader& xml)
{
    Sequence sequence;
    forEachInside(xml, u"sequence", [&](const QString& name) {
        if (name == "code")
            sequence.code = attribute(xml, "code");
        else if (name == "head")
            sequence.head = attribute(xml, "value");
        else if (name == "increment")
            sequence.increment = amountAt(xml);
        else if (name == "origin")
            sequence.origin = amountAt(xml);
        else if (name == "scale")
            sequence.scale = amountAt(xml);
        else if (name == "digits")
            sequence.digits = digitsIn(xml.readElementText());
    });
    return sequence;
}

Block readSequenceSet(QXmlStreamReader& xml, Clock clock)
{
    Block block;
    double rateHz = 0;
    double startS = 0;
    forEachInside(xml, u"sequenceSet", [&](const QString& name) {
        if (name != "sequence")
            return;
        Sequence own = readSequence(xml);
        if (own.code.startsWith("TIME_") && own.increment) {
            const double unitS = secondsPer(own.increment->unit).value_or(0);
            rateHz = 1 / (own.increment->value * unitS);
            if (own.code == "TIME_ABSOLUTE")
                clock = clockFromStamp(own.head);
            else
                startS = own.head.toDouble() * unitS;
        } else if (own.scale && !own.code.startsWith("TIME_")) {
            const double origin = own.origin.value * millivoltsPer(own.origin.unit) / millivoltsPer(own.scale->unit);
            for (double& sample : own.digits)
                sample = sample * own.scale->value + origin;
            block.push_back(makeChannel(own.code.remove("MDC_ECG_LEAD_"), own.scale->unit, std::move(own.digits), 0));
            requireWithinLimits(static_cast<double>(block.size()), 0);
        }
    });
    for (Channel& channel : block) {
        channel.rateHz = rateHz;
        channel.startS = std::abs(startS) < secondsPerDay ? startS : 0;
        channel.clock = clock;
    }
    return block;
}

Patient readSubject(QXmlStreamReader& xml)
{
    Patient patient;
    forEachInside(xml, u"trialSubject", [&](const QString& name) {
        if (name == "id")
            patient.id = attribute(xml, "extension");
        else if (name == "administrativeGenderCode")
            patient.sex = parseSex(attribute(xml, "code")).value_or(Sex::Unknown);
        else if (name == "birthTime")
            patient.birthDate = unambiguousDate(attribute(xml, "value"));
        // A name is plain text, or has an element for each part.
        while (name == "name" && !xml.atEnd() && !(xml.isEndElement() && xml.name() == name)) {
            if (xml.readNext() == QXmlStreamReader::Characters)
                patient.name = (patient.name + ' ' + xml.text().toString()).simplified().left(200);
        }
    });
    return patient;
}

RecordingFile readAecg(const ReaderInput& input)
{
    if (input.text().size() > mostUnpackedBytes / 4)
        throw tooLargeUnpacked();
    QXmlStreamReader xml;
    // Text that was not converted from UTF-16 is in the encoding that it declares.
    if (isUtf8(input.text()))
        xml.addData(QString::fromUtf8(input.text().data(), std::ssize(input.text())).trimmed());
    else
        xml.addData(QByteArray(input.text().data(), std::ssize(input.text())));
    RecordingFile file;
    Clock seriesClock;
    bool inSeries = false;
    forEachInside(xml, u"AnnotatedECG", [&](const QString& name) {
        input.options().report(static_cast<std::size_t>(xml.characterOffset()), input.text().size());
        if (name == "trialSubject") {
            file.patient = readSubject(xml);
        } else if (name == "derivedSeries" || name == "annotationSet") {
            // Median beats, and marks on them.
            xml.skipCurrentElement();
        } else if (name == "series") {
            inSeries = true;
        } else if ((name == "low" || name == "center") && std::exchange(inSeries, false)) {
            seriesClock = clockFromStamp(attribute(xml, "value"));
            file.date = seriesClock.date;
        } else if (name == "sequenceSet") {
            file.blocks.push_back(readSequenceSet(xml, seriesClock));
        }
    });
    if (xml.hasError())
        throw damagedXml(xml);
    return file;
}

bool isAecg(const ReaderInput& input)
{
    const std::string_view head = trimmed(input.text().substr(0, 16384));
    return head.starts_with('<') && (head.find("<AnnotatedECG") != std::string_view::npos ||
                                     head.find(":AnnotatedECG") != std::string_view::npos);
}

} // namespace

const Format aecgFormat{"HL7 aECG", isAecg, readAecg};

} // namespace subendo
