#pragma once

#include <functional>

class QCommandLineParser;
class QJsonValue;

namespace subendo {

/// What `subendo-cli` has this program draw for it. The request comes as JSON on standard input. Each returns the exit
/// status, and prints the cause of a failure.

/// With an exam file among the arguments, the options are the request.
[[nodiscard]] int drawReport(const QCommandLineParser& parser);
[[nodiscard]] int drawFigure(const QCommandLineParser& parser);

[[nodiscard]] QJsonValue readRequest();
[[nodiscard]] int reportingFailure(const std::function<void()>& draw);

} // namespace subendo
