#include "ui/results/headline_bar.h"

#include "core/findings/result_text.h"
#include "ui/common/widgets.h"
#include "ui/figures/verdict_row.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QPainter>

namespace subendo {

namespace {

/// A tile with a longer name than this gets more of the width.
constexpr int usualLetters = 16;

} // namespace

class HeadlineBar::Tile : public QAbstractButton {
public:
    struct Content {
        QString name;
        QString value;
        QString detail;
        Ink ink = Ink::Text;
        bool italic = false;
        bool prominent = false;
        /// The detail says what is needed, and takes the value's place.
        bool waiting = false;
        std::optional<Grade> grade{};
        bool operator==(const Content&) const = default;
    };

    Tile()
    {
        setFixedHeight(fontMetrics().height() * 7 / 2 + 8);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
    }

    /// None for the grade.
    std::optional<Id> id;

    void display(const QString& key, const Content& content, const QString& tip)
    {
        setObjectName("headline." + key);
        setToolTip(plainToolTip(tip));
        if (std::exchange(content_, content) == content)
            return;
        setAccessibleName(content.name + ": " + content.value);
        setAccessibleDescription(content.grade ? QString(labelOf(*content.grade).str() + ' ' + content.detail).trimmed()
                                               : content.detail);
        update();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme(palette());
        QPainter painter(this);
        const Ink accent = content_.ink == Ink::Text || content_.ink == Ink::Muted ? Ink::Focus : content_.ink;
        painter.fillRect(rect(), content_.prominent ? theme.tint(accent, 0.5) : theme.tint(Ink::Text, 0.16));
        painter.fillRect(rect().adjusted(1, 1, -1, -1),
                         content_.prominent ? theme.tint(accent, 0.09) : theme[Ink::Paper]);
        const QRect inner = rect().adjusted(8, 4, -4, -4);
        const auto write = [&](const QString& text, double scale, Ink ink, Qt::Alignment place, double share = 1) {
            QFont own = font();
            own.setBold(scale > 1);
            own.setItalic(scale > 1 && content_.italic);
            own.setPointSizeF(own.pointSizeF() * scale);
            const double needed = QFontMetricsF(own).horizontalAdvance(text);
            if (needed > share * inner.width())
                own.setPointSizeF(own.pointSizeF() * std::max(0.6, 0.97 * share * inner.width() / needed));
            painter.setFont(own);
            painter.setPen(theme[ink]);
            painter.drawText(inner, static_cast<int>(place), text);
        };
        write(content_.name, 0.95, Ink::Muted, Qt::AlignTop);
        if (hasFocus()) {
            painter.setPen(QPen(theme[Ink::Focus], 2));
            painter.drawRect(rect().adjusted(1, 1, -1, -1));
        }
        if (content_.waiting) {
            QFont link = painter.font();
            link.setPointSizeF(0.92 * font().pointSizeF());
            link.setUnderline(true);
            painter.setFont(link);
            painter.setPen(theme[Ink::Focus]);
            painter.drawText(inner.adjusted(0, fontMetrics().height(), 0, 2), Qt::AlignVCenter | Qt::TextWordWrap,
                             content_.detail);
            return;
        }
        write(content_.value, 1.4, content_.ink, Qt::AlignVCenter);
        write(content_.detail, 0.88, Ink::Muted, Qt::AlignBottom, content_.grade ? 0.53 : 1);
        if (const auto grade = content_.grade)
            write(signOf(*grade) + ' ' + labelOf(*grade).str(), 0.88, inkOf(*grade), Qt::AlignBottom | Qt::AlignRight,
                  content_.detail.isEmpty() ? 1 : 0.45);
    }

private:
    Content content_;
};

HeadlineBar::HeadlineBar(ExamDocument& document) : document_(document)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(5);
    while (tiles_.size() < 9) {
        tiles_.push_back(new Tile);
        layout->addWidget(tiles_.back(), usualLetters);
        connect(tiles_.back(), &QAbstractButton::clicked, this, [this, tile = tiles_.back()] {
            if (!tile->id)
                emit document_.placeWanted({"warnings"});
            else if (document_.findings().find(*tile->id) != nullptr)
                emit document_.resultWanted(*tile->id);
            else
                emit document_.placeWanted(document_.placeOfNeed(*tile->id));
        });
    }
    followWhileVisible(document, *this, [this] { refresh(); });
}

void HeadlineBar::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

void HeadlineBar::refresh()
{
    const Findings& findings = document_.findings();
    QStringList warnings;
    for (const MergedWarning& merged : mergeWarnings(findings.warnings))
        warnings << merged.title;
    tiles_[0]->display(
        "grade",
        {.name = Text::tr("Quality"),
         .value = signOf(findings.grade) + ' ' + labelOf(findings.grade).str(),
         .detail = warnings.isEmpty() ? Text::tr("No warnings") : Text::tr("Warnings: %1").arg(warnings.size()),
         .ink = inkOf(findings.grade),
         .prominent = true},
        warnings.join('\n'));
    const auto fitting = static_cast<std::size_t>(std::max(3, width() / (6 * fontMetrics().height())));
    const std::vector<Id> ids = findings.headlines(std::min(fitting, tiles_.size()) - 1);

    for (std::size_t i = 0; i + 1 < tiles_.size(); ++i) {
        Tile& tile = *tiles_[i + 1];
        tile.setVisible(i < ids.size());
        if (i >= ids.size())
            continue;
        const Quantity& row = quantity(ids[i]);
        tile.id = row.id;
        static_cast<QHBoxLayout*>(layout())->setStretchFactor(
            &tile, std::max(usualLetters, static_cast<int>(row.symbol.str().size())));
        const Result* result = findings.find(row.id);
        if (result == nullptr) {
            tile.display(row.key,
                         {.name = row.symbol,
                          .value = "–",
                          .detail = needText(document_.needOf(row.id)),
                          .ink = Ink::Muted,
                          .waiting = true},
                         findings.missing.at(row.id));
            continue;
        }
        const bool poor = result->grade == Grade::Poor;
        const Verdict verdict = verdictOn(findings, row.id);
        QStringList tip{row.label.str() + ", " + labelOf(result->origin).str(),
                        Text::tr("Quality: %1").arg(gradeText(*result)), result->note, runsText(result->runs)};
        if (result->range)
            tip << withRange(valueText(row.id, *result), row.id, *result) << legendOfRanges()
                << rangePartsText(row.id, *result) << narrowingAdvice(*result);
        tip.removeAll(QString());
        tile.display(row.key,
                     {.name = markedLabel(row.symbol, row.id, result),
                      .value = markedValue(row.id, *result),
                      .detail = poor ? Text() : marginText(row.id, *result),
                      .ink = poor ? Ink::Muted : inkOf(verdict),
                      .italic = result->origin == Origin::Estimated,
                      .prominent = i == 0 && !poor,
                      .grade = result->grade},
                     tip.join('\n'));
    }
}

} // namespace subendo
