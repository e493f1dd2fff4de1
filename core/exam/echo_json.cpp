#include "core/exam/echo_json.h"

#include <QJsonArray>

#include <cmath>

namespace subendo {
namespace {

double requiredWithin(JsonReader& reader, const char* key, double lowest, double highest)
{
    const double value = reader.requiredNumber(key);
    if (!(value >= lowest && value <= highest))
        throw reader.error(key, Text::tr("%1 is outside the possible %2 to %3. Check the value and its unit.")
                                    .arg(value)
                                    .arg(lowest)
                                    .arg(highest));
    return value;
}

QJsonArray micrometresOf(const std::vector<double>& depthsMm)
{
    QJsonArray list;
    for (const double mm : depthsMm)
        list.append(std::round(1000 * mm));
    return list;
}

std::vector<double> millimetresOf(const QJsonValue& micrometres)
{
    std::vector<double> depthsMm;
    for (const QJsonValue um : micrometres.toArray())
        depthsMm.push_back(um.toDouble() / 1000);
    return depthsMm;
}

} // namespace

template <>
const std::vector<Named<EchoType>>& namesOf()
{
    static const std::vector<Named<EchoType>> names{
        {EchoType::Int8, "int8", Text::plain("int8")},    {EchoType::Uint8, "uint8", Text::plain("uint8")},
        {EchoType::Int16, "int16", Text::plain("int16")}, {EchoType::Uint16, "uint16", Text::plain("uint16")},
        {EchoType::Int32, "int32", Text::plain("int32")},
    };
    return names;
}

template <>
const std::vector<Named<WallLoss>>& namesOf()
{
    static const std::vector<Named<WallLoss>> names{
        {WallLoss::None, "none", Text::tr("followed")},
        {WallLoss::NotFound, "not_found", Text::tr("no wall was found")},
        {WallLoss::Faded, "faded", Text::tr("a wall's echo faded")},
        {WallLoss::LeftThePicture, "left_the_picture", Text::tr("a wall left the picture")},
        {WallLoss::UnlikeTheOthers, "unlike_the_others", Text::tr("unlike the other lines")},
    };
    return names;
}

EchoSource echoSourceFromJson(const QJsonValue& json, const QString& path, QStringList& unknownPaths)
{
    JsonReader reader(json, path);
    // The delay has no default, because by itself it looks like a wave.
    EchoSource source{reader.text("variable").trimmed(), requiredWithin(reader, "sample_rate_hz", 5e6, 250e6),
                      requiredWithin(reader, "frame_rate_hz", 100, 20000),
                      requiredWithin(reader, "line_delay_us", -5000, 5000)};
    const QJsonArray shape = reader.array("shape");
    for (const QJsonValue size : shape) {
        if (size.toInt() < 1 || shape.size() < 2 || shape.size() > 3)
            throw reader.error("shape",
                               Text::tr("The shape is the number of depths, of lines and, if you wish, of frames."));
        source.shape.push_back(static_cast<std::size_t>(size.toInt()));
    }
    source.type = reader.choice<EchoType>("type", EchoType::Int16);
    source.bigEndian = reader.flag("big_endian");
    if (JsonReader(reader).number("header_bytes"))
        source.headerBytes = static_cast<std::size_t>(requiredWithin(reader, "header_bytes", 0, 1e9));
    reader.leftOver(unknownPaths);
    return source;
}

QJsonObject echoSourceToJson(const EchoSource& source)
{
    QJsonObject json{{"sample_rate_hz", source.sampleRateHz},
                     {"frame_rate_hz", source.frameRateHz},
                     {"line_delay_us", source.lineDelayUs}};
    if (!source.variable.isEmpty())
        json["variable"] = source.variable;
    if (source.shape.empty())
        return json;
    QJsonArray shape;
    for (const std::size_t size : source.shape)
        shape.append(static_cast<qint64>(size));
    json["shape"] = shape;
    json["type"] = keyOf(source.type);
    json["big_endian"] = source.bigEndian;
    json["header_bytes"] = static_cast<qint64>(source.headerBytes);
    return json;
}

std::vector<LineWalls> wallsFromJson(const QJsonValue& json, const QString& path)
{
    std::vector<LineWalls> walls;
    for (JsonReader& line : JsonReader(QJsonObject{{"walls", json}}, path).children("walls")) {
        LineWalls& own = walls.emplace_back();
        own.byHand = line.flag("by_hand");
        own.loss = line.choice<WallLoss>("lost", WallLoss::None);
        own.imtMm = line.number("imt_mm");
        own.doubtMm = std::abs(line.number("doubt_mm").value_or(0));
        own.nearMm = own.byHand ? requiredWithin(line, "near_mm", 0, 200) : line.number("near_mm").value_or(0);
        own.farMm =
            own.byHand ? requiredWithin(line, "far_mm", own.nearMm + 1, 200) : line.number("far_mm").value_or(0);
        if (QStringList rest; !line.leftOver(rest).isEmpty())
            throw Error(Text::tr("The exam file's key “%1” is unknown and has no effect. Check its spelling.")
                            .arg(rest.first()));
    }
    return walls;
}

QJsonArray wallsToJson(const std::vector<LineWalls>& walls)
{
    QJsonArray list;
    for (const LineWalls& own : walls) {
        QJsonObject json{{"near_mm", own.nearMm}, {"far_mm", own.farMm}};
        if (own.byHand)
            json["by_hand"] = true;
        if (own.loss != WallLoss::None)
            json["lost"] = keyOf(own.loss);
        if (own.imtMm)
            json["imt_mm"] = *own.imtMm;
        if (own.doubtMm > 0)
            json["doubt_mm"] = own.doubtMm;
        list.append(json);
    }
    return list;
}

QJsonObject pictureToJson(const MMode& picture)
{
    return {{"line", static_cast<int>(picture.line) + 1},
            {"rows", static_cast<int>(picture.rows)},
            {"depth_mm", picture.depthMm},
            {"length_s", picture.lengthS},
            {"grey", QString::fromLatin1(qCompress(picture.grey.data(), std::ssize(picture.grey)).toBase64())},
            {"near_um", micrometresOf(picture.nearMm)},
            {"far_um", micrometresOf(picture.farMm)}};
}

std::shared_ptr<const MMode> pictureFromJson(const QJsonValue& json)
{
    if (json["rows"].toInt() < 1 || json["line"].toInt() < 1)
        return nullptr;
    const QByteArray grey = qUncompress(QByteArray::fromBase64(json["grey"].toString().toLatin1()));
    auto picture = std::make_shared<MMode>(MMode{static_cast<std::size_t>(json["line"].toInt() - 1),
                                                 static_cast<std::size_t>(json["rows"].toInt()),
                                                 json["depth_mm"].toDouble(),
                                                 json["length_s"].toDouble(),
                                                 {grey.begin(), grey.end()},
                                                 millimetresOf(json["near_um"]),
                                                 millimetresOf(json["far_um"])});
    const bool whole = !grey.isEmpty() && picture->grey.size() == picture->rows * picture->nearMm.size() &&
                       picture->farMm.size() == picture->nearMm.size() && picture->depthMm > 0 && picture->lengthS > 0;
    return whole ? picture : nullptr;
}

} // namespace subendo
