#include "core/io/little_endian.h"
#include "core/io/timeline.h"

#include <QLibrary>

#include <matio.h>

#include <cmath>
#include <mutex>

namespace subendo {
namespace {

/// matio brings HDF5 and some thirty other libraries with it, which would double the start-up time of every command.
/// So it is loaded when the first MATLAB file is.
class Matio {
    QLibrary library_{QStringLiteral(SUBENDO_MATIO_LIBRARY)};

    template <typename Function>
    Function* resolve(const char* name)
    {
        const QFunctionPointer function = library_.resolve(name);
        if (function == nullptr)
            throw Error(Text::tr("Reading MATLAB files needs the matio library: %1").arg(library_.errorString()));
        return reinterpret_cast<Function*>(function);
    }

public:
    decltype(Mat_Open)* open = resolve<decltype(Mat_Open)>("Mat_Open");
    decltype(Mat_Close)* close = resolve<decltype(Mat_Close)>("Mat_Close");
    decltype(Mat_VarReadNextInfo)* nextInfo = resolve<decltype(Mat_VarReadNextInfo)>("Mat_VarReadNextInfo");
    decltype(Mat_VarRead)* read = resolve<decltype(Mat_VarRead)>("Mat_VarRead");
    decltype(Mat_VarFree)* release = resolve<decltype(Mat_VarFree)>("Mat_VarFree");
};

using Variable = std::unique_ptr<matvar_t, decltype(Mat_VarFree)*>;

/// matio fills a cut-off variable with zeros, so the elements' stated lengths are checked first.
void requireWholeElements(std::string_view bytes)
{
    if (bytes.size() < 128)
        throw truncatedFile();
    if (bytes.substr(124, 4) != std::string_view("\0\1IM", 4))
        return;
    for (std::size_t position = 128; position + 8 <= bytes.size();) {
        position +=
            8 + static_cast<std::size_t>(static_cast<std::uint32_t>(littleEndian(bytes.data() + position + 4, 4)));
        if (position > bytes.size())
            throw truncatedFile();
    }
}

template <typename Number>
double elementAs(const void* data, std::size_t index)
{
    return static_cast<double>(static_cast<const Number*>(data)[index]);
}

using Getter = double (*)(const void*, std::size_t);

Getter getterFor(const matvar_t& variable)
{
    static const std::map<matio_classes, Getter> getters{
        {MAT_C_DOUBLE, elementAs<double>},      {MAT_C_SINGLE, elementAs<float>},
        {MAT_C_INT8, elementAs<std::int8_t>},   {MAT_C_UINT8, elementAs<std::uint8_t>},
        {MAT_C_INT16, elementAs<std::int16_t>}, {MAT_C_UINT16, elementAs<std::uint16_t>},
        {MAT_C_INT32, elementAs<std::int32_t>}, {MAT_C_UINT32, elementAs<std::uint32_t>},
        {MAT_C_INT64, elementAs<std::int64_t>},
    };
    const auto it = getters.find(variable.class_type);
    const bool plain =
        variable.rank == 2 && variable.isComplex == 0 && variable.name != nullptr && variable.dims != nullptr;
    return plain && it != getters.end() ? it->second : nullptr;
}

/// The longer side of a matrix is time.
void addChannels(const matvar_t& variable, Block& channels)
{
    const Getter element = getterFor(variable);
    const std::size_t rows = variable.dims[0];
    const std::size_t columns = variable.dims[1];
    const std::size_t count = std::min(rows, columns);
    for (std::size_t c = 0; c < count; ++c) {
        std::vector<double> samples(std::max(rows, columns));
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double value = element(variable.data, rows >= columns ? c * rows + i : i * rows + c);
            samples[i] = std::abs(value) < 1e100 ? value : missingSample;
        }
        const QString name = QString::fromUtf8(variable.name);
        channels.push_back(
            makeChannel(count == 1 ? name : name + '_' + QString::number(c + 1), {}, std::move(samples), 0));
    }
}

Block readVariables(const ReaderInput& input)
{
    // HDF5 is not built for threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static const Matio matio;
    const std::unique_ptr<mat_t, decltype(Mat_Close)*> file(
        matio.open(QFile::encodeName(input.path()).constData(), MAT_ACC_RDONLY), matio.close);
    if (!file)
        throw damagedHeader("MAT-file");
    std::vector<QByteArray> names;
    double total = 0;
    while (const Variable info{matio.nextInfo(file.get()), matio.release}) {
        if (getterFor(*info) == nullptr)
            continue;
        const auto [narrow, length] = std::minmax(info->dims[0], info->dims[1]);
        requireWithinLimits(static_cast<double>(narrow), static_cast<double>(length));
        total += static_cast<double>(narrow * length);
        constexpr double deflateRatio = 1032;
        const bool packed = info->compression != MAT_COMPRESSION_NONE || input.bytes().starts_with("MATLAB 7.3");
        if (total > static_cast<double>(input.bytes().size()) * (packed ? deflateRatio : 1))
            throw truncatedFile();
        names.emplace_back(info->name);
    }
    requireWithinLimits(static_cast<double>(names.size()),
                        total / static_cast<double>(std::max<std::size_t>(1, names.size())));
    Block channels;
    for (const QByteArray& name : names) {
        input.options().report(channels.size(), names.size());
        const Variable variable(matio.read(file.get(), name.constData()), matio.release);
        if (!variable || getterFor(*variable) == nullptr ||
            (variable->data == nullptr && variable->dims[0] * variable->dims[1] > 0))
            throw damagedHeader(QString::fromUtf8(name));
        addChannels(*variable, channels);
    }
    return channels;
}

RecordingFile readMat(const ReaderInput& input)
{
    requireWholeElements(input.bytes());
    Block channels = readVariables(input);
    RecordingFile file;
    double rateHz = 0;
    for (const Channel& channel : channels) {
        const QString name = channel.name.toLower().remove('_');
        const std::vector<double>& values = channel.signal->samples;
        if (values.size() == 1 && values[0] > 0 &&
            QStringList{"f", "fs", "sr", "rate", "samplerate", "samplingrate", "freq"}.contains(name))
            rateHz = values[0];
    }
    std::erase_if(channels, [](const Channel& channel) { return channel.signal->size() < 2; });
    const auto time = std::ranges::find_if(channels, [](const Channel& channel) {
        return QStringList{"t", "time", "tm", "time_s"}.contains(channel.name.toLower()) &&
               looksLikeTime(channel.signal->samples);
    });
    if (time != channels.end()) {
        const std::vector<double> timesS = time->signal->samples;
        channels.erase(time);
        const bool sameLength =
            std::ranges::all_of(channels, [&](const Channel& c) { return c.signal->size() == timesS.size(); });
        if (rateHz == 0 && sameLength && usualStep(timesS) < 0.05) {
            file.blocks = layOnTimeline(timesS, channels, file.notes);
            return file;
        }
    }
    if (channels.empty())
        throw Error(Text::tr("The MATLAB file holds no numeric vector or matrix. Save the signals as plain variables, "
                             "not inside a struct or cell array."));
    for (Channel& channel : channels)
        channel.signal->rateHz = rateHz;
    file.blocks = {channels};
    return file;
}

} // namespace

const Format matFormat{"MATLAB",
                       [](const ReaderInput& input) {
                           return input.bytes().starts_with("MATLAB 5.0") || input.bytes().starts_with("MATLAB 7.3");
                       },
                       readMat};

} // namespace subendo
