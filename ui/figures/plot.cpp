// The only file that includes QCustomPlot, which is slow to compile.
#include "ui/figures/plot.h"

#include "core/text/language.h"

#include <qcustomplot.h>

namespace subendo {

namespace {

/// Takes a longer step where the numbers would run into each other.
class RoomyTicker : public QCPAxisTicker {
public:
    explicit RoomyTicker(const QCPAxis& axis) : axis_(axis) {}

protected:
    double getTickStep(const QCPRange& range) override
    {
        const QFontMetricsF metrics(axis_.tickLabelFont());
        const bool across = axis_.orientation() == Qt::Horizontal;
        const double lengthPx = std::max(1, across ? axis_.axisRect()->width() : axis_.axisRect()->height());
        const auto neededPx = [&](double step) {
            const QString longest = QString::number(std::floor(range.upper / step) * step, 'g', 8);
            return across ? metrics.horizontalAdvance(longest + "00") : metrics.height();
        };
        double step = QCPAxisTicker::getTickStep(range);
        while (step < range.size() / 2 && lengthPx * step / range.size() < neededPx(step))
            step = cleanMantissa(2 * step);
        return step;
    }

private:
    const QCPAxis& axis_;
};

} // namespace

/// QCustomPlot lays out the panels and draws their axes; the content is drawn on a layer beneath those.
class PlotWidget : public QCustomPlot {
public:
    PlotWidget(QWidget* parent, Medium medium) : QCustomPlot(parent), medium_(medium), theme_(Theme::print())
    {
        plotLayout()->clear();
        new Content(this);
    }

    void show(Figure figure, const Theme& theme, const QFont& font)
    {
        const bool sameRows = std::ranges::equal(figure, figure_, {}, &Panel::row, &Panel::row);
        update(sameRows && theme == theme_ && font == font_ ? changedBy(figure) : rect());
        figure_ = std::move(figure);
        theme_ = theme;
        font_ = font;
        if (!sameRows)
            layOut();
        for (std::size_t i = 0; i < figure_.size(); ++i)
            configure(*rects_[i], figure_[i]);
        if (!sameRows)
            updateLayout();
    }

    [[nodiscard]] const Figure& figure() const { return figure_; }
    [[nodiscard]] QRectF panelRect(std::size_t panel) const
    {
        return panel < rects_.size() ? rects_[panel]->rect() : rect();
    }

protected:
    // Straight onto the window: clearing and blending QCustomPlot's own buffer would take a quarter of each frame.
    void paintEvent(QPaintEvent* event) override
    {
        damaged_ = event->rect();
        QCPPainter painter(this);
        painter.fillRect(event->rect(), theme_[Ink::Paper]);
        draw(&painter);
    }

    void resizeEvent(QResizeEvent* /*event*/) override
    {
        setViewport(rect());
        updateLayout();
    }

private:
    class Content : public QCPLayerable {
    public:
        explicit Content(PlotWidget* plot) : QCPLayerable(plot, "main"), plot_(plot) {}

    protected:
        void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
        void draw(QCPPainter* painter) override
        {
            for (std::size_t i = 0; i < plot_->figure_.size(); ++i) {
                if (plot_->medium_ == Medium::Paper || plot_->rects_[i]->outerRect().intersects(plot_->damaged_))
                    paintPanel(*painter, plot_->figure_[i], plot_->panelRect(i), plot_->theme_, plot_->font_,
                               plot_->medium_);
            }
        }

    private:
        PlotWidget* plot_;
    };

    /// What must be painted again. While a landmark is dragged, that is the inside of a panel or two.
    [[nodiscard]] QRect changedBy(const Figure& figure) const
    {
        const auto axesOf = [](const Panel& p) {
            return std::tie(p.title, p.xLabel, p.yLabel, p.x, p.y, p.showsX, p.showsY, p.xTicks, p.leftPx, p.weight);
        };
        QRect changed;
        for (std::size_t i = 0; i < figure.size(); ++i) {
            if (axesOf(figure[i]) != axesOf(figure_[i]))
                return rect();
            if (figure[i] != figure_[i])
                changed |= rects_[i]->rect().adjusted(-1, -1, 1, 1);
        }
        return changed;
    }

    void layOut()
    {
        plotLayout()->clear();
        plotLayout()->setRowSpacing(0);
        rects_.clear();
        QCPLayoutGrid* row = nullptr;
        for (std::size_t i = 0; i < figure_.size(); ++i) {
            if (row == nullptr || figure_[i].row != figure_[i - 1].row) {
                row = new QCPLayoutGrid;
                row->setColumnSpacing(0);
                plotLayout()->addElement(plotLayout()->rowCount(), 0, row);
            }
            auto* rect = new QCPAxisRect(this);
            rect->setAutoMargins(QCP::msNone);
            rect->setMinimumSize(10, 4);
            row->addElement(0, row->columnCount(), rect);
            for (QCPAxis* axis : rect->axes()) {
                axis->setTicker(QSharedPointer<RoomyTicker>::create(*axis));
                axis->setLayer("axes");
                axis->grid()->setLayer("grid");
            }
            rects_.push_back(rect);
        }
    }

