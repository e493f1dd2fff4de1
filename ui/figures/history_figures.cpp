#include "ui/figures/history_figures.h"

#include "core/analysis/analyse.h"
#include "core/text/language.h"
#include "ui/figures/beat_figures.h"

namespace subendo {
namespace {

double dayOf(const Visit& visit)
{
    return static_cast<double>(visit.revision.date.toJulianDay());
}

Panel trendPanel(const std::vector<Visit>& visits, Id id)
{
    Panel panel;
    const QString unit = unitOf(id);
    panel.title = quantity(id).symbol.str() + (unit.isEmpty() ? QString() : ", " + unit);
    const Range days{dayOf(visits.front()), dayOf(visits.back())};
    panel.x = days.size() > 0 ? days.padded(0.22, 0.22) : Range{days.low - 1, days.high + 1};
    for (const Visit* end : {&visits.front(), &visits.back()})
        panel.xTicks[dayOf(*end)] =
            Language::current().locale().toString(end->revision.date, days.size() > 90 ? "MM/yyyy" : "d MMM");
    std::vector<double> levels;
    QPolygonF line;
    for (const Visit& visit : visits) {
        const Result* result = visit.findings.find(id);
        if (result == nullptr)
            continue;
        const QPointF at(dayOf(visit), result->value);
        const bool poor = result->grade == Grade::Poor;

        const Interval range = result->range.value_or(Interval{result->value, result->value});
        levels.insert(levels.end(), {range.low, range.high});
        panel.dots.push_back({at, poor ? Ink::Poor : Ink::Pulse, Shape::Circle, 3, poor ? Fill::Hollow : Fill::Solid});
        panel.addLine({at.x(), range.low}, {at.x(), range.high}, {Ink::Muted, 1});
        if (poor)
            continue;
        // The band runs from the visit that this one is compared with, and is as wide as that comparison's noise.
        if (const Change* change = changeOf(visit.findings, id);
            change != nullptr && change->noise && change->obstacle.isEmpty()) {
            const Range band{change->earlier - *change->noise, change->earlier + *change->noise};
            const double marginDays = 0.03 * panel.x.size();
            panel.areas.push_back({box({static_cast<double>(change->since.toJulianDay()), at.x() + marginDays}, band),
                                   Ink::Supply, 0.17});
            levels.insert(levels.end(), {band.low, band.high});
        }
        line << at;
    }
    panel.curves.push_back({line, {Ink::Pulse, 1.3}});
    // A scale that spans a tenth of the value keeps a trivial change from looking like a large one.
    const double centre = mean(levels);
    panel.y = Range::of(levels).with(0.9 * centre).with(1.1 * centre).padded(0.1, 0.1);
    return panel;
}

} // namespace

std::vector<Id> followedResults(const std::vector<Visit>& visits)
{
    std::vector ids{Id::SevrNew,     Id::SevrOld,       Id::Pwv,        Id::Ict,
                    Id::PepOverLvet, Id::Lvdp,          Id::CentralSbp, Id::SevrInvasive,
                    Id::SevrRadial,  Id::LocalPwvNotch, Id::AlphaMap,   Id::ReflectionMagnitude,
                    Id::SevrOxygen,  Id::SevrLvMass,    Id::Imt,        Id::PeripheralSbp};
    std::erase_if(ids, [&](Id id) {
        return std::ranges::none_of(visits, [id](const Visit& v) {
            return v.findings.results.contains(id) &&
                   (id != Id::PeripheralSbp || !v.findings.results.contains(Id::CentralSbp));
        });
    });
    return ids;
}

Figure trendFigure(const std::vector<Visit>& visits, int panelsPerRow)
{
    Figure figure;
    for (const Id id : followedResults(visits)) {
        figure.push_back(trendPanel(visits, id));
        figure.back().row = (static_cast<int>(figure.size()) - 1) / panelsPerRow;
    }
    while (std::ssize(figure) > panelsPerRow && std::ssize(figure) % panelsPerRow != 0) {
        figure.push_back(blankPanel(figure.back().row));
    }
    return figure;
}

Text trendLegend()
{
    return Text::tr(
        "Vertical lines are 95 % ranges. A point inside the band differs from the visit before by no more than noise. "
        "There is no band between visits that were measured differently. Hollow points are poor results.");
}

Figure overlayFigure(const std::vector<StoredExam>& exams)
{
    struct Curve {
        Signal beat;
        bool calibrated;
        QString name;
    };
    std::vector<Curve> curves;
    for (const StoredExam& stored : exams) {
        const Analysis analysis = analyse(stored.exam);
        const Site site = analysis.centralSite.value_or(
            stored.exam.recordings.empty() ? Site::Carotid : stored.exam.recordings.front().site);
        if (const Track* track = analysis.usable(site)) {
            const auto scale = analysis.site(site)->scale;
            curves.push_back({slice(scale.value_or(Scale{}).applied(track->mean->pulse), track->mean->span()),
                              scale.has_value(), visitLabel(stored.revision) + ", " + labelOf(site).str()});
        }
    }
    if (curves.empty())
        return {};
    const bool inMmhg = std::ranges::all_of(curves, &Curve::calibrated);
    Panel panel;
    panel.title = Text::tr("Mean beats");
    panel.xLabel = Text::tr("ms from the foot");
    panel.yLabel = inMmhg ? Text::plain("mmHg") : Text::tr("% of the pulse height");
    std::vector<double> levels;
    for (Curve& curve : curves) {
        if (const Range own = Range::of(curve.beat.samples); !inMmhg)
            curve.beat = Scale::through(own.low, 0, own.high, 100).applied(curve.beat);
        levels.insert(levels.end(), curve.beat.samples.begin(), curve.beat.samples.end());
        panel.x = panel.x.with(curve.beat.span().lengthS() * msPerS);
    }
    panel.y = Range::of(levels).padded(0.05, 0.3);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Stroke stroke = i + 1 == curves.size() ? Stroke{Ink::Pulse, 2} : Stroke{Ink::Demand, 1.8, Qt::DashLine};

        panel.curves.push_back({pointsMs(curves[i].beat, curves[i].beat.span(), curves[i].beat.startS), stroke});
        panel.addLegend({0.4, 0.94 - 0.1 * static_cast<double>(i)}, stroke, curves[i].name);
    }
    return {panel};
}

