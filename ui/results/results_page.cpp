#include "ui/results/results_page.h"

#include "ui/figures/beat_figures.h"
#include "ui/figures/result_figures.h"

#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QVBoxLayout>

#include <cmath>

namespace subendo {

ResultsPage::ResultsPage(ExamDocument& document)
    : document_(document), picture_(new FigureView(Text::tr("Old and new SEVR"))),
      missing_(new PlainLabel({}, Ink::Muted)), interpretation_(new PlainLabel),
      adopt_(
          button("adopt", Text::tr("Use the catheter's LVDP and IRT for the new SEVR"), [this] { adoptCatheter(); })),
      comment_(new QPlainTextEdit), table_(new ResultsTable(document))
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    for (const Grade grade : {Grade::Poor, Grade::Fair, Grade::Good})
        warnings_[grade] = new PlainLabel({}, grade == Grade::Good ? Ink::Muted : inkOf(grade));
    picture_->setObjectName("sevrPicture");
    interpretation_->setObjectName("interpretation");
    comment_->setObjectName("comment");
    comment_->setAccessibleName(Text::tr("Reviewer's comment"));
    comment_->setPlaceholderText(Text::tr("Reviewer's comment"));
    comment_->setTabChangesFocus(true);
    comment_->setUndoRedoEnabled(false);
    comment_->setFixedHeight(fontMetrics().lineSpacing() * 3 + 12);
    comment_->installEventFilter(this);

    column->addWidget(warnings_[Grade::Poor]);
    for (const NamedFigure& named : resultFigures({}, {}, {})) {
        figures_.push_back(new FigureView(named.name));
        figures_.back()->setObjectName(named.key);
        figures_.back()->setFixedHeight(named.heightPx + 10);
        // The other methods' pictures lead; those that qualify the new SEVR and PWV follow the text.
        if (figures_.back()->objectName() == "waves") {
            for (QWidget* widget : std::initializer_list<QWidget*>{
                     picture_, missing_, interpretation_, warnings_[Grade::Fair], warnings_[Grade::Good], comment_})
                column->addWidget(widget);
        }
        column->addWidget(figures_.back());
        if (figures_.size() == 1)
            column->addWidget(adopt_, 0, Qt::AlignLeft);
    }
    column->addStretch();

    auto* splitter = new QSplitter;
    splitter->setObjectName("resultsSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(scrolling(content));
    splitter->addWidget(table_);
    splitter->setSizes({5300, 4700});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(splitter);

    connect(comment_, &QPlainTextEdit::textChanged, this, [this] {
        document_.edit(
            Text::tr("Reviewer's comment"), [this](Exam& exam) { exam.comment = comment_->toPlainText(); }, "comment");
    });
    followWhileVisible(document, *this, [this] { refresh(); });
}

bool ResultsPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    return isUndoOrRedo(event);
}

void ResultsPage::refresh()
{
    const Findings& findings = document_.findings();
    for (const auto& [grade, label] : warnings_) {
        QStringList lines;
        for (const Warning& warning : findings.warnings) {
            if (warning.cap == grade)
                lines << (grade == Grade::Good ? "•" : signOf(grade)) + ' ' + warning.withSite().str();
        }
        label->say(lines.join('\n'));
    }
    QStringList sentences;
    for (const Text& sentence : findings.interpretation)
        sentences << sentence;
    interpretation_->say(sentences.join(' '));
    missing_->say(findings.missing.contains(Id::SevrNew)
                      ? Text::plain("%1: %2").arg(quantity(Id::SevrNew).label).arg(findings.missing.at(Id::SevrNew))
                      : Text());

    const auto display = [](FigureView& view, Figure figure) {
        view.setVisible(!figure.empty());
        view.setFigure(std::move(figure));
    };
    Figure picture = sevrFigure(document_.analysis(), findings);
    picture_->setFixedHeight(picture.size() > 1 ? 370 : 250);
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
