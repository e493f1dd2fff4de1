#include "ui/results/results_table.h"

#include "core/findings/result_text.h"
#include "ui/figures/reference_bar.h"

#include <QHeaderView>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {
namespace {

enum Column { Name, Value, Spread, Bar, Quality };

std::optional<Id> idIn(const QVariant& data)
{
    return data.isValid() ? std::optional(static_cast<Id>(data.toInt())) : std::nullopt;
}

class BarDelegate : public QStyledItemDelegate {
public:
    BarDelegate(const ExamDocument& document, QObject* parent) : QStyledItemDelegate(parent), document_(document) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto id = idIn(index.siblingAtColumn(Name).data(Qt::UserRole));
        if (id && document_.findings().find(*id) != nullptr)
            paintReferenceBar(*painter, option.rect.adjusted(5, 0, -6, 0), document_.findings(), *id,
                              Theme(option.palette));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {76, option.fontMetrics.height() + 5};
    }

private:
    const ExamDocument& document_;
};

void fill(QTreeWidgetItem& item, Id id, const Findings& findings, const Theme& theme)
{
    const Result* result = findings.find(id);
    QFont font = item.treeWidget()->font();
    font.setItalic(result != nullptr && result->origin == Origin::Estimated);
    item.setFont(Value, font);
    item.setText(Name, markedLabel(quantity(id).label, id, result));
    item.setText(Value, result != nullptr ? markedValue(id, *result) : Text::tr("Missing"));
    item.setText(Spread, result != nullptr ? rangeText(id, *result) : Text());
    item.setData(Value, Qt::ForegroundRole,
                 result == nullptr ? theme[Ink::Muted]
                                   : (result->origin == Origin::Entered ? theme[Ink::Correction] : QVariant()));
    item.setForeground(Spread, theme[Ink::Muted]);
    item.setToolTip(Name, plainToolTip(quantity(id).label));
    item.setToolTip(Value, plainToolTip(result != nullptr ? labelOf(result->origin) : findings.missing.at(id)));
    const QString reference = result != nullptr ? referenceText(id, *result).str() : QString();
    item.setToolTip(Bar, plainToolTip(reference));
    item.setData(Bar, Qt::AccessibleTextRole, reference);
    item.setText(Quality, result != nullptr ? signOf(result->grade) + ' ' + labelOf(result->grade).str() : QString());
    item.setToolTip(Quality, plainToolTip(result != nullptr ? gradeText(*result) : Text()));
    item.setForeground(Quality, theme[result != nullptr ? inkOf(result->grade) : Ink::Muted]);
}

} // namespace

ResultsTable::ResultsTable(ExamDocument& document)
    : document_(document), tree_(table("results", Text::tr("Results"),
                                       {Text::tr("Result"), Text::tr("Value"), Text::tr("95 % range"),
                                        Text::tr("Reference"), Text::tr("Quality")})),
      details_(new PlainLabel)
{
    tree_->setIndentation(8);
    tree_->setItemsExpandable(false);
    // A long name ends in its abbreviation and its ‡.
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setItemDelegateForColumn(Bar, new BarDelegate(document, this));
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    tree_->header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    details_->setObjectName("formula");
    details_->setAlignment(Qt::AlignTop);
    details_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QScrollArea* area = scrolling(details_);
    area->setFixedHeight(std::min(130, fontMetrics().lineSpacing() * 7 + 4));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 8, 2);
    layout->addWidget(tree_, 1);
    layout->addWidget(area);
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this] { explain(); });
    connect(tree_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const auto id = idIn(item->data(Name, Qt::UserRole)); id && document_.findings().missing.contains(*id))
            emit document_.placeWanted(document_.placeOfNeed(*id));
    });
}

void ResultsTable::select(Id id)
{
    for (QTreeWidgetItemIterator it(tree_); *it != nullptr; ++it) {
        if (idIn((*it)->data(Name, Qt::UserRole)) == id)
            tree_->setCurrentItem(*it);
    }
    tree_->setFocus();
}

