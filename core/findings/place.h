#pragma once

#include "core/exam/input_fields.h"
#include "core/exam/names.h"

namespace subendo {

/// Where something can be checked or put right: a field, or else a place in a recording.
struct Place {
    /// A path in the exam file, such as "patient.height_cm", "recordings" or "recordings[carotid].sensor".
    QString field{};
    std::optional<RecordingId> recording{};
    std::optional<Landmark> landmark{};
    std::optional<double> beatS{};

    [[nodiscard]] bool empty() const { return field.isEmpty() && !recording; }
    bool operator==(const Place&) const = default;
};

/// The field of keys that only the exam file has.
inline constexpr const char* examFileField = "exam_file";

/// The words of a link that leads there.
[[nodiscard]] Text linkText(const Place& place);

/// What a missing result is waiting for. Small, because every cell of the sheet has one.
struct Need {
    enum Kind : std::uint8_t { Landmarks, Recording, Beats, Ecg, Notch, Inflection, Cuff, Sex, Input, Correction };

    Kind kind = Landmarks;
    /// Without one, the exam's main recording.
    std::optional<Site> site{};
    /// For Input and Correction.
    std::optional<double> Inputs::*input = nullptr;
};

/// In a few words, for a tile.
[[nodiscard]] Text needText(const Need& need);
/// The exam is that of one run.
[[nodiscard]] Place placeOf(const Need& need, const Exam& exam, const std::vector<InputProblem>& problems);

} // namespace subendo
