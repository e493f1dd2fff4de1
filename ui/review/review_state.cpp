#include "ui/review/review_state.h"

#include "core/exam/runs.h"

#include <algorithm>

namespace subendo {

ReviewState::ReviewState(ExamDocument& document, QObject* parent) : QObject(parent), document_(document)
{
    connect(&document, &ExamDocument::opened, this, [this] {
        dragOrigin_.reset();
        shownPulse_ = {};
        id_ = {document_.exam().centralSite().value_or(Site::Carotid), runsOf(document_.exam()).front()};
    });
    connect(&document, &ExamDocument::changed, this, [this] {
        const auto& recordings = document_.exam().recordings;
        if (!recordings.empty() && (recording() == nullptr || recording()->traces.pulse != shownPulse_))
            setRecording(recording() != nullptr ? id_ : recordings.front().id());
    });
}

const Beat* ReviewState::beat() const
{
    return analysis() != nullptr && beatS_ ? analysis()->track->find(*beatS_) : nullptr;
}

Span ReviewState::whole() const
{
    return analysis() != nullptr ? Span{0, analysis()->detection().pulse.endS()} : Span{0, 1};
}

void ReviewState::show(const Place& place)
{
    if (!place.recording || document_.exam().recording(*place.recording) == nullptr)
        return;
    setRecording(*place.recording);
    if (const Beat* named = place.beatS ? analysis()->track->find(*place.beatS) : nullptr)
        selectBeat(*named);
    else if (place.landmark)
        select({*place.landmark, std::nullopt});
}

void ReviewState::setRecording(RecordingId id)
{
    cancelDrag();
    id_ = id;
    shownPulse_ = recording()->traces.pulse;
    stretch_.reset();
    if (caliper_)
        caliper_ = Span{};
    onMean_ = true;
    landmark_ = notchMatters(site()) ? Landmark::Notch : Landmark::Foot;
    const std::vector<Beat>& beats = analysis()->track->beats;
    const auto first = std::ranges::find_if(beats, &Beat::accepted);
    const auto shown = first != beats.end() && first + 1 != beats.end() ? first + 1 : first;
    beatS_ = shown != beats.end() ? std::optional(shown->idS()) : std::nullopt;
    const double fromS = first != beats.end() ? first->idS() - 0.4 : 0;
    setView({fromS, fromS + (first != beats.end() ? 3.4 * first->lengthS : 8)});
}

void ReviewState::select(MarkRef mark)
{
    landmark_ = mark.landmark;
    onMean_ = !mark.beatS;
    if (mark.beatS)
        beatS_ = mark.beatS;
    emit changed();
}

void ReviewState::selectBeat(const Beat& beat)
{
    beatS_ = beat.idS();
    onMean_ = false;
    const Span needed{beat.idS() - 0.25, beat.idS() + 0.45};
    if (view_.contains(needed.fromS) && view_.contains(needed.toS))
        emit changed();
    else
        setView({beat.idS() + 0.1 - view_.lengthS() / 2, beat.idS() + 0.1 + view_.lengthS() / 2});
}

void ReviewState::selectBeatAt(double timeS)
{
    if (analysis() == nullptr || analysis()->track->beats.empty())
        return;
    const std::vector<Beat>& beats = analysis()->track->beats;
    const auto next = std::ranges::upper_bound(beats, timeS + 0.15, {}, &Beat::idS);
    select({landmark_, (next == beats.begin() ? next : next - 1)->idS()});
}

void ReviewState::stepBeat(int direction)
{
    if (analysis() == nullptr || analysis()->track->beats.empty())
        return;
    const std::vector<Beat>& beats = analysis()->track->beats;
    const auto index = beat() != nullptr
                           ? beat() - beats.data() + direction
                           : std::ranges::lower_bound(beats, beatS_.value_or(0), {}, &Beat::idS) - beats.begin();
    selectBeat(beats[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(beats) - 1))]);
}

void ReviewState::stepLandmark(int direction)
{
    const auto count = static_cast<int>(allLandmarks.size());
    MarkRef next = mark();
    for (int tries = 0; analysis() != nullptr && tries < count; ++tries) {
        next.landmark = static_cast<Landmark>((static_cast<int>(next.landmark) + direction + count) % count);
        if (timeOfMarkS(*analysis()->track, next)) {
            select(next);
            return;
        }
    }
}

