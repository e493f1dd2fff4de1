#include "ui/echoes/echo_dialog.h"

#include "core/exam/echo_json.h"
#include "core/files/echo_loader.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"
#include "ui/common/widgets.h"
#include "ui/echoes/wall_view.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QJsonArray>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>

namespace subendo {
namespace {

class EchoDialog : public QDialog {
public:
    EchoDialog(QWidget* parent, Recording given, const QStringList& variables)
        : QDialog(parent), recording_(std::move(given))
    {
        setObjectName("echoDialog");
        setWindowTitle(Text::tr("Raw ultrasound"));
        resizeForText(*this, {1080, 640});
        variable_->addItems(variables);
        lines_->setObjectName("lines");
        lines_->setAccessibleName(Text::tr("Lines"));
        lines_->setMinimumHeight(forText(*this, 110));
        problem_->setObjectName("problem");

        auto* side = new QWidget;
        auto* form = new QFormLayout(side);
        form->setContentsMargins(0, 0, 0, 0);
        std::vector<QWidget*> fields{variable_};
        if (variables.isEmpty())
            fields = {depths_, lineCount_, type_, header_};
        fields.insert(fields.end(), {sampleRate_, frameRate_, delay_, pitch_});
        for (QWidget* field :
             std::initializer_list<QWidget*>{variable_, depths_, lineCount_, type_, header_, bigEndian_}) {
            field->setParent(side);
            field->setVisible((field == variable_) != variables.isEmpty());
        }
        for (QWidget* field : fields)
            form->addRow(field->accessibleName(), field);
        form->addRow(bigEndian_);
        form->addRow(button("trackWalls", Text::tr("Find the walls"), [this] {
            recording_.walls.clear();
            track();
        }));
        form->addRow(problem_);
        form->addRow(lines_);
        QScrollArea* choices = scrolling(side);
        choices->setFixedWidth(std::max(side->minimumSizeHint().width(), forText(*this, 260)) + 24);

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            inRow({choices,
                   inColumn(
                       {view_, new PlainLabel(
                                   Text::tr("Each line belongs on the bright echo at the wall's outer edge. Drag it "
                                            "there; or choose it with Space, move it "
                                            "with Up and Down, and press Enter. Few real recordings have been tried."),
                                   Ink::Muted)})}),
            1);
        layout->addWidget(buttons_);

        for (const NumberEdit* edit : {depths_, lineCount_, header_, sampleRate_, frameRate_, delay_})
            connect(edit, &QLineEdit::textEdited, this, [this] { showTracked({}); });
        for (const Choice* choice : {variable_, type_})
            connect(choice, &QComboBox::activated, this, [this] { showTracked({}); });
        connect(bigEndian_, &QCheckBox::clicked, this, [this] { showTracked({}); });
        connect(lines_, &QListWidget::currentRowChanged, this, [this](int row) {
            view_->display(row >= 0 ? tracked_.pictures.at(static_cast<std::size_t>(row)) : MMode());
        });
        fillForm();
        showTracked({});
        if (recording_.source.echoes)
            track();
    }

    void accept() override
    {
        const bool adopted = attempt(this, [this] {
            recording_.pitchMm = pitch_->value();
            if (!recording_.pitchMm && tracked_.walls.size() > 1)
                throw Error(Text::tr("Enter the distance between the lines."));
            adoptWalls(recording_, tracked_);
        });
        if (!adopted)
            return;
        QJsonObject scanner = echoSourceToJson(*recording_.source.echoes);
        scanner["pitch_mm"] = recording_.pitchMm.value_or(0);
        QSettings().setValue("scanner", scanner.toVariantMap());
        QDialog::accept();
    }

    [[nodiscard]] const Recording& recording() const { return recording_; }

private:
    /// With the recording's own values, or else those of the last import.
    void fillForm()
    {
        const QJsonValue json = recording_.source.echoes
                                    ? echoSourceToJson(*recording_.source.echoes)
                                    : QJsonObject::fromVariantMap(QSettings().value("scanner").toMap());
        const auto number = [](const QJsonValue& value, double unit = 1) {
            return value.isDouble() ? std::optional(value.toDouble() / unit) : std::nullopt;
        };
        variable_->setCurrentText(json["variable"].toString());
        depths_->setValue(number(json["shape"][0]));
        lineCount_->setValue(number(json["shape"][1]));
        type_->setCurrentText(json["type"].toString("int16"));
        header_->setValue(json["header_bytes"].toDouble());
        bigEndian_->setChecked(json["big_endian"].toBool());
        sampleRate_->setValue(number(json["sample_rate_hz"], 1e6));
        frameRate_->setValue(number(json["frame_rate_hz"]));
        delay_->setValue(number(json["line_delay_us"]));
        pitch_->setValue(recording_.source.echoes ? recording_.pitchMm : number(json["pitch_mm"]));
    }

