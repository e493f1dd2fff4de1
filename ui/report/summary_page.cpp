#include "ui/report/report_pages.h"

#include "core/exam/runs.h"
#include "core/findings/result_text.h"
#include "core/store/patients.h"

#include "core/store/ledger.h"
#include "core/text/language.h"
#include "ui/figures/beat_figures.h"

#include "core/study/anonymous.h"
#include "ui/common/patient_banner.h"
#include "ui/figures/result_figures.h"
#include "ui/figures/verdict_row.h"

#include <QPainter>

namespace subendo {
namespace {

using Style = PageFlow::Style;

/// Where the conclusion's column for the last visit starts, as a share of the width.
constexpr double earlierShare = 0.79;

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
    flow.paragraph(report.clinic, {.sizePx = 11, .ink = Ink::Muted}, indentPx, 195);
    flow.skip(std::max(4.0, body.top() + 48 - flow.y()));
    flow.rule({body.left(), flow.y()}, {body.right(), flow.y()}, Ink::Pulse);
    flow.skip(6);
}

QString reviewerOf(const Report& report)
{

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
    const QString name = report.anonymous ? Text::tr("Identifying details withheld").str() : exam.patient.name;
    if (!name.isEmpty())
        flow.paragraph(name, {.sizePx = 14, .bold = true});
    QStringList facts;
    const auto add = [&](const Text& label, const QString& value) {
        // A fact stays on one line.
        if (!value.isEmpty())
            facts << QString(label.str() + ": " + value.left(300)).replace(' ', QChar::Nbsp);
    };
    add(Text::tr("Patient ID"), exam.patient.id);
    add(Text::tr("Birth date"), Language::current().date(exam.patient.birthDate));
    add(Text::tr("Sex"), exam.patient.sex == Sex::Unknown ? QString() : labelOf(exam.patient.sex).str());
    if (const auto years = exam.ageYears())
        add(Text::tr("Age"),
            Text::number(*years).str() + (report.anonymous && years >= oldestAnonymousYears ? "+" : ""));
    add(Text::tr("Exam date"),
        QString(Language::current().date(exam.date) + ' ' + exam.visit.time.toString("HH:mm")).trimmed());
    if (!report.anonymous && !report.signature)
        add(Text::tr("Reviewer"), reviewerOf(report));
    flow.paragraph(facts.join("     "), style);
    QStringList request;
    for (const VisitField& field : visitFields()) {
        const bool onPageOne = field.member == &VisitDetails::referrer || field.member == &VisitDetails::indication;
        if (const QString& words = exam.visit.*field.member; onPageOne && !words.isEmpty())
            request << field.label.str() + ": " + words;
    }
    if (!request.isEmpty())
        flow.paragraph(request.join("     "), style);
    if (!exam.amendment.isEmpty())
        flow.paragraph(Text::tr("Amended: %1").arg(exam.amendment), {.sizePx = style.sizePx, .bold = true});
    if (report.nowFiledAs)
        flow.paragraph(Text::tr("These are the details that were signed. The patient's record now reads: %1.")
                           .arg(PatientLine::of(*report.nowFiledAs, {}).inOne().left(300)),
                       {.sizePx = style.sizePx, .bold = true});
}

void writeVerdict(PageFlow& flow, const Conclusion& conclusion, const Findings& findings, Style style)
{
    const VerdictRow row = verdictRow(conclusion, findings);
    const bool compares = !earlierHeading(findings).isEmpty();
    const double left = flow.body().left();
    const double width = flow.body().width();
    const double top = flow.y() + 3;
    double bottom = top + 2.6 * style.sizePx;
    const auto cell = [&](double fromShare, double toShare, const std::vector<std::pair<QString, Style>>& parts) {
        double y = top;
        for (const auto& [text, own] : parts) {
            flow.wrapped(text, own, {left + fromShare * width, y}, (toShare - fromShare) * width);
            y += PageFlow::heightOf(text, own, (toShare - fromShare) * width);
        }
        bottom = std::max(bottom, y);
    };
    const double scaleShare = compares ? 0.6 : 0.75;
    cell(0, 0.205, {{row.topic, {.sizePx = style.sizePx + 1, .bold = true}}});
    cell(0.22, scaleShare - 0.01,
         {{row.verdict, {.sizePx = style.sizePx + 2, .bold = true, .ink = row.ink}},
          {row.detail, {.sizePx = style.sizePx - 1}}});
    if (compares)
        cell(earlierShare, 1, {{row.earlier, style}, {row.change, {.sizePx = style.sizePx - 1, .bold = row.changed}}});
    if (QPainter* painter = flow.painter()) {
        painter->setFont(PageFlow::font({.sizePx = 9}));
        paintVerdictScale(*painter, {left + scaleShare * width, top + 2, (compares ? 0.16 : 0.25) * width, 26},
                          conclusion, findings, Theme::print());
    }
    flow.skip(bottom + 3 - flow.y());
    flow.rule({left, flow.y()}, {left + width, flow.y()});
}

void writeConclusion(PageFlow& flow, const Findings& findings, Style style)
{
    const QRectF body = flow.body();
    flow.need(24 * style.sizePx);
    flow.line(earlierHeading(findings), {.sizePx = 10, .ink = Ink::Muted},
              {body.left() + earlierShare * body.width(), flow.y() + 7, (1 - earlierShare) * body.width(), 15});
    flow.heading(Text::tr("Conclusion"));
    if (findings.conclusions.empty()) {
        for (const Text& line : conclusionLines(findings))
            flow.paragraph(line, {.sizePx = style.sizePx + 1, .bold = true});
        return;
    }
    flow.skip(-3);
    for (const Conclusion& conclusion : findings.conclusions)
        writeVerdict(flow, conclusion, findings, style);
    flow.line(legendOfScales(findings), {.sizePx = 8, .ink = Ink::Muted}, {body.left(), flow.y() + 1, body.width(), 12},
              Qt::AlignRight);
    flow.skip(13);
}

void writeRemarks(PageFlow& flow, const Report& report, Style style)
{
    if (const QString comment = report.exam.comment.trimmed(); !comment.isEmpty()) {
        flow.paragraph(Text::tr("Reviewer's comment"), {.sizePx = style.sizePx, .bold = true});
        flow.paragraph(comment, style);
        flow.skip(5);
    }
    const Findings& findings = report.findings;
    const bool poor = findings.grade == Grade::Poor;
    flow.paragraph(qualityText(findings), {.sizePx = style.sizePx, .bold = poor, .ink = poor ? Ink::Poor : Ink::Text});
    if (const std::vector<Text> doubts = reservations(report.exam, findings); !doubts.empty())
        flow.paragraph((report.signature ? Text::tr("Signed with these reservations: %1") : Text::plain("%1"))
                           .arg(joined(doubts, " ")),
                       {.sizePx = style.sizePx - 1, .ink = Ink::Muted});
}

void writePicture(PageFlow& flow, const Report& report, double heightPx, Style style)
{
    const QString key = leadingFigureKey(report);
    Figure figure = key.isEmpty() ? sevrFigure(report.analysis, report.findings) : Figure();
    for (NamedFigure& named : resultFigures(report.exam, report.analysis, report.findings)) {
        if (key == named.key)
            figure = std::move(named.figure);
    }
    const bool showsSevr = report.findings.value(Id::SevrOld) || report.findings.value(Id::SevrRadial) ||
                           report.findings.value(Id::SevrInvasive);
    if (figure.empty())
        return;
    flow.need(heightPx + 60);
    flow.heading(showsSevr ? groupLabel(Group::Balance) : Text::tr("The recording"));
    if (showsSevr)
        flow.paragraph(meaningOfSevr(), style);
    if (key.isEmpty() && report.findings.value(Id::SevrNew))
        flow.paragraph(Text::tr("Both values are from this exam; the new method allows for ventricular pressure."),
                       style);
    flow.skip(4);
    flow.figure(figure, figure.size() > 1 ? heightPx : 0.75 * heightPx);
}

/// Those behind the verdicts and, where an exam has few of them, its other main results. None is on the page twice.
std::vector<Id> fewNumbers(const Findings& findings)
{
    using enum Id;
    constexpr std::size_t most = 4;
    std::vector ids{Ict, Pep, Lvet, Lvdp};
    std::ranges::copy(findings.headlines(quantityCount), std::back_inserter(ids));
    std::vector<Id> chosen;
    for (const Id id : ids) {
        const bool concluded = std::ranges::count(findings.conclusions, std::optional(id), &Conclusion::id) > 0;
        const bool secondPressure = quantity(id).group == Group::Peripheral && findings.value(CentralSbp);
        if (chosen.size() < most && findings.value(id) && !concluded && !secondPressure && id != HeartRate &&
            id != SevrOld && std::ranges::count(chosen, id) == 0)
            chosen.push_back(id);
    }
    if (findings.value(HeartRate))
        chosen.push_back(HeartRate);
    return chosen;
}

void writeNumbers(PageFlow& flow, const Report& report, Style style)
{
    const Findings& findings = report.findings;
    std::vector<std::pair<QString, QString>> numbers;
    for (const Id id : fewNumbers(findings)) {
        const Result& result = findings.results.at(id);
        const Text beside = result.grade == Grade::Poor ? Text::plain("– %1").arg(Text::tr("Not reliable"))
                                                        : (id == Id::HeartRate ? Text() : marginText(id, result));
        numbers.emplace_back(markedLabel(quantity(id).label, id, &result),
                             markedValue(id, result).str() + ' ' + beside.str());
    }
    const CuffReading cuff =
        examOfRun(report.exam, report.analysis.run).cuffAt(report.exam.centralSite().value_or(Site::Carotid));
    if (cuff.complete())
        numbers.emplace_back(Text::tr("Cuff pressure"),
                             Text::plain("%1/%2 mmHg").arg(*cuff.systolicMmhg, 0).arg(*cuff.diastolicMmhg, 0));
    if (numbers.empty())
        return;

    constexpr std::size_t across = 3;
    const double widthPx = flow.body().width() / across;
    const double linePx = 1.4 * style.sizePx;
    flow.heading(findings.runs.empty()
                     ? Text::tr("The numbers behind it")
                     : Text::plain("%1: %2").arg(Text::tr("The numbers behind it")).arg(runsText(findings)));
    for (std::size_t first = 0; first < numbers.size(); first += across) {
        flow.need(2 * linePx);
        for (std::size_t i = first; i < std::min(first + across, numbers.size()); ++i) {
            const QRectF cell(flow.body().left() + asReal(i - first) * widthPx, flow.y(), widthPx - 6, linePx);
            flow.line(numbers[i].first, {.sizePx = style.sizePx - 1, .ink = Ink::Muted}, cell);
            flow.line(numbers[i].second, {.sizePx = style.sizePx + 1, .bold = true}, cell.translated(0, linePx));
        }
        flow.skip(2 * linePx + 4);
    }
    flow.paragraph(findings.value(Id::SevrNew) ? Text::tr("≈ estimated · † entered · ‡ Subendo's own, unvalidated")
                                               : Text::tr("≈ estimated · † entered"),
                   {.sizePx = 8, .ink = Ink::Muted});
}

void writeSignature(PageFlow& flow, const Report& report, Style style)
{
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
    const Style style{.sizePx = std::array{11.0, 11.0, 10.0, 10.0}.at(static_cast<std::size_t>(tightness))};
    writeLetterhead(flow, report);
    writePatient(flow, report, style);
    writeConclusion(flow, report.findings, style);
    writeRemarks(flow, report, style);
    writePicture(flow, report, std::array{360, 320, 275, 235}.at(static_cast<std::size_t>(tightness)), style);
    writeNumbers(flow, report, style);
    writeSignature(flow, report, style);
}

} // namespace subendo
