#include "core/formats/reader.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>

namespace subendo {
namespace {

/// Tried in this order; the general table takes what is left.
const std::array formats{&edfFormat,          &dicomFormat, &xlsxFormat,       &vitalFormat,    &aecgFormat,
                         &wfdbFormat,         &acqFormat,   &matFormat,        &labChartFormat, &openSignalsFormat,
                         &acqKnowledgeFormat, &novaFormat,  &sphygmoCorFormat, &tableFormat};

/// A file's own clock wins over a nominal rate: a true 499.3 Hz is often labelled 500.
void settleRates(RecordingFile& file, double givenHz)
{
    double closestHz = 0;
    for (Block& block : file.blocks) {
        for (Channel& channel : block) {
            double& rateHz = channel.rateHz;
            if (rateHz == 0 || std::abs(givenHz / rateHz - 1) <= channel.rateDoubt) {
                rateHz = givenHz;
                channel.rateDoubt = 0;
            }
            if (std::abs(rateHz - givenHz) < std::abs(closestHz - givenHz) || closestHz == 0)
                closestHz = rateHz;
        }
    }
    const double mismatch = std::abs(closestHz / givenHz - 1);
    if (mismatch > 0.02)
        throw Error(
            Text::tr("The file's own sample rate is %1 Hz, not the given %2 Hz. Leave the rate out, or correct it.")
                .arg(closestHz, 1)
                .arg(givenHz));
    if (mismatch > 0.0005)
        file.notes.push_back(
            Text::tr("The file's own sample rate, %1 Hz, is used in place of the given %2 Hz. Check which is right.")
                .arg(closestHz, 2)
                .arg(givenHz));
}

/// An error of 1 % in the rate moves a foot by 2 ms against R, which is the foot's own error. Beyond that, the user
/// must give the rate.
void forgetDoubtfulRates(RecordingFile& file)
{
    constexpr double mostDoubt = 0.01;
    for (Block& block : file.blocks) {
        for (Channel& channel : block)
            channel.rateHz = channel.clock.packets && channel.rateDoubt > mostDoubt ? 0 : channel.rateHz;
    }
}

/// Any name of a patient may be garbled. A channel's is when letters beyond ASCII follow each other, unlike in "µV".
bool mayBeGarbled(const RecordingFile& file, std::string_view text)
{
    static const QRegularExpression foreign(R"([^\x00-\x7F])");
    static const QRegularExpression run(R"([^\x00-\x7F]{2})");
    const auto suspect = [](const Channel& channel) { return (channel.heading + ' ' + channel.unit).contains(run); };
    return (file.patient.name.contains(foreign) ||
            std::ranges::any_of(file.blocks,
                                [&](const Block& block) { return std::ranges::any_of(block, suspect); })) &&
           !isUtf8(text);
}

/// A short recording is read at once, and then no longer depends on its file.
void holdIfShort(RecordingFile& file, Progress* progress)
{
    constexpr std::size_t mostHeldSamples = 1 << 18;
    std::vector<Channel*> channels;
    std::vector<Samples> stored;
    std::size_t total = 0;
    for (Block& block : file.blocks) {
        for (Channel& channel : block) {
            if (channel.samples.held())
                continue;
            channels.push_back(&channel);
            total += stored.emplace_back(channel.samples).size();
        }
    }
    if (total > mostHeldSamples)
        return;
    std::vector<std::vector<double>> rows = readTogether(stored, progress);
    for (std::size_t i = 0; i < rows.size(); ++i)
        channels[i]->samples = std::move(rows[i]);
}

QString listOfChannels(const Block& block)
{
    QStringList names;
    for (const Channel& channel : block)
        names << QString("%1 %2").arg(QString::number(names.size() + 1), channel.name);
    return names.join(", ");
}

} // namespace

const Format& formatOf(const ReaderInput& input)
{
    return **std::ranges::find_if(formats, [&](const Format* format) { return format->recognises(input); });
}

RecordingFile readRecording(const ReaderInput& input)
{
    const auto givenHz = input.options().rateHz;
    if (givenHz && !(*givenHz > 0 && *givenHz < 1e7))
        throw Error(Text::tr("The sample rate must be a positive number of Hz."));
    const Format& format = formatOf(input);
    RecordingFile file = format.read(input);
    if (file.format.isEmpty())
        file.format = QString::fromLatin1(format.name);
    if (&format != &aecgFormat && mayBeGarbled(file, input.text()))
        file.notes.push_back(unknownCodePage());
    // A record of several signal files, or of several blocks, gives the same note for each.
    std::map<QString, bool> said;
    std::erase_if(file.notes, [&](const Text& note) { return std::exchange(said[note.neutral()], true); });
    for (Block& block : file.blocks) {
        std::erase_if(block, [](const Channel& channel) { return channel.samples.empty(); });
        for (std::size_t i = 0; i < block.size(); ++i) {
            if (block[i].name.isEmpty())
                block[i].name = block[i].heading = QString("ch%1").arg(i + 1);
            if (!(block[i].rateHz >= 0 && block[i].rateHz < 1e9))
                throw damagedHeader(block[i].name);
        }
    }
    std::erase_if(file.blocks, [](const Block& block) { return block.empty(); });
    if (file.blocks.empty())
        throw Error(Text::tr("The file holds no samples. Export the recording again, with its waveforms."));
    if (givenHz)
        settleRates(file, *givenHz);
    else
        forgetDoubtfulRates(file);
    holdIfShort(file, input.options().progress);
    // With their rates, samples in memory can serve as traces without being copied.
    for (const Block& block : file.blocks) {
        for (const Channel& channel : block) {
            if (channel.samples.held())
                channel.samples.held()->rateHz = channel.rateHz;
        }
    }
    return file;
}

RecordingFile readRecordingFile(const QString& path, const ReadOptions& options)
{
    try {
        FileBytes bytes(path);
        return bytes.whileUnchanged([&] { return readRecording(ReaderInput(path, bytes, options)); });
    } catch (const AmbiguousDecimalMark& ambiguity) {
        throw AmbiguousDecimalMark(Error(ambiguity.question).about(QDir::toNativeSeparators(path)).text());
    } catch (const Error& error) {
        throw error.about(QDir::toNativeSeparators(path));
    }
}

const Channel& findChannel(const Block& block, const ChannelRef& wanted)
{
    const QString name = wanted.name.normalized(QString::NormalizationForm_C).simplified();
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto matches = [&](const Channel& channel) {
            return channel.name.compare(name, sensitivity) == 0 || channel.heading.compare(name, sensitivity) == 0;
        };
        const auto count = name.isEmpty() ? 0 : std::ranges::count_if(block, matches);
        if (count == 1)
            return *std::ranges::find_if(block, matches);
        if (count > 1)
            throw Error(Text::tr("Several channels are called “%1”. Give its number: %2.")
                            .arg(name)
                            .arg(listOfChannels(block)));
    }
    const int number = wanted.number > 0 ? wanted.number : name.toInt();
    if (number >= 1 && static_cast<std::size_t>(number) <= block.size())
        return block[static_cast<std::size_t>(number - 1)];
    throw Error(Text::tr("There is no channel “%1”. The channels are: %2.")
                    .arg(name.isEmpty() ? QString::number(number) : name)
                    .arg(listOfChannels(block)));
}

const Block& findBlock(const RecordingFile& file, std::optional<double> number)
{
    const auto count = static_cast<double>(file.blocks.size());
    const double wanted = number.value_or(count == 1 ? 1 : 0);
    if (wanted < 1 || wanted > count || wanted != std::floor(wanted))
        throw Error(Text::tr("Choose a block from 1 to %1, with “block” in the exam file or --block.").arg(count));
    return file.blocks[static_cast<std::size_t>(wanted) - 1];
}

} // namespace subendo
