#pragma once

#include "core/exam/exam.h"
#include "core/formats/samples.h"
#include "core/text/error.h"

namespace subendo {

/// What a file says about the instant that its times count from.
struct Clock {
    /// Its samples have time stamps, which another file of that recording may share.
    bool stamped = false;
    /// The time of day at 0 s, in seconds.
    std::optional<double> dayTimeS{};
    QDate date{};
    /// The time of day can have a fraction of a second.
    bool fine = false;
    /// The stamps stand for packets of rows, so the first sample's own time is not known.
    bool packets = false;
    /// How far the time of day is ahead of UTC.
    std::optional<double> utcOffsetS{};
};

struct Channel {
    QString name;
    /// The column's heading as it stands, with its unit.
    QString heading;
    QString unit;
    Samples samples;
    /// 0 if neither the file nor the user gives one.
    double rateHz = 0;
    /// The first sample's time on the file's own clock.
    double startS = 0;
    /// The filters that the file says were applied. Only a proposal: it gives neither orders nor delay.
    SensorResponse prefilter{};
    Clock clock{};
    /// The share by which the true rate may differ from what the time stamps give.
    double rateDoubt = 0;
    /// What the device says against the signal; empty if nothing.
    Text caveat{};
    /// The device says that it is not a patient's signal.
    bool unusable = false;

    /// From the first sample to the last.
    [[nodiscard]] double lengthS() const
    {
        return samples.empty() ? 0 : static_cast<double>(samples.size() - 1) / rateHz;
    }
};

/// Channels recorded in one go.
using Block = std::vector<Channel>;

struct RecordingFile {
    QString format;
    std::vector<Block> blocks;
    Patient patient;
    QDate date;
    /// What the reader had to assume.
    std::vector<Text> notes;
    /// For a DICOM file, its SOP Class UID, a space and its SOP Instance UID.
    QString dicomInstance{};
};

struct ReadOptions {
    /// For files that give none; where the file does, the two must agree.
    std::optional<double> rateHz;
    DecimalMark decimalMark = DecimalMark::Detect;
    Progress* progress = nullptr;

    void report(std::size_t done, std::size_t total) const
    {
        if (progress != nullptr)
            progress->report(static_cast<double>(done), static_cast<double>(total));
    }
};

/// The file can be read two ways, and ReadOptions::decimalMark settles it.
struct AmbiguousDecimalMark : Error {
    explicit AmbiguousDecimalMark(const Text& doubt)
        : Error(
              Text::tr("%1 Say so with “decimal_mark” in the exam file or --decimal-mark: point or comma.").arg(doubt)),
          question(doubt)
    {
    }
    /// Without the advice for the command line.
    Text question;
};

/// Recognises the format by content. The samples of a long binary file stay in it until they are read.
/// Every Error names the file.
[[nodiscard]] RecordingFile readRecordingFile(const QString& path, const ReadOptions& options = {});

/// By number, by name, or by name in any letter case.
[[nodiscard]] const Channel& findChannel(const Block& block, const ChannelRef& wanted);
/// `number` counts from 1, and may be left out only when the file has one block.
[[nodiscard]] const Block& findBlock(const RecordingFile& file, std::optional<double> number);

} // namespace subendo
