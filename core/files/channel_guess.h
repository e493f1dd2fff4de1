#pragma once

#include "core/formats/recording_file.h"

namespace subendo {

/// A proposal for the user to confirm; nothing is analysed on its strength alone.
struct ChannelGuess {
    struct Pulse {
        Site site;
        /// Indices into the block. Several only for diameter lines.
        std::vector<std::size_t> channels;
        /// The channel or the file is named after the site.
        bool named = true;
    };
    std::optional<std::size_t> ecg;
    std::vector<Pulse> pulses;
    /// Only where the file gives no rate: the usual one that brings the heart rate closest to 70 bpm.
    std::optional<double> rateHz;
    /// Every channel is named as an ECG lead.
    bool onlyLeads = true;
};

/// The first of the usual sites, in the order in which they are recorded, that is not taken.
[[nodiscard]] Site firstFreeSite(const std::set<Site>& taken);

/// From the channels' names, the file's name and the shape of the first seconds. Where nothing names the site, the
/// first of carotid, femoral and brachial that is not taken is proposed.
[[nodiscard]] ChannelGuess guessChannels(const Block& block, const QString& fileName, const std::set<Site>& taken = {},
                                         Progress* progress = nullptr);

} // namespace subendo
