#pragma once

#include "tests/support/checks.h"
#include "ui/window/main_window.h"

#include <deque>

class QDialog;

namespace subendo::test {

[[nodiscard]] QString urlOf(const QString& path);

/// The real window, with a database and settings of its own, worked by mouse and keys.
class WindowDriver : public QObject {
public:
    WindowDriver();
    ~WindowDriver() override;
    Q_DISABLE_COPY_MOVE(WindowDriver)

    /// Drops the window without closing it, as a crash would, and starts another on the same data.
    void restart();

    [[nodiscard]] MainWindow& window() const { return *window_; }
    [[nodiscard]] ExamDocument& document() const { return window_->workspace().document(); }
    [[nodiscard]] const Folder& folder() const { return folder_; }
    /// A connection of the test's own to the window's database.
    [[nodiscard]] Database& database() const;
    /// Waits until the window has every answer that it has asked its database for.
    void settle() const;

    template <typename Widget = QWidget>
    [[nodiscard]] Widget& find(const QString& name, const QWidget* within = nullptr) const
    {
        settle();
        auto* found = (within != nullptr ? within : window_.get())->findChild<Widget*>(name);
        if (found == nullptr)
            qFatal("there is no widget called %s", qPrintable(name));
        return *found;
    }

    /// To the widget that has the focus.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    void type(const QString& field, const QString& text, const QWidget* within = nullptr) const;
    void click(const QString& button, const QWidget* within = nullptr) const;
    void trigger(const QString& action) const;
    /// Takes URLs.
    void drop(const QStringList& urls) const;
    /// What a headline tile says to a screen reader.
    [[nodiscard]] QString headline(const QString& key) const;
    /// Writes a recording as a table of time, ECG and pulse.
    [[nodiscard]] QString fileOf(const Recording& recording, const QString& name) const;
    /// The words of a PDF that signing has saved.
    [[nodiscard]] QString signedReport(const QString& name, int page = 0) const;

    /// Each of these deals with the next modal dialog. One that nobody expects fails the test.
    void expect(const std::function<void(QDialog&)>& handle);
    void expectMessage(const QString& words, const QString& button);
    void expectFileDialog(const QString& path);
    void expectDialog(const QString& name, const std::function<void(QDialog&)>& fill = {});
    /// Answers the question whose exam it is. Without an ID, the recordings are only looked at.
    void expectPatient(const QString& id = {});
    [[nodiscard]] bool allExpectedCame() const { return expected_.empty(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Folder folder_;
    std::unique_ptr<MainWindow> window_;
    mutable std::unique_ptr<Database> database_;
    std::deque<std::function<void(QDialog&)>> expected_;
};

} // namespace subendo::test
