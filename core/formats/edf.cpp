// EDFlib refuses EDF+D, a record count of -1 and any file with a dead channel, all of which users bring.
#include "core/exam/names.h"
#include "core/formats/binary/byte_stream.h"
#include "core/formats/binary/little_endian.h"
#include "core/formats/sample_store.h"
#include "core/formats/table/text_rows.h"
#include "core/text/dates.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace subendo {
namespace {

constexpr std::size_t headerBytes = 256;

struct EdfSignal {
    QString label;
    QString unit;
    double gain = 0;
    double offset = 0;
    std::size_t samplesPerRecord = 0;
    std::size_t byteOffset = 0;
    SensorResponse prefilter{};

    [[nodiscard]] bool annotates() const { return label == "EDF Annotations" || label == "BDF Annotations"; }
};

struct EdfLayout {
    std::size_t dataOffset = 0;
    std::vector<EdfSignal> all;
    std::size_t sampleBytes = 2;
    std::size_t recordBytes = 0;
    std::size_t records = 0;
    double recordS = 0;
};

double numberIn(std::string_view field)
{
    const Cell cell = parseCell(trimmed(field), 0);
    if (cell.kind != Cell::Kind::Number)
        throw damagedHeader(decoded(field));
    return cell.value;
}

/// The standard's form is "HP:0.1Hz LP:75Hz N:50Hz". Some recorders give the high-pass as a time constant.
SensorResponse prefilterIn(const QString& field)
{
    static const QRegularExpression item(R"(\b(HP|LP|TC)F?\s*[:=]?\s*(\d*[.,]?\d+)\s*(kHz|s)?)",
                                         QRegularExpression::CaseInsensitiveOption);
    SensorResponse response;
    for (const auto& match : item.globalMatch(field)) {
        const QString kind = match.captured(1).toUpper();
        const QString unit = match.captured(3).toLower();
        const double number = match.captured(2).replace(',', '.').toDouble();
        const double hz =
            kind == "TC" || unit == "s" ? 1 / (2 * std::numbers::pi * number) : number * (unit == "khz" ? 1000 : 1);
        if (kind == "LP" && hz >= 3 && hz <= 50000)
            response.lowPass = Cutoff{hz, 2};
        else if (kind != "LP" && hz >= 0.001 && hz <= 3)
            response.highPass = Cutoff{std::round(hz * 1000) / 1000, 1};
    }
    return response;
}

/// A dead channel's calibration may be left blank, which makes all its samples missing.
double numberOrBlank(std::string_view field)
{
    return field.find_first_not_of(std::string_view(" \0", 2)) == std::string_view::npos ? missingSample
                                                                                         : numberIn(field);
}

EdfLayout readLayout(std::string_view bytes, std::vector<Text>& notes)
{
    if (bytes.size() < headerBytes)
        throw truncatedFile();
    EdfLayout layout;
    layout.sampleBytes = bytes[0] == '0' ? 2 : 3;
    layout.recordS = numberIn(bytes.substr(244, 8));
    const double signalCount = numberIn(bytes.substr(252, 4));
    requireWithinLimits(signalCount, 0);
    if (signalCount < 1 || layout.recordS <= 0)
        throw Error(Text::tr("The file holds no samples. Export the recording again, with its waveforms."));
    const auto count = static_cast<std::size_t>(signalCount);
    if (bytes.size() < headerBytes * (count + 1))
        throw truncatedFile();
    for (std::size_t s = 0; s < count; ++s) {
        const auto field = [&](std::size_t start, std::size_t width) {
            return bytes.substr(headerBytes + start * count + s * width, width);
        };
        const double perRecord = numberIn(field(216, 8));
        if (perRecord < 0 || perRecord > 1e8)
            throw damagedHeader(decoded(field(216, 8)));
        EdfSignal signal{decoded(field(0, 16)).trimmed(),
                         decoded(field(96, 8)).trimmed(),
                         0,
                         0,
                         static_cast<std::size_t>(perRecord),
                         layout.recordBytes};
        const double physicalMin = numberOrBlank(field(104, 8));
        const double digitalMin = numberOrBlank(field(120, 8));
        const double digitalRange = numberOrBlank(field(128, 8)) - digitalMin;
        signal.gain = digitalRange != 0 ? (numberOrBlank(field(112, 8)) - physicalMin) / digitalRange : 0;
        signal.offset = physicalMin - signal.gain * digitalMin;
        layout.recordBytes += signal.samplesPerRecord * layout.sampleBytes;
        signal.prefilter = prefilterIn(decoded(field(136, 80)));
        layout.all.push_back(signal);
    }
    if (layout.recordBytes == 0)
        return layout;
    layout.dataOffset = headerBytes * (count + 1);
    layout.records = (bytes.size() - layout.dataOffset) / layout.recordBytes;
    const double stated = numberIn(bytes.substr(236, 8));
    requireMostOfFile(static_cast<double>(layout.records), stated, notes);
    if (stated >= 0 && stated < static_cast<double>(layout.records))
        layout.records = static_cast<std::size_t>(stated);
    return layout;
}

/// Records that follow each other without a pause.
struct RecordRun {
    std::size_t first = 0;
    std::size_t count = 0;
    double onsetS = 0;

