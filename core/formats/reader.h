#pragma once

#include "core/formats/file_bytes.h"
#include "core/formats/recording_file.h"

#include <string_view>

class QXmlStreamReader;

namespace subendo {

inline constexpr std::size_t mostChannels = 512;
inline constexpr double mostSamplesPerChannel = 250e6;
inline constexpr double mostSamples = 1e9;

inline constexpr double secondsPerDay = 86400;
/// For one compressed stream.
inline constexpr std::size_t mostUnpackedBytes = std::size_t{2} << 30;
/// A longer pause starts a new block.
inline constexpr double longestGapS = 60;

/// What a reader gets.
class ReaderInput {
public:
    ReaderInput(QString path, std::string_view bytes, ReadOptions options);
    ReaderInput(QString path, FileBytes& file, const ReadOptions& options);
    Q_DISABLE_COPY_MOVE(ReaderInput)
    ~ReaderInput() = default;

    [[nodiscard]] const QString& path() const { return path_; }
    /// Whatever is looked at here stays in memory, so a binary format reads its samples through StoredBytes.
    [[nodiscard]] std::string_view bytes() const { return bytes_; }
    [[nodiscard]] bool isWholeFile() const { return file_ != nullptr; }
    /// Tells how far a text has been read. Throws Cancelled.
    void advanceTo(const char* place) const;
    /// Without byte-order mark, and converted if it was UTF-16 or UTF-32. Empty for a binary file.
    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] const ReadOptions& options() const { return options_; }

private:
    QString path_;
    std::string_view bytes_;
    QByteArray converted_;
    std::string_view text_;
    ReadOptions options_;
    FileBytes* file_ = nullptr;
};

/// A format is one file that defines this, and one row in recording_file.cpp.
struct Format {
    const char* name;
    bool (*recognises)(const ReaderInput&);
    RecordingFile (*read)(const ReaderInput&);
};

extern const Format edfFormat;
extern const Format acqFormat;
extern const Format dicomFormat;
extern const Format vitalFormat;
extern const Format xlsxFormat;
extern const Format aecgFormat;
extern const Format wfdbFormat;
extern const Format matFormat;
extern const Format labChartFormat;
extern const Format openSignalsFormat;
extern const Format acqKnowledgeFormat;
extern const Format novaFormat;
extern const Format sphygmoCorFormat;
extern const Format tableFormat;

/// The general table takes whatever no other format recognises.
[[nodiscard]] const Format& formatOf(const ReaderInput& input);
/// readRecordingFile for bytes that are already in memory.
[[nodiscard]] RecordingFile readRecording(const ReaderInput& input);
enum class Wanted { Recording, Table };
/// Throws, saying what the file seems to be, if it is of a known kind that cannot hold what is wanted.
void refuseForeignFile(const ReaderInput& input, Wanted wanted = Wanted::Recording);

/// UTF-8 where that is valid, and Latin-1 otherwise.
[[nodiscard]] QString decoded(std::string_view bytes);
[[nodiscard]] bool isUtf8(std::string_view bytes);
/// The note for names in a text that is not.
[[nodiscard]] Text unknownCodePage();
[[nodiscard]] Channel makeChannel(const QString& name, const QString& unit, Samples samples, double rateHz);

/// These throw before anything is allocated.
void requireWithinLimits(double channels, double samplesPerChannel);
/// Gaps cost memory but no file space, so they may not dwarf the data.
void requireMostlyData(double samplesWithGaps, double samplesInFile);
/// A file that lacks up to a quarter of what its header promises gets a note, and one that lacks more is refused.
void requireMostOfFile(double held, double stated, std::vector<Text>& notes);
[[nodiscard]] Text cutShort();
[[nodiscard]] Error truncatedFile();

[[nodiscard]] Error damagedSamples();
[[nodiscard]] Error damagedXml(const QXmlStreamReader& xml);
[[nodiscard]] Error tooLargeUnpacked();
[[nodiscard]] Error damagedHeader(const QString& part);

} // namespace subendo
