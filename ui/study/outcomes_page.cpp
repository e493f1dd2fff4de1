#include "ui/study/outcomes_page.h"

#include "core/study/cohort_table.h"
#include "core/study/outcomes_text.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/figures/outcome_figures.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTreeWidget>

namespace subendo {
namespace {

QStringList filledColumns(const RecordTable& table)
{
    static const QStringList identifying{"exam",  "patient_id", "name",    "date",         "comment",         "notes",
                                         "error", "warnings",   "version", "fair_results", poorResultsColumn, ""};
    QStringList names;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        if (!identifying.contains(columnKey(table.columns[column])) && !table.columns[column].contains("_range_") &&
            std::ranges::any_of(table.rows, [column](const QStringList& row) { return !row.value(column).isEmpty(); }))
            names << table.columns[column];
    }
    return names;
}

} // namespace

OutcomesPage::OutcomesPage()
    : time_(new Choice("outcomeTime", Text::tr("Time"))), event_(new Choice("outcomeEvent", Text::tr("Event"))),
      marker_(new Choice("outcomeMarker", Text::tr("Marker"))), adjust_(new QListWidget),
      cut_(new NumberEdit("outcomeCut", Text::tr("Cut-off"))),
      includePoor_(new QCheckBox(Text::tr("Include results graded poor"))), problem_(new PlainLabel({}, Ink::Fair)),
      view_(new FigureView(Text::tr("Outcomes"))),
      statistics_(table("outcomeStatistics", Text::tr("Outcomes"), {"", "", "", ""}))
{
    adjust_->setObjectName("outcomeAdjust");
    adjust_->setAccessibleName(Text::tr("Adjust for"));
    adjust_->setMinimumHeight(forText(*this, 90));
    cut_->setPlaceholderText("ROC");
    problem_->setObjectName("outcomeProblem");
    view_->setObjectName("outcomePlots");
    view_->setMinimumHeight(forText(*this, 500));
    statistics_->setHeaderHidden(true);
    statistics_->setMinimumHeight(forText(*this, 300));

    const auto choose = [this] { chooseTable(this, [this](const QString& path) { loadTable(path); }); };
    std::vector<QWidget*> side{
        button("loadFollowUp", Text::tr("Load follow-up…"), choose),
        button("outcomeDemo", Text::tr("Try a simulated cohort"), [this] { attempt(this, [this] { showDemo(); }); })};
    for (QWidget* field : std::initializer_list<QWidget*>{time_, event_, marker_, cut_, missing_, adjust_})
        side.insert(side.end(), {new QLabel(field->accessibleName()), field});
    side.push_back(includePoor_);
    QScrollArea* choices = scrolling(inColumn(side));
    choices->setFixedWidth(choices->widget()->minimumSizeHint().width() + 24);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(choices);
    layout->addWidget(scrolling(inColumn({problem_, view_, statistics_, nullptr})), 1);

    for (const Choice* choice : {time_, event_, marker_})
        connect(choice, &QComboBox::activated, this, [this] { refresh(); });
    connect(adjust_, &QListWidget::itemChanged, this, [this] { refresh(); });
    connect(cut_, &QLineEdit::textEdited, this, [this] { refresh(); });
    connect(missing_, &QLineEdit::textEdited, this, [this] { refresh(); });
    connect(includePoor_, &QCheckBox::clicked, this, [this] { refresh(); });
}

void OutcomesPage::setCohort(RecordTable cohort)
{
    cohort_ = std::move(cohort);
    fillChoices();
    refresh();
}

void OutcomesPage::loadTable(const QString& path)
{
    followUp_ = readRecordTable(path);
    fillChoices();
    refresh();
}

void OutcomesPage::showDemo()
{
    cohort_ = {};
    cut_->setValue(100);
    loadTable(QCoreApplication::applicationDirPath() + "/../share/subendo/demo/outcomes.csv");
    for (QListWidgetItem* item : adjust_->findItems("age_years|sex", Qt::MatchRegularExpression))
        item->setCheckState(Qt::Checked);
}

void OutcomesPage::fillChoices()
{
    const QStringList own = filledColumns(followUp_);
    QStringList all = own + filledColumns(cohort_);
    all.removeDuplicates();
    for (const auto& [choice, names, pattern] : {std::tuple{time_, own, "time|days|months|years$|tempo|giorni"},
                                                 {event_, own, "event|died|dea[dt]|status|mort|deces"},
                                                 {marker_, all, "sevr_new"}}) {
        const QString chosen = choice->currentText();
        choice->clear();
        choice->addItems(names);
        const QStringList likely = names.filter(
            QRegularExpression(QString("^(?!age).*(%1)").arg(pattern), QRegularExpression::CaseInsensitiveOption));
        choice->setCurrentIndex(static_cast<int>(names.indexOf(names.contains(chosen) ? chosen : likely.value(0))));
    }
    const QSignalBlocker blocker(adjust_);
    QStringList ticked;
    for (int row = 0; row < adjust_->count(); ++row)
        ticked << (adjust_->item(row)->checkState() == Qt::Checked ? adjust_->item(row)->text() : QString());
    adjust_->clear();
    for (const QString& name : all)
        (new QListWidgetItem(name, adjust_))->setCheckState(ticked.contains(name) ? Qt::Checked : Qt::Unchecked);
}

void OutcomesPage::refresh()
{
    statistics_->clear();
    OutcomeQuestion question{
        time_->currentText(),   event_->currentText(),
        marker_->currentText(), {},
        cut_->value(),          includePoor_->isChecked() ? PoorExams::Include : PoorExams::LeaveOut};
    for (int row = 0; row < adjust_->count(); ++row) {
        if (adjust_->item(row)->checkState() == Qt::Checked)
            question.adjust << adjust_->item(row)->text();
    }
    followUp_.missing = missing_->values();
    try {
        if (question.time.isEmpty() || question.event.isEmpty() || question.marker.isEmpty())
            throw Error(
                Text::tr("Load a table with each patient's follow-up, and choose its time, its event and a marker."));
        if (cut_->unreadable())
            throw Error(Text::tr("“%1” is not a number.").arg(cut_->text()));
        const Outcomes outcomes =
            cohort_.rows.empty() ? studyOutcomes(followUp_, {}, question) : studyOutcomes(cohort_, followUp_, question);
        view_->setFigure(outcomesFigure(outcomes));
        QFont bold = font();
        bold.setBold(true);
        for (const QStringList& row : describeOutcomes(outcomes)) {
            auto* item = new QTreeWidgetItem(statistics_, row);
            item->setFirstColumnSpanned(row.size() == 1);
            item->setFont(0, row.size() == 1 ? bold : font());
        }
        fitColumns(*statistics_);
        problem_->say(linesOf(outcomes.warnings));
    } catch (const Error& error) {
        problem_->say(error.text());
    }
    view_->setVisible(statistics_->topLevelItemCount() > 0);
    statistics_->setVisible(statistics_->topLevelItemCount() > 0);
}

} // namespace subendo
