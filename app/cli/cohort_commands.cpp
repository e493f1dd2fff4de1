#include "app/cli/drawing.h"
#include "core/files/csv.h"
#include "core/statistics/paired.h"
#include "core/study/batch.h"
#include "core/study/pairing.h"
#include "core/system/console.h"

#include <QJsonArray>

#include <atomic>

namespace subendo::cli {
namespace {

Progress batchProgress;

void runBatchCommand(const Arguments& arguments)
{
    const QString folder = arguments.operand();
    const QString output = arguments.required("output");
    const auto threads = static_cast<unsigned>(std::min(256, arguments.count("threads")));
    const ExamFiles files = findExamFiles(folder);
    const QStringList& paths = files.paths;
    CsvWriter table(output, cohortColumns());
    qint64 done = 0;
    qint64 failed = 0;
    onInterrupt([] { batchProgress.cancel(); });
    try {
        runBatch(folder, paths, threads, batchProgress, [&](const CohortRow& row) {
            table.write(cohortCells(row));
            failed += row.failed() ? 1 : 0;
            ++done;
            if (!arguments.wantsJson() && (done % 50 == 0 || done == paths.size()))
                writeUtf8(Stream::Errors, QString("%1/%2\n").arg(done).arg(paths.size()).toLatin1());
        });
    } catch (const Cancelled&) {
        throw Error(Text::tr("Cancelled; no table was written."));
    }
    table.commit();
    if (arguments.wantsJson()) {
        printJson({{"file", output},
                   {"exams", done},
                   {"failed", failed},
                   {"passed_over", QJsonArray::fromStringList(files.passedOver)}});
        return;
    }
    print(Text::tr("Wrote %1. Exams: %2; with an error: %3.").arg(output).arg(done).arg(failed));
    if (!files.passedOver.isEmpty())
        print(files.notice());
}

Pairs pairsFrom(const Arguments& arguments)
{
    const QString first = arguments.required("first");
    if (arguments.has("repeat") == arguments.has("second") || (arguments.has("repeat") && arguments.has("reference")))
        throw UsageError(Text::tr("Give either --second or --repeat."));
    const TableOptions options = tableOptionsFrom(arguments);
    const RecordTable cohort = readRecordTable(arguments.operand(), options);
    const PoorExams poor = arguments.has("include-poor") ? PoorExams::Include : PoorExams::LeaveOut;
    if (arguments.has("repeat"))
        return pairRepeats(cohort, first, poor);
    if (arguments.has("reference"))
        return pairWithReference(cohort, first, readRecordTable(arguments.text("reference"), options),
                                 arguments.text("second"), poor);
    return pairColumns(cohort, first, arguments.text("second"), poor);
}

void runAgreement(const Arguments& arguments)
{
    const QString figure = arguments.has("output") ? figurePath(arguments, "output") : QString();
    const Pairs pairs = pairsFrom(arguments);
    const Agreement agreement = pairs.agreement();
    if (!figure.isEmpty()) {
        const auto nameOf = [](const QString& column) {
            return (resultIdOf(column) ? quantity(*resultIdOf(column)).label : columnLabel(column)).str();
        };
        const auto listOf = [](const std::vector<double>& values) {
            QJsonArray list;
            std::ranges::copy(values, std::back_inserter(list));
            return list;
        };
        const QString second =
            arguments.has("repeat") ? Text::tr("Each patient's second exam").str() : nameOf(arguments.text("second"));
        drawFigure(arguments, figure,
                   {{"pairs", QJsonObject{{"first", listOf(pairs.first)},
                                          {"second", listOf(pairs.second)},
                                          {"first_name", nameOf(arguments.text("first"))},
                                          {"second_name", second}}}});
    }
    if (!arguments.wantsJson()) {
        std::vector<QStringList> rows;
        for (const auto& [label, value] : describeAgreement(pairs))
            rows.push_back({label, value});
        printTable(rows);
        printWarnings(pairs.warnings);
        return;
    }
    const auto estimate = [](const Estimate& e) {
        return QJsonObject{{"value", e.value}, {"interval_95", QJsonArray{e.low, e.high}}};
    };
    const auto line = pairs.regressionLine();
    const auto orNull = [](std::optional<double> value) { return value ? QJsonValue(*value) : QJsonValue(); };
    printJson({{"pairs", static_cast<qint64>(agreement.pairs)},
               {"left_out_poor", static_cast<qint64>(pairs.poor)},
               {"left_out_unpaired", static_cast<qint64>(pairs.unpaired)},
               {"bias", estimate(agreement.bias)},
               {"lower_limit", estimate(agreement.lowerLimit)},
               {"upper_limit", estimate(agreement.upperLimit)},
               {"sd", agreement.standardDeviation},
               {"r", orNull(agreement.correlation)},
               {"repeatability_coefficient", agreement.repeatabilityCoefficient},
               {"cv_pct", orNull(agreement.cvPct)},
               {"icc", orNull(intraclassCorrelation(pairs.first, pairs.second))},
               {"slope", line ? QJsonValue(line->slope) : QJsonValue()},
               {"intercept", line ? QJsonValue(line->intercept) : QJsonValue()},
               {"warnings", warningsToJson(pairs.warnings)},
               {"wilcoxon_p", orNull(wilcoxonP(pairs.first, pairs.second))}});
}

} // namespace

Command batchCommand()
{
    const auto declare = [](Arguments& arguments) {
        arguments.outputOption("OUT.csv", Text::tr("the file to write"));
        arguments.option("threads", "N", Text::tr("by default, one for each core"));
    };
    return {"batch", "FOLDER", Text::tr("Analyse every exam file below a folder into one CSV table."), declare,
            runBatchCommand};
}

Command agreementCommand()
{
    const auto declare = [](Arguments& arguments) {
        arguments.option("first", "COLUMN", Text::tr("the result under test"));
        arguments.option("second", "COLUMN", Text::tr("the column to compare it with"));
        arguments.option("reference", "FILE",
                         Text::tr("take the second column from this table, matched by exam or patient_id"));
        arguments.flag("repeat", Text::tr("compare each patient's first exam with the second"));
        declareTableOptions(arguments);
        arguments.flag("include-poor", Text::tr("Include results graded poor"));
        arguments.outputOption("FILE", Text::tr("also draw the plots, into a .png, .svg or .pdf file"));
        declareLanguage(arguments);
    };
    return {"agreement", "TABLE.csv", Text::tr("Bland-Altman statistics from the table that “batch” or “study” wrote."),
            declare, runAgreement};
}

} // namespace subendo::cli
