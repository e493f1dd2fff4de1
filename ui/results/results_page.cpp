#include "ui/results/results_page.h"

#include "ui/common/layout.h"
#include "ui/figures/beat_figures.h"
#include "ui/figures/result_figures.h"

#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QShowEvent>
#include <QSplitter>
#include <QVBoxLayout>

#include <cmath>

namespace subendo {

ResultsPage::ResultsPage(Workspace& workspace)
    : workspace_(workspace), document_(workspace.document()), conclusion_(new ConclusionView),
      warnings_(new WarningList("warnings", [this](const Place& place) { emit document_.placeWanted(place); })),

      tableWanted_(button("allResults", Text::tr("All results"), [] {})),
      picture_(new FigureView(Text::tr("Old and new SEVR"))), interpretation_(new QLabel),
      runs_(new RunsBox(document_)),
      adopt_(
          button("adopt", Text::tr("Use the catheter's LVDP and IRT for the new SEVR"), [this] { adoptCatheter(); })),
      comment_(new QPlainTextEdit), table_(new ResultsTable(document_))
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    interpretation_->setTextFormat(Qt::RichText);
    interpretation_->setWordWrap(true);
    picture_->setObjectName("sevrPicture");
    interpretation_->setObjectName("interpretation");
    comment_->setObjectName("comment");
    comment_->setAccessibleName(Text::tr("Reviewer's comment"));
    comment_->setPlaceholderText(Text::tr("Reviewer's comment"));
    comment_->setTabChangesFocus(true);
    comment_->setUndoRedoEnabled(false);
    comment_->setFixedHeight(fontMetrics().lineSpacing() * 2 + 12);
    comment_->installEventFilter(this);

    const std::vector<NamedFigure> all = resultFigures({}, {}, {});
    for (const NamedFigure& named : all) {
        figures_.push_back(new FigureView(named.name));
        figures_.back()->setObjectName(named.key);
        figures_.back()->setFixedHeight(forText(*this, named.heightPx + 10));
    }
    const auto addFigures = [&](FigureRole role) {
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (all[i].role == role)
                column->addWidget(figures_[i]);
        }
    };
    tableWanted_->setCheckable(true);
    table_->hide();
    connect(tableWanted_, &QPushButton::toggled, table_, &QWidget::setVisible);
    auto* meaning = new PlainLabel(meaningOfSevr(), Ink::Muted);
    meaning->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    column->addWidget(conclusion_);

    column->addWidget(warnings_);
    column->addWidget(comment_);
    column->addWidget(inRow({meaning, tableWanted_}));
    addFigures(FigureRole::Method);
    column->addWidget(adopt_, 0, Qt::AlignLeft);
    column->addWidget(picture_);
    column->addWidget(interpretation_);
    column->addWidget(runs_);
    addFigures(FigureRole::Runs);
    addFigures(FigureRole::Context);

    addFigures(FigureRole::Extra);
    addFigures(FigureRole::Doubt);
    column->addStretch();
    area_ = scrolling(content);

    auto* splitter = new QSplitter;
    splitter->setObjectName("resultsSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(area_);
    splitter->addWidget(table_);
    splitter->setSizes({5300, 4700});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(splitter);

    connect(comment_, &QPlainTextEdit::textChanged, this, [this] {
        document_.edit(
            Text::tr("Reviewer's comment"), [this](Exam& exam) { exam.comment = comment_->toPlainText(); }, "comment");
    });
    connect(&document_, &ExamDocument::opened, this, [this] { area_->verticalScrollBar()->setValue(0); });
    connect(&workspace, &Workspace::patientFileRead, this, [this] {
        if (isVisible())
            refreshConclusion();
    });
    followWhileVisible(document_, *this, [this] { refresh(); });
}

bool ResultsPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    return isUndoOrRedo(event);
}

