#include "ui/report/report_pages.h"

#include "core/exam/runs.h"
#include "core/exam/sensor_description.h"
#include "core/store/ledger.h"
#include "core/text/language.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/reference_bar.h"
#include "ui/figures/result_figures.h"

#include <QPainter>

namespace subendo {
namespace {

using Style = PageFlow::Style;

void writeLetterhead(PageFlow& flow, const Report& report)
{
    const QRectF body = flow.body();
    double indentPx = 0;
    if (!report.logo.isNull()) {
        const QSizeF size = QSizeF(report.logo.size()).scaled(130, 44, Qt::KeepAspectRatio);
        if (flow.painter() != nullptr)
            flow.painter()->drawImage(QRectF(body.topLeft(), size), report.logo);
        indentPx = size.width() + 12;
    }
    const Text status = report.signature ? Text::tr("Signed, revision %1").arg(report.signature->number)
                                         : Text::tr("DRAFT, not signed");
    flow.line(status, {.sizePx = 13, .bold = true, .ink = report.signature ? Ink::Text : Ink::Poor},
              {body.right() - 190, body.top(), 190, 22}, Qt::AlignRight);
    if (report.exam.simulated)
        flow.line(Text::tr("Simulated data"), {.bold = true, .ink = Ink::Poor},
                  {body.right() - 190, body.top() + 22, 190, 14}, Qt::AlignRight);
    flow.paragraph(Text::tr("Pulse wave analysis"), {.sizePx = 19, .bold = true, .ink = Ink::Pulse}, indentPx, 195);
    flow.paragraph(report.clinic.isEmpty() ? Text::tr("Myocardial oxygen supply and demand").str() : report.clinic,
                   {.sizePx = 11, .ink = Ink::Muted}, indentPx, 195);
    flow.skip(std::max(4.0, body.top() + 48 - flow.y()));
    flow.rule({body.left(), flow.y()}, {body.right(), flow.y()}, Ink::Pulse);
    flow.skip(6);
}

QString reviewerOf(const Report& report)
{
    if (report.signature)
        return report.signature->savedBy;
    QStringList names;
    for (const Recording& recording : report.exam.recordings)
        names << recording.confirmedBy;
    names.removeDuplicates();
    names.removeAll(QString());
    return names.join(", ");
}

void writePatient(PageFlow& flow, const Report& report, Style style)
{
    const Exam& exam = report.exam;
    const auto withUnit = [](std::optional<double> value, const char* unit) {
        return value ? Text::number(*value).str() + ' ' + unit : QString();
    };
    const auto result = [&](Id id) {
        return report.findings.value(id) ? formattedWithUnit(id, *report.findings.value(id)).str() : QString();
    };
    const CuffReading cuff = examOfRun(exam, report.analysis.run).cuffAt(exam.centralSite().value_or(Site::Carotid));
    const QString name = report.anonymous ? Text::tr("Identifying details withheld").str() : exam.patient.name;
    if (!name.isEmpty())
        flow.paragraph(name, {.sizePx = 14, .bold = true});
    std::vector<std::pair<Text, QString>> facts{
        {Text::tr("Patient ID"), exam.patient.id},
        {Text::tr("Birth date"), Language::current().date(exam.patient.birthDate)},
        {Text::tr("Exam date"), Language::current().date(exam.date)},
        {Text::tr("Reviewer"), reviewerOf(report)},
        {Text::tr("Sex"), exam.patient.sex == Sex::Unknown ? QString() : labelOf(exam.patient.sex).str()},
        {Text::tr("Age"), exam.ageYears() ? Text::number(*exam.ageYears()).str() +
                                                (report.anonymous && exam.ageYears() >= 90.0 ? "+" : "")
                                          : QString()},
        {Text::tr("Height"), withUnit(exam.inputs.heightCm, "cm")},
        {Text::tr("Weight"), withUnit(exam.inputs.weightKg, "kg")},
        {Text::tr("Cuff pressure"),
         cuff.complete() ? Text::plain("%1/%2 mmHg").arg(*cuff.systolicMmhg, 0).arg(*cuff.diastolicMmhg, 0).str()
                         : QString()},
        {quantity(Id::HeartRate).label, result(Id::HeartRate)},
        {quantity(Id::Bmi).symbol, result(Id::Bmi)},
        {quantity(Id::Bsa).symbol, result(Id::Bsa)},
    };
    if (report.anonymous)
        facts.erase(facts.begin(), facts.begin() + 4);
    const double widthPx = flow.body().width() / 4;
    for (std::size_t first = 0; first < facts.size(); first += 4) {
        double heightPx = 0;
        for (std::size_t column = 0; column < 4; ++column) {
            const auto& [label, value] = facts[first + column];
            const QString text = label.str() + ": " + (value.isEmpty() ? "–" : value.left(300));
            flow.wrapped(text, style, {flow.body().left() + static_cast<double>(column) * widthPx, flow.y()},
                         widthPx - 4);
            heightPx = std::max(heightPx, PageFlow::heightOf(text, style, widthPx - 4));
        }
        flow.skip(heightPx + 1);
    }
    if (report.nowFiledAs)
        flow.paragraph(Text::tr("These are the details that were signed. The patient's record now reads: %1.")
                           .arg(displayName(*report.nowFiledAs).left(300)),
                       {.sizePx = style.sizePx, .bold = true});
    flow.paragraph(joined(describeSensors(exam), " ").str().left(900), {.sizePx = style.sizePx - 1, .ink = Ink::Muted});
}

void writePicture(PageFlow& flow, const Report& report, double heightPx)
{
    const QString key = leadingFigureKey(report);
    Figure figure = key.isEmpty() ? sevrFigure(report.analysis, report.findings) : Figure();
    for (NamedFigure& named : resultFigures(report.exam, report.analysis, report.findings)) {
        if (key == named.key)
            figure = std::move(named.figure);
    }
    flow.skip(4);
    flow.figure(figure, figure.size() > 1 ? heightPx : 0.75 * heightPx);
}

void writeResults(PageFlow& flow, const Findings& findings, Style style)
{
    const QRectF body = flow.body();
    const double rowPx = 1.45 * style.sizePx;
    const auto cell = [&](double fromShare, double toShare) {
        return QRectF(body.left() + fromShare * body.width(), flow.y(), (toShare - fromShare) * body.width(), rowPx);
    };
    const Style muted{.sizePx = style.sizePx, .ink = Ink::Muted};
    flow.skip(4);
    flow.line(findings.runs.empty() ? Text::tr("Results")
                                    : Text::plain("%1: %2").arg(Text::tr("Results")).arg(runsText(findings)),
              {.sizePx = 11, .bold = true, .ink = Ink::Pulse}, cell(0, 0.55));
    flow.line(Text::tr("95 % range"), muted, cell(0.57, 0.73), Qt::AlignHCenter);
    flow.line(Text::tr("Reference"), muted, cell(0.73, 0.86), Qt::AlignHCenter);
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
                  {.sizePx = style.sizePx, .bold = id == findings.headlines(1).front()}, cell(0, 0.42));
        if (result == nullptr) {
            flow.wrapped(findings.missing.at(id), muted, cell(0.43, 1).topLeft(), 0.57 * body.width());
        } else {
            flow.line(markedValue(id, *result), {style.sizePx, true, result->origin == Origin::Estimated},
                      cell(0.41, 0.56), Qt::AlignRight);
            flow.line(rangeText(id, *result), style, cell(0.57, 0.73), Qt::AlignHCenter);
            flow.line(referenceText(id, *result), style, cell(0.73, 0.86), Qt::AlignHCenter);
            if (flow.painter() != nullptr)
                paintReferenceBar(*flow.painter(), cell(0.87, 0.995), *result, Theme::print());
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

void writeVerdict(PageFlow& flow, const Report& report, Style style)
{
    const Findings& findings = report.findings;
    flow.heading(Text::tr("Quality: %1").arg(labelOf(findings.grade)));
    const std::vector<Text> doubts = reservations(report.exam, findings);
    if (!doubts.empty())
        flow.paragraph((report.signature ? Text::tr("Signed with these reservations: %1") : Text::plain("%1"))
                           .arg(joined(doubts, " ")),
                       {.sizePx = style.sizePx, .bold = true});
    if (findings.warnings.empty())
        flow.paragraph(Text::tr("No warnings"), style);
    for (const Warning& warning : findings.warnings) {
        flow.need(2 * style.sizePx);
        flow.wrapped(warning.cap == Grade::Good ? "•" : signOf(warning.cap), {.sizePx = style.sizePx, .bold = true},
                     {flow.body().left(), flow.y()}, 20);
        flow.paragraph(warning.withSite(), {.sizePx = style.sizePx, .bold = warning.cap == Grade::Poor}, 12);
    }
    if (!findings.interpretation.empty())
        flow.heading(Text::tr("Interpretation"));
    for (std::size_t i = 0; i < findings.interpretation.size(); ++i) {
        if (i < findings.summary.size())
            flow.paragraph(findings.summary[i], {.sizePx = style.sizePx, .bold = true});
        flow.paragraph(findings.interpretation[i], {.sizePx = style.sizePx - 1});
        flow.skip(2);
    }
}

void writeSignature(PageFlow& flow, const Report& report, Style style)
{
    if (!report.exam.comment.trimmed().isEmpty()) {
        flow.heading(Text::tr("Reviewer's comment"));
        flow.paragraph(report.exam.comment.trimmed(), style);
    }
    const QRectF body = flow.body();
    constexpr double heightPx = 44;
    flow.need(heightPx);
    const double y = (flow.page() == 1 ? body.bottom() : flow.y() + heightPx) - 14;
    flow.rule({body.right() - 260, y}, {body.right(), y}, Ink::Text);
    flow.line(Text::tr("Signature"), {.sizePx = 9, .ink = Ink::Muted}, {body.right() - 260, y + 1, 260, 13});
    if (report.signature && !report.anonymous) {
        flow.line(Text::tr("Signed off by %1 on %2")
                      .arg(report.signature->savedBy)
                      .arg(Language::current().dateTime(report.signature->savedAt)),
                  style, {body.left(), y - 12, body.width() - 275, 14});
        flow.line(Text::tr("Fingerprint: %1").arg(shortHash(report.signature->fingerprint)),
                  {.sizePx = 9, .ink = Ink::Muted}, {body.left(), y + 1, body.width() - 275, 13});
    }
    flow.skip(heightPx);
}

} // namespace

std::vector<Id> mainResults(const Findings& findings)
{
    std::vector<Id> ids = findings.headlines(15);
    std::erase(ids, Id::HeartRate);
    return ids;
}

QString leadingFigureKey(const Report& report)
{
    if (report.analysis.invasive && report.analysis.centralSite == Site::Aorta)
        return "invasive";
    if (report.findings.value(Id::SevrOld))
        return {};
    for (const NamedFigure& named : resultFigures(report.exam, report.analysis, report.findings)) {
        if (named.role == FigureRole::Method && !named.figure.empty())
            return named.key;
    }
    return {};
}

void writeSummaryPage(PageFlow& flow, const Report& report, int tightness)
{
    const Style style{.sizePx = std::array{11.0, 10.0, 10.0, 9.0}.at(static_cast<std::size_t>(tightness))};
    writeLetterhead(flow, report);
    if (report.findings.grade == Grade::Poor)
        flow.paragraph(Text::tr("This exam is graded poor, and its numbers are not reliable. See the warnings below."),
                       {.sizePx = 13, .bold = true, .ink = Ink::Poor});
    writePatient(flow, report, style);
    writePicture(flow, report, std::array{340, 300, 265, 235}.at(static_cast<std::size_t>(tightness)));
    writeResults(flow, report.findings, style);
    writeVerdict(flow, report, style);
    writeSignature(flow, report, style);
}

} // namespace subendo