void ReviewState::jumpToDoubtful()
{
    if (analysis() == nullptr)
        return;
    const std::vector<Beat>& beats = analysis()->track->beats;
    const std::size_t start = beat() != nullptr && !onMean_ ? static_cast<std::size_t>(beat() - beats.data()) + 1 : 0;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const Beat& candidate = beats[(start + i) % beats.size()];
        if (isDoubtful(candidate, notchMatters(site()))) {
            selectBeat(candidate);
            emit hint(candidate.accepted() ? Text::tr("The notch could not be seen on this beat.")
                                           : labelOf(candidate.rejection));
            return;
        }
    }
    emit hint(Text::tr("No beat in this recording is doubtful."));
}

void ReviewState::setView(Span view)
{
    const double lengthS = std::clamp(view.lengthS(), 0.1, std::max(0.1, whole().lengthS()));
    const double fromS = std::clamp(view.fromS, 0.0, std::max(0.0, whole().toS - lengthS));
    view_ = {fromS, fromS + lengthS};
    emit changed();
}

void ReviewState::zoom(double factor, double aboutS)
{
    factor = std::max(factor, 0.1 / view_.lengthS());
    setView({aboutS - (aboutS - view_.fromS) * factor, aboutS + (view_.toS - aboutS) * factor});
}

void ReviewState::zoom(double factor)
{
    const bool beatInView = beatS_ && view_.contains(*beatS_);
    zoom(factor, beatInView ? *beatS_ + 0.1 : (view_.fromS + view_.toS) / 2);
}

void ReviewState::setStretch(std::optional<Span> stretch)
{
    stretch_ = stretch;
    emit changed();
}

void ReviewState::setCaliper(std::optional<Span> caliper)
{
    caliper_ = caliper;
    emit changed();
}

void ReviewState::setShowsDerivatives(bool shown)
{
    derivatives_ = shown;
    emit changed();
}

void ReviewState::beginDrag(MarkRef mark)
{
    dragOrigin_ = *analysis();
    select(mark);
}

void ReviewState::dragTo(double timeS, double snapReachS)
{
    if (!dragOrigin_)
        return;
    const Track& track = *dragOrigin_->track;
    const double wantedS =
        snapReachS > 0 ? snappedS(track, dragOrigin_->detection(), mark(), timeS, snapReachS) : timeS;
    document_.preview([&](Exam& exam) { moveMark(exam.recording(id_)->corrections, track, mark(), wantedS); });
}

void ReviewState::endDrag()
{
    if (std::exchange(dragOrigin_, std::nullopt))
        commit(Text::tr("Move landmark"), {});
}

void ReviewState::cancelDrag()
{
    if (std::exchange(dragOrigin_, std::nullopt))
        document_.cancelPreview();
}

void ReviewState::moveSelected(double toS)
{
    if (analysis() == nullptr)
        return;
    const auto track = analysis()->track;
    const QString key = QString("%1 %2 %3").arg(keyOf(id_), keyOf(landmark_)).arg(mark().beatS.value_or(-1));
    correct(
        Text::tr("Move landmark"), [&](Corrections& corrections) { moveMark(corrections, *track, mark(), toS); }, key);
}

void ReviewState::nudge(double byMs)
{
    if (const auto nowS = analysis() != nullptr ? timeOfMarkS(*analysis()->track, mark()) : std::nullopt)
        moveSelected(*nowS + byMs / msPerS);
}

void ReviewState::correct(const Text& name, const std::function<void(Corrections&)>& change, const QString& mergeKey)
{
    if (recording() == nullptr || isDragging())
        return;
    const bool wasSound = misplacedLandmark(*analysis()->track, analysis()->corrections) == std::nullopt;
    document_.preview([&](Exam& exam) { change(exam.recording(id_)->corrections); });
    if (wasSound)
        commit(name, mergeKey);
    else
        document_.commitPreview(name, mergeKey);
}

void ReviewState::commit(const Text& name, const QString& mergeKey)
{
    if (misplacedLandmark(*analysis()->track, analysis()->corrections)) {
        document_.cancelPreview();
        emit hint(
            Text::tr("That would put the landmarks in an impossible order. Move or reset the neighbouring one first."));
    } else {
        document_.commitPreview(name, mergeKey);
    }
}

} // namespace subendo

#include "moc_review_state.cpp"
