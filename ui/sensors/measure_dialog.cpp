#include "ui/sensors/measure_dialog.h"

#include "core/beats/conditioning.h"
#include "core/exam/sensor_description.h"
#include "core/files/channel_guess.h"
#include "core/files/trace_loader.h"
#include "core/signal/summaries.h"
#include "ui/common/dialogs.h"
#include "ui/common/figure_view.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace subendo {
namespace {

/// Each trace has its mean and its spread taken out, since the two channels have units of their own.
QPolygonF standardised(const Signal& trace, Span span)
{
    Signal part = slice(trace, span);
    const double level = mean(part.samples);
    const double spread = standardDeviation(part.samples);
    for (double& value : part.samples)
        value = spread > 0 ? (value - level) / spread : 0;
    return pointsMs(part, part.span(), span.fromS);
}

Figure fitFigure(const Signal& reference, const Signal& sensed, const SensorResponse& response)
{
    const double middleS = std::min({reference.endS(), sensed.endS(), 120.0}) / 2;
    const Span shown{middleS - 1.25, middleS + 1.25};
    const auto smooth = [](const Signal& raw, const SensorResponse& undone) {
        return condition(slice(raw, {0, 120}), 40, undone).trace;
    };
    Figure figure;
    for (const auto& [title, undone] : {std::pair{Text::tr("As recorded; dashed: the reference"), SensorResponse{}},
                                        {Text::tr("With the fitted sensor undone"), response}}) {
        Panel& panel = figure.emplace_back();
        panel.row = static_cast<int>(figure.size());
        panel.title = title;
        panel.x = {0, shown.lengthS() * msPerS};
        panel.y = {-2.6, 3};
        panel.xLabel = "ms";
        panel.showsY = false;
        panel.curves.push_back({standardised(smooth(sensed, undone), shown), {Ink::Pulse, 2}});
        panel.curves.push_back({standardised(smooth(reference, {}), shown), {Ink::Demand, 1.5, Qt::DashLine}});
    }
    return figure;
}

class MeasureDialog : public QDialog {
public:
    MeasureDialog(QWidget* parent, const QString& path, const RecordingFile& file)
        : QDialog(parent), path_(path), sensed_(new Choice("sensed", Text::tr("Sensor"))),
          reference_(new Choice("reference", Text::tr("Reference"))),
          rate_(new NumberEdit("rate", Text::tr("Sample rate, Hz"))), view_(new FigureView(Text::tr("The fit"))),
          verdict_(new PlainLabel), buttons_(dialogButtons(*this, Text::tr("Use these values"), "manual.md#sensors"))
    {
        setObjectName("measureDialog");
        setWindowTitle(Text::tr("Measure a sensor"));
        resize(820, 560);
        verdict_->setObjectName("verdict");
        loader_.offer(path, DecimalMark::Detect, file);
        const Block& block = file.blocks.front();
        const auto ecg = guessChannels(block, {}).ecg;
        std::vector<int> pulses;
        for (std::size_t c = 0; c < block.size(); ++c) {
            for (Choice* choice : {sensed_, reference_})
                choice->addItem(QString::number(c + 1) + "  " + block[c].name);
            if (c != ecg || block.size() < 3)
                pulses.push_back(static_cast<int>(c));
        }
        const bool referenceFirst =
            block[static_cast<std::size_t>(pulses.front())].name.startsWith("ref", Qt::CaseInsensitive);
        sensed_->setCurrentIndex(referenceFirst ? pulses.back() : pulses.front());
        reference_->setCurrentIndex(referenceFirst ? pulses.front() : pulses.back());

        QWidget* rate = inRow({new QLabel(rate_->accessibleName()), rate_});
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(inRow({new QLabel(sensed_->accessibleName()), sensed_,
                                 new QLabel(reference_->accessibleName()), reference_, rate, nullptr}));
        rate->setVisible(block.front().rateHz == 0);
        layout->addWidget(view_, 1);
        layout->addWidget(verdict_);
        layout->addWidget(new PlainLabel(
            Text::tr("The reference must be unfiltered and in time with the ECG, or its own faults are counted too."),
            Ink::Muted));
        layout->addWidget(buttons_);
        for (const Choice* choice : {sensed_, reference_})
            connect(choice, &QComboBox::activated, this, [this] { fit(); });
        connect(rate_, &QLineEdit::editingFinished, this, [this] { fit(); });
        fit();
    }

    [[nodiscard]] const SensorResponse& response() const { return response_; }

private:
    SignalPtr load(const Choice& choice)
    {
        Source source;
        source.file = path_;
        source.block = 1;
        source.rateHz = rate_->value();
        source.pulse.number = choice.currentIndex() + 1;
        return loader_.load(source).pulse;
    }

    void fit()
    {
        bool convincing = false;
        try {
            const SignalPtr reference = load(*reference_);
            const SignalPtr sensed = load(*sensed_);
            const SensorFit found = measureSensor(*reference, *sensed);
            response_ = found.response;
            convincing = found.convincing();
            view_->setFigure(fitFigure(*reference, *sensed, response_));
            const Text values =
                Text::plain("%1: %2.\n").arg(Text::tr("Sensor")).arg(describeSensor(Sensor{{}, response_}));
            verdict_->setText((convincing ? values.str() : QString()) + describeFit(found).str());
        } catch (const Error& error) {
            view_->setFigure({});
            verdict_->setText(error.text());
        }
        verdict_->setInk(convincing ? Ink::Text : Ink::Poor);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(convincing);
    }

    QString path_;
    TraceLoader loader_;
    SensorResponse response_;
    Choice* sensed_;
    Choice* reference_;
    NumberEdit* rate_;
    FigureView* view_;
    PlainLabel* verdict_;
    QDialogButtonBox* buttons_;
};

} // namespace

std::optional<SensorResponse> measureSensorFromFile(QWidget* parent)
{
    const QString path =
        askOpenPaths(parent, Text::tr("A recording of one pulse through the sensor and through a reference"), {})
            .value(0);
    RecordingFile file;
    if (path.isEmpty() || !attemptInBackground(parent, Text::tr("Reading the recording…"), [&](Progress& progress) {
            file = readRecordingFile(path, {{}, DecimalMark::Detect, &progress});
        }))
        return std::nullopt;
    MeasureDialog dialog(parent, path, file);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.response()) : std::nullopt;
}

} // namespace subendo