    [[nodiscard]] double lastOnsetS(double recordS) const { return onsetS + static_cast<double>(count - 1) * recordS; }
};

/// In EDF+, each record's first annotation is its start, in seconds from the time in the header.
std::vector<RecordRun> recordRuns(const EdfLayout& layout, const StoredBytes& data, bool discontinuous,
                                  const ReadOptions& options)
{
    const auto notes = std::ranges::find_if(layout.all, &EdfSignal::annotates);
    if (discontinuous && notes == layout.all.end())
        throw damagedHeader("EDF Annotations");
    if (layout.records == 0)
        return {};
    if (notes == layout.all.end())
        return {{0, layout.records, 0}};
    PlainStream stream(data);
    const auto onsetOf = [&](std::size_t record) {
        stream.skipTo(record * layout.recordBytes + notes->byteOffset);
        const std::string_view list = stream.take(notes->samplesPerRecord * layout.sampleBytes);
        return list.substr(0, list.find('\x14'));
    };
    if (!discontinuous) {
        const std::string_view onset = onsetOf(0);
        return {{0, layout.records, parseCell(onset, '.').kind == Cell::Kind::Number ? numberIn(onset) : 0}};
    }
    std::vector<RecordRun> runs;
    for (std::size_t r = 0; r < layout.records; ++r) {
        options.report(r, layout.records);
        const double onsetS = numberIn(onsetOf(r));
        const double stepS = r > 0 ? onsetS - runs.back().lastOnsetS(layout.recordS) : 0;
        if (r > 0 && stepS < 0.999 * layout.recordS)
            throw Error(Text::tr("Time goes backwards at data row %1. Sort the rows by time.").arg(r + 1));
        if (r == 0 || std::abs(stepS / layout.recordS - 1) > 1e-7)
            runs.push_back({r, 0, onsetS});
        ++runs.back().count;
    }
    return runs;
}

/// The header has dd.mm.yy, for the years from 1985, and hh.mm.ss.
Clock startOf(std::string_view bytes, bool fine)
{
    const auto part = [&](std::size_t offset) { return decoded(bytes.substr(offset, 2)).toInt(); };
    if (!QTime::fromString(decoded(bytes.substr(176, 8)).replace(':', '.'), "hh.mm.ss").isValid())
        return {};
    return {.dayTimeS = 3600.0 * part(176) + 60 * part(179) + part(182),
            .date = QDate(part(174) + (part(174) < 85 ? 2000 : 1900), part(171), part(168)),
            .fine = fine};
}

/// One block. Its lanes are the file's signals.
class EdfStore : public SampleStore {
public:
    EdfStore(EdfLayout layout, StoredBytes data, std::span<const RecordRun> runs)
        : layout_(std::move(layout)), data_(std::move(data)), runs_(runs.begin(), runs.end())
    {
    }

    [[nodiscard]] double rateHz(std::size_t lane) const
    {
        return static_cast<double>(layout_.all[lane].samplesPerRecord) / layout_.recordS;
    }
    [[nodiscard]] std::size_t size(std::size_t lane) const
    {
        return startOf(runs_.back(), lane) + runs_.back().count * layout_.all[lane].samplesPerRecord;
    }

    [[nodiscard]] bool seeks() const override { return true; }

    void feed(Taps& taps) const override
    {
        PlainStream stream(data_);
        std::vector<double> values;
        for (const RecordRun& run : runs_) {
            for (std::size_t r = nextWanted(run, taps); r < run.count; r = std::max(r + 1, nextWanted(run, taps))) {
                for (std::size_t lane = 0; lane < layout_.all.size(); ++lane)
                    feedSignal(run, r, lane, stream, values, taps);
            }
        }
    }

private:
    [[nodiscard]] std::size_t startOf(const RecordRun& run, std::size_t lane) const
    {
        return static_cast<std::size_t>(std::llround((run.onsetS - runs_.front().onsetS) * rateHz(lane)));
    }

    /// The first record of a run that holds a wanted sample, or one beyond the run.
    [[nodiscard]] std::size_t nextWanted(const RecordRun& run, const Taps& taps) const
    {
        std::size_t record = run.count;
        for (std::size_t lane = 0; lane < layout_.all.size(); ++lane) {
            const Taps::Stretch wanted = taps.wanted(lane);
            if (const std::size_t start = wanted.empty() ? wanted.end : startOf(run, lane); wanted.end > start)
                record = std::min(record, (std::max(wanted.first, start) - start) / layout_.all[lane].samplesPerRecord);
        }
        return record;
    }

