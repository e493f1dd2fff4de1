#include "ui/hospital/site_dialog.h"

#include "core/hospital/network/peers.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/patient_banner.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>

namespace subendo {
namespace {

using SiteSetting = QString HospitalSite::*;

Text testOf(const HospitalSite& site, SiteSetting address, Progress& progress)
{
    if (address == &HospitalSite::worklist)
        return Text::tr("The worklist answers. Orders for today: %1.")
            .arg(fetchWorklist(site, QDate::currentDate(), progress).orders.size());
    testDestination(site, PeerAddress(site.*address), progress);
    return address == &HospitalSite::archive ? Text::tr("The archive answers, and takes PDF documents.")
                                             : Text::tr("The receiver takes the connection. No message was sent.");
}

class SiteDialog : public QDialog {
public:
    explicit SiteDialog(QWidget* parent) : QDialog(parent)
    {
        setPatientOf(*this, {});
        setObjectName("siteDialog");
        setWindowTitle(Text::tr("Hospital systems"));
        outcome_->setObjectName("siteOutcome");
        form_->addRow(new PlainLabel(Text::tr("Subendo connects to these addresses only. Leave empty what you do not "
                                              "use. For TLS, write dicoms:// or hl7s://."),
                                     Ink::Muted));
        addAddress(&HospitalSite::worklist, "worklist", Text::tr("Worklist"), "dicom://TITLE@HOST:PORT");
        add(&HospitalSite::modality, "modality", Text::tr("Only this modality"), Text::tr("optional"));
        add(&HospitalSite::station, "station", Text::tr("Only this station"), Text::tr("optional"));
        addAddress(&HospitalSite::archive, "archive", Text::tr("Archive"), "dicom://TITLE@HOST:PORT");
        addAddress(&HospitalSite::results, "hl7", Text::tr("Results (HL7)"), "hl7://HOST:PORT");
        add(&HospitalSite::ownTitle, "ownTitle", Text::tr("This workstation's title"), {});
        FormEdit* authorities = edit(&HospitalSite::authorities, "authorities", Text::tr("Trusted issuers (PEM file)"),
                                     Text::tr("As the system"));
        form_->addRow(authorities->accessibleName(), issuersRow(*authorities));
        add(&HospitalSite::issuer, "issuer", Text::tr("Issuer of patient IDs"), Text::tr("optional"));
        add(&HospitalSite::issuerUri, "issuerUri", Text::tr("Its URI, for FHIR"), "urn:oid:…");
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scrolling(form_->parentWidget()), 1);
        layout->addWidget(outcome_);
        layout->addWidget(dialogButtons(*this, Text::tr("Save"), "hospital.md#setting-up"));
        resizeForText(*this, {680, 420});
    }

    void accept() override
    {
        if (attempt(this, [this] { typed().requireValid(); })) {
            typed().save();
            QDialog::accept();
        }
    }

private:
    FormEdit* edit(SiteSetting setting, const char* name, const Text& label, const QString& example)
    {
        FormEdit* field = fields_.emplace_back(setting, new FormEdit(name, label)).second;
        field->setText(HospitalSite::load().*setting);
        field->setPlaceholderText(example);
        return field;
    }

    void add(SiteSetting setting, const char* name, const Text& label, const QString& example)
    {
        form_->addRow(label, edit(setting, name, label, example));
    }

    void addAddress(SiteSetting setting, const char* name, const Text& label, const QString& example)
    {
        QPushButton* test = button(QByteArray(name).append("Test").constData(), Text::tr("Test"),
                                   [this, setting] { runTest(setting); });
        form_->addRow(label, inRow({edit(setting, name, label, example), test}));
    }

    [[nodiscard]] HospitalSite typed() const
    {
        HospitalSite site;
        for (const auto& [setting, field] : fields_)
            site.*setting = field->text().trimmed();
        return site;
    }

    void runTest(SiteSetting address)
    {
        Text outcome;
        Ink ink = Ink::Text;
        attemptInBackground(this, Text::tr("Test"), [&, site = typed()](Progress& progress) {
            try {
                outcome = testOf(site, address, progress);
            } catch (const Error& error) {
                outcome = error.text();
                ink = Ink::Poor;
            }
        });
        outcome_->setInk(ink);
        outcome_->setText(outcome);
    }

    QFormLayout* form_ = new QFormLayout(new QWidget);
    PlainLabel* outcome_ = new PlainLabel;
    std::vector<std::pair<SiteSetting, FormEdit*>> fields_;
};

} // namespace

void editHospitalSite(QWidget* parent)
{
    SiteDialog(parent).exec();
}

} // namespace subendo
