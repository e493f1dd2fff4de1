#include "ui/common/conclusion_view.h"

#include "ui/common/layout.h"
#include "ui/figures/panel_painter.h"
#include "ui/figures/verdict_row.h"

#include <QGridLayout>
#include <QPainter>

namespace subendo {

class ConclusionView::ScaleView : public QWidget {
public:
    ScaleView(const Findings& findings, std::size_t index) : findings_(findings), index_(index)
    {
        setMinimumSize(90, forText(*this, 32));
        setMaximumWidth(forText(*this, 220));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setFont(scaledFont(font(), 0.85));
        if (index_ < findings_.conclusions.size())
            paintVerdictScale(painter, rect().adjusted(4, 2, -4, 0), findings_.conclusions[index_], findings_,
                              Theme(palette()));
    }

private:
    const Findings& findings_;
    std::size_t index_;
};

ConclusionView::ConclusionView()
    : earlierHeading_(new PlainLabel({}, Ink::Muted)), sentences_((new PlainLabel)->heading()),
      legend_(new PlainLabel({}, Ink::Muted))
{
    setObjectName("conclusion");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(3);
    grid->addWidget(new PlainLabel(Text::tr("Conclusion"), Ink::Muted), 0, 0);
    grid->addWidget(earlierHeading_, 0, 3);
    for (const auto& topic : namesOf<Topic>()) {
        const Row& row =
            rows_.emplace_back(Row{(new PlainLabel)->heading(), (new PlainLabel)->heading(1.1), new PlainLabel,
                                   new ScaleView(findings_, rows_.size()), new PlainLabel, new PlainLabel});
        row.verdict->setObjectName(QString("verdict.") + topic.key);
        row.change->setObjectName(QString("change.") + topic.key);
        row.topic->setAlignment(Qt::AlignTop);
        const int line = grid->rowCount();
        grid->addWidget(row.topic, line, 0);
        grid->addWidget(row.scale, line, 2);
        for (const auto& [first, second, column] :
             {std::tuple{row.verdict, row.detail, 1}, {row.earlier, row.change, 3}}) {
            auto* cell = new QVBoxLayout;
            cell->setSpacing(0);
            cell->addWidget(first);
            cell->addWidget(second);
            cell->addStretch();
            grid->addLayout(cell, line, column);
        }
    }
    grid->addWidget(sentences_, grid->rowCount(), 0, 1, 4);
    grid->addWidget(legend_, grid->rowCount(), 0, 1, 4);
    legend_->setFont(scaledFont(font(), 0.9));
    int column = 0;
    for (const int stretch : {4, 7, 4})
        grid->setColumnStretch(column++, stretch);
}

void ConclusionView::display(const Findings& findings)
{
    findings_ = findings;
    earlierHeading_->say(earlierHeading(findings));
    static_cast<QGridLayout*>(layout())->setColumnStretch(3, earlierHeading_->isHidden() ? 0 : 4);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const VerdictRow own =
            i < findings.conclusions.size() ? verdictRow(findings.conclusions[i], findings) : VerdictRow();
        const Row& row = rows_[i];
        row.topic->say(own.topic);
        row.verdict->say(own.verdict);
        row.verdict->setInk(own.ink);
        row.detail->say(own.detail);
        row.earlier->say(own.earlier);
        row.change->say(own.change);
        row.change->setInk(own.changed ? Ink::Text : Ink::Muted);
        row.scale->setVisible(!own.topic.isEmpty());
        row.scale->update();
    }
    sentences_->say(findings.conclusions.empty() ? joined(conclusionLines(findings), "\n").str() : QString());
    legend_->say(legendOfScales(findings));
}

} // namespace subendo