    [[nodiscard]] EchoSource typedSource() const
    {
        const auto number = [](const NumberEdit* edit) {
            if (!edit->value())
                throw Error(Text::tr("Enter: %1").arg(edit->accessibleName()));
            return *edit->value();
        };
        QJsonObject json{{"variable", variable_->currentText()}};
        if (variable_->count() == 0)
            json = {{"shape", QJsonArray{number(depths_), number(lineCount_)}},
                    {"type", type_->currentText()},
                    {"header_bytes", number(header_)},
                    {"big_endian", bigEndian_->isChecked()}};
        json["sample_rate_hz"] = std::round(1e6 * number(sampleRate_));
        json["frame_rate_hz"] = number(frameRate_);
        json["line_delay_us"] = number(delay_);
        QStringList unknownPaths;
        return echoSourceFromJson(json, {}, unknownPaths);
    }

    void track()
    {
        TrackedWalls tracked;
        try {
            recording_.source.echoes = typedSource();
            problem_->say({});
            if (!attemptInBackground(isVisible() ? this : parentWidget(), Text::tr("Following the walls…"),
                                     [&](Progress& progress) { tracked = trackWalls(recording_, &progress); }))
                tracked = {};
        } catch (const Error& error) {
            problem_->say(error.text());
        }
        showTracked(std::move(tracked));
    }

    void showTracked(TrackedWalls tracked)
    {
        const int row = std::max(0, lines_->currentRow());
        lines_->clear();
        tracked_ = std::move(tracked);
        for (const LineWalls& walls : tracked_.walls) {
            const bool followed = walls.loss == WallLoss::None;
            lines_->addItem(
                signOf(followed ? Grade::Good : Grade::Poor) + "  " + QString::number(lines_->count() + 1) + "  " +
                (followed ? Text::plain("%1 mm").arg(walls.farMm - walls.nearMm, 2) : labelOf(walls.loss)).str() +
                (walls.byHand ? ", " + Text::tr("by hand").str() : QString()));
        }
        lines_->setCurrentRow(std::min(row, lines_->count() - 1));
        buttons_->button(QDialogButtonBox::Ok)
            ->setEnabled(std::ranges::count(tracked_.walls, WallLoss::None, &LineWalls::loss) > 0);
    }

    Recording recording_;
    TrackedWalls tracked_;
    Choice* variable_ = new Choice("variable", Text::tr("Variable"));
    NumberEdit* depths_ = new NumberEdit("depths", Text::tr("Samples in a line"));
    NumberEdit* lineCount_ = new NumberEdit("lineCount", Text::tr("Lines"));
    Choice* type_ = choiceOf<EchoType>("type", Text::tr("Type of number"));
    NumberEdit* header_ = new NumberEdit("header", Text::tr("Header, bytes"));
    QCheckBox* bigEndian_ = new QCheckBox("Big-endian");
    NumberEdit* sampleRate_ = new NumberEdit("sampleRate", Text::tr("Sample rate, MHz"));
    NumberEdit* frameRate_ = new NumberEdit("frameRate", Text::tr("Frames a second"));
    NumberEdit* delay_ = new NumberEdit("lineDelay", Text::tr("Delay between lines, µs"));
    NumberEdit* pitch_ = new NumberEdit("pitch", Text::tr("Line spacing, mm"));
    PlainLabel* problem_ = new PlainLabel({}, Ink::Poor);
    QListWidget* lines_ = new QListWidget;
    WallView* view_ = new WallView([this](double nearMm, double farMm) {
        recording_.walls = tracked_.walls;
        recording_.walls.at(static_cast<std::size_t>(lines_->currentRow())) = {
            .nearMm = nearMm, .farMm = farMm, .byHand = true};
        track();
    });
    QDialogButtonBox* buttons_ = dialogButtons(*this, Text::tr("Use these walls"), "manual.md#raw-ultrasound");
};

} // namespace

std::optional<Recording> reviewWalls(QWidget* parent, const Recording& recording, const QStringList& variables)
{
    EchoDialog dialog(parent, recording, variables);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.recording()) : std::nullopt;
}

} // namespace subendo