void ResultsTable::refresh()
{
    const Findings& findings = document_.findings();
    if (std::exchange(shown_, findings.applicable()) != findings.applicable()) {
        tree_->clear();
        QTreeWidgetItem* heading = nullptr;
        QFont bold = font();
        bold.setBold(true);
        std::optional<Group> group;
        // The method that the exam is about comes first.
        std::vector<Id> ids = shown_;
        const Group first = ids.empty() ? Group::Balance : quantity(findings.headlines(1).at(0)).group;
        std::stable_partition(ids.begin(), ids.end(), [&](Id id) { return quantity(id).group == first; });
        for (const Id id : ids) {
            if (std::exchange(group, quantity(id).group) != quantity(id).group) {
                heading = new QTreeWidgetItem(tree_, {groupLabel(*group)});
                heading->setFont(Name, bold);
                heading->setFirstColumnSpanned(true);
                heading->setFlags(Qt::ItemIsEnabled);
            }
            auto* item = new QTreeWidgetItem(heading);
            item->setData(Name, Qt::UserRole, static_cast<int>(id));
            item->setTextAlignment(Value, Qt::AlignRight | Qt::AlignVCenter);
            item->setTextAlignment(Spread, Qt::AlignCenter);
        }
        tree_->expandAll();
    }
    const Theme theme(palette());
    for (QTreeWidgetItemIterator it(tree_); *it != nullptr; ++it) {
        if (const auto id = idIn((*it)->data(Name, Qt::UserRole)))
            fill(**it, *id, findings, theme);
    }
    tree_->viewport()->update();
    explain();
}

void ResultsTable::explain()
{
    const Findings& findings = document_.findings();
    const auto id =
        tree_->currentItem() != nullptr ? idIn(tree_->currentItem()->data(Name, Qt::UserRole)) : std::nullopt;
    const bool chosen = id && findings.applies(*id);
    details_->setInk(chosen ? Ink::Text : Ink::Muted);
    if (!chosen) {
        details_->setText(Text::tr("Select a result to see its formula with this patient's numbers.").str() + '\n' +
                          legendOfMarks().str() + '\n' + legendOfRanges().str());
        return;
    }
    const Result* result = findings.find(*id);
    if (result == nullptr) {
        details_->setText(quantity(*id).label.str() + '\n' + findings.missing.at(*id).str() + '\n' +
                          Text::tr("Double-click it, or press Enter, to go there.").str());
        return;
    }
    const Text formula = document_.isOutdated() ? Text() : document_.analysis().sheet.workedFormula(*id);
    QStringList lines;
    if (!findings.runs.empty())
        lines << (result->runs.empty() ? runsText(findings) : runsText(result->runs)).str() + ": " +
                     valueText(*id, *result).str();
    if (!formula.isEmpty() || lines.isEmpty())
        lines << (lines.isEmpty() ? QString() : Text::tr("Run %1").arg(document_.analysis().run).str() + ": ") +
                     quantity(*id).symbol.str() + " = " + (formula.isEmpty() ? valueText(*id, *result) : formula).str();
    if (result->grade != Grade::Good)
        lines << Text::tr("Quality: %1").arg(gradeText(*result)).str() + '.';
    if (!result->rangeParts.empty())
        lines
            << Text::tr("The range is made of: %1. %2").arg(rangePartsText(*id, *result)).arg(narrowingAdvice(*result));
    if (result->interval)
        lines << Text::tr("From beat-to-beat spread alone, the 95 % interval is %1.").arg(intervalText(*id, *result));
    if (result->reference)
        lines << Text::tr("Reference: %1. %2.").arg(referenceText(*id, *result)).arg(result->reference->basis);
    if (!result->note.isEmpty() && result->note != sourceOf(*id))
        lines << result->note.str() + '.';
    lines << Text::tr("This value is %1. Method: %2.").arg(labelOf(result->origin)).arg(sourceOf(*id));
    details_->setText(lines.join('\n'));
}

} // namespace subendo
