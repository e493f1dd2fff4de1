#include "ui/figures/context_figures.h"

#include "core/exam/runs.h"
#include "core/findings/result_text.h"
#include "core/findings/time_groups.h"
#include "core/indices/pwv_reference.h"
#include "core/quality/interpretation.h"
#include "core/quality/verdicts.h"
#include "core/signal/summaries.h"

namespace subendo {
namespace {

Panel timePanel(const TimeGroups& groups, bool young, const Findings& findings)
{
    const Result& result = *findings.find(groups.id);
    const Interval range = result.range.value_or(Interval{result.value, result.value});
    const auto expected = groups.id == Id::Lvet
                              ? findings.value(Id::LvetExpected)
                              : (groups.id == Id::Pep ? findings.value(Id::PepExpected) : std::nullopt);
    Panel panel;
    panel.title = quantity(groups.id).symbol;
    panel.showsY = false;
    panel.y = {-0.6, 2.9};
    panel.x = Range{range.low, range.high}.with(expected.value_or(result.value));
    for (const auto& [spread, level, ink] : {std::tuple{young ? groups.young : groups.older, 1.0, Ink::Supply},
                                             {*groups.heartFailure, 0.0, Ink::Demand}}) {
        const Range most{spread.mean - z95 * spread.sd, spread.mean + z95 * spread.sd};
        panel.x = panel.x.with(most.low).with(most.high);
        panel.areas.push_back({box(most, {level - 0.25, level + 0.25}), ink, 0.2});
        panel.areas.push_back(
            {box({spread.mean - spread.sd, spread.mean + spread.sd}, {level - 0.25, level + 0.25}), ink, 0.55});
    }
    panel.x = panel.x.padded(0.05, 0.05);
    panel.addLine({result.value, -0.6}, {result.value, 2}, {Ink::Muted, 1, Qt::DotLine});
    panel.addLine({range.low, 2}, {range.high, 2}, {Ink::Text, 1.4});
    panel.dots.push_back({{result.value, 2}, Ink::Text, Shape::Diamond, 4});
    panel.labels.push_back(
        {{result.value, 2}, markedValue(groups.id, result), Ink::Text, Qt::AlignTop, Weight::Normal, 5});
    if (expected)
        panel.dots.push_back({{*expected, 1.48}, Ink::Text, Shape::TriangleDown, 4, Fill::Hollow});
    return panel;
}

Panel overlayOfRuns(Site site, const std::vector<const Recording*>& repeats, const Analysis& analysis,
                    const Findings& findings)
{
    const bool timed =
        std::ranges::all_of(repeats, [&](const Recording* r) { return analysis.site(r->id())->track->timedByEcg; });
    Panel panel;
    panel.title = labelOf(site);
    panel.xLabel = timed ? Text::tr("ms from R") : Text::tr("ms from the foot");
    panel.showsY = false;
    panel.y = {-12, 112};

    for (const Recording* recording : repeats) {
        const MeanBeat& mean = *analysis.site(recording->id())->track->mean;
        const double zeroS = mean.marks[timed ? Landmark::R : Landmark::Foot];
        const Signal beat =
            Scale::through(mean.measures.baseLevel, 0, mean.measures.peakLevel, 100).applied(mean.pulse);
        const Span shown{std::max(beat.startS, zeroS - (timed ? 0 : 0.05)), mean.span().toS};
        panel.x = panel.x.with((shown.fromS - zeroS) * msPerS).with((shown.toS - zeroS) * msPerS);
        constexpr std::array strokes{Stroke{Ink::Pulse, 1.8}, Stroke{Ink::Demand, 1.8, Qt::DashLine},
                                     Stroke{Ink::Ecg, 1.8, Qt::DashDotLine}, Stroke{Ink::Correction, 1.8, Qt::DotLine}};
        Stroke stroke = strokes.at(static_cast<std::size_t>(recording->run - 1) % strokes.size());
        if (!findings.restsOn(recording->id()))
            stroke.ink = Ink::Faint;
        panel.curves.push_back({pointsMs(beat, shown, zeroS), stroke});
    }
    for (std::size_t i = 0; i < repeats.size(); ++i)
        panel.addLegend({0.62, 0.92 - 0.13 * static_cast<double>(i)}, panel.curves[i].stroke,
                        Text::tr("Run %1").arg(repeats[i]->run));
    return panel;
}

} // namespace

Figure pwvFigure(const Exam& exam, const Findings& findings)
{
    const Result* pwv = findings.find(Id::Pwv);
    const CuffReading cuff = exam.cuffAt(Site::Carotid);
    if (pwv == nullptr || !pwv->reference || !exam.ageYears() || !cuff.complete())
        return {};
    const int category = pressureCategory(*cuff.systolicMmhg, *cuff.diastolicMmhg);
    const QStringList categories{"< 120/80", "< 130/85", "< 140/90", "< 160/100", "≥ 160/100"};
    Panel panel;
    panel.title = Text::tr("PWV by age: median and 10th to 90th centile at %1 mmHg").arg(categories[category]);
    panel.xLabel = Text::tr("Age");
    panel.yLabel = "m/s";
    panel.x = {18, std::max(90.0, *exam.ageYears() + 4)};
    panel.y = Range{4, pwvCentiles(pwvAgeBands - 1, category).ninetiethMS}
                  .with(pwv->range ? pwv->range->high : pwv->value)
                  .with(pwv->range ? pwv->range->low : pwv->value)
                  .padded(0.02, 0.1);
    for (int band = 0; band < pwvAgeBands; ++band) {
        const PwvCentiles centiles = pwvCentiles(band, category);
        const Range years{band == 0 ? panel.x.low : 20.0 + 10 * band,
                          band == pwvAgeBands - 1 ? panel.x.high : 30.0 + 10 * band};
        panel.areas.push_back({box(years, {centiles.tenthMS, centiles.ninetiethMS}), Ink::Supply, 0.18});
        panel.addLine({years.low, centiles.medianMS}, {years.high, centiles.medianMS}, {Ink::Supply, 1.5});
    }
    if (pwvHasThreshold(exam, *pwv)) {
        panel.addHorizontal(pwvThresholdMS, {Ink::Muted, 1, Qt::DashLine});
        panel.labels.push_back({{panel.x.low, pwvThresholdMS},
                                Text::tr("Guideline threshold"),
                                Ink::Muted,
                                Qt::AlignRight | Qt::AlignTop});
    }
    if (!isStandardPwv(exam, *pwv)) {
        panel.labels.push_back({{panel.x.low, panel.y.high},
                                Text::tr("Only a guide: the centiles assume 0.8 × the direct distance and tangents."),
                                Ink::Muted,
                                Qt::AlignRight | Qt::AlignBottom});
    }
    const QPointF patient(*exam.ageYears(), pwv->value);
    if (pwv->range)
        panel.addLine({patient.x(), pwv->range->low}, {patient.x(), pwv->range->high}, {Ink::Text, 1.2});
    panel.dots.push_back({patient, Ink::Text, Shape::Diamond, 4.5});
    panel.labels.push_back(
        {patient, valueText(Id::Pwv, *pwv), Ink::Text, Qt::AlignRight, Weight::Bold, 9, Backing::Paper});
    return {panel};
}

Figure timesFigure(const Exam& exam, const Findings& findings)
{
    const bool young = exam.ageYears() < olderFromYears;
    Figure figure;
    for (const TimeGroups& groups : timeGroups) {
        // Without a reference the result is poor, or the age is unknown or too low.
        if (const Result* result = findings.find(groups.id);
            result != nullptr && result->reference && groups.heartFailure)
            figure.push_back(timePanel(groups, young, findings));
    }
    if (figure.empty())
        return {};

    Panel names = blankPanel(0);
    names.y = figure.front().y;
    // The same margins as its neighbours have.
    names.title = " ";
    names.keepsRoomForX = true;
    for (const auto& [level, name] : {std::pair{2.0, Text::tr("This exam")},
                                      {1.0, young ? Text::tr("Healthy, < 45") : Text::tr("Healthy, ≥ 45")},
                                      {0.0, Text::tr("Heart failure")}})
        names.labels.push_back({{0, level}, name, Ink::Text, Qt::AlignRight, Weight::Normal, 0});
    figure.insert(figure.begin(), names);

    Panel key = blankPanel(1);
    key.weight = 0.2;
    key.labels.push_back({{0, 0.5},
                          Text::tr("Bars: mean ± 1 and 1.96 SD (Salvi). ▽ expected at this heart rate (Weissler)."),
                          Ink::Muted,
                          Qt::AlignRight,
                          Weight::Normal,
                          0});
    figure.push_back(key);
    return figure;
}

Figure runsFigure(const Exam& exam, const Analysis& analysis, const Findings& findings)
{
    Figure figure;
    for (const auto& site : namesOf<Site>()) {
        std::vector<const Recording*> repeats = inRunOrder(exam);
        std::erase_if(repeats, [&](const Recording* r) {
            if (r->site != site.value)
                return true;
            const auto& mean = analysis.site(r->id())->track->mean;
            return !mean || mean->measures.height() <= 0;
        });
        if (repeats.size() > 1)
            figure.push_back(overlayOfRuns(site.value, repeats, analysis, findings));
    }
    return figure;
}

} // namespace subendo
