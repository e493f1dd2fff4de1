#include "ui/common/dialogs.h"

#include "core/store/server/waiting.h"
#include "ui/common/layout.h"
#include "ui/common/manual.h"
#include "ui/common/preferences.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QTimer>
#include <QVBoxLayout>

#include <future>

namespace subendo {
namespace {

void prepare(QMessageBox& box, QMessageBox::Icon icon, const Text& message)
{
    box.setWindowTitle("Subendo");
    box.setIcon(icon);
    box.setTextFormat(Qt::PlainText);
    box.setText(message);
}

QStringList runFileDialog(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("lastFolder", dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder()
{
    return QSettings().value("lastFolder", QDir::homePath()).toString();
}

/// Stays until the job has noticed the cancellation, since the job uses its caller's variables.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const Text& what, Progress& progress) : QDialog(parent), progress_(progress)
    {
        setObjectName("progress");
        setWindowTitle(what);
        setMinimumWidth(380);
        bar_.setAccessibleName(what);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(&bar_);
        layout->addWidget(buttons);
    }

    void refresh()
    {
        bar_.setMaximum(progress_.share() > 0 && !progress_.cancelled() ? 100 : 0);
        bar_.setValue(static_cast<int>(100 * progress_.share()));
    }

    void reject() override { progress_.cancel(); }

private:
    Progress& progress_;
    QProgressBar bar_;
};

} // namespace

void showError(QWidget* parent, const Text& message)
{
    QMessageBox box(parent);
    prepare(box, QMessageBox::Warning, message);
    box.exec();
}

void showNotice(QWidget* parent, const Text& message)
{
    QMessageBox box(parent);
    prepare(box, QMessageBox::Information, message);
    box.exec();
}

int ask(QWidget* parent, const Text& question, const std::vector<Text>& answers, bool risky)
{
    QMessageBox box(parent);
    prepare(box, risky ? QMessageBox::Warning : QMessageBox::Question, question);
    QList<QAbstractButton*> buttons;
    for (const Text& answer : answers)
        buttons << box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
    QPushButton* cancel = box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(risky ? cancel : qobject_cast<QPushButton*>(buttons.first()));
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool attempt(QWidget* parent, const std::function<void()>& action)
{
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& failure) {
        showError(parent, describe(failure));
        return false;
    }
}

bool attemptInBackground(QWidget* parent, const Text& what, const std::function<void(Progress&)>& job)
{
    using namespace std::chrono_literals;
    Progress progress;
    std::future<void> outcome = std::async(std::launch::async, [&] {
        const WhileWaiting interruptible([&] {
            if (progress.cancelled())
                throw Cancelled();
        });
        job(progress);
    });
    const auto finished = [&](auto patience) { return outcome.wait_for(patience) == std::future_status::ready; };
    // A dialog for a job that is over at once would only flicker.
    for (int waits = 0; waits < 15 && !finished(20ms); ++waits)
        QApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    if (!finished(0ms)) {
        ProgressDialog dialog(parent, what, progress);
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &dialog,
                         [&] { finished(0ms) ? dialog.accept() : dialog.refresh(); });
        timer.start(30ms);
        dialog.exec();
    }
    return attempt(parent, [&] { outcome.get(); }) && !progress.cancelled();
}

QStringList askOpenPaths(QWidget* parent, const Text& title, const QString& filter, bool several)
{
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString askSavePath(QWidget* parent, const Text& title, const QString& proposal, const QString& filter)
{
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(proposal).suffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1, 1).section(')', 0, 0));
    });
    dialog.selectFile(proposal);
    return runFileDialog(dialog).value(0);
}

QString askFolder(QWidget* parent, const Text& title)
{
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog).value(0);
}

QString reviewerName(QWidget* parent)
{
    Preferences preferences = Preferences::load();
    if (!preferences.reviewer.isEmpty())
        return preferences.reviewer;

    QDialog dialog(parent);
    dialog.setObjectName("reviewerDialog");
    dialog.setWindowTitle(Text::tr("Reviewer"));
    auto* name = new FormEdit("reviewer", Text::tr("Your name"));
    QDialogButtonBox* buttons = dialogButtons(dialog, Text::tr("Continue"), "manual.md#5-save-sign-and-print");
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(new PlainLabel(Text::tr("What is your name, as it should stand on reports? Subendo remembers it; "
                                              "you can change it under Edit → Preferences.")));
    layout->addWidget(name);
    layout->addWidget(buttons);
    const auto check = [=] { buttons->button(QDialogButtonBox::Ok)->setEnabled(!name->text().trimmed().isEmpty()); };
    QObject::connect(name, &QLineEdit::textChanged, &dialog, check);
    check();
    if (dialog.exec() != QDialog::Accepted)
        return {};
    preferences.reviewer = name->text().trimmed();
    preferences.save();
    return preferences.reviewer;
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const Text& verb, const QString& helpTopic)
{
    offerHelp(dialog, helpTopic);
    // Once the dialog has all its content.
    QTimer::singleShot(0, &dialog, [&dialog] { orderTabs(dialog); });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(verb);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace subendo
