#include "ui/window/connect_dialog.h"

#include "core/text/progress.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QUrl>

namespace subendo {
namespace {

class ConnectDialog : public QDialog {
public:
    ConnectDialog(QWidget* parent, const Location& present, std::function<void(const Location&)> connect)
        : QDialog(parent), connect_(std::move(connect))
    {
        setObjectName("connectDialog");
        setWindowTitle(Text::tr("Connect to a server"));
        setMinimumWidth(forText(*this, 520));
        address_->setPlaceholderText(Text::tr("postgresql://user@server/database"));
        password_->setEchoMode(QLineEdit::Password);
        problem_->setObjectName("connectProblem");
        auto* form = new QFormLayout(this);
        form->addRow(new PlainLabel(
            Text::tr(
                "You sign under the name with which you log in. Subendo remembers the address, never the password."),
            Ink::Muted));
        for (FormEdit* field : {address_, password_})
            form->addRow(field->accessibleName(), field);
        form->addRow(issuers_->accessibleName(), issuersRow(*issuers_));
        form->addRow(problem_);
        form->addRow(dialogButtons(*this, Text::tr("Connect"), "database.md#a-shared-server"));
        if (present.isServer()) {
            address_->setText(present.name());
            password_->setFocus();
        }
    }

    void accept() override
    {
        try {
            QString address = address_->text().trimmed();
            // Of two settings with one name, libpq takes the last.
            if (const QString file = issuers_->text().trimmed(); !file.isEmpty())
                address +=
                    (address.contains('?') ? "&sslrootcert=" : "?sslrootcert=") + QUrl::toPercentEncoding(file, "/:");
            Location server(address);
            if (!server.isServer())
                throw Error(Text::tr("Write the address as %1.").arg(address_->placeholderText()));
            server.setSecret("password", password_->text());
            connect_(server);
            QDialog::accept();
        } catch (const Cancelled&) {
            reject();
        } catch (const std::exception& failure) {
            problem_->setText(describe(failure));
            resize(width(), std::max(height(), heightForWidth(width())));
        }
    }

private:
    std::function<void(const Location&)> connect_;
    FormEdit* address_ = new FormEdit("address", Text::tr("Address"));
    FormEdit* password_ = new FormEdit("password", Text::tr("Password"));
    FormEdit* issuers_ = new FormEdit("authorities", Text::tr("Trusted issuers (PEM file)"));
    PlainLabel* problem_ = new PlainLabel({}, Ink::Poor);
};

} // namespace

void askForServer(QWidget* parent, const Location& present, const std::function<void(const Location&)>& connect)
{
    ConnectDialog(parent, present, connect).exec();
}

} // namespace subendo