    void feedSignal(const RecordRun& run, std::size_t record, std::size_t lane, ByteStream& stream,
                    std::vector<double>& values, Taps& taps) const
    {
        const Taps::Stretch wanted = taps.wanted(lane);
        if (wanted.empty())
            return;
        const EdfSignal& signal = layout_.all[lane];
        const std::size_t width = layout_.sampleBytes;
        const std::size_t start = startOf(run, lane) + record * signal.samplesPerRecord;
        const std::size_t end = std::min(wanted.end, start + signal.samplesPerRecord);
        for (std::size_t index = std::max(wanted.first, start); index < end; index += values.size()) {
            stream.skipTo((run.first + record) * layout_.recordBytes + signal.byteOffset + (index - start) * width);
            values.resize(std::min(end - index, samplesPerPiece));
            const std::string_view bytes = stream.take(values.size() * width);
            if (bytes.size() < values.size() * width)
                throw truncatedFile();
            for (std::size_t i = 0; i < values.size(); ++i) {
                const char* code = bytes.data() + i * width;
                values[i] = signal.offset + signal.gain * (width == 2 ? littleEndian(code, 2) : littleEndian(code, 3));
            }
            taps.put(lane, index, values);
        }
    }

    EdfLayout layout_;
    StoredBytes data_;
    std::vector<RecordRun> runs_;
};

void readIdentity(std::string_view bytes, RecordingFile& file)
{
    const auto subfields = [&](std::size_t start) {
        return decoded(bytes.substr(start, 80)).split(' ', Qt::SkipEmptyParts);
    };
    const auto known = [](QString field) { return field == "X" ? QString() : field.replace('_', ' '); };
    const QStringList patient = subfields(8);
    file.patient = {known(patient.value(0)), known(patient.value(3)), parseSex(patient.value(1)).value_or(Sex::Unknown),
                    unambiguousDate(patient.value(2))};
    file.date = unambiguousDate(subfields(88).value(1));
    if (!isUtf8(bytes.substr(8, 80)))
        file.notes.push_back(unknownCodePage());
}

RecordingFile readEdf(const ReaderInput& input)
{
    RecordingFile file;
    const EdfLayout layout = readLayout(input.bytes(), file.notes);
    const std::string_view kind = input.bytes().substr(193, 4);
    const Clock clock = startOf(input.bytes(), kind.starts_with("DF+"));
    if (kind.starts_with("DF+"))
        readIdentity(input.bytes(), file);
    const StoredBytes data = StoredBytes(input).part(layout.dataOffset);
    const std::vector<RecordRun> runs = recordRuns(layout, data, kind == "DF+D", input.options());
    const double perRecord = static_cast<double>(layout.recordBytes) / static_cast<double>(layout.sampleBytes);
    double recordsWithGaps = 0;
    for (std::size_t first = 0, end = 1; first < runs.size(); first = end++) {
        while (end < runs.size() &&
               runs[end].onsetS - runs[end - 1].lastOnsetS(layout.recordS) < layout.recordS + longestGapS)
            ++end;
        recordsWithGaps += (runs[end - 1].lastOnsetS(layout.recordS) - runs[first].onsetS) / layout.recordS + 1;
        requireMostlyData(recordsWithGaps * perRecord, static_cast<double>(layout.records) * perRecord);
        const auto count = static_cast<double>(layout.all.size());
        requireWithinLimits(count, recordsWithGaps * perRecord / count);
        Block& block = file.blocks.emplace_back();
        const auto store = std::make_shared<EdfStore>(layout, data, std::span(runs).subspan(first, end - first));
        for (std::size_t lane = 0; lane < layout.all.size(); ++lane) {
            const EdfSignal& signal = layout.all[lane];
            if (!signal.annotates() && signal.samplesPerRecord > 0)
                block.push_back({signal.label, signal.label, signal.unit, Samples(store, lane, store->size(lane)),
                                 store->rateHz(lane), runs[first].onsetS, signal.prefilter, clock});
        }
    }
    return file;
}

bool isEdf(const ReaderInput& input)
{
    // A table of numbers can begin with a zero and spaces too, but it has line breaks.
    const std::string_view head = input.bytes().substr(0, headerBytes);
    return head.starts_with("\xFF"
                            "BIOSEMI") ||
           (head.starts_with("0       ") && head.find_first_of("\r\n") == std::string_view::npos);
}

} // namespace

const Format edfFormat{"EDF/BDF", isEdf, readEdf};

} // namespace subendo
