#include "ui/common/manual.h"

#include "ui/common/layout.h"
#include "ui/common/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDir>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace subendo {
namespace {

/// A heading as Markdown links spell it.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression dropped(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(' ', '-');
}

/// Shows the pages of the manual's folder, and nothing else.
class ManualView : public QTextBrowser {
public:
    ManualView()
    {
        setObjectName("manualText");
        setAccessibleName(Text::tr("Manual"));
        setOpenLinks(false);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (link.isRelative())
                open((link.path().isEmpty() ? page_ : link.path()) + '#' + link.fragment());
        });
    }

    void open(const QString& topic)
    {
        trail_ << topic;
        page_ = topic.section('#', 0, 0);
        QFile file(folder_.filePath(page_));
        setMarkdown(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll())
                                                   : Text::tr("The manual is not installed.").str());
        heading_ = topic.section('#', 1);
        dress();
        showHeading();
    }

    void goBack()
    {
        if (trail_.size() > 1) {
            trail_.removeLast();
            open(trail_.takeLast());
        }
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        QImage image(type == QTextDocument::ImageResource ? folder_.filePath(name.path()) : QString());
        const int widthPx = qRound(std::min(image.width(), viewport()->width() - 60) * devicePixelRatioF());
        if (image.isNull() || widthPx < 1)
            return {};
        image = image.scaledToWidth(widthPx, Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

private:
    /// Qt sets Markdown tightly, and its links too dark for a dark theme.
    void dress()
    {
        document()->setDocumentMargin(18);
        QTextCharFormat linked;
        linked.setForeground(Theme(palette())[Ink::Focus]);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            if (QTextTable* table = cursor.currentTable()) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setBorderBrush(Theme(palette())[Ink::Faint]);
                table->setFormat(format);
            } else if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(20);
                cursor.setBlockFormat(format);
            }
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                cursor.setPosition(block.position() + range.start);
                cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
                if (range.format.isAnchor())
                    cursor.mergeCharFormat(linked);
            }
        }
    }

    void showHeading()
    {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0 || anchorOf(block.text()) != heading_)
                continue;
            setTextCursor(QTextCursor(block));
            // Asking for the last block lays out the whole page, which the scroll bar must span first.
            document()->documentLayout()->blockBoundingRect(document()->lastBlock());
            verticalScrollBar()->setMaximum(qRound(document()->size().height()) - viewport()->height());
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()) - 8);
        }
    }

    QDir folder_{QCoreApplication::applicationDirPath() + "/../share/subendo/manual"};
    QString page_;
    QString heading_;
    QStringList trail_;
};

QDialog* makeManualWindow(QWidget* parent)
{
    auto* window = new QDialog(parent);
    window->setObjectName("manual");
    window->setWindowTitle(Text::tr("Manual (in English)"));
    resizeForText(*window, {900, 760});
    auto* view = new ManualView;
    auto* layout = new QVBoxLayout(window);
    layout->addWidget(view);
    layout->addWidget(inRow({button("manualBack", Text::tr("Back"), [view] { view->goBack(); }),
                             button("manualStart", Text::tr("Start"), [view] { view->open("manual.md"); }), nullptr,
                             button("manualClose", Text::tr("Close"), [window] { window->close(); })}));
    return window;
}

} // namespace

void showManual(QWidget* parent, const QString& topic)
{
    // A modal dialog blocks every window but its own children.
    auto* window = parent->window()->findChild<QDialog*>("manual", Qt::FindDirectChildrenOnly);
    if (window == nullptr)
        window = makeManualWindow(parent->window());
    window->show();
    window->raise();
    window->activateWindow();
    static_cast<ManualView*>(window->findChild<QTextBrowser*>())->open(topic);
}

void offerHelp(QWidget& dialog, const QString& topic)
{
    new QShortcut(QKeySequence::HelpContents, &dialog, [&dialog, topic] { showManual(&dialog, topic); });
}

} // namespace subendo