/// Where the two do not fit side by side, the table stands beneath its button.
void ResultsPage::resizeEvent(QResizeEvent* /*event*/)
{
    const bool narrow = width() < forText(*this, 850);
    if (narrow == (table_->parentWidget() == area_->widget()))
        return;
    table_->setMinimumHeight(narrow ? forText(*this, 200) : 0);
    if (auto* column = static_cast<QVBoxLayout*>(area_->widget()->layout()); narrow) {
        column->insertWidget(column->indexOf(tableWanted_->parentWidget()) + 1, table_);
    } else {
        findChild<QSplitter*>()->addWidget(table_);
        findChild<QSplitter*>()->setSizes({5300, 4700});
    }
    table_->setVisible(tableWanted_->isChecked());
    orderTabs(*window());
}

void ResultsPage::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        area_->verticalScrollBar()->setValue(0);
}

void ResultsPage::showResult(Id id)
{
    tableWanted_->setChecked(true);
    table_->select(id);
    if (table_->parentWidget() == area_->widget())
        bringIntoView(*table_);
}

void ResultsPage::showWarnings()
{
    bringIntoView(*warnings_);
}

void ResultsPage::showRuns()
{
    bringIntoView(*runs_);
}

void ResultsPage::bringIntoView(QWidget& widget)
{
    // Queued, so that a page that has only just appeared is laid out first.
    QMetaObject::invokeMethod(
        this,
        [this, &widget] {
            if (widget.isHidden())
                return;
            // The conclusion stays in view if there is room for both.
            const bool fitsFromTop = widget.geometry().bottom() <= area_->viewport()->height();
            area_->verticalScrollBar()->setValue(fitsFromTop ? 0 : widget.y() - 8);
            if (!widget.isAncestorOf(focusWidget()))
                widget.setFocus();
        },
        Qt::QueuedConnection);
}

void ResultsPage::refreshConclusion()
{
    conclusion_->display(workspace_.comparedFindings());
}

void ResultsPage::refreshWords()
{
    const Findings& findings = document_.findings();
    warnings_->displayMerged(findings.warnings);

    QString html;
    for (std::size_t i = 0; i < findings.interpretation.size(); ++i) {
        const QString lead =
            i < findings.summary.size() ? "<b>" + findings.summary[i].str().toHtmlEscaped() + "</b><br>" : "";
        html += "<p style='margin:5px 0'>" + lead + findings.interpretation[i].str().toHtmlEscaped() + "</p>";
    }
    interpretation_->setText(html);
    interpretation_->setVisible(!html.isEmpty());
}

void ResultsPage::refresh()
{
    refreshConclusion();
    const Findings& findings = document_.findings();
    refreshWords();
    runs_->refresh();

    const auto display = [](FigureView& view, Figure figure) {
        view.setVisible(!figure.empty());
        view.setFigure(std::move(figure));
    };
    Figure picture = sevrFigure(document_.analysis(), findings);
    picture_->setFixedHeight(forText(*this, picture.size() > 1 ? 340 : 250));
    display(*picture_, std::move(picture));
    std::size_t index = 0;
    for (NamedFigure& named : resultFigures(document_.exam(), document_.analysis(), findings))
        display(*figures_[index++], std::move(named.figure));

    const Exam& exam = document_.exam();
    const auto catheterLvdp = findings.value(Id::LvdpInvasive);
    adopt_->setVisible(catheterLvdp && findings.value(Id::IrtInvasive) && findings.value(Id::Ict));
    adopt_->setEnabled(catheterLvdp && !(exam.inputs.lvdpMmhg && exam.inputs.irtMs &&
                                         std::abs(*exam.inputs.lvdpMmhg - *catheterLvdp) < 0.06));
    if (const QSignalBlocker blocker(comment_); comment_->toPlainText() != exam.comment)
        comment_->setPlainText(exam.comment);
    comment_->setReadOnly(document_.isSigned());
    runs_->setEnabled(!document_.isSigned());
    table_->refresh();
}

void ResultsPage::adoptCatheter()
{
    const Findings findings = document_.findings();
    document_.edit(Text::tr("Use the catheter's values"), [&](Exam& exam) {
        exam.inputs.lvdpMmhg = std::round(10 * findings.value(Id::LvdpInvasive).value()) / 10;
        exam.inputs.irtMs = std::round(findings.value(Id::IrtInvasive).value());
    });
}

} // namespace subendo

#include "moc_results_page.cpp"
