#pragma once

#include "core/text/error.h"
#include "core/text/progress.h"

#include <QStringList>

#include <chrono>
#include <functional>
#include <optional>

class QDialog;
class QDialogButtonBox;
class QLineEdit;
class QWidget;

namespace subendo {

/// Messages are always plain text, because they quote what users typed.
void showError(QWidget* parent, const Text& message);
void showNotice(QWidget* parent, const Text& message);

/// With a high risk, the question is a warning, and Enter cancels.
enum class Risk { Low, High };
/// Offers one action and Cancel.
[[nodiscard]] bool confirm(QWidget* parent, const Text& question, const Text& action, Risk risk = Risk::Low);
/// Offers two actions and Cancel.
enum class Pressed { First, Second, Cancel };
[[nodiscard]] Pressed chooseBetween(QWidget* parent, const Text& question, const Text& first, const Text& second,
                                    Risk risk);

template <typename Value>
struct Option {
    Text label;
    Value value;
};

/// Gives the value of the chosen option, and nothing on Cancel.
template <typename Value>
[[nodiscard]] std::optional<Value> choose(QWidget* parent, const Text& question, const Option<Value>& first,
                                          const Option<Value>& second, Risk risk = Risk::Low)
{
    const Pressed choice = chooseBetween(parent, question, first.label, second.label, risk);
    return choice == Pressed::Cancel ? std::nullopt
                                     : std::optional(choice == Pressed::First ? first.value : second.value);
}

/// Runs an action and shows its failure, if any. Returns whether it succeeded.
bool attempt(QWidget* parent, const std::function<void()>& action);
/// The same on another thread. If that takes long, a dialog shows progress and offers to cancel.
bool attemptInBackground(QWidget* parent, const Text& what, const std::function<void(Progress&)>& job);

/// Returns once `finished` holds, which may itself wait for the given time. A long wait gets a dialog with the
/// progress, whose Cancel only passes the wish on.
void waitFor(QWidget* parent, const Text& what, Progress& progress,
             const std::function<bool(std::chrono::milliseconds)>& finished);

/// These start in the folder last used, and return nothing on Cancel.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const Text& title, const QString& filter);
[[nodiscard]] QStringList askRecordingPaths(QWidget* parent);
[[nodiscard]] QString askSavePath(QWidget* parent, const Text& title, const QString& proposal, const QString& filter);
[[nodiscard]] QString askFolder(QWidget* parent, const Text& title);

/// The field for a file of trusted certificates, with a button that chooses one.
[[nodiscard]] QWidget* issuersRow(QLineEdit& field);

/// OK, with a verb of its own, and Cancel, connected to the dialog. F1 opens the manual at the topic, and the dialog
/// gets the banner of the patient that its window is about.
[[nodiscard]] QDialogButtonBox* dialogButtons(QDialog& dialog, const Text& verb, const QString& helpTopic);

/// One line of text, which cannot be blank; empty on Cancel.
[[nodiscard]] QString askText(QWidget* parent, const char* objectName, const Text& title, const Text& question);
/// The name under which this user confirms and signs. Asks for it the first time; empty on Cancel.
[[nodiscard]] QString reviewerName(QWidget* parent);

} // namespace subendo
