#include "ui/figures/verdict_row.h"

#include "core/findings/result_text.h"
#include "core/text/language.h"
#include "ui/figures/figure.h"

#include <QPainter>

namespace subendo {
namespace {

/// The latest of the visits that the topics are compared with.
QDate lastVisitOf(const Findings& findings)
{
    QDate last;
    for (const Conclusion& conclusion : findings.conclusions) {
        if (const Change* change = changeOf(findings, conclusion.id))
            last = std::max(last, change->since);
    }
    return last;
}

} // namespace

VerdictRow verdictRow(const Conclusion& conclusion, const Findings& findings)
{
    VerdictRow row;
    row.topic = labelOf(conclusion.topic);
    row.verdict = signOf(conclusion.verdict) + conclusion.words.str();
    row.ink = conclusion.verdict == Verdict::NotJudged ? Ink::Muted : inkOf(conclusion.verdict);
    QStringList lines;
    if (const Result* result = conclusion.id ? findings.findSound(*conclusion.id) : nullptr) {
        const Id id = *conclusion.id;
        lines << quantity(id).symbol.str() + ' ' + markedValue(id, *result).str() + ' ' + marginText(id, *result).str();
        if (result->grade == Grade::Fair)
            lines.last() += " · " + Text::tr("fair quality").str();
    }
    if (!conclusion.remark.isEmpty())
        lines << conclusion.remark;
    row.detail = lines.join('\n');
    if (const Change* change = changeOf(findings, conclusion.id)) {
        row.earlier = earlierText(*conclusion.id, findings);
        if (change->since != lastVisitOf(findings))
            row.earlier += " (" + Language::current().date(change->since) + ')';
        row.change = changeText(*change);
        row.changed = change->beyondNoise();
    }
    return row;
}

QString earlierHeading(const Findings& findings)
{
    const QDate last = lastVisitOf(findings);
    return last.isValid() ? Text::tr("Last visit, %1").arg(Language::current().date(last)).str() : QString();
}

void paintVerdictScale(QPainter& painter, const QRectF& rect, const Conclusion& conclusion, const Findings& findings,
                       const Theme& theme)
{
    if (!conclusion.threshold)
        return;
    const double threshold = *conclusion.threshold;
    const Result& result = findings.results.at(*conclusion.id);
    const Interval range = result.range.value_or(Interval{result.value, result.value});
    const Change* change = changeOf(findings, conclusion.id);
    const Range scale = Range{0.75 * threshold, 1.25 * threshold}
                            .with(range.low)
                            .with(range.high)
                            .with(change != nullptr ? change->earlier : threshold)
                            .padded(0.08, 0.08);
    const auto x = [&](double value) { return rect.left() + rect.width() * (value - scale.low) / scale.size(); };
    const double linePx = QFontMetricsF(painter.font()).height();
    const double unitPx = linePx / 3;
    const double y = rect.top() + 2 * unitPx;

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF bar(rect.left(), y - unitPx, rect.width(), 2 * unitPx);
    painter.fillRect(bar, theme.tint(Ink::Text, 0.07));
    lowIsHarmful(conclusion.topic) ? bar.setRight(x(threshold)) : bar.setLeft(x(threshold));
    painter.fillRect(bar, theme.tint(Ink::Harm, 0.33));
    painter.setPen(QPen(theme[Ink::Muted], 1));
    painter.drawLine(QLineF(x(threshold), y - 1.6 * unitPx, x(threshold), y + 1.6 * unitPx));
    painter.drawText(QRectF(x(threshold) - 3 * linePx, y + 1.6 * unitPx, 6 * linePx, linePx), Qt::AlignCenter,
                     Text::number(std::round(10 * threshold) / 10).str());
    painter.setPen(QPen(theme[Ink::Text], 0.4 * unitPx, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(x(range.low), y, x(range.high), y));
    painter.setPen(QPen(theme[Ink::Text], 1));
    painter.setBrush(theme[Ink::Paper]);
    if (change != nullptr)
        painter.drawEllipse(QPointF(x(change->earlier), y), 1.1 * unitPx, 1.1 * unitPx);
    painter.setBrush(theme[Ink::Text]);
    painter.drawEllipse(QPointF(x(result.value), y), 0.7 * unitPx, 0.7 * unitPx);
    painter.restore();
}

Text legendOfScales(const Findings& findings)
{
    if (std::ranges::none_of(findings.conclusions, [](const Conclusion& own) { return own.threshold.has_value(); }))
        return {};
    const Text today = Text::tr("● today ± its error; the shaded side is harmful");
    return lastVisitOf(findings).isValid() ? Text::tr("○ last visit; %1").arg(today) : today;
}

Verdict verdictOn(const Findings& findings, Id id)
{
    const auto own = std::ranges::find(findings.conclusions, std::optional(id), &Conclusion::id);
    return own != findings.conclusions.end() ? own->verdict : Verdict::NotJudged;
}

Ink inkOf(Verdict verdict)
{
    return verdict == Verdict::Abnormal ? Ink::Harm : (verdict == Verdict::Borderline ? Ink::Caution : Ink::Text);
}

QString signOf(Verdict verdict)
{
    return verdict == Verdict::Abnormal ? "■ " : (verdict == Verdict::Borderline ? "◧ " : "");
}

} // namespace subendo
