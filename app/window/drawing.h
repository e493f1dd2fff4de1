#pragma once

class QCommandLineParser;

namespace subendo {

/// What `subendo-cli` has this program draw for it. Each returns the exit status, and prints the cause of a failure.

[[nodiscard]] int drawReport(const QCommandLineParser& parser);
/// What to draw comes as JSON on standard input.
[[nodiscard]] int drawFigure(const QCommandLineParser& parser);

} // namespace subendo
