#pragma once

#include "core/text/error.h"
#include "core/text/progress.h"

#include <QStringList>

#include <chrono>
#include <functional>

class QDialog;
class QDialogButtonBox;
class QWidget;

namespace subendo {

/// Messages are always plain text, because they quote what users typed.
void showError(QWidget* parent, const Text& message);
void showNotice(QWidget* parent, const Text& message);
/// Returns the index of the chosen answer, or -1 for Cancel. Cancel is the default if `risky`.
int ask(QWidget* parent, const Text& question, const std::vector<Text>& answers, bool risky = false);

/// Runs an action and shows its failure, if any. Returns whether it succeeded.
bool attempt(QWidget* parent, const std::function<void()>& action);
/// The same on another thread. If that takes long, a dialog shows progress and offers to cancel.
bool attemptInBackground(QWidget* parent, const Text& what, const std::function<void(Progress&)>& job);

/// Returns once `finished` holds, which may itself wait for the given time. A long wait gets a dialog with the
/// progress, whose Cancel only passes the wish on.
void waitFor(QWidget* parent, const Text& what, Progress& progress,
             const std::function<bool(std::chrono::milliseconds)>& finished);

/// These start in the folder last used, and return nothing on Cancel.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const Text& title, const QString& filter, bool several = false);
[[nodiscard]] QString askSavePath(QWidget* parent, const Text& title, const QString& proposal, const QString& filter);
[[nodiscard]] QString askFolder(QWidget* parent, const Text& title);

/// OK, with a verb of its own, and Cancel, connected to the dialog. F1 opens the manual at the topic, and the dialog
/// gets the banner of the patient that its window is about.
[[nodiscard]] QDialogButtonBox* dialogButtons(QDialog& dialog, const Text& verb, const QString& helpTopic);

/// One line of text, which cannot be blank; empty on Cancel.
[[nodiscard]] QString askText(QWidget* parent, const char* objectName, const Text& title, const Text& question);
/// The name under which this user confirms and signs. Asks for it the first time; empty on Cancel.
[[nodiscard]] QString reviewerName(QWidget* parent);

} // namespace subendo
