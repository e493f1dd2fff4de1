#pragma once

#include "core/exam/names.h"
#include "ui/figures/theme.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

#include <functional>

class QFormLayout;
class QPushButton;
class QScrollArea;
class QTreeWidget;

namespace subendo {

/// Wraps, or else ends in an ellipsis, and never reads its text as markup. Its ink follows the palette.
class PlainLabel : public QLabel {
public:
    explicit PlainLabel(const QString& text = {}, Ink ink = Ink::Text);
    void setInk(Ink ink);
    /// Hidden while there is nothing to say.
    void say(const QString& text);
    PlainLabel* heading(double scale = 1);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Ink ink_;
};

/// A line edit that leaves Undo and Redo to the window, whose history holds every edit.
class FormEdit : public QLineEdit {
public:
    FormEdit(const QString& objectName, const QString& label);
    /// Leaves the cursor alone if the text is already that.
    void display(const QString& text);
    /// Frames the field in red, without moving anything. The page shows the words.
    void setProblem(const QString& problem);
    [[nodiscard]] const QString& problem() const { return problem_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString problem_;
};

/// Takes a decimal point or a decimal comma.
class NumberEdit : public FormEdit {
public:
    NumberEdit(const QString& objectName, const QString& label);
    [[nodiscard]] std::optional<double> value() const;
    [[nodiscard]] bool unreadable() const { return !value() && !text().trimmed().isEmpty(); }
    /// Leaves what is being typed alone if it already means that value.
    void setValue(std::optional<double> value);
};

/// Takes a date as the locale writes it, with the year in full, or as year-month-day.
class DateEdit : public FormEdit {
public:
    DateEdit(const QString& objectName, const QString& label);
    [[nodiscard]] QDate value() const;
    [[nodiscard]] bool unreadable() const { return !value().isValid() && !text().trimmed().isEmpty(); }
    void setValue(QDate date);
};

/// Ignores the wheel, so that scrolling a form cannot change a method.
class Choice : public QComboBox {
public:
    Choice(const QString& objectName, const QString& label);

protected:
    void wheelEvent(QWheelEvent* event) override;
};

/// The index is the enumeration's value.
template <typename Enum>
[[nodiscard]] Choice* choiceOf(const QString& objectName, const QString& label)
{
    auto* choice = new Choice(objectName, label);
    for (const auto& named : namesOf<Enum>())
        choice->addItem(named.label);
    return choice;
}

[[nodiscard]] QPushButton* button(const char* objectName, const Text& text, const std::function<void()>& action);
/// A button that runs an action, and is enabled while that is.
[[nodiscard]] QPushButton* buttonFor(QAction& command);
[[nodiscard]] QAction* action(QWidget* owner, const char* objectName, const Text& text, const QKeySequence& shortcut,
                              const std::function<void()>& run);
/// Side by side, without margins. A null stands for stretch.
[[nodiscard]] QWidget* inRow(const std::vector<QWidget*>& widgets);
/// One above the other, without margins. Likewise.
[[nodiscard]] QWidget* inColumn(const std::vector<QWidget*>& widgets);
[[nodiscard]] QScrollArea* scrolling(QWidget* content);
/// A flat, read-only table.
[[nodiscard]] QTreeWidget* table(const char* objectName, const Text& name, const QStringList& headings);
void fitColumns(QTreeWidget& table);
/// Tool tips are rich text, so users' words must be escaped.
[[nodiscard]] QString plainToolTip(const QString& text);
[[nodiscard]] bool isUndoOrRedo(const QEvent* event);

} // namespace subendo
