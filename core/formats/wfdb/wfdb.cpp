#include "core/formats/wfdb/wfdb_header.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

WfdbHeader readHeaderFile(const QString& path)
{
    try {
        const FileBytes bytes(path);
        return parseWfdbHeader(ReaderInput(path, bytes.view(), {}).text());
    } catch (const Error& error) {
        throw error.about(QFileInfo(path).fileName());
    }
}

Block readSegment(const WfdbHeader& header, const QDir& folder, const ReadOptions& options, std::vector<Text>& notes)
{
    Block block;
    std::set<QString> seen;
    for (auto first = header.all.begin(); first != header.all.end();) {
        const auto end =
            std::find_if(first, header.all.end(), [&](const WfdbSignal& s) { return s.file != first->file; });
        if (!seen.insert(first->file).second)
            throw damagedHeader(first->file);
        try {
            const StoredBytes bytes(folder.filePath(first->file));
            for (Samples& samples :
                 openWfdbFile(bytes, {first, end}, static_cast<std::size_t>(header.frames), options, notes)) {
                block.push_back(makeChannel(first->name, first->calibrated ? first->unit : "au", std::move(samples),
                                            header.frameRateHz * static_cast<double>(first->samplesPerFrame)));
                ++first;
            }
        } catch (const Error& error) {
            throw error.about(first->file);
        }
    }
    return block;
}

/// Segments need not hold the same signals, so they are matched by name; what a segment lacks is missing there.
Block joinSegments(const WfdbHeader& header, const QDir& folder, const ReadOptions& options, std::vector<Text>& notes)
{
    std::vector<std::pair<double, Block>> parts;
    double frames = 0;
    double held = 0;
    for (const WfdbSegment& segment : header.segments) {
        if (segment.record != "~" && segment.frames > 0) {
            WfdbHeader own = readHeaderFile(folder.filePath(segment.record + ".hea"));
            if (!own.segments.empty() || own.frameRateHz != header.frameRateHz)
                throw damagedHeader(segment.record);
            own.frames = segment.frames;
            for (const Channel& channel : parts.emplace_back(frames, readSegment(own, folder, options, notes)).second)
                held += static_cast<double>(channel.samples.size());
        }
        frames += segment.frames;
    }
    Block joined;
    std::vector<std::size_t> lengths;
    std::vector<PlacedSamples> pieces;
    double allocated = 0;
    for (const auto& [startFrame, part] : parts) {
        std::set<std::size_t> filled;
        for (const Channel& piece : part) {
            const double perFrame = std::round(piece.rateHz / header.frameRateHz);
            std::size_t index = 0;
            while (index < joined.size() && (joined[index].name != piece.name || joined[index].unit != piece.unit ||
                                             joined[index].rateHz != piece.rateHz || filled.contains(index)))
                ++index;
            if (index == joined.size()) {
                allocated += frames * perFrame;
                requireWithinLimits(static_cast<double>(index + 1), frames * perFrame);
                requireMostlyData(allocated, held);
                joined.push_back(makeChannel(piece.name, piece.unit, {}, piece.rateHz));
                lengths.push_back(static_cast<std::size_t>(frames * perFrame));
            }
            filled.insert(index);
            pieces.push_back({index, static_cast<std::size_t>(startFrame * perFrame), piece.samples});
        }
    }
    const std::vector<Samples> rows = patchedTogether(std::move(pieces), lengths);
    for (std::size_t c = 0; c < rows.size(); ++c)
        joined[c].samples = rows[c];
    return joined;
}

/// Users also pick the signal file in place of its header. One of 8-bit samples can pass for text, so the header
/// decides.
std::optional<WfdbHeader> headerBeside(const ReaderInput& input)
{
    const QFileInfo info(input.path());
    const QString path = info.dir().filePath(info.completeBaseName() + ".hea");
    if (info.suffix() == "hea" || input.path().isEmpty() || !QFileInfo::exists(path))
        return std::nullopt;
    try {
        WfdbHeader header = readHeaderFile(path);
        const bool named = std::ranges::count(header.all, info.fileName(), &WfdbSignal::file) > 0;
        return named ? std::optional(std::move(header)) : std::nullopt;
    } catch (const Error&) {
        if (info.suffix() == "dat" && input.text().empty())
            throw;
        return std::nullopt;
    }
}

RecordingFile readWfdb(const ReaderInput& input)
{
    const auto beside = headerBeside(input);
    const WfdbHeader header = beside ? *beside : parseWfdbHeader(input.text());
    const QDir folder = QFileInfo(input.path()).dir();
    RecordingFile file;
    file.blocks.push_back(header.segments.empty() ? readSegment(header, folder, input.options(), file.notes)
                                                  : joinSegments(header, folder, input.options(), file.notes));
    for (Channel& channel : file.blocks.back())
        channel.clock = header.clock;
    return file;
}

} // namespace

const Format wfdbFormat{
    "WFDB", [](const ReaderInput& input) { return isWfdbHeader(input.text()) || headerBeside(input); }, readWfdb};

} // namespace subendo
