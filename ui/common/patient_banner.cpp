#include "ui/common/patient_banner.h"

#include "core/store/patients.h"
#include "core/text/language.h"

#include <QHBoxLayout>
#include <QPainter>

namespace subendo {
namespace {

constexpr auto patientProperty = "subendoPatient";

QString withoutBlanks(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace

PatientLine PatientLine::of(const Patient& patient, const std::set<Condition>& conditions)
{
    QStringList limits;
    for (const Condition condition : conditions)
        limits << labelOf(condition);
    const QString name = displayName(patient);
    return {name.isEmpty() ? Text::tr("Patient not named").str() : name,
            withoutBlanks({patient.birthDate.isValid()
                               ? Text::tr("born %1").arg(Language::current().date(patient.birthDate)).str()
                               : QString(),
                           patient.sex == Sex::Unknown ? QString() : labelOf(patient.sex).str()}),
            limits.join(", ")};
}

QString PatientLine::inOne() const
{
    return withoutBlanks({name, details, limits});
}

PatientBanner::PatientBanner()
    : name_((new PlainLabel)->heading(1.2)), details_(new PlainLabel),
      limits_((new PlainLabel({}, Ink::Poor))->heading())
{
    setObjectName("banner");
    name_->setObjectName("bannerName");
    limits_->setObjectName("bannerLimits");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 8, 3);
    layout->setSpacing(14);
    for (PlainLabel* label : {name_, details_, limits_}) {
        label->setWordWrap(false);
        // Each may end in an ellipsis, so that a long name does not widen the window.
        label->setMinimumWidth(1);
        layout->addWidget(label);
    }
    layout->addStretch();
}

void PatientBanner::display(const PatientLine& line)
{
    if (accessibleName() == line.inOne())
        return;
    name_->say(line.name);
    details_->say(line.details);
    limits_->say(line.limits);
    setAccessibleName(line.inOne());
    setToolTip(plainToolTip(line.inOne()));
}

void PatientBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), Theme(palette()).tint(Ink::Focus, 0.14));
}

void setPatientOf(QWidget& window, const PatientLine& line)
{
    window.setProperty(patientProperty, QStringList{line.name, line.details, line.limits});
}

PatientLine patientOf(const QWidget* widget)
{
    for (; widget != nullptr; widget = widget->parentWidget()) {
        if (const QStringList parts = widget->property(patientProperty).toStringList(); !parts.isEmpty())
            return {parts[0], parts[1], parts[2]};
    }
    return {};
}

void addBanner(QWidget& dialog)
{
    const PatientLine line = patientOf(&dialog);
    if (line.name.isEmpty() || dialog.layout() == nullptr || dialog.layout()->menuBar() != nullptr)
        return;
    auto* banner = new PatientBanner;
    banner->display(line);
    dialog.layout()->setMenuBar(banner);
    banner->show();
}

} // namespace subendo
