#include "ui/window/welcome_page.h"

#include "ui/common/layout.h"
#include "ui/common/widgets.h"

#include <QDir>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace subendo {

WelcomePage::WelcomePage(ExamCommands& commands, const QList<QAction*>& starts)
    : recentTitle_(new PlainLabel(Text::tr("Recent files"), Ink::Muted)), recent_(new QListWidget)
{
    auto* column = new QWidget;
    column->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 80);

    auto* layout = new QVBoxLayout(column);
    layout->setSpacing(10);
    auto* icon = new QLabel;
    icon->setPixmap(QIcon(":/icons/subendo.png").pixmap(56));
    layout->addWidget(inRow({icon, (new PlainLabel("Subendo", Ink::Pulse))->heading(2.4), nullptr}));
    layout->addWidget(
        new PlainLabel(Text::tr("The heart's oxygen supply and demand, from pulse recordings and a cuff reading.")));
    layout->addSpacing(8);
    std::vector<QWidget*> buttons;
    for (QAction* start : starts) {
        buttons.push_back(buttonFor(*start));
        buttons.back()->setMinimumHeight(44);
    }
    layout->addWidget(new ColumnFlow(buttons));
    layout->addWidget(new PlainLabel(
        Text::tr(
            "Or drop files here. A full exam has a carotid, a femoral and a brachial recording, each with ECG; the "
            "carotid alone is enough to start. Text and Excel tables, EDF, DICOM, BIOPAC, LabChart and others open as "
            "they are."),
        Ink::Muted));
    layout->addSpacing(8);
    recent_->setAccessibleName(Text::tr("Recent files"));
    recent_->setTextElideMode(Qt::ElideLeft);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setMaximumHeight(140);
    layout->addWidget(recentTitle_);
    layout->addWidget(recent_);
    layout->addWidget(new PlainLabel(Text::tr("Subendo is not a certified medical device."), Ink::Muted));
    auto* outer = new QVBoxLayout(this);
    outer->addStretch(2);
    auto* centred = new QHBoxLayout;
    centred->addStretch(1);
    centred->addWidget(column, 100);
    centred->addStretch(1);
    outer->addLayout(centred);
    outer->addStretch(3);
    connect(recent_, &QListWidget::itemActivated, &commands,
            [&commands](const QListWidgetItem* item) { commands.openFile(item->text()); });
}

void WelcomePage::showEvent(QShowEvent* /*event*/)
{
    recent_->clear();
    for (const QString& path : ExamCommands::recentFiles())
        recent_->addItem(QDir::toNativeSeparators(path));
    recent_->setVisible(recent_->count() > 0);
    recentTitle_->setVisible(recent_->count() > 0);
}

} // namespace subendo
