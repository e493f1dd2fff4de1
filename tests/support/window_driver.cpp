#include "tests/support/window_driver.h"

#include "ui/common/preferences.h"

#include <QtWidgets>

namespace subendo::test {

QString urlOf(const QString& path)
{
    return QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded);
}

WindowDriver::WindowDriver()
{
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
    QApplication::setOrganizationName("subendo-test");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    Preferences{.language = "en", .reviewer = "tester", .reportFolder = folder_.filePath("reports")}.save();
    // The offscreen platform says this for every window.
    static const QtMessageHandler outer =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support"))
                outer(type, context, text);
        });
    qApp->installEventFilter(this);
    restart();
}

WindowDriver::~WindowDriver() = default;

void WindowDriver::restart()
{
    window_.reset();
    database_.reset();
    window_ = std::make_unique<MainWindow>(folder_.filePath("patients.sqlite"), folder_.filePath("recovery"));
    window_->resize(1366, 730);
    window_->show();
    connect(&window_->workspace(), &Workspace::databaseReplaced, this, [this] { database_.reset(); });
    QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    settle();
}

Database& WindowDriver::database() const
{
    if (!database_)
        database_ = window_->workspace().connector()();
    return *database_;
}

void WindowDriver::settle() const
{
    for (StoreWorker& store = window_->workspace().store(); !store.isIdle(); QThread::usleep(200))
        QApplication::sendPostedEvents(&store);
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) const
{
    if (QApplication::activeWindow() != window_.get()) {
        window_->activateWindow();
        QVERIFY(QTest::qWaitFor([this] { return QApplication::activeWindow() == window_.get(); }));
    }
    QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : window_.get(), key,
                    modifiers);
    QApplication::processEvents();
    settle();
}

void WindowDriver::type(const QString& field, const QString& text, const QWidget* within) const
{
    auto& edit = find<QLineEdit>(field, within);
    QVERIFY2(edit.isVisible() && edit.isEnabled(), qPrintable(field));
    edit.setFocus();
    edit.selectAll();
    for (const QChar c : text) {
        QKeyEvent press(QEvent::KeyPress, 0, Qt::NoModifier, c);
        QApplication::sendEvent(&edit, &press);
    }
    settle();
}

void WindowDriver::click(const QString& button, const QWidget* within) const
{
    auto& target = find<QAbstractButton>(button, within);
    QVERIFY2(target.isVisible() && target.isEnabled(), qPrintable(button));
    QTest::mouseClick(&target, Qt::LeftButton, {}, {8, target.height() / 2});
    QApplication::processEvents();
    settle();
}

void WindowDriver::trigger(const QString& action) const
{
    QVERIFY2(find<QAction>(action).isEnabled(), qPrintable(action));
    find<QAction>(action).trigger();
    QApplication::processEvents();
    settle();
}

void WindowDriver::drop(const QStringList& urls) const
{
    QMimeData data;
    data.setUrls(QUrl::fromStringList(urls, QUrl::StrictMode));
    QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent event({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &enter);
    QApplication::sendEvent(window_.get(), &event);
    QApplication::processEvents();
    settle();
}

QString WindowDriver::headline(const QString& key) const
{
    return find("headline." + key).accessibleName();
}

QString WindowDriver::fileOf(const Recording& recording, const QString& name) const
{
    QByteArray text = "time_s,A,B\n";
    const Traces& traces = recording.traces;
    for (std::size_t i = 0; i < traces.pulse->size(); ++i)
        text += QString("%1,%2,%3\n")
                    .arg(traces.pulse->timeS(i))
                    .arg(traces.ecg->samples[i])
                    .arg(traces.pulse->samples[i])
                    .toLatin1();
    return folder_.put(name, text);
}

QString WindowDriver::signedReport(const QString& name, int page) const
{
    return pdfText(folder_.filePath("reports/" + name + ".pdf"), page);
}

void WindowDriver::expect(const std::function<void(QDialog&)>& handle)
{
    expected_.push_back(handle);
}

void WindowDriver::expectMessage(const QString& words, const QString& button)
{
    expect([=](QDialog& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY2(box != nullptr, qPrintable(dialog.windowTitle()));
        CHECK_CONTAINS(box->text(), words);
        QCOMPARE(box->textFormat(), Qt::PlainText);
        for (QAbstractButton* candidate : box->buttons()) {
            if (candidate->text().remove('&') == button)
                return candidate->click();
        }
        QFAIL(qPrintable("no button " + button));
    });
}

void WindowDriver::expectFileDialog(const QString& path)
{
    expect([=, this](QDialog& dialog) {
        find<QLineEdit>("fileNameEdit", &dialog).setText(path);
        dialog.accept();
    });
}

void WindowDriver::expectDialog(const QString& name, const std::function<void(QDialog&)>& fill)
{
    expect([=](QDialog& dialog) {
        QCOMPARE(dialog.objectName(), name);
        if (fill)
            fill(dialog);
        QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        QVERIFY(ok->isEnabled());
        ok->click();
    });
}

void WindowDriver::expectPatient(const QString& id)
{
    if (id.isEmpty())
        return expect([this](QDialog& dialog) { click("withoutPatient", &dialog); });
    expectDialog("choosePatient", [this, id](QDialog& dialog) {
        auto& list = find<QTreeWidget>("patients", &dialog);
        list.setCurrentItem(list.findItems('(' + id + ')', Qt::MatchContains).at(0));
    });
}

bool WindowDriver::eventFilter(QObject* watched, QEvent* event)
{
    auto* dialog = event->type() == QEvent::Show ? qobject_cast<QDialog*>(watched) : nullptr;
    if (dialog == nullptr || !dialog->isModal() || dialog->objectName() == "progress")
        return false;
    QTimer::singleShot(0, dialog, [this, dialog] {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (expected_.empty()) {
            QTest::qFail(qPrintable("unexpected dialog: " + (box != nullptr ? box->text() : dialog->windowTitle())),
                         __FILE__, __LINE__);
        } else {
            const auto handle = expected_.front();
            expected_.pop_front();
            handle(*dialog);
        }
        if (QTest::currentTestFailed())
            dialog->reject();
    });
    return false;
}

} // namespace subendo::test
