// A MAT-file that somebody saved: the names of its variables are all there is to go by.
#include "core/formats/matlab/mat_variables.h"
#include "core/formats/timeline.h"

#include <cmath>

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
        const bool interval = plainName(own) == "dt";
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
    auto rate = rateFor(variables, scope,
                        {"fs", "sr", "srate", "samplerate", "samplingrate", "samplingfrequency", "samplefreq", "dt"});
    const auto time = std::ranges::find_if(channels, [](const Channel& channel) {
        return QStringList{"t", "time", "tm", "time_s"}.contains(channel.name.toLower()) &&
               looksLikeTime(channel.samples);
    });
    if (time != channels.end()) {
        const Samples timesS = time->samples;
        channels.erase(time);
        if (usualStep(timesS) < 0.05 &&
            std::ranges::all_of(channels, [&](const Channel& c) { return c.samples.size() == timesS.size(); }))
            return rate ? layOnStatedRate(timesS, channels, rate->hz, notes) : layOnTimeline(timesS, channels, notes);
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
