#pragma once

#include "core/signal/signal.h"

namespace subendo {

/// A peak of a detection envelope.
struct Candidate {
    double timeS = 0;
    double height = 0;
    /// The height that beats have around this time.
    double level = 0;
};

struct PickerRules {
    double refractoryS = 0;
    /// A peak of this share of the level is a beat.
    double sureShare = 0;
    /// A peak of this share is a beat only where the rhythm lacks one.
    double faintShare = 0;
    /// A peak this soon after a beat, and below this share of it, is its T wave or diastolic wave.
    double echoWithinS = 0;
    double echoShare = 0;
};

/// Makes an envelope from a trace that has been lowered to about 125 Hz. It must forget within two seconds.
using EnvelopeMaker = Signal (*)(Signal trace);

/// The envelope is made piece by piece, and is never held whole.
[[nodiscard]] std::vector<Candidate> findCandidates(const Signal& trace, EnvelopeMaker envelopeOf,
                                                    const PickerRules& rules);
/// Chooses the heartbeats among the candidates by their height and by the rhythm of their neighbours.
[[nodiscard]] std::vector<Candidate> pickBeats(const std::vector<Candidate>& candidates, const PickerRules& rules);
[[nodiscard]] std::vector<double> timesOf(const std::vector<Candidate>& candidates);

/// Long recordings change, so beats are compared with a template of their own stretch: [first, last) index pairs.
[[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> templateBlocks(std::size_t beatCount);

} // namespace subendo
