#pragma once

#include "core/beats/landmark_editing.h"
#include "ui/document/exam_document.h"

namespace subendo {

/// What the reviewer is looking at and has selected, and the edits that can be made to it.
class ReviewState : public QObject {
    Q_OBJECT
public:
    explicit ReviewState(ExamDocument& document, QObject* parent);

    [[nodiscard]] ExamDocument& document() const { return document_; }
    [[nodiscard]] RecordingId id() const { return id_; }
    [[nodiscard]] Site site() const { return id_.site; }
    /// Of the run that is shown.
    [[nodiscard]] const Analysis& runAnalysis() const { return document_.analysis().ofRun(id_.run); }
    /// Null while the exam has no recording.
    [[nodiscard]] const SiteAnalysis* analysis() const
    {
        return recording() != nullptr ? document_.analysis().site(id_) : nullptr;
    }
    [[nodiscard]] const Recording* recording() const { return document_.exam().recording(id_); }
    [[nodiscard]] const Beat* beat() const;
    /// The selected landmark, on the selected beat or on the mean beat.
    [[nodiscard]] MarkRef mark() const { return {landmark_, onMean_ ? std::nullopt : beatS_}; }
    [[nodiscard]] Span view() const { return view_; }
    [[nodiscard]] Span whole() const;
    [[nodiscard]] const std::optional<Span>& stretch() const { return stretch_; }
    [[nodiscard]] const std::optional<Span>& caliper() const { return caliper_; }
    [[nodiscard]] bool showsDerivatives() const { return derivatives_; }

    void setRecording(RecordingId id);
    void show(const Place& place);
    void select(MarkRef mark);
    void selectBeatAt(double timeS);
    void stepBeat(int direction);
    void stepLandmark(int direction);
    void jumpToDoubtful();
    void setView(Span view);
    void zoom(double factor, double aboutS);
    void zoom(double factor);
    void setStretch(std::optional<Span> stretch);
    /// A caliper's end may lie before its start.
    void setCaliper(std::optional<Span> caliper);
    void setShowsDerivatives(bool shown);

    /// A drag previews its moves and ends as one undo step.
    void beginDrag(MarkRef mark);
    /// Snaps to a feature within reach.
    void dragTo(double timeS, double snapReachS);
    void endDrag();
    void cancelDrag();
    [[nodiscard]] bool isDragging() const { return dragOrigin_.has_value(); }

    void moveSelected(double toS);
    void nudge(double byMs);
    void correct(const Text& name, const std::function<void(Corrections&)>& change, const QString& mergeKey = {});

signals:
    void changed();
    /// Something that the reviewer should read.
    void hint(const QString& text);

private:
    void selectBeat(const Beat& beat);
    void commit(const Text& name, const QString& mergeKey);

    ExamDocument& document_;
    RecordingId id_;
    std::optional<double> beatS_;
    Landmark landmark_ = Landmark::Notch;
    bool onMean_ = true;
    Span view_{0, 1};
    std::optional<Span> stretch_;
    std::optional<Span> caliper_;
    bool derivatives_ = false;
    std::optional<SiteAnalysis> dragOrigin_;
    SignalPtr shownPulse_;
};

} // namespace subendo
