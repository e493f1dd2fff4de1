#include "ui/report/report_pages.h"

#include "core/exam/runs.h"
#include "core/findings/result_text.h"
#include "core/findings/runs_table.h"
#include "core/text/version.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/history_figures.h"
#include "ui/figures/result_figures.h"

namespace subendo {
namespace {

constexpr PageFlow::Style small{.sizePx = 9};
constexpr PageFlow::Style smallMuted{.sizePx = 9, .ink = Ink::Muted};

Text correctionsOf(const Recording& recording)
{
    const Corrections& corrections = recording.corrections;
    std::vector<Text> parts;
    for (const Landmark landmark : allLandmarks) {
        const Text name = labelOf(landmark, recording.site);
        if (const double shiftMs = corrections.shiftMs(landmark, std::nullopt); shiftMs != 0)
            parts.push_back(Text::tr("%1 moved by %2 ms on all beats").arg(name).arg(shiftMs, 1));
        if (const auto single = std::ranges::count_if(
                corrections.shifts, [&](const Shift& s) { return s.landmark == landmark && s.beatS; }))
            parts.push_back(Text::tr("%1 moved on single beats: %2").arg(name).arg(single));
    }
    for (const auto& [count, text] : {std::pair{corrections.addedS.size(), Text::tr("beats added: %1")},
                                      {corrections.deletedS.size(), Text::tr("beats deleted: %1")},
                                      {corrections.excludedS.size(), Text::tr("beats excluded: %1")},
                                      {corrections.restoredS.size(), Text::tr("beats restored: %1")},
                                      {corrections.excludedStretches.size(), Text::tr("stretches excluded: %1")}}) {
        if (count > 0)
            parts.push_back(text.arg(count));
    }
    if (const auto placed = std::ranges::count(recording.walls, true, &LineWalls::byHand))
        parts.push_back(Text::tr("lines with walls placed: %1").arg(placed));
    if (corrections.flipEcg)
        parts.push_back(Text::tr("ECG flipped"));
    return parts.empty() ? Text::tr("No corrections by hand.")
                         : Text::tr("Corrected by hand: %1.").arg(joined(parts, "; "));
}

QString captionOf(const Report& report, const Recording& recording)
{
    QStringList lines{correctionsOf(recording), recording.confirmedBy.isEmpty() ? Text::tr("Landmarks not confirmed.")
                                                                                : Text::tr("Landmarks confirmed.")};
    if (!report.findings.restsOn(recording.id()))
        lines.prepend(Text::tr("Left out of the results."));
    if (recording.cuff.complete())
        lines << Text::plain("%1: %2/%3 mmHg")
                     .arg(Text::tr("Cuff pressure"))
                     .arg(*recording.cuff.systolicMmhg, 0)
                     .arg(*recording.cuff.diastolicMmhg, 0);
    if (const RecordingQuality* quality = report.findings.quality(recording.id())) {
        for (const QualityFigure& figure : quality->figures)
            lines << Text::plain("%1: %2").arg(figure.label).arg(figure.shown).str() +
                         (figure.grade == Grade::Good ? QString() : ' ' + signOf(figure.grade));
    }
    return lines.join('\n');
}

Figure siteFigure(const Report& report, const Recording& recording)
{
    Figure figure = beatsFigure(report.exam, report.analysis, report.findings, {recording.id()});
    for (Panel& panel : figure) {
        for (Panel::Dot& dot : panel.dots)
            dot.radius *= 0.65;
        for (Panel::Label& label : panel.labels)
            label.gapPx = 4;
    }
    return figure;
}

void writeSites(PageFlow& flow, const Report& report)
{
    constexpr double plotPx = 240;
    std::vector<Recording> recordings = report.exam.recordings;
    std::ranges::stable_sort(recordings, {}, &Recording::run);
    const std::size_t across = recordings.size() == 4 ? 2 : std::clamp<std::size_t>(recordings.size(), 2, 3);
    const double widthPx = flow.body().width() / static_cast<double>(across);
    flow.need(plotPx + 160);
    flow.heading(Text::tr("Beats and landmarks"));
    for (std::size_t first = 0; first < recordings.size(); first += across) {
        const auto row = std::span(recordings).subspan(first, std::min(across, recordings.size() - first));
        double captionPx = 0;
        for (const Recording& recording : row)
            captionPx = std::max(captionPx, PageFlow::heightOf(captionOf(report, recording), small, widthPx - 12));
        flow.need(plotPx + captionPx);
        double x = flow.body().left();
        for (const Recording& recording : row) {
            flow.figureAt(siteFigure(report, recording), {x, flow.y(), widthPx, plotPx});
            flow.wrapped(captionOf(report, recording), small, {x + 4, flow.y() + plotPx}, widthPx - 12);
            x += widthPx;
        }
        flow.skip(plotPx + captionPx + 3);
    }
    flow.paragraph(
        Text::tr("Accepted beats lie behind their mean. A hollow mark shows where a corrected landmark was detected."),
        smallMuted);
}

/// A section of the figures that have one role, beneath whatever `introduce` writes.
void writeFigures(PageFlow& flow, const Report& report, FigureRole role, const std::function<void()>& introduce)
{
    bool first = true;
    for (const NamedFigure& named : resultFigures(report.exam, report.analysis, report.findings)) {
        if (named.role != role || (named.figure.empty() && (role != FigureRole::Runs || report.findings.runs.empty())))
            continue;
        if (std::exchange(first, false)) {
            flow.need(0.8 * named.heightPx + 100);
            introduce();
        }
        flow.figure(named.figure, 0.8 * named.heightPx);
    }
}

void writeTrend(PageFlow& flow, const Report& report)
{
    const Figure trend = trendFigure(report.visits, 4);
    if (report.visits.size() < 2 || trend.empty())
        return;
    const double heightPx = 92.0 * (trend.back().row + 1);
    flow.need(heightPx + 55);
    flow.heading(Text::tr("Trends"));
    flow.figure(trend, heightPx);
    flow.paragraph(trendLegend(), smallMuted);
}

void writeMethods(PageFlow& flow, const Report& report)
{
    const Findings& findings = report.findings;
    std::vector<Text> lines{
        Text::plain("%1: %2.").arg(labelOf(Landmark::Foot)).arg(labelOf(report.exam.settings.footMethod))};
    for (const Id id : {Id::FormFactor, Id::Pwv, Id::Transit, Id::ValveToSite, Id::Lvdp, Id::IrtInvasive,
                        Id::RelativeLvMass, Id::SevrAorticFromRadial, Id::PeripheralSbp}) {
        if (const Result* result = findings.find(id); result != nullptr && !result->note.isEmpty())
            lines.push_back(Text::plain("%1: %2.").arg(quantity(id).label).arg(result->note));
    }
    if (const Result* irt = findings.find(Id::Irt); irt != nullptr && irt->origin != Origin::Entered)
        lines.push_back(
            Text::plain("IRT: %1 (%2).").arg(labelOf(report.exam.settings.irtMethod)).arg(sourceOf(Id::Irt)));
    for (const auto& field : inputFields()) {
        if (const auto value = report.exam.inputs.*field.member; value && field.member != &Inputs::ageYears)
            lines.push_back(Text::plain(*field.unit == 0 ? "%1: %2." : "%1: %2 %3.")
                                .arg(field.label)
                                .arg(*value)
                                .arg(QString::fromUtf8(field.unit)));
    }
    if (std::ranges::any_of(report.exam.recordings,
                            [](const Recording& recording) { return !recording.walls.empty(); }))
        lines.push_back(Text::tr("Subendo's wall tracking has been tried on simulated echoes only."));
    std::vector<Text> bases;
    std::vector<Text> sources;
    const auto addOnce = [](std::vector<Text>& list, const Text& text) {
        if (std::ranges::find(list, text) == list.end())
            list.push_back(text);
    };
    for (const Id id : mainResults(findings)) {
        if (const Result* result = findings.find(id); result != nullptr && result->reference)
            addOnce(bases, result->reference->basis);
    }
    for (const Id id : resultIds()) {
        if (findings.find(id) != nullptr && sourceOf(id) != sourceOf(Id::Irt) && sourceOf(id) != sourceOf(Id::Bmi))
            addOnce(sources, sourceOf(id));
    }
    flow.heading(Text::tr("Methods"));
    flow.paragraph(joined(lines, " "), small);
    if (!bases.empty())
        flow.paragraph(Text::tr("Reference ranges: %1.").arg(joined(bases, ". ")), small);
    if (!sources.empty())
        flow.paragraph(Text::tr("Sources: %1.").arg(joined(sources, "; ")), small);
    flow.paragraph(
        Text::tr("Computed with Subendo %1.").arg(report.signature ? report.signature->version : programVersion()),
        small);
    if (!findings.sameNumbersAs(report.analysis.findings))
        flow.paragraph(
            Text::tr("The numbers are the signed ones. The curves are drawn by Subendo %1, whose analysis differs.")
                .arg(programVersion()),
            small);
}

void writeOtherResults(PageFlow& flow, const Findings& findings)
{
    const std::vector<Id> main = mainResults(findings);
    std::vector<Id> present;
    std::vector<std::pair<Text, std::vector<Text>>> absent;
    for (const Id id : findings.applicable()) {
        if (std::ranges::count(main, id) > 0)
            continue;
        if (findings.results.contains(id)) {
            present.push_back(id);
            continue;
        }
        auto same =
            std::ranges::find_if(absent, [&](const auto& entry) { return entry.first == findings.missing.at(id); });
        if (same == absent.end())
            same = absent.insert(absent.end(), {findings.missing.at(id), {}});
        same->second.push_back(quantity(id).label);
    }
    flow.heading(Text::tr("Further results"));
    constexpr double rowPx = 12;
    const double widthPx = flow.body().width() / 2;
    const std::size_t rows = (present.size() + 1) / 2;
    for (std::size_t row = 0; row < rows; ++row) {
        flow.need(rowPx);
        for (std::size_t i = row; i < present.size(); i += rows) {
            const double x = flow.body().left() + (i >= rows ? widthPx + 12 : 0);
            const Result* result = findings.find(present[i]);
            flow.line(markedLabel(quantity(present[i]).label, present[i], result), small,
                      {x, flow.y(), widthPx - 112, rowPx});
            flow.line((result->grade == Grade::Good ? QString() : signOf(result->grade) + ' ') +
                          markedValue(present[i], *result).str(),
                      small, {x + widthPx - 112, flow.y(), 100, rowPx}, Qt::AlignRight);
        }
        flow.skip(rowPx);
    }
    if (std::ranges::any_of(present, [&](Id id) { return findings.find(id)->grade != Grade::Good; }))
        flow.paragraph(Text::tr("! fair · ✕ poor"), smallMuted);
    for (const auto& [reason, names] : absent)
        flow.paragraph(Text::tr("Not computed: %1. %2").arg(joined(names, ", ")).arg(reason), smallMuted);
}

} // namespace

void writeDetailPages(PageFlow& flow, const Report& report)
{
    if (flow.page() == 1)
        flow.newPage();
    writeFindings(flow, report);
    writeFigures(flow, report, FigureRole::Context, [&] { flow.heading(Text::tr("Results in context")); });
    writeFigures(flow, report, FigureRole::Runs, [&] {
        flow.heading(Text::tr("Runs"));
        flow.table(runsTable(report.findings, 7), {.sizePx = 10});
        if (const Text borrowing = borrowingText(report.findings); !borrowing.isEmpty())
            flow.paragraph(borrowing, smallMuted);
    });
    writeTrend(flow, report);
    writeSites(flow, report);
    writeMethods(flow, report);
    writeOtherResults(flow, report.findings);
    const QString leading = leadingFigureKey(report);
    flow.skip(6);
    if (!leading.isEmpty())
        flow.figure(sevrFigure(report.analysis, report.findings), 280);
    for (const NamedFigure& named : resultFigures(report.exam, report.analysis, report.findings)) {
        // These only add to what page one says, and are not worth a page of their own.
        const bool optional = named.role == FigureRole::Doubt;
        if (named.role == FigureRole::Context || named.role == FigureRole::Runs)
            continue;
        const double heightPx = 0.8 * named.heightPx;
        if (leading != named.key && (!optional || flow.y() + heightPx <= flow.body().bottom()))
            flow.figure(named.figure, heightPx);
    }
}

} // namespace subendo
