#include "ui/figures/outcome_figures.h"

#include "core/signal/distributions.h"
#include "core/study/outcomes_text.h"
#include "core/text/numbers.h"

#include <cmath>

namespace subendo {
namespace {

constexpr std::size_t mostCurvePoints = 600;
constexpr std::array groupStrokes{Stroke{Ink::Demand, 1.8, Qt::DashLine}, Stroke{Ink::Supply, 1.8}};

Panel rocPanel(const Outcomes& outcomes)
{
    if (!outcomes.roc)
        return blankPanel(0);
    const Roc& roc = *outcomes.roc;
    Panel panel;
    panel.title = Text::tr("ROC area").str() + ' ' + Text::number(roc.area, 3).str();
    panel.xLabel = Text::tr("1 − specificity");
    panel.yLabel = Text::tr("Sensitivity");
    panel.x = panel.y = {-0.02, 1.02};
    panel.addLine({0, 0}, {1, 1}, {Ink::Muted, 1, Qt::DashLine});
    QPolygonF curve;
    for (std::size_t i = 0; i < roc.curve.size(); i += 1 + roc.curve.size() / mostCurvePoints)
        curve << QPointF(1 - roc.curve[i].specificity, roc.curve[i].sensitivity);
    panel.curves.push_back({curve << QPointF(1, 1), {Ink::Pulse, 1.8}});
    const QPointF best(1 - roc.best.specificity, roc.best.sensitivity);
    panel.dots.push_back({best, Ink::Text, Shape::Diamond, 4});
    panel.labels.push_back({best, cutText(roc.best.cut), Ink::Text, Qt::AlignLeft | Qt::AlignTop, Weight::Bold, 5});
    return panel;
}

QPolygonF staircase(const std::vector<SurvivalStep>& steps, double SurvivalStep::*level)
{
    QPolygonF points{{0, 100}};
    const std::size_t stride = 1 + steps.size() / mostCurvePoints;
    for (std::size_t i = (steps.size() - 1) % stride; i < steps.size(); i += stride)
        points << QPointF(steps[i].time, points.last().y()) << QPointF(steps[i].time, 100 * (steps[i].*level));
    return points;
}

/// The curves, and beneath them the numbers at risk.
std::pair<Panel, Panel> survivalPanels(const Outcomes& outcomes)
{
    const double lastTime = outcomes.cohort.people.back().time;
    Panel numbers = blankPanel(1);
    if (!outcomes.cut || lastTime <= 0)
        return {blankPanel(0), numbers};
    Panel panel;
    panel.title = outcomes.logRankChi2
                      ? Text::tr("Kaplan-Meier, log-rank %1").arg(pText(chiSquaredP(*outcomes.logRankChi2, 1)))
                      : Text::plain("Kaplan-Meier");
    panel.xLabel = columnLabel(outcomes.question.time);
    panel.yLabel = Text::tr("Without the event, %");
    numbers.x = panel.x = Range{0, lastTime}.padded(0.04, 0.04);
    numbers.leftPx = panel.leftPx = 52;
    panel.y = {0, 102};
    numbers.title = Text::tr("Numbers at risk");
    const double decade = std::pow(10, std::floor(std::log10(lastTime / 3)));
    const double step = decade * (lastTime / decade > 15 ? 5 : (lastTime / decade > 6 ? 2 : 1));
    for (std::size_t group = 0; group < 2; ++group) {
        const std::vector<SurvivalStep>& steps = outcomes.curves.at(group);
        if (steps.empty())
            continue;
        const Stroke stroke = groupStrokes.at(group);
        QPolygonF lower = staircase(steps, &SurvivalStep::low);
        std::ranges::reverse(lower);
        panel.areas.push_back({staircase(steps, &SurvivalStep::high) + lower, stroke.ink, 0.18});
        panel.curves.push_back({staircase(steps, &SurvivalStep::share), stroke});
        panel.addLegend({0.03, 0.18 - 0.1 * asReal(group)}, stroke,
                        Text::plain(group == 0 ? "%1 < %2" : "%1 ≥ %2")
                            .arg(columnLabel(outcomes.question.marker))
                            .arg(cutText(*outcomes.cut)));
        for (int tick = 0; tick * step <= lastTime; ++tick) {
            panel.xTicks[tick * step] = cutText(tick * step);
            numbers.labels.push_back({{tick * step, 0.75 - 0.5 * asReal(group)},
                                      QString::number(atRiskAt(steps, tick * step)),
                                      group == 0 ? Ink::Fair : Ink::Supply});
        }
    }
    return {panel, numbers};
}

Panel forestPanel(const Outcomes& outcomes)
{
    struct Row {
        Text name;
        Coefficient logRatio;
        double units;
        bool isMarker;
    };
    std::vector<Row> rows;
    const auto add = [&](const CoxModel& model, std::size_t i, const Text& pattern) {
        const Text name = model.sds[i] > 0 ? Text::tr("%1, for one SD").arg(model.terms[i]) : model.terms[i];
        rows.push_back({pattern.arg(name), model.fit->logRatios[i], model.sds[i] > 0 ? model.sds[i] : 1, i == 0});
    };
    for (const CoxModel& model : outcomes.models) {
        if (model.fit)
            add(model, 0, model.adjusted ? Text::tr("%1, adjusted") : Text::tr("%1, crude"));
    }
    const CoxModel& main = outcomes.mainModel(MarkerForm::Plain);
    for (std::size_t i = 1; main.fit && i < main.terms.size(); ++i)
        add(main, i, Text::plain("%1"));
    if (rows.empty())
        return blankPanel(2);

    Range span{-0.3, 0.3};
    for (const Row& row : rows)
        span = span.with(row.units * row.logRatio.low).with(row.units * row.logRatio.high);
    Panel panel;
    panel.row = 2;
    panel.weight = 0.22 + 0.075 * asReal(rows.size());
    panel.title = Text::tr("Hazard ratios with their 95 % CI");
    panel.showsY = false;
    panel.x = span.padded(1.15, 0.55);
    panel.y = {0.4, asReal(rows.size()) + 0.6};
    const double factor = span.size() > 6 ? 10 : (span.size() > 1.6 ? 2 : 1.25);
    for (auto power = static_cast<int>(span.low / std::log(factor)); power * std::log(factor) <= span.high; ++power)
        panel.xTicks[power * std::log(factor)] =
            Text::number(QString::number(std::pow(factor, power), 'g', 3).toDouble());
    panel.addVertical(0, {Ink::Muted, 1, Qt::DashLine});
    double y = asReal(rows.size());
    for (const Row& row : rows) {
        const Ink ink = row.isMarker ? Ink::Pulse : Ink::Muted;
        panel.labels.push_back({{panel.x.low, y}, row.name, Ink::Text, Qt::AlignRight});
        panel.addLine({row.units * row.logRatio.low, y}, {row.units * row.logRatio.high, y}, {ink, 1.5});
        panel.dots.push_back({{row.units * row.logRatio.value, y}, ink, Shape::Square, 3.5});
        panel.labels.push_back({{panel.x.high, y}, ratioText(row.logRatio, row.units), Ink::Text, Qt::AlignLeft});
        y -= 1;
    }
    return panel;
}

} // namespace

Figure outcomesFigure(const Outcomes& outcomes)
{
    auto [curves, numbers] = survivalPanels(outcomes);
    Panel beside = blankPanel(1);
    beside.weight = numbers.weight = 0.22;
    if (outcomes.cohort.simulated)
        beside.labels.push_back({{0.5, 0.5}, Text::tr("Simulated data"), Ink::Poor, Qt::AlignCenter, Weight::Bold});
    return {rocPanel(outcomes), curves, beside, numbers, forestPanel(outcomes)};
}

} // namespace subendo
