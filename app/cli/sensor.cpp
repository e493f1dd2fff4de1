#include "app/cli/command.h"

#include "core/exam/sensor_description.h"

namespace subendo::cli {
namespace {

void declareSensor(Arguments& arguments)
{
    arguments.option("pulse", "CHANNEL", Text::tr("the channel from the sensor, by name or number"));
    arguments.option("reference", "CHANNEL", Text::tr("the same pulse through a trusted sensor"));
    declareReading(arguments);
}

void runSensor(const Arguments& arguments)
{
    Source sensed = sourceFrom(arguments, arguments.operand());
    Source reference = sensed;
    sensed.pulse.name = arguments.required("pulse");
    reference.pulse.name = arguments.required("reference");
    TraceLoader loader;
    const SensorFit fit = measureSensor(*loader.load(reference).pulse, *loader.load(sensed).pulse);
    if (!fit.convincing())
        throw Error(describeFit(fit));
    const Sensor sensor{{}, fit.response};
    if (arguments.wantsJson()) {
        printJson({{"sensor", sensorToJson(sensor)},
                   {"residual_pct", fit.residualPct},
                   {"ideal_residual_pct", fit.idealResidualPct}});
    } else {
        print(Text::plain("%1: %2").arg(Text::tr("Sensor")).arg(describeSensor(sensor)));
        print(describeFit(fit));
    }
}

} // namespace

Command sensorCommand()
{
    return {"sensor", "FILE", Text::tr("Measure a sensor's delay and filters against a reference channel."),
            declareSensor, runSensor};
}

} // namespace subendo::cli
