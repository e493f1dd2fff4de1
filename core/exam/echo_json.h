#pragma once

#include "core/exam/json_reader.h"

namespace subendo {

/// These throw an Error that names the key.
[[nodiscard]] EchoSource echoSourceFromJson(const QJsonValue& json, const QString& path, QStringList& unknownPaths);
[[nodiscard]] std::vector<LineWalls> wallsFromJson(const QJsonValue& json, const QString& path);
/// Null unless it is a whole picture.
[[nodiscard]] std::shared_ptr<const MMode> pictureFromJson(const QJsonValue& json);

[[nodiscard]] QJsonObject echoSourceToJson(const EchoSource& source);
[[nodiscard]] QJsonArray wallsToJson(const std::vector<LineWalls>& walls);
[[nodiscard]] QJsonObject pictureToJson(const MMode& picture);

} // namespace subendo
