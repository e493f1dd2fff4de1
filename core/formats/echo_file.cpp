#include "core/formats/echo_file.h"

#include "core/formats/binary/number_store.h"
#include "core/formats/matlab/mat_variables.h"

#include <QDir>

namespace subendo {
namespace {

constexpr unsigned fewestDepths = 64;
constexpr unsigned fewestFrames = 100;

EchoFile bareEchoes(const ReaderInput& input, const EchoSource& source)
{
    if (source.shape.empty())
        throw Error(Text::tr("This is no MATLAB file, so the number of depths and lines must be given as its shape."));
    constexpr std::array types{NumberType::Int8, NumberType::Uint8, NumberType::Int16, NumberType::Uint16,
                               NumberType::Int32};
    const NumberType type = types.at(static_cast<std::size_t>(source.type));
    const std::size_t bytes = input.bytes().size() - std::min(input.bytes().size(), source.headerBytes);
    const std::size_t perFrame = source.shape[0] * source.shape[1];
    const std::size_t frames = bytes / bytesPer(type) / perFrame;
    if (frames * perFrame * bytesPer(type) != bytes || (source.shape.size() > 2 && source.shape[2] != frames))
        throw Error(
            Text::tr("The file's %1 bytes of echoes do not make the stated shape. Check the depths, the lines, the "
                     "type and the header's length.")
                .arg(bytes));
    const auto store = std::make_shared<NumberStore>(StoredBytes(input), NumberStore::Packing::Plain);
    return {{source.shape[0], source.shape[1], frames},
            store->add(source.headerBytes, frames * perFrame, type,
                       source.bigEndian ? std::endian::big : std::endian::little)};
}

EchoFile matlabEchoes(const ReaderInput& input, const QString& wanted)
{
    const std::vector<MatVariable> stacks = readMatStacks(input);
    QStringList names;
    for (const MatVariable& stack : stacks) {
        names << stack.scope + stack.name;
        if (names.last() == wanted || (wanted.isEmpty() && stacks.size() == 1))
            return {{stack.rows, stack.columns, stack.pages}, stack.values};
    }
    throw Error(names.isEmpty()
                    ? Text::tr("The MATLAB file holds no array of depth × line × frame.")
                    : Text::tr("Name the variable that holds the echoes. There are: %1.").arg(names.join(", ")));
}

void requirePlausible(const Scan& scan)
{
    const double depthMm = asReal(scan.depths) * scan.mmPerSample();
    if (scan.depths < fewestDepths || depthMm < 4 || depthMm > 200 || scan.lines > 256 || scan.frames < fewestFrames)
        throw Error(
            Text::tr("%1 depths (%2 mm), %3 lines and %4 frames cannot show an artery's pulse. The order must be "
                     "depth × line × frame; check the sample rate too.")
                .arg(scan.depths)
                .arg(depthMm, 1)
                .arg(scan.lines)
                .arg(scan.frames));
    if (std::abs(scan.lineDelayUs) * asReal(scan.lines - 1) > 1e6 / scan.frameRateHz)
        throw Error(Text::tr("At %1 µs apart, %2 lines take longer than a frame. Check the delay and the frame rate.")
                        .arg(scan.lineDelayUs)
                        .arg(scan.lines));
}

} // namespace

EchoFile openEchoFile(const QString& path, const EchoSource& source, Progress* progress)
{
    try {
        FileBytes bytes(path);
        const ReaderInput input(path, bytes, {{}, DecimalMark::Detect, progress});
        EchoFile file =
            input.bytes().starts_with("MATLAB") ? matlabEchoes(input, source.variable) : bareEchoes(input, source);
        file.scan.sampleRateHz = source.sampleRateHz;
        file.scan.frameRateHz = source.frameRateHz;
        file.scan.lineDelayUs = source.lineDelayUs;
        requirePlausible(file.scan);
        return file;
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(path));
    }
}

QStringList echoVariablesIn(const QString& path, Progress* progress)
{
    QStringList names;
    try {
        FileBytes bytes(path);
        if (!bytes.view().starts_with("MATLAB"))
            return {};
        for (const MatVariable& stack : readMatStacks(ReaderInput(path, bytes, {{}, DecimalMark::Detect, progress}))) {
            if (stack.rows >= fewestDepths && stack.pages >= fewestFrames)
                names << stack.scope + stack.name;
        }
    } catch (const Error&) {
        // Whoever opens it as a recording will say what is wrong.
        return {};
    }
    return names;
}

} // namespace subendo