Figure agreementFigure(const Pairs& pairs, const QString& firstName, const QString& secondName)
{
    const Agreement agreement = pairs.agreement();
    Panel scatter;
    Panel blandAltman;
    std::vector<double> means;
    std::vector<double> gaps{agreement.lowerLimit.low, agreement.upperLimit.high, 0};
    const double radius = pairs.first.size() > 200 ? 1.2 : 2.5;
    for (std::size_t i = 0; i < pairs.first.size(); ++i) {
        means.push_back((pairs.first[i] + pairs.second[i]) / 2);
        gaps.push_back(pairs.first[i] - pairs.second[i]);
        scatter.dots.push_back({{pairs.second[i], pairs.first[i]}, Ink::Pulse, Shape::Circle, radius});
        blandAltman.dots.push_back({{means.back(), gaps.back()}, Ink::Pulse, Shape::Circle, radius});
    }
    const Range first = Range::of(pairs.first);
    scatter.title = Text::tr("Lines of equality (dashed) and of regression");
    scatter.x = scatter.y = Range::of(pairs.second).with(first.low).with(first.high).padded(0.06, 0.06);
    scatter.xLabel = secondName;
    scatter.yLabel = firstName;
    scatter.addLine({scatter.x.low, scatter.x.low}, {scatter.x.high, scatter.x.high}, {Ink::Muted, 1, Qt::DashLine});
    if (const auto line = pairs.regressionLine())
        scatter.addLine({scatter.x.low, line->at(scatter.x.low)}, {scatter.x.high, line->at(scatter.x.high)},
                        {Ink::Supply, 1.4});
    blandAltman.title = Text::tr("Bland-Altman, with 95 % confidence bands");
    blandAltman.x = Range::of(means).padded(0.06, 0.2);
    blandAltman.y = Range::of(gaps).padded(0.1, 0.1);
    blandAltman.xLabel = Text::tr("Mean of the two");
    blandAltman.yLabel = Text::tr("First minus second");
    for (const Estimate* line : {&agreement.lowerLimit, &agreement.upperLimit, &agreement.bias}) {
        const bool bias = line == &agreement.bias;
        blandAltman.areas.push_back(
            {box(blandAltman.x, {line->low, line->high}), bias ? Ink::Supply : Ink::Muted, 0.16});
        blandAltman.addHorizontal(line->value, {Ink::Text, 1.2, bias ? Qt::SolidLine : Qt::DashLine});
        blandAltman.labels.push_back(
            {{blandAltman.x.high, line->value}, Text::number(line->value, 2), Ink::Text, Qt::AlignLeft | Qt::AlignTop});
    }
    return {scatter, blandAltman};
}

} // namespace subendo
