#pragma once

#include "core/formats/recording_file.h"

#include <map>

namespace subendo {

[[nodiscard]] SignalPtr meanOfLines(const std::vector<SignalPtr>& lines);

/// Turns a Source into Traces: picks the channels, cuts the stretch, converts the units. Opens each file once.
class TraceLoader {
public:
    explicit TraceLoader(Progress* progress = nullptr) : progress_(progress) {}

    /// Without a pulse channel in the source, the pulse is left empty.
    [[nodiscard]] Traces load(const Source& source);
    /// As above, for a recording of an exam, which must have a pulse.
    void load(Recording& recording);
    [[nodiscard]] const RecordingFile& file(const QString& path, std::optional<double> rateHz, DecimalMark decimalMark);

    /// What the source's files say about the patient.
    [[nodiscard]] Patient patientIn(const Source& source);

    /// Saves reading a file again that was already read without a given rate.
    void offer(const QString& path, DecimalMark decimalMark, const RecordingFile& content)
    {
        files_.emplace(std::tuple{path, std::nullopt, decimalMark}, content);
    }

private:
    /// A stretch of a channel, in seconds from `originS` on the file's clock, scaled.
    [[nodiscard]] SignalPtr cut(const Channel& channel, double originS, const Source& source, double factor);
    [[nodiscard]] bool unitless(const Source& source);
    void loadEchoes(Recording& recording);
    [[nodiscard]] const RecordingFile& ecgFile(const Source& source);
    /// `timed` is the channel of the pulse's file whose clock the traces follow, and `originS` their zero on it.
    void loadEcg(const Source& source, const Channel& timed, double originS, Traces& traces);

    Progress* progress_;
    std::map<std::tuple<QString, std::optional<double>, DecimalMark>, RecordingFile> files_;
    /// Sites that were recorded together share their ECG.
    std::map<std::tuple<const Channel*, double, double, double>, SignalPtr> cuts_;
};

} // namespace subendo
