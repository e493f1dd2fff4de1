#include "ui/document/server_wait.h"

#include "core/text/error.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace subendo {
namespace {

constexpr qint64 unnoticedWaitMs = 400;

QDialog* showWaitingDialog()
{
    auto* dialog = new QDialog(QApplication::activeWindow());
    dialog->setObjectName("serverWait");
    dialog->setWindowTitle("Subendo");
    dialog->setAttribute(Qt::WA_QuitOnClose, false);
    dialog->setModal(true);
    dialog->setMinimumWidth(380);
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setAccessibleName(Text::tr("Waiting for the server…"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(new PlainLabel(Text::tr("Waiting for the server…")));
    layout->addWidget(bar);
    layout->addWidget(buttons);
    dialog->show();
    return dialog;
}

} // namespace

ServerWait::ServerWait() : registration_([this] { wait(); })
{
    backInEventLoop_.setSingleShot(true);
    QObject::connect(&backInEventLoop_, &QTimer::timeout, &backInEventLoop_, [this] {
        if (!processingEvents_)
            end();
    });
}

ServerWait::~ServerWait()
{
    end();
}

void ServerWait::wait()
{
    if (!sinceStart_.isValid())
        sinceStart_.start();
    if (sinceStart_.hasExpired(unnoticedWaitMs) && !processingEvents_) {
        const QScopedValueRollback processing(processingEvents_, true);
        if (!dialog_)
            dialog_ = showWaitingDialog();
        QApplication::processEvents();
    }
    backInEventLoop_.start();
    if (dialog_ && !dialog_->isVisible())
        throw Error(
            Text::tr("You stopped waiting for the server. Try again when it answers; if a save did get through, "
                     "it will not be filed twice."));
}

void ServerWait::end()
{
    sinceStart_.invalidate();
    delete dialog_;
}

} // namespace subendo
