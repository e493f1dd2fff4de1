#include "ui/results/headline_bar.h"

#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QPainter>

namespace subendo {

class HeadlineBar::Tile : public QWidget {
public:
    struct Content {
        QString name;
        QString value;
        QString detail;
        Ink ink = Ink::Text;
        bool italic = false;
        bool prominent = false;
        bool operator==(const Content&) const = default;
    };

    Tile() { setFixedHeight(fontMetrics().height() * 7 / 2 + 8); }

    void display(const QString& key, const Content& content, const QString& tip)
    {
        setObjectName("headline." + key);
        setToolTip(plainToolTip(tip));
        if (std::exchange(content_, content) == content)
            return;
        setAccessibleName(content.name + ": " + content.value);
        setAccessibleDescription(content.detail);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme theme(palette());
        QPainter painter(this);
        const Ink accent = content_.ink == Ink::Text || content_.ink == Ink::Muted ? Ink::Focus : content_.ink;
        painter.fillRect(rect(), content_.prominent ? theme.tint(accent, 0.5) : theme.tint(Ink::Text, 0.16));
        painter.fillRect(rect().adjusted(1, 1, -1, -1),
                         content_.prominent ? theme.tint(accent, 0.09) : theme[Ink::Paper]);
        const QRect inner = rect().adjusted(8, 4, -4, -4);
        const auto write = [&](const QString& text, double scale, Ink ink, Qt::Alignment place) {
            QFont own = font();
            own.setBold(scale > 1);
            own.setItalic(scale > 1 && content_.italic);
            own.setPointSizeF(own.pointSizeF() * scale);
            const double needed = QFontMetricsF(own).horizontalAdvance(text);
            if (needed > inner.width())
                own.setPointSizeF(own.pointSizeF() * std::max(0.6, 0.97 * inner.width() / needed));
            painter.setFont(own);
            painter.setPen(theme[ink]);
            painter.drawText(inner, static_cast<int>(place), text);
        };
        write(content_.name, 0.95, Ink::Muted, Qt::AlignTop);
        write(content_.value, 1.4, content_.ink, Qt::AlignVCenter);
        write(content_.detail, 0.88, Ink::Muted, Qt::AlignBottom);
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
        layout->addWidget(tiles_.back(), 1);
    }
    followWhileVisible(document, *this, [this] { refresh(); });
}

void HeadlineBar::refresh()
{
    const Findings& findings = document_.findings();
    QStringList warnings;
    for (const Warning& warning : findings.warnings)
        warnings << warning.withSite();
    tiles_[0]->display("grade",
                       {Text::tr("Quality"), signOf(findings.grade) + ' ' + labelOf(findings.grade).str(),
                        warnings.isEmpty() ? Text::tr("No warnings") : Text::tr("Warnings: %1").arg(warnings.size()),
                        inkOf(findings.grade), false, true},
                       warnings.join('\n'));
    const std::vector<Id> ids = findings.headlines(tiles_.size() - 1);
    const bool poor = findings.grade == Grade::Poor;
    for (std::size_t i = 0; i + 1 < tiles_.size(); ++i) {
        Tile& tile = *tiles_[i + 1];
        tile.setVisible(i < ids.size());
        if (i >= ids.size())
            continue;
        const Quantity& row = quantity(ids[i]);
        const Result* result = findings.find(row.id);
        if (result == nullptr) {
            tile.display(row.key, {row.symbol, "–", Text::tr("Missing"), Ink::Muted}, findings.missing.at(row.id));
            continue;
        }
        const Text range =
            result->range ? Text::tr("range %1").arg(rangeText(row.id, *result)) : labelOf(result->origin);
        QStringList tip{row.label.str() + ", " + labelOf(result->origin).str(), result->note};
        if (result->range)
            tip << legendOfRanges() << rangePartsText(row.id, *result) << narrowingAdvice(*result);
        tip.removeAll(QString());
        tile.display(row.key,
                     {markedLabel(row.symbol, row.id, result), markedValue(row.id, *result),
                      poor ? Text::tr("Not reliable") : range, poor ? Ink::Muted : Ink::Text,
                      result->origin == Origin::Estimated, i == 0 && !poor},
                     tip.join('\n'));
    }
}

} // namespace subendo
