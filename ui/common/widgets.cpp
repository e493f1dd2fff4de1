#include "ui/common/widgets.h"

#include "core/text/dates.h"
#include "core/text/language.h"
#include "core/text/numbers.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTreeWidget>

namespace subendo {
namespace {

QString typedDateFormat()
{
    const QString own = Language::current().locale().dateFormat(QLocale::ShortFormat);
    if (own.startsWith('y') || Language::current().locale() == QLocale::c())
        return "yyyy-MM-dd";
    return own.startsWith('M') ? "MM/dd/yyyy" : "dd/MM/yyyy";
}

} // namespace

PlainLabel::PlainLabel(const QString& text, Ink ink) : ink_(ink)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setText(text);
    setInk(ink);
}

void PlainLabel::setInk(Ink ink)
{
    ink_ = ink;
    QPalette own;
    own.setColor(QPalette::WindowText, Theme(QApplication::palette())[ink]);
    if (own.color(QPalette::WindowText) != palette().color(QPalette::WindowText))
        setPalette(own);
}

void PlainLabel::say(const QString& text)
{
    setText(text);
    setVisible(!text.isEmpty());
}

PlainLabel* PlainLabel::heading(double scale)
{
    QFont bold = font();
    bold.setBold(true);
    bold.setPointSizeF(bold.pointSizeF() * scale);
    setFont(bold);
    return this;
}

bool PlainLabel::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::Show)
        setInk(ink_);
    return QLabel::event(event);
}

void PlainLabel::paintEvent(QPaintEvent* event)
{
    if (wordWrap() || sizeHint().width() <= width())
        QLabel::paintEvent(event);
    else
        QPainter(this).drawText(rect(), static_cast<int>(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

bool isUndoOrRedo(const QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<const QKeyEvent*>(event);
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

FormEdit::FormEdit(const QString& objectName, const QString& label)
{
    setObjectName(objectName);
    setAccessibleName(label);
}

void FormEdit::display(const QString& text)
{
    if (text != this->text())
        setText(text);
}

void FormEdit::setProblem(const QString& problem)
{
    if (std::exchange(problem_, problem) == problem)
        return;
    setAccessibleDescription(problem);
    setToolTip(plainToolTip(problem));
    update();
}

void FormEdit::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (problem_.isEmpty())
        return;
    QPainter painter(this);
    painter.setPen(QPen(Theme(palette())[Ink::Poor], 2));
    painter.drawRect(rect().adjusted(1, 1, -1, -1));
}

bool FormEdit::event(QEvent* event)
{
    return event->type() == QEvent::ShortcutOverride && isUndoOrRedo(event) ? false : QLineEdit::event(event);
}

void FormEdit::keyPressEvent(QKeyEvent* event)
{
    if (!isUndoOrRedo(event))
        QLineEdit::keyPressEvent(event);
}

NumberEdit::NumberEdit(const QString& objectName, const QString& label) : FormEdit(objectName, label)
{
    setAlignment(Qt::AlignRight);
    setFixedWidth(fontMetrics().horizontalAdvance("0000000") + 8);
}

std::optional<double> NumberEdit::value() const
{
    return parseTypedNumber(text());
}

void NumberEdit::setValue(std::optional<double> value)
{
    if (value != this->value())
        setText(value ? Text::number(*value).str() : QString());
}

DateEdit::DateEdit(const QString& objectName, const QString& label) : FormEdit(objectName, label)
{
    setPlaceholderText(typedDateFormat().toLower().replace("dd", Text::tr("dd")).replace("yyyy", Text::tr("yyyy")));
}

QDate DateEdit::value() const
{
    static const QRegularExpression separators("[-/. ]+");
    const QString typed = text().trimmed().replace(separators, "/");
    const QDate local =
        QDate::fromString(typed, typedDateFormat().replace('-', '/').replace("MM", "M").replace("dd", "d"));
    const QDate date = local.isValid() ? local : unambiguousDate(text());
    return date.year() >= 1880 ? date : QDate();
}

void DateEdit::setValue(QDate date)
{
    if (date != value())
        setText(date.toString(typedDateFormat()));
}

Choice::Choice(const QString& objectName, const QString& label)
{
    setObjectName(objectName);
    setAccessibleName(label);
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(10);
}

void Choice::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

QPushButton* button(const char* objectName, const Text& text, const std::function<void()>& action)
{
    auto* made = new QPushButton(text);
    made->setObjectName(objectName);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, action);
    return made;
}

QPushButton* buttonFor(QAction& command)
{
    QPushButton* made = button(qPrintable(command.objectName() + "Button"), Text::plain(command.text()),
                               [&command] { command.trigger(); });
    made->setToolTip(command.shortcut().toString(QKeySequence::NativeText));
    made->setEnabled(command.isEnabled());
    QObject::connect(&command, &QAction::enabledChanged, made, &QWidget::setEnabled);
    return made;
}

QAction* action(QWidget* owner, const char* objectName, const Text& text, const QKeySequence& shortcut,
                const std::function<void()>& run)
{
    auto* made = new QAction(text, owner);
    made->setObjectName(objectName);
    made->setShortcut(shortcut);
    if (!shortcut.isEmpty())
        made->setToolTip(made->toolTip() + " (" + shortcut.toString(QKeySequence::NativeText) + ')');
    QObject::connect(made, &QAction::triggered, owner, run);
    return made;
}

namespace {

QWidget* inLine(QBoxLayout::Direction direction, const std::vector<QWidget*>& widgets)
{
    auto* line = new QWidget;
    auto* layout = new QBoxLayout(direction, line);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return line;
}

} // namespace

QWidget* inRow(const std::vector<QWidget*>& widgets)
{
    return inLine(QBoxLayout::LeftToRight, widgets);
}

QWidget* inColumn(const std::vector<QWidget*>& widgets)
{
    QWidget* column = inLine(QBoxLayout::TopToBottom, widgets);
    column->layout()->setSpacing(4);
    return column;
}

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    area->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return area;
}

QTreeWidget* table(const char* objectName, const Text& name, const QStringList& headings)
{
    auto* made = new QTreeWidget;
    made->setObjectName(objectName);
    made->setAccessibleName(name);
    made->setHeaderLabels(headings);
    made->setRootIsDecorated(false);
    made->setAllColumnsShowFocus(true);
    return made;
}

void fitColumns(QTreeWidget& table)
{
    for (int column = 0; column < table.columnCount(); ++column) {
        table.resizeColumnToContents(column);
        table.setColumnWidth(column, std::min(table.columnWidth(column) + 10, 17 * table.fontMetrics().height()));
    }
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? QString() : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace subendo
