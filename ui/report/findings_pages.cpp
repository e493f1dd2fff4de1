#include "ui/report/report_pages.h"

#include "core/exam/sensor_description.h"
#include "core/findings/result_text.h"
#include "ui/figures/reference_bar.h"

#include <QPainter>

namespace subendo {
namespace {

void writeResults(PageFlow& flow, const Findings& findings, PageFlow::Style style)
{
    const QRectF body = flow.body();
    const double rowPx = 1.45 * style.sizePx;
    const auto cell = [&](double fromShare, double toShare) {
        return QRectF(body.left() + fromShare * body.width(), flow.y(), (toShare - fromShare) * body.width(), rowPx);
    };
    const PageFlow::Style muted{.sizePx = style.sizePx, .ink = Ink::Muted};
    flow.skip(4);
    flow.line(findings.runs.empty() ? Text::tr("Results")
                                    : Text::plain("%1: %2").arg(Text::tr("Results")).arg(runsText(findings)),
              {.sizePx = 11, .bold = true, .ink = Ink::Pulse}, cell(0, 0.54));
    flow.line(Text::tr("95 % range"), muted, cell(0.54, 0.67), Qt::AlignHCenter);
    flow.line(Text::tr("Reference"), muted, cell(0.67, 0.79), Qt::AlignHCenter);
    flow.line(Text::tr("Quality"), muted, cell(0.79, 0.88));
    flow.skip(rowPx);
    flow.rule({body.left(), flow.y()}, {body.right(), flow.y()});
    flow.skip(2);
    bool shaded = false;
    for (const Id id : mainResults(findings)) {
        const Result* result = findings.find(id);
        const double heightPx =
            result != nullptr
                ? rowPx
                : std::max(rowPx, PageFlow::heightOf(findings.missing.at(id), muted, 0.57 * body.width()) + 2);
        flow.need(heightPx);
        if (std::exchange(shaded, !shaded) && flow.painter() != nullptr)
            flow.painter()->fillRect(QRectF(body.left(), flow.y(), body.width(), heightPx),
                                     Theme::print().tint(Ink::Pulse, 0.045));
        flow.line(markedLabel(quantity(id).label, id, result),
                  {.sizePx = style.sizePx, .bold = id == findings.headlines(1).front()}, cell(0, 0.40));
        if (result == nullptr) {
            flow.wrapped(findings.missing.at(id), muted, cell(0.43, 1).topLeft(), 0.57 * body.width());
        } else {
            flow.line(markedValue(id, *result),
                      {.sizePx = style.sizePx, .bold = true, .italic = result->origin == Origin::Estimated},
                      cell(0.40, 0.53), Qt::AlignRight);
            flow.line(rangeText(id, *result), style, cell(0.54, 0.67), Qt::AlignHCenter);
            flow.line(referenceText(id, *result), style, cell(0.67, 0.79), Qt::AlignHCenter);
            flow.line(signOf(result->grade) + ' ' + labelOf(result->grade).str(),
                      {.sizePx = style.sizePx, .ink = inkOf(result->grade)}, cell(0.79, 0.88));
            if (flow.painter() != nullptr)
                paintReferenceBar(*flow.painter(), cell(0.89, 0.995), findings, id, Theme::print());
        }
        flow.skip(heightPx);
    }
    flow.skip(2);
    QString legend = legendOfMarks().str() + ". ";
    if (const auto id = findings.leadingRange()) {
        legend += legendOfRanges().str() + ' ' +
                  Text::tr("What the range is made of: %1").arg(quantity(*id).symbol).str() + " (" +
                  rangePartsText(*id, *findings.find(*id)).str() + ").";
    } else if (!findings.results.empty()) {
        legend += Text::tr("These results were stored without ranges.").str();
    }
    flow.paragraph(legend, {.sizePx = 8, .ink = Ink::Muted});
}

void writeWarnings(PageFlow& flow, const Report& report, PageFlow::Style style)
{
    const Findings& findings = report.findings;
    flow.heading(Text::tr("Quality: %1").arg(labelOf(findings.grade)));
    if (findings.warnings.empty())
        flow.paragraph(Text::tr("No warnings"), style);
    for (const Warning& warning : findings.warnings) {
        flow.need(2 * style.sizePx);
        flow.wrapped(warning.cap == Grade::Good ? "•" : signOf(warning.cap), {.sizePx = style.sizePx, .bold = true},
                     {flow.body().left(), flow.y()}, 20);
        flow.paragraph(warning.withSite(), {.sizePx = style.sizePx, .bold = warning.cap == Grade::Poor}, 12);
    }
    flow.paragraph(joined(describeSensors(report.exam), " "), {.sizePx = style.sizePx - 1, .ink = Ink::Muted});
}

void writeInterpretation(PageFlow& flow, const Findings& findings, PageFlow::Style style)
{
    if (!findings.interpretation.empty())
        flow.heading(Text::tr("Interpretation"));
    for (std::size_t i = 0; i < findings.interpretation.size(); ++i) {
        if (i < findings.summary.size())
            flow.paragraph(findings.summary[i], {.sizePx = style.sizePx, .bold = true});
        flow.paragraph(findings.interpretation[i], {.sizePx = style.sizePx - 1});
        flow.skip(2);
    }
}

} // namespace

std::vector<Id> mainResults(const Findings& findings)
{
    std::vector<Id> ids = findings.headlines(15);
    std::erase(ids, Id::HeartRate);
    return ids;
}

void writeFindings(PageFlow& flow, const Report& report)
{
    constexpr PageFlow::Style style{.sizePx = 10};
    flow.paragraph(Text::tr("Appendix"), {.sizePx = 15, .bold = true, .ink = Ink::Pulse});
    for (const VisitField& field : visitFields()) {
        if (const QString& words = report.exam.visit.*field.member; !words.isEmpty())
            flow.paragraph(Text::plain("%1: %2").arg(field.label).arg(words), style);
    }
    writeResults(flow, report.findings, style);
    writeInterpretation(flow, report.findings, style);
    writeWarnings(flow, report, style);
}

} // namespace subendo
