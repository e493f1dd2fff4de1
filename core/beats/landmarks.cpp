#include "core/beats/landmarks.h"

#include <algorithm>

namespace subendo {

void Marks::shift(Landmark landmark, double byS)
{
    if (has(landmark))
        set(landmark, (*this)[landmark] + byS);
}

bool Marks::confineInflection()
{
    using enum Landmark;
    if (!has(Inflection))
        return false;
    const Span ejection{(*this)[Foot], (*this)[Notch]};
    const bool inside = (*this)[Inflection] > ejection.fromS && (*this)[Inflection] < ejection.toS;
    if (!inside)
        set(Inflection, (ejection.fromS + ejection.toS) / 2);
    return inside;
}

Span Marks::allowedSpan(Landmark landmark, double beatLengthS, PulseKind kind) const
{
    using enum Landmark;
    constexpr double apartS = 0.002;
    constexpr double reachS = 0.2;
    const Marks& marks = *this;
    // Ventricular pressure can start to rise before the summit of R.
    const bool footFollowsR = has(R) && kind == PulseKind::Arterial;

    Span span;
    switch (landmark) {
    case QrsOnset:
        span = {marks[R] - reachS, marks[R]};
        break;
    case R:
        span = {marks[QrsOnset], std::min(marks[QrsOnset] + reachS, footFollowsR ? marks[Foot] : marks[Peak])};
        break;
    case Foot:
        span = {std::max(footFollowsR ? marks[R] : marks[Peak] - 2 * reachS, marks[Notch] - beatLengthS), marks[Peak]};
        break;
    case Inflection:
    case Peak:
        span = {marks[Foot], marks[Notch]};
        break;
    case Notch:
        span = {marks[Peak], marks[Foot] + beatLengthS};
        break;
    }
    return {span.fromS + apartS, std::max(span.fromS + apartS, span.toS - apartS)};
}

} // namespace subendo
