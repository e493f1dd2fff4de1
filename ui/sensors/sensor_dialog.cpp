#include "ui/sensors/sensor_dialog.h"

#include "core/exam/sensor_description.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/sensors/measure_dialog.h"
#include "ui/sensors/sensor_profiles.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace subendo {
namespace {

class SensorDialog : public QDialog {
public:
    SensorDialog(QWidget* parent, const Sensor& start)
        : QDialog(parent), profiles_(new Choice("profiles", Text::tr("Profile"))),
          name_(new FormEdit("sensorName", Text::tr("Name"))), problem_(new PlainLabel({}, Ink::Poor)),
          delete_(button("deleteProfile", Text::tr("Delete"), [this] { removeProfile(); })),
          buttons_(dialogButtons(*this, Text::tr("Save"), "manual.md#sensors"))
    {
        setObjectName("sensorDialog");
        setWindowTitle(Text::tr("Sensor profiles"));
        setMinimumWidth(fontMetrics().averageCharWidth() * 72);
        problem_->setObjectName("problem");
        problem_->setMinimumHeight(2 * fontMetrics().lineSpacing());
        profiles_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        auto* form = new QFormLayout(this);
        form->addRow(new PlainLabel(Text::tr("Subendo undoes a sensor's delay and filters before it places the "
                                             "landmarks. Take them from the data sheet, or measure them."),
                                    Ink::Muted));
        form->addRow(profiles_->accessibleName(), inRow({profiles_, delete_}));
        form->addRow(name_->accessibleName(), name_);
        const Text delay = Text::tr("Delay after the ECG, ms");
        form->addRow(delay, inRow({field("delay_ms", delay), nullptr}));
        for (const auto& [key, label] :
             {std::pair{"high_pass", Text::tr("High-pass, Hz")}, {"low_pass", Text::tr("Low-pass, Hz")}}) {
            form->addRow(label, inRow({field(key + QString("_hz"), label), new QLabel(Text::tr("Order")),
                                       field(key + QString("_order"), Text::tr("Order")), nullptr}));
        }
        form->addRow(problem_);
        form->addRow(
            inRow({button("measureSensor", Text::tr("Measure a sensor…"), [this] { measure(); }), nullptr, buttons_}));

        connect(name_, &QLineEdit::textChanged, this, [this] { check(); });
        connect(profiles_, &QComboBox::activated, this,
                [this](int index) { display(index > 0 ? listed_[static_cast<std::size_t>(index) - 1] : Sensor()); });
        listProfiles();
        display(start);
        name_->setFocus();
    }

    [[nodiscard]] Sensor sensor() const
    {
        QJsonObject json{{"name", name_->text()}};
        for (const auto& [key, edit] : fields_)
            json[key] = edit->text();
        Sensor typed = sensorFromJson(json, {});
        if (typed.name.isEmpty())
            throw Error(Text::tr("Give the profile a name."));
        return typed;
    }

    void accept() override
    {
        const bool replacesAnother =
            profiles_->currentText() != sensor().name && profiles_->findText(sensor().name) > 0;
        if (!replacesAnother ||
            confirm(this, Text::tr("Replace the profile “%1”?").arg(sensor().name), Text::tr("Replace"), Risk::High))
            QDialog::accept();
    }

private:
    NumberEdit* field(const QString& key, const Text& label)
    {
        NumberEdit* edit = fields_[key] = new NumberEdit(key, label);
        connect(edit, &QLineEdit::textChanged, this, [this] { check(); });
        return edit;
    }

    void listProfiles()
    {
        listed_ = sensorProfiles();
        profiles_->clear();
        profiles_->addItem(Text::tr("New profile"));
        for (const Sensor& profile : listed_)
            profiles_->addItem(profile.name);
    }

    void displayResponse(const SensorResponse& response)
    {
        const QJsonObject json = sensorToJson({{}, response});
        for (const auto& [key, edit] : fields_)
            edit->setValue(json.contains(key) ? std::optional(json[key].toDouble()) : std::nullopt);
    }

    void display(const Sensor& sensor)
    {
        profiles_->setCurrentIndex(std::max(0, profiles_->findText(sensor.name)));
        delete_->setEnabled(profiles_->currentIndex() > 0);
        name_->setText(sensor.name);
        displayResponse(sensor.response);
        check();
    }

    void check()
    {
        QString problem;
        try {
            static_cast<void>(sensor());
        } catch (const Error& error) {
            problem = error.text();
            for (const auto& [key, edit] : fields_)
                problem.replace(key + ':', edit->accessibleName() + ':');
        }
        problem_->setInk(name_->text().trimmed().isEmpty() ? Ink::Muted : Ink::Poor);
        problem_->setText(problem);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(problem.isEmpty());
    }

    void measure()
    {
        if (const auto response = measureSensorFromFile(this))
            displayResponse(*response);
    }

    void removeProfile()
    {
        if (!confirm(
                this,
                Text::tr("Delete the profile “%1”? Exams that use it keep its values.").arg(profiles_->currentText()),
                Text::tr("Delete"), Risk::High))
            return;
        removeSensorProfile(profiles_->currentText());
        listProfiles();
        display({});
    }

    Choice* profiles_;
    FormEdit* name_;
    PlainLabel* problem_;
    QPushButton* delete_;
    QDialogButtonBox* buttons_;
    std::map<QString, NumberEdit*> fields_;
    std::vector<Sensor> listed_;
};

} // namespace

std::optional<Sensor> editSensorProfiles(QWidget* parent, const Sensor& start)
{
    SensorDialog dialog(parent, start);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    saveSensorProfile(dialog.sensor());
    return dialog.sensor();
}

} // namespace subendo