    void configure(QCPAxis& axis, Range range, bool shown, const QString& label, double ticks)
    {
        const QPen pen(theme_[Ink::Faint], medium_ == Medium::Paper ? 0.6 : 0);
        axis.setRange(range.low, range.high);
        axis.setVisible(shown);
        axis.setBasePen(pen);
        axis.setTickPen(pen);
        axis.setTickLength(0, 3);
        axis.setSubTicks(false);
        axis.setTickLabelPadding(2);
        axis.setLabelPadding(1);
        axis.setTickLabelFont(font_);
        axis.setLabelFont(font_);
        axis.setTickLabelColor(theme_[Ink::Muted]);
        axis.setLabelColor(theme_[Ink::Muted]);
        axis.setLabel(label);
        axis.setNumberFormat("g");
        axis.setNumberPrecision(8);
        axis.ticker()->setTickCount(std::clamp(static_cast<int>(ticks), 3, 7));
        axis.grid()->setVisible(shown);
        axis.grid()->setPen(QPen(theme_.tint(Ink::Text, 0.07), pen.widthF()));
        axis.grid()->setZeroLinePen(Qt::NoPen);
    }

    void configure(QCPAxisRect& rect, const Panel& panel)
    {
        setLocale(Language::current().locale());
        const int line = QFontMetrics(font_).height();
        const int left = panel.showsY ? line * (panel.yLabel.isEmpty() ? 9 : 14) / 4 : 8;
        const int bottom = panel.showsX || panel.keepsRoomForX ? line * (panel.xLabel.isEmpty() ? 1 : 2) + 8 : 3;
        const double textScale = std::max(1.0, line / 15.0);
        rect.setMargins({panel.leftPx ? qRound(*panel.leftPx * textScale) : left, panel.title.isEmpty() ? 5 : line + 9,
                         10, bottom});
        QCPAxis& x = *rect.axis(QCPAxis::atBottom);
        if (!panel.xTicks.isEmpty()) {
            auto ticker = QSharedPointer<QCPAxisTickerText>::create();
            ticker->setTicks(panel.xTicks);
            x.setTicker(ticker);
        } else if (x.ticker().dynamicCast<QCPAxisTickerText>()) {
            x.setTicker(QSharedPointer<RoomyTicker>::create(x));
        }
        double weights = 0;
        for (std::size_t i = 0; i < figure_.size(); ++i)
            weights += i == 0 || figure_[i].row != figure_[i - 1].row ? figure_[i].weight : 0;
        const auto across = static_cast<double>(std::ranges::count(figure_, panel.row, &Panel::row));
        configure(x, panel.x, panel.showsX, panel.xLabel, width() / across / (6.0 * line));
        configure(*rect.axis(QCPAxis::atLeft), panel.y, panel.showsY, panel.yLabel,
                  height() * panel.weight / weights / (3.0 * line));
        rect.axis(QCPAxis::atLeft)->setRangeReversed(panel.yPointsDown);
        rect.axis(QCPAxis::atTop)->setVisible(false);
        rect.axis(QCPAxis::atRight)->setVisible(false);
        for (int row = 0; row < plotLayout()->rowCount(); ++row) {
            if (plotLayout()->element(row, 0) == rect.layout())
                plotLayout()->setRowStretchFactor(row, panel.weight);
        }
    }

    Medium medium_;
    Theme theme_;
    QFont font_;
    Figure figure_;
    std::vector<QCPAxisRect*> rects_;
    QRect damaged_;
};

ScreenPlot::ScreenPlot(QWidget* parent) : plot_(new PlotWidget(parent, Medium::Screen))
{
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setAttribute(Qt::WA_OpaquePaintEvent);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void ScreenPlot::show(Figure figure, const Theme& theme, const QFont& font)
{
    plot_->show(std::move(figure), theme, font);
}

QWidget& ScreenPlot::widget() const
{
    return *plot_;
}

const Figure& ScreenPlot::figure() const
{
    return plot_->figure();
}

QRectF ScreenPlot::panelRect(std::size_t panel) const
{
    return plot_->panelRect(panel).translated(plot_->pos());
}

PaperCanvas::PaperCanvas(QPaintDevice& device)
    // QPainter's destructor is not virtual.
    : painter_(new QCPPainter(&device), [](QPainter* painter) { delete static_cast<QCPPainter*>(painter); })
{
    static_cast<QCPPainter&>(*painter_).setMode(QCPPainter::pmVectorized);
}

PaperCanvas::~PaperCanvas() = default;

QPainter& PaperCanvas::painter()
{
    return *painter_;
}

void PaperCanvas::draw(const Figure& figure, const QRectF& rect, const QFont& font)
{
    PlotWidget plot(nullptr, Medium::Paper);
    plot.resize(rect.size().toSize());
    plot.show(figure, Theme::print(), font);
    plot.setBackground(Qt::NoBrush);
    painter_->save();
    painter_->translate(rect.topLeft());
    plot.toPainter(static_cast<QCPPainter*>(painter_.get()), plot.width(), plot.height());
    painter_->restore();
}

} // namespace subendo
