#include "ui/study/agreement_page.h"

#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/figures/history_figures.h"

#include <QCheckBox>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {
namespace {

const QString repeatKey = "repeat";
const QString referencePrefix = "reference:";

} // namespace

AgreementPage::AgreementPage()
    : first_(new Choice("first", Text::tr("Compare"))), second_(new Choice("second", Text::tr("with"))),
      includePoor_(new QCheckBox(Text::tr("Include results graded poor"))),
      view_(new FigureView(Text::tr("Agreement"))), statistics_(table("statistics", Text::tr("Agreement"), {"", ""})),
      problem_(new PlainLabel({}, Ink::Fair))
{
    statistics_->setHeaderHidden(true);
    statistics_->setFixedHeight(fontMetrics().lineSpacing() * 10 + 30);
    for (Choice* choice : {first_, second_}) {
        choice->setMinimumContentsLength(24);
        connect(choice, &QComboBox::activated, this, [this] { refresh(); });
    }
    connect(includePoor_, &QCheckBox::clicked, this, [this] { refresh(); });
    connect(missing_, &QLineEdit::textEdited, this, [this] { refresh(); });
    QPushButton* load = button("loadReference", Text::tr("Load reference values…"),
                               [this] { chooseTable(this, [this](const QString& path) { loadReference(path); }); });
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new ColumnFlow(
        {inRow({new QLabel(first_->accessibleName()), first_, new QLabel(second_->accessibleName()), second_, nullptr}),
         inRow({load, nullptr, includePoor_}), inRow({new QLabel(missing_->accessibleName()), missing_, nullptr})}));
    view_->setMinimumHeight(forText(*this, 220));
    layout->addWidget(problem_);
    layout->addWidget(view_, 1);
    layout->addWidget(statistics_);
}

void AgreementPage::setCohort(RecordTable cohort)
{
    cohort_ = std::move(cohort);
    fillChoices();
    refresh();
}

void AgreementPage::loadReference(const QString& path)
{
    reference_ = readRecordTable(path);
    fillChoices();
    second_->setCurrentIndex(std::min(1, second_->count() - 1));
    refresh();
}

void AgreementPage::fillChoices()
{
    const QVariant first = first_->currentData();
    const QVariant second = second_->currentData();
    first_->clear();
    second_->clear();
    second_->addItem(Text::tr("Each patient's second exam"), repeatKey);
    for (const QString& column : reference_.columns) {
        if (!QStringList{"exam", "patient_id", "date", ""}.contains(columnKey(column)))
            second_->addItem(Text::tr("Reference: %1").arg(column), referencePrefix + column);
    }
    for (const Id id : cohort_.rows.empty() ? std::vector<Id>() : resultIds()) {
        const qsizetype column = cohort_.column(quantity(id).key);
        if (std::ranges::all_of(cohort_.rows, [column](const QStringList& row) { return row[column].isEmpty(); }))
            continue;
        for (Choice* choice : {first_, second_})
            choice->addItem(quantity(id).label, QString(quantity(id).key));
    }
    first_->setCurrentIndex(std::max(0, first_->findData(first)));
    for (const QVariant& preferred :
         {QVariant("sevr_old_pct"), QVariant("sevr_invasive_pct"), first.isValid() ? second : QVariant()}) {
        if (second_->findData(preferred) >= 0)
            second_->setCurrentIndex(second_->findData(preferred));
    }
}

void AgreementPage::refresh()
{
    statistics_->clear();
    const QString first = first_->currentData().toString();
    const QString second = second_->currentData().toString();
    const PoorExams poor = includePoor_->isChecked() ? PoorExams::Include : PoorExams::LeaveOut;
    reference_.missing = missing_->values();
    try {
        if (first.isEmpty())
            throw Error(Text::tr("Analyse a folder, or load the patient history, first."));
        Pairs pairs;
        if (second == repeatKey)
            pairs = pairRepeats(cohort_, first, poor);
        else if (second.startsWith(referencePrefix))
            pairs = pairWithReference(cohort_, first, reference_, second.mid(referencePrefix.size()), poor);
        else
            pairs = pairColumns(cohort_, first, second, poor);
        view_->setFigure(agreementFigure(pairs, first_->currentText(), second_->currentText()));
        for (const auto& [label, value] : describeAgreement(pairs))
            new QTreeWidgetItem(statistics_, {label, value});
        fitColumns(*statistics_);
        problem_->say(linesOf(pairs.warnings));
    } catch (const Error& error) {
        view_->setFigure({});
        problem_->say(error.text());
    }
}

} // namespace subendo
