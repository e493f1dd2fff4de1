// A MAT-file that somebody saved: the names of its variables are all there is to go by.
#include "core/formats/matlab/mat_variables.h"
#include "core/formats/timeline.h"

#include <cmath>

#include <QRegularExpression>

namespace subendo {
namespace {

QString plainName(const MatVariable& variable)
{
    return variable.name.toLower().remove('_');
}

struct StatedRate {
    double hz = 0;
    QString name;
};

/// From a scalar of one of these names in the scope, or else in the nearest one around it.
std::optional<StatedRate> rateFor(const std::vector<MatVariable>& variables, const QString& scope,
                                  const QStringList& names)
{
    const MatVariable* best = nullptr;
    std::optional<StatedRate> rate;
    for (const MatVariable& own : variables) {
        const double value = own.values.size() == 1 ? own.values.at(0) : 0;
        if (!(value > 0) || !scope.startsWith(own.scope) || !names.contains(plainName(own)))
            continue;
        // An interval that would be too long in seconds has some other unit.
        const bool interval = plainName(own) == "dt" || plainName(own) == "interval";
        if ((interval && value >= 0.05) || (best != nullptr && own.scope.size() < best->scope.size()))
            continue;
        const StatedRate found{interval ? 1 / value : value, own.name};
        if (rate && own.scope == best->scope && std::abs(found.hz / rate->hz - 1) > 0.02)
            throw Error(
                Text::tr(
                    "The variables “%1” and “%2” give different sample rates. Save the file with only the right one.")
                    .arg(rate->name)
                    .arg(found.name));
        best = &own;
        rate = found;
    }
    return rate;
}

/// The channels of one scope, with their rate.
std::vector<Block> timed(Block channels, const std::vector<MatVariable>& variables, const QString& scope,
                         const ReadOptions& options, std::vector<Text>& notes)
{
    auto rate = rateFor(
        variables, scope,
        {"fs", "sr", "srate", "samplerate", "samplingrate", "samplingfrequency", "samplefreq", "dt", "interval"});
    const auto time = std::ranges::find_if(channels, [](const Channel& channel) {
        static const QRegularExpression name("^(t|tm|time|times|timestamps?)_?(s|sec|ms)?$",
                                             QRegularExpression::CaseInsensitiveOption);
        return channel.name.contains(name) && channel.name.compare("ts", Qt::CaseInsensitive) != 0 &&
               looksLikeTime(channel.samples);
    });
    if (time != channels.end()) {
        const Samples stamps = time->samples;
        const bool inMs = time->name.endsWith("ms", Qt::CaseInsensitive);
        // Under any other name it also stays a channel, so that the rest keep the numbers that exam files know.
        if (QStringList{"t", "time", "tm", "time_s"}.contains(time->name.toLower()))
            channels.erase(time);
        const bool whole =
            std::ranges::all_of(channels, [&](const Channel& c) { return c.samples.size() == stamps.size(); });
        const auto nominalHz = rate ? rate->hz : options.rateHz;
        std::optional<double> unitS;
        if (whole)
            unitS = inMs ? 1e-3 : guessedTimeUnitS(usualStep(stamps), nominalHz, notes);
        if (unitS) {
            const Samples timesS =
                *unitS == 1 ? stamps : stamps.converted([unit = *unitS](double stamp) { return stamp * unit; });
            return rate ? layOnStatedRate(timesS, channels, rate->hz, notes) : layOnTimeline(timesS, channels, notes);
        }
    }
    // These may as well be a heart rate or a filter's frequency, so they come last.
    for (const char* name : {"f", "freq", "rate"}) {
        if (rate || options.rateHz)
            break;
        rate = rateFor(variables, scope, {name});
        if (rate && rate->name.size() > 1)
            notes.push_back(Text::tr("The sample rate, %1 Hz, is taken from the variable “%2”. Check it.")
                                .arg(rate->hz)
                                .arg(rate->name));
    }
    for (Channel& channel : channels)
        channel.rateHz = rate ? rate->hz : 0;
    return {channels};
}

/// A struct that holds one channel may give its title, unit and start beside the values, as Spike2 writes them.
void describeLoneChannel(Channel& channel, const std::vector<MatVariable>& variables, const QString& scope)
{
    for (const MatVariable& own : variables) {
        const QString name = own.scope == scope ? plainName(own) : QString();
        const QString text = own.texts.value(0);
        if ((name == "title" || name == "label" || name == "name") && !text.isEmpty())
            channel.name = text;
        else if (name == "units" || name == "unit")
            channel.unit = text;
        else if (name == "start" && own.values.size() == 1 && std::abs(own.values.at(0)) < 1e7)
            channel.startS = own.values.at(0);
    }
    // Whole numbers beside a scale are a converter's codes, which the unit is not about.
    const auto isScale = [&](const MatVariable& own) { return own.scope == scope && plainName(own) == "scale"; };
    if (std::ranges::any_of(variables, isScale) &&
        std::ranges::all_of(channel.samples.part(0, 1000).read(),
                            [](double value) { return value == std::floor(value); }))
        channel.unit = "au";
}

RecordingFile readMat(const ReaderInput& input)
{
    std::vector<MatVariable> variables = readMatVariables(input);
    for (const auto exported : {labChartExport, biopacExport}) {
        if (const auto file = exported(variables))
            return *file;
    }
    // What stands at the top comes first, so that a struct beside it does not change its channels' numbers.
    QStringList scopes{QString()};
    std::map<QString, Block> byScope;
    double count = 0;
    for (MatVariable& own : variables) {
        // Structs and cells are full of short lists of settings.
        const bool nested = !own.scope.isEmpty() || own.name.contains('{');
        if (own.values.empty() || std::max(own.rows, own.columns) < (nested ? 20U : 2U))
            continue;
        if (!scopes.contains(own.scope))
            scopes << own.scope;
        for (Channel& channel : channelsOf(own)) {
            channel.heading = own.scope + channel.name;
            byScope[own.scope].push_back(channel);
            requireWithinLimits(++count, 0);
        }
        own.values = {};
    }
    if (byScope.empty() && !readMatStacks(input).empty())
        throw Error(Text::tr("The MATLAB file holds only an array of three dimensions. If that is raw ultrasound, use "
                             "File → Import raw ultrasound, or “rf” in the exam file."));
    if (byScope.empty())
        throw Error(
            Text::tr("The MATLAB file holds no numeric vector or matrix. Save the signals as plain variables or in a "
                     "struct, not in a table or an object."));
    RecordingFile file;
    file.blocks.resize(1);
    for (const QString& scope : scopes) {
        if (!scope.isEmpty() && byScope[scope].size() == 1)
            describeLoneChannel(byScope[scope].front(), variables, scope);
        for (const Block& block : timed(byScope[scope], variables, scope, input.options(), file.notes)) {
            // A name that comes again begins another recording, as the elements of a struct array do.
            const auto known = [&](const Channel& channel) {
                return std::ranges::count(file.blocks.back(), channel.name, &Channel::name) > 0;
            };
            if (std::ranges::any_of(block, known))
                file.blocks.emplace_back();
            file.blocks.back().insert(file.blocks.back().end(), block.begin(), block.end());
        }
    }
    return file;
}

} // namespace

const Format matFormat{"MATLAB", [](const ReaderInput& input) { return isMatFile(input.bytes()); }, readMat};

} // namespace subendo
