#include "app/window/drawing.h"

#include "core/analysis/analyse.h"
#include "core/exam/runs.h"
#include "core/files/exam_file.h"
#include "core/system/console.h"
#include "core/text/error.h"
#include "core/text/language.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/figure_file.h"
#include "ui/figures/history_figures.h"
#include "ui/figures/outcome_figures.h"
#include "ui/figures/result_figures.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QFont>
#include <QJsonArray>
#include <QJsonDocument>

#include <cstdio>

namespace subendo {
namespace {

struct Drawing {
    Figure figure;
    QSize size;
};

std::vector<double> numbersIn(const QJsonValue& list)
{
    std::vector<double> numbers;
    for (const QJsonValue number : list.toArray())
        numbers.push_back(number.toDouble());
    return numbers;
}

Drawing drawingOfExam(const QJsonValue& request)
{
    const Exam exam = loadExamFile(request["exam"].toString());
    const Analysis analysis = analyseStrictly(exam);
    const QString kind = request["kind"].toString();

    std::vector<RecordingId> ids;
    for (const Recording* recording : inRunOrder(exam)) {
        if (request["site"].toString(keyOf(recording->site)) == keyOf(recording->site) &&
            request["run"].toInt(recording->run) == recording->run)
            ids.push_back(recording->id());
    }
    if (ids.empty())
        throw Error(Text::tr("The exam has no recording of this site and run."));
    std::vector<std::pair<QString, Drawing>> drawings{{"beats",
                                                       {beatsFigure(exam, analysis, analysis.findings, ids),
                                                        {std::max(560, 360 * static_cast<int>(ids.size())), 400}}},
                                                      {"sevr", {sevrFigure(analysis, analysis.findings), {760, 420}}}};
    for (const NamedFigure& named : resultFigures(exam, analysis, analysis.findings))
        drawings.push_back({named.key, {named.figure, {760, named.heightPx + 60}}});

    QStringList offered;
    for (const auto& [key, drawing] : drawings) {
        if (drawing.figure.empty())
            continue;
        if (key == kind)
            return drawing;
        offered << key;
    }
    throw Error(Text::tr("This exam has no figure “%1”. It has: %2.").arg(kind).arg(offered.join(", ")));
}

Drawing drawingFor(const QJsonValue& request)
{
    if (const QJsonValue pairs = request["pairs"]; pairs.isObject())
        return {agreementFigure({numbersIn(pairs["first"]), numbersIn(pairs["second"])}, pairs["first_name"].toString(),
                                pairs["second_name"].toString()),
                {960, 420}};
    if (const QJsonValue asked = request["outcomes"]; asked.isObject()) {
        const OutcomeQuestion question{asked["time"].toString(),
                                       asked["event"].toString(),
                                       asked["marker"].toString(),
                                       asked["adjust"].toVariant().toStringList(),
                                       asked["cut"].isDouble() ? std::optional(asked["cut"].toDouble()) : std::nullopt,
                                       asked["include_poor"].toBool() ? PoorExams::Include : PoorExams::LeaveOut};
        const TableOptions options{
            asked["missing"].toVariant().toStringList(),
            fromKey<DecimalMark>(asked["decimal_mark"].toString()).value_or(DecimalMark::Detect)};
        const QString followUp = asked["follow_up"].toString();
        return {outcomesFigure(studyOutcomes(readRecordTable(asked["table"].toString(), options),
                                             followUp.isEmpty() ? RecordTable() : readRecordTable(followUp, options),
                                             question)),
                {960, 680}};
    }
    return drawingOfExam(request);
}

} // namespace

QJsonValue readRequest()
{
    QFile input;
    input.open(stdin, QIODevice::ReadOnly);
    return QJsonDocument::fromJson(input.readAll()).object();
}

int reportingFailure(const std::function<void()>& draw)
{
    try {
        draw();
        return 0;
    } catch (const std::exception& failure) {
        writeUtf8(Stream::Output, describe(failure).str().toUtf8());
        return 1;
    }
}

int drawFigure(const QCommandLineParser& parser)
{
    return reportingFailure([&] {
        const LanguageScope language{parser.isSet("lang") ? Language(parser.value("lang")) : Language::current()};
        const Drawing drawing = drawingFor(readRequest());
        QFont font = QApplication::font();
        font.setPixelSize(12);
        writeFigure(drawing.figure, drawing.size, font, parser.value("figure"));
    });
}

} // namespace subendo
