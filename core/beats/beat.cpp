#include "core/beats/beat.h"

namespace subendo {

double BeatMeasures::meanLevel() const
{
    return (systolicMeanLevel * lvetMs + diastolicMeanLevel * (rrMs - lvetMs)) / rrMs;
}

void BeatMeasures::add(const BeatMeasures& other, double weight)
{
    rrMs += weight * other.rrMs;
    rToFootMs += weight * other.rToFootMs;
    qrMs += weight * other.qrMs;
    lvetMs += weight * other.lvetMs;
    baseLevel += weight * other.baseLevel;
    peakLevel += weight * other.peakLevel;
    inflectionLevel += weight * other.inflectionLevel;
    notchLevel += weight * other.notchLevel;
    systolicMeanLevel += weight * other.systolicMeanLevel;
    diastolicMeanLevel += weight * other.diastolicMeanLevel;
}

bool Beat::whole() const
{
    return rejection != Rejection::Incomplete && rejection != Rejection::Gap && rejection != Rejection::NoR;
}

BeatMeasures measureBeat(const Signal& pulse, const Marks& marks, const Upstroke& upstroke, double lengthS,
                         double driftPerS)
{
    using enum Landmark;
    const auto drift = [&](double timeS) { return driftPerS * (timeS - upstroke.baseS); };
    const auto level = [&](Landmark landmark) { return pulse.at(marks[landmark]) - drift(marks[landmark]); };
    const auto meanLevel = [&](Span span) { return meanOver(pulse, span) - drift((span.fromS + span.toS) / 2); };
    BeatMeasures measures;
    measures.rrMs = lengthS * msPerS;
    if (marks.has(R)) {
        measures.rToFootMs = (marks[Foot] - marks[R]) * msPerS;
        measures.qrMs = (marks[R] - marks[QrsOnset]) * msPerS;
    }
    measures.lvetMs = (marks[Notch] - marks[Foot]) * msPerS;
    measures.baseLevel = upstroke.baseLevel;
    measures.peakLevel = level(Peak);
    measures.inflectionLevel = level(marks.has(Inflection) ? Inflection : Peak);
    measures.notchLevel = level(Notch);
    measures.systolicMeanLevel = meanLevel({marks[Foot], marks[Notch]});
    measures.diastolicMeanLevel = meanLevel({marks[Notch], marks[Foot] + lengthS});
    return measures;
}

} // namespace subendo
