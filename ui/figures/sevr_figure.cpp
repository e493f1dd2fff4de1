#include "core/findings/result_text.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/result_figures.h"

namespace subendo {
namespace {

// Demand is the darker of the two, so that they differ in greyscale too.
constexpr double demandStrength = 0.55;
constexpr double supplyStrength = 0.2;

struct Times {
    double footMs;
    double notchMs;
    double endMs;
};

Times timesOf(const MeanBeat& mean, double zeroS)
{
    return {(mean.span().fromS - zeroS) * msPerS, (mean.marks[Landmark::Notch] - zeroS) * msPerS,
            (mean.span().toS - zeroS) * msPerS};
}

QString signedPoints(double points)
{
    return Text::number(points, 0).str().replace('-', u'−');
}

Panel beatPanel(const Signal& pressure, const MeanBeat& mean, const Findings& findings, Id id)
{
    Panel panel;

    panel.title = titled(findings, id);

    panel.x = {-findings.value(Id::Ict).value_or(0) - 25, mean.cycle.lengthS * msPerS + 10};
    panel.y = {0, 1.08 * Range::of(pressure.samples).high};
    panel.xLabel = id == Id::SevrOld ? Text::tr("ms from the foot").str() : "ms";
    panel.yLabel = "mmHg";
    // The two stand side by side on one scale, and are as wide as each other.
    panel.showsY = id == Id::SevrOld;
    if (!panel.showsY)
        panel.leftPx = 45;
    panel.weight = 2.1;
    return panel;
}

void finishBeatPanel(Panel& panel, const Signal& pressure, const MeanBeat& mean, double supplyShare)
{
    const Times at = timesOf(mean, mean.span().fromS);
    const double level = 0.64 * pressure.at(mean.span().fromS);
    panel.curves.push_back({pointsMs(pressure, mean.span(), mean.span().fromS), {Ink::Pulse, 2}});
    panel.labels.push_back(
        {{at.notchMs / 2, level}, "SPTI\n" + Text::tr("demand").str(), Ink::Text, Qt::AlignCenter, Weight::Bold});
    panel.labels.push_back({{std::lerp(at.notchMs, at.endMs, supplyShare), level},
                            "DPTI\n" + Text::tr("supply").str(),
                            Ink::Text,
                            Qt::AlignCenter,
                            Weight::Bold});
}

void nameNewAreas(Panel& panel, const Signal& pressure, const MeanBeat& mean, const Findings& findings)
{
    const Times at = timesOf(mean, mean.span().fromS);
    const double ictMs = *findings.value(Id::Ict);
    const double lvdpMmhg = *findings.value(Id::Lvdp);
    const auto name = [&](Id id) { return markedLabel(quantity(id).symbol, id, findings.find(id)).str(); };
    const double dbpMmhg = pressure.at(mean.span().fromS);
    panel.labels.push_back({{0, dbpMmhg}, name(Id::Ict), Ink::Text, Qt::AlignLeft | Qt::AlignTop});
    panel.labels.push_back({{at.notchMs + 0.22 * *findings.value(Id::Irt), 0.8 * *findings.value(Id::Esbp)},
                            name(Id::Irt),
                            Ink::Text,
                            Qt::AlignRight});
    panel.labels.push_back({{(at.notchMs + *findings.value(Id::Irt) + at.endMs - ictMs) / 2, lvdpMmhg / 2},
                            name(Id::Lvdp),
                            Ink::Text,
                            Qt::AlignCenter,
                            Weight::Normal,
                            0,
                            Backing::Paper});
}

Panel stepsPanel(const Findings& findings)
{
    const double old = *findings.value(Id::SevrOld);
    Panel panel;
    panel.row = 1;
    panel.weight = 1.2;
    panel.title = Text::tr("From the old method to the new, in points");
    panel.x = {-0.6, 4.6};
    panel.y = {0, 1.32 * std::max(old, findings.value(Id::SevrInvasive).value_or(0))};
    panel.showsY = false;
    int column = 0;
    const auto addBar = [&](Range y, const QString& tick, const QString& text, Hatch hatch) {
        const double x = column++;
        panel.areas.push_back({box({x - 0.3, x + 0.3}, y), hatch == Hatch::None ? Ink::Pulse : Ink::Muted,
                               hatch == Hatch::None ? 0.75 : 0.2, hatch});
        panel.labels.push_back(
            {{x, y.high}, text, Ink::Text, Qt::AlignTop, hatch == Hatch::None ? Weight::Bold : Weight::Normal});
        panel.xTicks[x] = tick;
    };
    const auto addTotal = [&](Id id) {
        const Text tick = id == Id::SevrInvasive
                              ? groupLabel(Group::Invasive)
                              : (id == Id::SevrOld ? Text::tr("Old method") : Text::tr("New method"));
        addBar({0, *findings.value(id)}, tick, formatted(id, *findings.value(id)), Hatch::None);
    };
    addTotal(Id::SevrOld);
    double level = old;
    for (const auto& [step, cause, hatch] : {std::tuple{Id::StepLvdp, Id::Lvdp, Hatch::Level},
                                             {Id::StepIct, Id::Ict, Hatch::Rising},
                                             {Id::StepIrt, Id::Irt, Hatch::Falling}}) {
        const double points = *findings.value(step);
        panel.addLine({column - 0.7, level}, {column - 0.3, level}, {Ink::Muted, 0});
        const Result& result = *findings.find(cause);
        addBar({level + points, level}, markedLabel(quantity(cause).symbol, cause, &result), signedPoints(points),
               hatch);
        level += points;
    }
    panel.addLine({column - 0.7, level}, {column - 0.3, level}, {Ink::Muted, 0});
    addTotal(Id::SevrNew);
    if (findings.value(Id::SevrInvasive)) {
        addTotal(Id::SevrInvasive);
        panel.x.high += 1;
    }
    return panel;
}

} // namespace

void addOldAreas(Panel& panel, const Signal& pressure, const MeanBeat& mean, double zeroS)
{
    const double notchS = mean.marks[Landmark::Notch];
    const double floor = std::max(0.0, panel.y.low);
    panel.areas.push_back(
        {downTo(pointsMs(pressure, {mean.span().fromS, notchS}, zeroS), floor), Ink::Demand, demandStrength});
    panel.areas.push_back(
        {downTo(pointsMs(pressure, {notchS, mean.span().toS}, zeroS), floor), Ink::Supply, supplyStrength});
}

void addNewAreas(Panel& panel, const Signal& pressure, const MeanBeat& mean, double zeroS, const Findings& findings)
{
    addOldAreas(panel, pressure, mean, zeroS);
    const Times at = timesOf(mean, zeroS);
    const double ictMs = *findings.value(Id::Ict);
    const double irtMs = *findings.value(Id::Irt);
    const double lvdp = *findings.value(Id::Lvdp);
    const double dbp = *findings.value(Id::CentralDbp);
    const double esbp = *findings.value(Id::Esbp);
    panel.areas.push_back(
        {QPolygonF{{at.footMs - ictMs, 0}, {at.footMs - ictMs, lvdp}, {at.footMs, dbp}, {at.footMs, 0}}, Ink::Demand,
         0.3, Hatch::Rising});
    panel.areas.push_back({box({at.notchMs, at.endMs}, {0, lvdp}), Ink::Muted, 0.04, Hatch::Level});
    panel.areas.push_back({QPolygonF{{at.notchMs, lvdp}, {at.notchMs, esbp}, {at.notchMs + irtMs, lvdp}}, Ink::Muted,
                           0.04, Hatch::Falling});
    panel.areas.push_back(
        {QPolygonF{{at.endMs - ictMs, lvdp}, {at.endMs, dbp}, {at.endMs, lvdp}}, Ink::Muted, 0.04, Hatch::Rising});
    const Stroke ventricle{Ink::Pulse, 1.1, Qt::DashLine};
    panel.addLine({at.footMs - ictMs, lvdp}, {at.footMs, dbp}, ventricle);
    panel.curves.push_back(
        {QPolygonF{{at.notchMs, esbp}, {at.notchMs + irtMs, lvdp}, {at.endMs - ictMs, lvdp}, {at.endMs, dbp}},
         ventricle});
}

Figure sevrFigure(const Analysis& analysis, const Findings& findings)
{
    if (!findings.value(Id::SevrOld) || !analysis.sheet.has(Id::SevrOld))
        return {};
    const SiteAnalysis& site = *analysis.site(*analysis.centralSite);
    const MeanBeat& mean = *site.track->mean;
    const Signal pressure = site.scale->applied(mean.pulse);
    Figure figure{beatPanel(pressure, mean, findings, Id::SevrOld), beatPanel(pressure, mean, findings, Id::SevrNew)};
    addOldAreas(figure[0], pressure, mean, mean.span().fromS);
    finishBeatPanel(figure[0], pressure, mean, 0.5);
    if (findings.runs.size() > 1)
        figure[0].xLabel = Text::tr("ms from the foot, run %1").arg(analysis.run);
    if (!findings.value(Id::SevrNew)) {
        figure.pop_back();
        return figure;
    }
    addNewAreas(figure[1], pressure, mean, mean.span().fromS, findings);
    finishBeatPanel(figure[1], pressure, mean, 0.52);
    nameNewAreas(figure[1], pressure, mean, findings);
    figure.push_back(stepsPanel(findings));
    return figure;
}

} // namespace subendo
