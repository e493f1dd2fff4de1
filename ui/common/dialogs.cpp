#include "ui/common/dialogs.h"

#include "core/store/server/waiting.h"
#include "ui/common/layout.h"
#include "ui/common/manual.h"
#include "ui/common/patient_banner.h"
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
    if (const QString patient = patientOf(&box).inOne(); !patient.isEmpty()) {
        box.setInformativeText(patient);
        // The second text has a label of its own, which would guess at markup.
        for (QLabel* label : box.findChildren<QLabel*>())
            label->setTextFormat(Qt::PlainText);
    }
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
        layout->addWidget(new PlainLabel(what));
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

/// Completes a dialog once it has all its content, as it appears.
class Finisher : public QObject {
public:
    explicit Finisher(QDialog& dialog) : QObject(&dialog), dialog_(dialog) { dialog.installEventFilter(this); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show) {
            addBanner(dialog_);
            orderTabs(dialog_);
        }
        return false;
    }

private:
    QDialog& dialog_;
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

Pressed chooseBetween(QWidget* parent, const Text& question, const Text& first, const Text& second, Risk risk)
{
    QMessageBox box(parent);
    prepare(box, risk == Risk::High ? QMessageBox::Warning : QMessageBox::Question, question);
    QPushButton* usual = box.addButton(first, QMessageBox::AcceptRole);
    const QPushButton* other = second.isEmpty() ? nullptr : box.addButton(second, QMessageBox::DestructiveRole);
    QPushButton* cancel = box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(risk == Risk::High ? cancel : usual);
    box.exec();
    if (box.clickedButton() == usual)
        return Pressed::First;
    return other != nullptr && box.clickedButton() == other ? Pressed::Second : Pressed::Cancel;
}

bool confirm(QWidget* parent, const Text& question, const Text& action, Risk risk)
{
    return chooseBetween(parent, question, action, {}, risk) == Pressed::First;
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

void waitFor(QWidget* parent, const Text& what, Progress& progress,
             const std::function<bool(std::chrono::milliseconds)>& finished)
{
    using namespace std::chrono_literals;
    // A dialog for a job that is over at once would only flicker.
    if (finished(300ms))
        return;
    ProgressDialog dialog(parent, what, progress);
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &dialog, [&] { finished(0ms) ? dialog.accept() : dialog.refresh(); });
    timer.start(30ms);
    dialog.exec();
    // The application may end a dialog as it quits, and the job still uses its caller's variables.
    while (!finished(20ms))
        progress.cancel();
}

bool attemptInBackground(QWidget* parent, const Text& what, const std::function<void(Progress&)>& job)
{
    Progress progress;
    std::future<void> outcome = std::async(std::launch::async, [&] {
        const WhileWaiting interruptible(progress);
        job(progress);
    });
    waitFor(parent, what, progress,
            [&](auto patience) { return outcome.wait_for(patience) == std::future_status::ready; });
    return attempt(parent, [&] { outcome.get(); }) && !progress.cancelled();
}

QStringList askOpenPaths(QWidget* parent, const Text& title, const QString& filter)
{
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QStringList askRecordingPaths(QWidget* parent)
{
    QFileDialog dialog(parent, Text::tr("Choose recordings"), lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog);
}

QWidget* issuersRow(QLineEdit& field)
{
    return inRow({&field, button("chooseAuthorities", Text::tr("Choose…"), [&field] {
                      for (const QString& path :
                           askOpenPaths(&field, Text::tr("Trusted issuers (PEM file)"), "PEM (*.pem *.crt);;* (*)"))
                          field.setText(path);
                  })});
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

    preferences.reviewer = askText(parent, "reviewerDialog", Text::tr("Your name"),
                                   Text::tr("What is your name, as it should stand on reports? Subendo remembers it; "
                                            "you can change it under Edit → Preferences."));
    preferences.save();
    return preferences.reviewer;
}

QString askText(QWidget* parent, const char* objectName, const Text& title, const Text& question)
{
    QDialog dialog(parent);
    dialog.setObjectName(objectName);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(forText(dialog, 460));
    auto* answer = new FormEdit("answer", title);
    QDialogButtonBox* buttons = dialogButtons(dialog, Text::tr("Continue"), "manual.md#5-sign-off");
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(new PlainLabel(question));
    layout->addWidget(answer);
    layout->addWidget(buttons);
    const auto check = [=] { buttons->button(QDialogButtonBox::Ok)->setEnabled(!answer->text().trimmed().isEmpty()); };
    QObject::connect(answer, &QLineEdit::textChanged, &dialog, check);
    check();
    return dialog.exec() == QDialog::Accepted ? answer->text().trimmed() : QString();
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const Text& verb, const QString& helpTopic)
{
    offerHelp(dialog, helpTopic);
    new Finisher(dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(verb);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace subendo
