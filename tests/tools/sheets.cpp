// Draws contact sheets of the marks and grades of every exam below a folder: `sheets EXAMS FOLDER`.
#include "core/analysis/analyse.h"
#include "core/files/exam_file.h"
#include "core/signal/summaries.h"
#include "core/study/batch.h"
#include "core/text/error.h"
#include "ui/figures/figure_file.h"

#include <QApplication>
#include <QDir>
#include <QFont>

#include <cstdio>

using namespace subendo;

namespace {

constexpr int examsInARow = 3;
constexpr int rowsOnASheet = 9;
constexpr double shownS = 3;

Panel tracePanel(const Signal& trace, Span span, int row)
{
    Panel panel;
    panel.row = row;
    panel.showsX = panel.showsY = false;
    panel.x = {span.fromS * msPerS, span.toS * msPerS};
    const auto [low, high] = extremes(slice(trace, span).samples);
    panel.y = Range{low, high}.padded(0.1, 0.25);
    panel.curves.push_back({pointsMs(trace, span, 0, 1 / trace.rateHz), {Ink::Pulse, 1}});
    return panel;
}

void addMark(Panel& panel, const Signal& trace, double timeS, Ink ink, bool filled = true)
{
    panel.dots.push_back(
        {{timeS * msPerS, trace.at(timeS)}, ink, Shape::Circle, 3, filled ? Fill::Solid : Fill::Hollow});
}

/// The raw ECG with R and the onset, beside the mean beat with its foot and notch. A hollow mark is in doubt.
void addExam(Figure& sheet, const QString& name, const Exam& exam, int row)
{
    const Analysis analysis = analyse(exam);
    const Recording& recording = exam.recordings.at(0);
    const SiteAnalysis& site = *analysis.site(recording.id());
    const Signal& raw = recording.traces.ecg ? *recording.traces.ecg : *recording.traces.pulse;
    const double fromS = std::max(raw.startS, (raw.startS + raw.endS() - shownS) / 2);
    Panel ecg = tracePanel(raw, {fromS, fromS + shownS}, row);
    for (const Qrs& qrs : site.detection().ecg ? site.detection().ecg->complexes : std::vector<Qrs>()) {
        addMark(ecg, raw, qrs.rS, Ink::Poor, qrs.typical);
        addMark(ecg, raw, qrs.onsetS, Ink::Good, qrs.typical);
    }
    const Grade grade = analysis.findings.grade;
    ecg.labels.push_back({{ecg.x.low, ecg.y.high},
                          name + ' ' + keyOf(grade),
                          inkOf(grade),
                          Qt::AlignRight | Qt::AlignBottom,
                          Weight::Bold});

    Panel beat = blankPanel(row);
    if (const auto& mean = site.track->mean) {
        beat = tracePanel(mean->pulse, {mean->span().fromS - 0.05, mean->span().toS}, row);
        addMark(beat, mean->pulse, mean->marks[Landmark::Foot], Ink::Good);
        addMark(beat, mean->pulse, mean->marks[Landmark::Notch], Ink::Poor, mean->notchKnown);
        if (const auto otherS = mean->otherNotchS())
            addMark(beat, mean->pulse, *otherS, Ink::Fair, false);
    }
    QStringList codes;
    for (const Warning& warning : analysis.findings.warnings) {
        if (warning.cap != Grade::Good)
            codes << kindOf(warning.code).key;
    }
    beat.labels.push_back({{beat.x.high, beat.y.high}, codes.join('\n'), Ink::Text, Qt::AlignLeft | Qt::AlignBottom});
    std::puts(qPrintable(name + ' ' + keyOf(grade) + ' ' + codes.join(' ')));
    sheet.insert(sheet.end(), {ecg, beat});
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    if (words.size() != 3)
        return 2;
    constexpr int onASheet = examsInARow * rowsOnASheet;
    try {
        const QStringList paths = findExamFiles(words[1]).paths;
        for (int first = 0; first < paths.size(); first += onASheet) {
            Figure sheet;
            for (int i = 0; i < onASheet && first + i < paths.size(); ++i)
                addExam(sheet, paths[first + i].chopped(5), loadExamFile(QDir(words[1]).filePath(paths[first + i])),
                        i / examsInARow);
            writeFigure(sheet, {1600, 1000}, QApplication::font(),
                        QString("%1/sheet-%2.png").arg(words[2]).arg(first / onASheet + 1));
        }
    } catch (const Error& error) {
        std::fprintf(stderr, "%s\n", qPrintable(error.text().str()));
        return 1;
    }
    return 0;
}
