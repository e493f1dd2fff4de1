#include "ui/results/runs_box.h"

#include "core/findings/runs_table.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace subendo {

RunsBox::RunsBox(ExamDocument& document)
    : document_(document), table_(table("runsTable", Text::tr("Runs"), {})), note_(new PlainLabel({}, Ink::Muted))
{
    table_->setAccessibleDescription(Text::tr("Space drops a run, or takes it back."));
    table_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(table_);
    layout->addWidget(note_);
    setFocusProxy(table_);

    connect(table_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        const int run = item->data(0, Qt::UserRole).toInt();
        const bool dropped = item->checkState(0) == Qt::Unchecked;
        document_.edit(dropped ? Text::tr("Drop a run") : Text::tr("Take a run back"), [=](Exam& exam) {
            exam.droppedRuns.erase(run);
            if (dropped)
                exam.droppedRuns.insert(run);
        });
    });
}

void RunsBox::refresh()
{
    const Findings& findings = document_.findings();
    const std::vector<QStringList> rows = runsTable(findings, 5);
    setVisible(!rows.empty());
    if (rows.empty())
        return;

    const QSignalBlocker blocker(table_);
    table_->setColumnCount(static_cast<int>(rows.front().size()));
    table_->setHeaderLabels(rows.front());
    while (table_->topLevelItemCount() >= std::ssize(rows))
        delete table_->takeTopLevelItem(0);
    for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
        QTreeWidgetItem* item = table_->topLevelItem(static_cast<int>(i));
        if (item == nullptr)
            item = new QTreeWidgetItem(table_);
        const RunFindings* run = i < findings.runs.size() ? &findings.runs[i] : nullptr;
        QFont own = font();
        own.setBold(run == nullptr);
        for (int column = 0; column < table_->columnCount(); ++column) {
            item->setText(column, rows[i + 1][column]);
            item->setFont(column, own);
            item->setForeground(column,
                                Theme(palette())[run == nullptr || run->use == RunUse::Used ? Ink::Text : Ink::Muted]);
        }
        const bool ticked = run != nullptr && !document_.exam().droppedRuns.contains(run->run);
        item->setData(0, Qt::UserRole, run != nullptr ? run->run : 0);
        item->setData(0, Qt::CheckStateRole,
                      run != nullptr ? QVariant(ticked ? Qt::Checked : Qt::Unchecked) : QVariant());
    }
    fitColumns(*table_);
    const bool wide = table_->header()->length() > width();
    table_->setFixedHeight(table_->header()->sizeHint().height() +
                           table_->topLevelItemCount() * table_->sizeHintForRow(0) + 6 +
                           (wide ? table_->horizontalScrollBar()->sizeHint().height() : 0));
    note_->setText((Text::tr("Untick a run to drop it.").str() + ' ' + borrowingText(findings).str()).trimmed());
}

} // namespace subendo
