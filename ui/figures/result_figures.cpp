#include "ui/figures/result_figures.h"

#include "core/exam/runs.h"
#include "core/findings/result_text.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/context_figures.h"

#include <cmath>

namespace subendo {
namespace {

Figure rangeFigure(const Findings& findings)
{
    constexpr std::size_t mostRows = 8;
    const auto id = findings.leadingRange();
    if (!id)
        return {};
    const Result& result = *findings.find(*id);
    const auto parts = std::span(result.rangeParts).first(std::min(mostRows, result.rangeParts.size()));
    const double largest = parts.front().halfWidth;
    Panel panel;
    panel.title = Text::tr("What the range is made of: %1")
                      .arg(Text::plain("%1 %2").arg(quantity(*id).symbol).arg(rangeText(*id, result)));
    panel.x = {-0.95 * largest, 1.25 * largest};
    panel.y = {0, static_cast<double>(mostRows) + 1};
    panel.showsX = panel.showsY = false;
    double y = panel.y.high - 0.5;
    for (const RangePart& part : parts) {
        const bool named = part.source == result.narrowedBy;
        panel.labels.push_back({{panel.x.low, y},
                                labelOf(part.source),
                                Ink::Text,
                                Qt::AlignRight,
                                named ? Weight::Bold : Weight::Normal,
                                0});
        panel.areas.push_back({box({0, part.halfWidth}, {y - 0.3, y + 0.3}), Ink::Supply, named ? 0.9 : 0.45});
        panel.labels.push_back({{part.halfWidth, y}, halfWidthText(*id, part.halfWidth), Ink::Muted, Qt::AlignRight});
        y -= 1;
    }
    panel.labels.push_back({{panel.x.low, y},
                            Text::tr("The parts add as squares. Dark: where a measurement would help most."),
                            Ink::Muted,
                            Qt::AlignRight,
                            Weight::Normal,
                            0});
    return {panel};
}

Figure sensitivityFigure(const Findings& findings)
{
    if (findings.sensitivities.empty())
        return {};
    Panel panel;
    panel.title = Text::tr("How far the new SEVR would move, in points");
    double reach = 1;
    for (const Sensitivity& row : findings.sensitivities)
        reach = std::max({reach, std::abs(row.whenLower), std::abs(row.whenHigher)});
    panel.x = {-3.3 * reach, 1.5 * reach};
    panel.y = {0, static_cast<double>(findings.sensitivities.size()) + 0.8};
    panel.showsX = panel.showsY = false;
    double y = panel.y.high - 0.5;
    for (const Sensitivity& row : findings.sensitivities) {
        panel.labels.push_back({{panel.x.low, y}, row.label, Ink::Text, Qt::AlignRight, Weight::Normal, 0});
        for (const auto& [points, strength] : {std::pair{row.whenLower, 0.3}, {row.whenHigher, 0.85}}) {
            panel.areas.push_back({box({0, points}, {y - 0.3, y + 0.3}), Ink::Supply, strength});
            if (row.whenLower * row.whenHigher < 0 ||
                std::abs(points) >= std::max(std::abs(row.whenLower), std::abs(row.whenHigher)))
                panel.labels.push_back({{points, y},
                                        (points > 0 ? "+" : "") + Text::number(points, 1).str(),
                                        Ink::Muted,
                                        points < 0 ? Qt::AlignLeft : Qt::AlignRight});
        }
        y -= 1;
    }
    panel.addLine({0, 0.8}, {0, panel.y.high}, {Ink::Muted, 0});
    panel.labels.push_back({{panel.x.high, 0.35},
                            Text::tr("Light: if the true value is lower. Dark: if it is higher."),
                            Ink::Muted,
                            Qt::AlignLeft});
    return {panel};
}

Figure invasiveFigure(const Analysis& analysis, const Findings& findings)
{
    if (!analysis.invasive)
        return {};
    const InvasiveCycle& cycle = *analysis.invasive;
    const double zeroS = cycle.contractionS;
    const auto ms = [&](double timeS) { return (timeS - zeroS) * msPerS; };
    Panel panel;
    panel.title = titled(findings, Id::SevrInvasive) + "      " + titled(findings, Id::SevrNew) + "      " +
                  titled(findings, Id::SevrOld);
    panel.xLabel = Text::tr("ms from the start of contraction");
    panel.yLabel = "mmHg";
    panel.x = {ms(cycle.aorta.startS), ms(cycle.aorta.endS())};
    panel.y = Range::of(cycle.ventricle.samples).with(0).with(Range::of(cycle.aorta.samples).high).padded(0, 0.08);
    const Span diastole{cycle.closureS, cycle.openingS + cycle.lengthS};
    QPolygonF supply = pointsMs(cycle.ventricle, diastole, zeroS);
    std::ranges::reverse(supply);
    panel.areas.push_back({supply + pointsMs(cycle.aorta, diastole, zeroS), Ink::Supply, 0.2});
    panel.areas.push_back({downTo(pointsMs(cycle.ventricle, {zeroS, cycle.closureS}, zeroS), 0), Ink::Demand, 0.55});
    panel.curves.push_back({pointsMs(cycle.aorta, cycle.aorta.span(), zeroS), {Ink::Pulse, 2}});
    panel.curves.push_back({pointsMs(cycle.ventricle, cycle.ventricle.span(), zeroS), {Ink::Text, 1.3, Qt::DashLine}});
    for (const double timeS : {cycle.contractionS, cycle.openingS, cycle.fillingS})
        panel.dots.push_back({{ms(timeS), cycle.ventricle.at(timeS)}});
    panel.dots.push_back({{ms(cycle.closureS), cycle.aorta.at(cycle.closureS)}, Ink::Text, Shape::Diamond});
    const double middleS = (cycle.fillingS + zeroS + cycle.lengthS) / 2;
    panel.labels.push_back({{ms((cycle.openingS + cycle.closureS) / 2), panel.yAt(0.4)},
                            "SPTI",
                            Ink::Text,
                            Qt::AlignCenter,
                            Weight::Bold});
    panel.labels.push_back({{ms(middleS), panel.yAt(0.45)}, "DPTI", Ink::Text, Qt::AlignCenter, Weight::Bold});
    panel.labels.push_back(
        {{ms(middleS), cycle.aorta.at(middleS)}, labelOf(Site::Aorta), Ink::Pulse, Qt::AlignTop | Qt::AlignRight});
    panel.labels.push_back({{ms(middleS), cycle.ventricle.at(middleS)},
                            labelOf(Site::LeftVentricle),
                            Ink::Text,
                            Qt::AlignTop,
                            Weight::Normal,
                            6});
    return {panel};
}

Figure radialFigure(const Analysis& analysis, const Findings& findings)
{
    if (!analysis.sheet.has(Id::SevrRadial))
        return {};
    const SiteAnalysis& site = *analysis.site(Site::Radial);
    Panel panel = meanBeatPanel(Site::Radial, site, Unit::Mmhg, false);
    panel.title = titled(findings, Id::SevrRadial);
    panel.y.low = 0;
    const MeanBeat& mean = *site.track->mean;
    addOldAreas(panel, site.scale->applied(mean.pulse), mean, 0);
    const double notchS = mean.marks[Landmark::Notch];
    panel.labels.push_back(
        {{(mean.span().fromS + notchS) * 500, panel.yAt(0.25)}, "SPTI", Ink::Text, Qt::AlignCenter, Weight::Bold});
    panel.labels.push_back(
        {{(mean.span().toS + notchS) * 500, panel.yAt(0.25)}, "DPTI", Ink::Text, Qt::AlignCenter, Weight::Bold});
    return {panel};
}

Figure centralFigure(const Analysis& analysis, const Findings& findings)
{
    if (!analysis.fromArm)
        return {};
    const auto& [armSite, central] = *analysis.fromArm;
    Panel panel;
    panel.title = titled(findings, Id::PeripheralSbp) +
                  (findings.value(Id::CentralSbp) ? "      " + titled(findings, Id::CentralSbp) : QString());
    panel.xLabel = Text::tr("ms from the foot");
    panel.yLabel = "mmHg";
    panel.x = {0, central.endS() * msPerS};
    panel.y = Range::of(central.samples);
    std::vector<Text> names;
    for (const auto& [site, stroke] : {std::pair{std::optional(armSite), Stroke{Ink::Muted, 1.5}},
                                       {analysis.centralSite, Stroke{Ink::Demand, 1.6, Qt::DashLine}}}) {
        if (!site || analysis.usable(*site) == nullptr || !analysis.site(*site)->scale)
            continue;
        const MeanBeat& mean = *analysis.usable(*site)->mean;
        const Signal beat = analysis.site(*site)->scale->applied(mean.pulse);
        panel.y = panel.y.with(Range::of(beat.samples).low).with(Range::of(beat.samples).high);
        panel.curves.push_back({pointsMs(beat, mean.span(), mean.span().fromS), stroke});
        names.push_back(labelOf(*site));
    }
    panel.curves.push_back({pointsMs(central, central.span()), {Ink::Pulse, 2.2}});
    names.push_back(Text::tr("Central, estimated"));
    panel.y = panel.y.padded(0.06, 0.08);
    for (std::size_t i = 0; i < names.size(); ++i)
        panel.addLegend({0.62, 0.92 - 0.11 * asReal(i)}, panel.curves[i].stroke, names[i]);
    return {panel};
}

Figure wavesFigure(const Analysis& analysis, const Findings& findings)
{
    if (!analysis.waves)
        return {};
    const SeparatedWaves& waves = *analysis.waves;
    Signal sum = waves.forward;
    for (std::size_t i = 0; i < sum.size(); ++i)
        sum.samples[i] += waves.backward.samples[i];
    Panel panel;
    panel.title = groupLabel(Group::Waves).str() + ":  " + titled(findings, Id::ReflectionMagnitude);
    panel.xLabel = Text::tr("ms from the foot");
    panel.yLabel = Text::tr("mmHg above the foot");
    panel.x = {0, sum.span().lengthS() * msPerS};
    panel.y = Range::of(sum.samples).with(Range::of(waves.backward.samples).low).padded(0.05, 0.15);
    double share = 0.92;
    for (const auto& [wave, stroke, name] :
         {std::tuple<const Signal*, Stroke, Text>{&sum, {Ink::Pulse, 2}, Text::tr("Measured")},
          {&waves.forward, {Ink::Demand, 1.6, Qt::DashLine}, quantity(Id::ForwardWave).label},
          {&waves.backward, {Ink::Supply, 1.8, Qt::DotLine}, quantity(Id::BackwardWave).label}}) {
        panel.curves.push_back({pointsMs(*wave, sum.span(), sum.startS), stroke});
        panel.addLegend({0.67, share}, stroke, name);
        share -= 0.11;
    }
    return {panel};
}

Figure localPwvFigure(const Analysis& analysis, const Findings& findings)
{
    Figure fits;
    Figure residuals;
    for (const auto& [member, id] :
         {std::pair{&LocalStiffness::notch, Id::LocalPwvNotch}, {&LocalStiffness::foot, Id::LocalPwvFoot}}) {
        if (!analysis.local || !((*analysis.local).*member).valueMS)
            continue;
        const LocalPwv& pwv = (*analysis.local).*member;
        Panel& fit = fits.emplace_back();
        Panel& residual = residuals.emplace_back();
        fit.x = residual.x = Range::of(pwv.positionsMm).padded(0.05, 0.05);
        fit.y = residual.y = {0, 0};
        for (const std::vector<double>& timesMs :
             std::span(pwv.timesMs).first(std::min<std::size_t>(pwv.timesMs.size(), 40))) {
            for (std::size_t line = 0; line < timesMs.size(); ++line) {
                const double x = pwv.positionsMm[line];
                const double off = timesMs[line] - pwv.pooled.at(x);
                fit.dots.push_back({{x, timesMs[line]}, Ink::Supply, Shape::Circle, 1.2});
                residual.dots.push_back({{x, off}, Ink::Supply, Shape::Circle, 1.2});
                fit.y = fit.y.with(timesMs[line]);
                residual.y = residual.y.with(off).with(-off);
            }
        }
        fit.y = fit.y.padded(0.1, 0.1);
        residual.y = residual.y.padded(0.15, 0.15);
        fit.title = titled(findings, id);
        fit.yLabel = "ms";
        fit.showsX = false;
        fit.weight = 1.2;
        fit.addLine({fit.x.low, pwv.pooled.at(fit.x.low)}, {fit.x.high, pwv.pooled.at(fit.x.high)}, {Ink::Text, 1.3});
        fit.labels.push_back({{fit.x.low, fit.y.high},
                              Text::tr("%1 beats, r² = %2").arg(pwv.timesMs.size()).arg(pwv.pooled.rSquared, 2),
                              Ink::Muted,
                              Qt::AlignRight | Qt::AlignBottom});
        residual.row = 1;
        residual.xLabel = Text::tr("mm along the artery");
        residual.yLabel = Text::tr("Residual");
        residual.addHorizontal(0, {Ink::Text, 1});
    }
    fits.insert(fits.end(), residuals.begin(), residuals.end());
    return fits;
}

Figure loopFigure(const Analysis& analysis)
{
    if (!analysis.local || !analysis.local->fits)
        return {};
    const PressureAreaFits& fits = *analysis.local->fits;
    Panel panel;
    panel.title = Text::tr("Pressure-area loop; dashed: one exponential, dotted: two");
    panel.xLabel = "mm²";
    panel.yLabel = "mmHg";
    const Range areas = Range::of(fits.areasMm2);
    panel.x = areas.padded(0.05, 0.05);
    panel.y = Range::of(fits.pressuresMmhg).padded(0.1, 0.1);
    QPolygonF loop;
    for (std::size_t i = 0; i <= fits.areasMm2.size(); ++i)
        loop << QPointF(fits.areasMm2[i % fits.areasMm2.size()], fits.pressuresMmhg[i % fits.areasMm2.size()]);
    panel.curves.push_back({loop, {Ink::Pulse, 1.3}});
    const auto addModel = [&](const WallModel& model, Stroke stroke) {
        QPolygonF curve;
        for (int step = 0; step <= 50; ++step) {
            const double areaMm2 = std::lerp(areas.low, areas.high, step / 50.0);
            curve << QPointF(areaMm2, model.pressureMmhg(areaMm2));
        }
        panel.curves.push_back({curve, stroke});
    };
    addModel(fits.single.model, {Ink::Demand, 1.8, Qt::DashLine});
    if (fits.dual)
        addModel(fits.dual->model, {Ink::Supply, 2.2, Qt::DotLine});
    return {panel};
}

} // namespace

QString titled(const Findings& findings, Id id)
{
    const Result* result = findings.find(id);
    if (result == nullptr)
        return quantity(id).symbol.str() + "  –";
    const QString title = quantity(id).symbol.str() + "  " + markedValue(id, *result).str();
    return result->grade == Grade::Poor ? title + " – " + Text::tr("Not reliable").str() : title;
}

Figure wallsFigure(const MMode& picture)
{
    const std::size_t columns = picture.nearMm.size();
    Panel panel;
    panel.title = Text::tr("Echoes and walls of line %1").arg(picture.line + 1);
    panel.xLabel = "s";
    panel.yLabel = Text::tr("Depth, mm");
    panel.x = {0, picture.lengthS};
    panel.y = {0, picture.depthMm};
    panel.yPointsDown = true;
    panel.picture = QImage(static_cast<int>(columns), static_cast<int>(picture.rows), QImage::Format_Grayscale8);
    for (std::size_t i = 0; i < picture.grey.size(); ++i)
        panel.picture.scanLine(static_cast<int>(i % picture.rows))[i / picture.rows] = picture.grey[i];
    for (const std::vector<double>* wall : {&picture.nearMm, &picture.farMm}) {
        QPolygonF curve;
        for (std::size_t i = 0; i < columns; ++i)
            curve << QPointF(picture.lengthS * (asReal(i) + 0.5) / asReal(columns), (*wall)[i]);
        panel.curves.push_back({curve, {Ink::Demand, 1.6}});
    }
    return {panel};
}

std::vector<NamedFigure> resultFigures(const Exam& exam, const Analysis& analysis, const Findings& findings)
{
    using enum FigureRole;
    const Exam shown = examOfRun(exam, analysis.run);
    const Recording* artery = shown.recording(Site::CarotidDiameter);
    const Figure central = centralFigure(analysis, findings);
    return {
        {"invasive", Method, quantity(Id::SevrInvasive).label, invasiveFigure(analysis, findings), 260},
        {"radial", Method, quantity(Id::SevrRadial).label, radialFigure(analysis, findings), 260},
        {"local_pwv", Method, groupLabel(Group::Local), localPwvFigure(analysis, findings), 280},
        {"walls", Method, Text::tr("Walls"),
         artery != nullptr && artery->traces.picture ? wallsFigure(*artery->traces.picture) : Figure(), 240},
        {"central", Method, groupLabel(Group::Peripheral), analysis.centralSite ? Figure() : central, 240},
        {"loop", Method, groupLabel(Group::PressureArea), loopFigure(analysis), 240},
        {"shape", Method, Text::tr("Mean beat with landmarks"), shapeFigure(exam, analysis, findings), 300},
        {"runs", Runs, Text::tr("The runs' mean beats"), runsFigure(exam, analysis, findings), 190},
        {"pwv", Context, quantity(Id::Pwv).label, pwvFigure(shown, findings), 210},
        {"times", Context, groupLabel(Group::Timing), timesFigure(shown, findings), 160},
        {"central_compared", Extra, groupLabel(Group::Peripheral), analysis.centralSite ? central : Figure(), 220},
        {"waves", Extra, groupLabel(Group::Waves), wavesFigure(analysis, findings), 220},
        {"range", Doubt, Text::tr("95 % range"), rangeFigure(findings), 200},
        {"sensitivity", Doubt, Text::tr("How far the new SEVR would move, in points"), sensitivityFigure(findings),
         150},
    };
}

} // namespace subendo
