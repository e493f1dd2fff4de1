#include "core/formats/matlab/mat_variables.h"
#include "core/formats/time_stamp.h"
#include "core/formats/units.h"

#include <cmath>

namespace subendo {
namespace {

/// An empty variable if there is none of that name.
const MatVariable& named(const std::vector<MatVariable>& variables, const char* name)
{
    static const MatVariable none;
    const auto found = std::ranges::find_if(
        variables, [&](const MatVariable& own) { return own.scope.isEmpty() && own.name == QLatin1String(name); });
    return found == variables.end() ? none : *found;
}

double valueAt(const MatVariable& variable, std::size_t index, double absent)
{
    return index < variable.values.size() ? variable.values.at(index) : absent;
}

} // namespace

/// All samples are in one vector. The other matrices have a row for each channel and a column for each block.
std::optional<RecordingFile> labChartExport(const std::vector<MatVariable>& variables)
{
    const Samples& data = named(variables, "data").values;
    const MatVariable& starts = named(variables, "datastart");
    if (starts.values.empty() || named(variables, "dataend").values.empty())
        return std::nullopt;
    RecordingFile file;
    file.format = "LabChart MATLAB";
    double copied = 0;
    for (std::size_t place = 0; place < starts.values.size(); ++place) {
        const auto own = [&](const char* name, double absent) {
            return valueAt(named(variables, name), place, absent);
        };
        const std::size_t row = place % starts.rows;
        if (row == 0)
            file.blocks.emplace_back();
        const double first = starts.values.at(place);
        const double last = own("dataend", missingSample);
        if (first == -1 || last == first - 1)
            continue;
        copied += last - first + 1;
        if (!(first >= 1 && last >= first && std::max(last, copied) <= static_cast<double>(data.size())))
            throw damagedHeader("datastart, dataend");
        requireWithinLimits(static_cast<double>(starts.rows), last - first + 1);
        const double unitNumber = own("unittextmap", 0);
        Channel channel =
            makeChannel(named(variables, "titles").texts.value(static_cast<qsizetype>(row)),
                        unitNumber >= 1 && unitNumber < 1e6
                            ? named(variables, "unittext").texts.value(static_cast<qsizetype>(unitNumber) - 1)
                            : QString(),
                        data.part(static_cast<std::size_t>(first) - 1, static_cast<std::size_t>(last - first) + 1),
                        own("samplerate", 0));
        // An export of 16-bit integers has these two.
        const double offset = own("scaleoffset", 0);
        const double scale = own("scaleunits", 1);
        channel.samples =
            channel.samples.converted([offset, scale](double sample) { return (sample + offset) * scale; });
        // A slow channel's first sample may lie a part of its interval before the selection.
        if (const double early = own("firstsampleoffset", 0); early > 0 && early < 1 && channel.rateHz > 0)
            channel.startS = -early / channel.rateHz;
        // MATLAB's day 719529 is 1 January 1970.
        channel.clock = clockFromDays(valueAt(named(variables, "blocktimes"), place / starts.rows, 0),
                                      QDate(1970, 1, 1).addDays(-719529));
        if (!file.date.isValid())
            file.date = channel.clock.date;
        file.blocks.back().push_back(channel);
    }
    return file;
}

std::optional<RecordingFile> biopacExport(const std::vector<MatVariable>& variables)
{
    const MatVariable& data = named(variables, "data");
    const MatVariable& interval = named(variables, "isi");
    if (data.values.empty() || interval.values.size() != 1)
        return std::nullopt;
    const auto unitS = secondsPer(named(variables, "isi_units").texts.value(0));
    if (!unitS)
        return std::nullopt;
    RecordingFile file;
    file.format = "BIOPAC MATLAB";
    Block& block = file.blocks.emplace_back(channelsOf(data));
    for (qsizetype c = 0; c < std::ssize(block); ++c) {
        Channel& channel = block[static_cast<std::size_t>(c)];
        // The heading stays "data_2", which exam files may use.
        channel.name = named(variables, "labels").texts.value(c, channel.heading);
        channel.unit = named(variables, "units").texts.value(c);
        channel.rateHz = 1 / (interval.values.at(0) * *unitS);
    }
    return file;
}

} // namespace subendo
