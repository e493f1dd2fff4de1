#include "ui/document/exam_document.h"

#include "core/analysis/analyse.h"
#include "core/exam/runs.h"

#include <QEvent>
#include <QWidget>

namespace subendo {

class ExamDocument::Step : public QUndoCommand {
public:
    Step(ExamDocument& document, const QString& name, QString mergeKey)
        : QUndoCommand(name), document_(document), before_(document.committed_), after_(document.shown_),
          mergeKey_(std::move(mergeKey))
    {
    }

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }
    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = *static_cast<const Step*>(command);
        if (next.mergeKey_ != mergeKey_)
            return false;
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    void apply(Exam exam)
    {
        if (document_.home_.patientRow > 0)
            exam.patient = document_.committed_.patient;
        document_.previewing_ = false;
        document_.committed_ = exam;
        document_.show(std::move(exam));
    }

    ExamDocument& document_;
    Exam before_;
    Exam after_;
    QString mergeKey_;
};

void ExamDocument::open(Exam exam, Analysis analysis, Home home, std::optional<Findings> stored)
{
    open_ = true;
    previewing_ = false;
    committed_ = shown_ = std::move(exam);
    analysis_ = std::move(analysis);
    home_ = std::move(home);
    signedFindings_ = std::move(stored).value_or(analysis_.findings);
    undoStack_.clear();
    // The stack moves after a step has been applied, and whether the exam is signed depends on where it stands.
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &ExamDocument::changed, Qt::UniqueConnection);
    emit opened();
    emit changed();
}

void ExamDocument::close()
{
    open_ = previewing_ = false;
    committed_ = shown_ = {};
    analysis_ = {};
    home_ = {};
    undoStack_.clear();
    emit opened();
    emit changed();
}

void ExamDocument::markUnsaved()
{
    undoStack_.resetClean();
}

void ExamDocument::markSaved(Home home)
{
    home_ = std::move(home);
    undoStack_.setClean();
    emit changed();
}

void ExamDocument::markFiled(const Exam& exam, const Findings& stored, const Revision& revision)
{
    committed_ = exam;
    show(exam);
    signedFindings_ = stored;
    if (revision.isSigned)
        undoStack_.clear();
    markSaved({{}, revision, revision.patientRow});
}

void ExamDocument::takePatient(const Patient& patient)
{
    if (std::exchange(committed_.patient, patient) == patient)
        return;
    markUnsaved();
    cancelPreview();
}

void ExamDocument::reassign(const Exam& exam, qint64 patientRow)
{
    home_.patientRow = patientRow;
    home_.revision.reset();
    committed_ = exam;
    undoStack_.clear();
    markUnsaved();
    cancelPreview();
    emit changed();
}

void ExamDocument::amend(const QString& reason)
{
    committed_.amendment = reason;
    markUnsaved();
    cancelPreview();
}

bool ExamDocument::isSigned() const
{
    return home_.revision && home_.revision->isSigned && undoStack_.isClean() && !previewing_;
}

Place ExamDocument::placeOfNeed(Id id) const
{
    return placeOf(needOf(id), examOfRun(shown_, analysis_.run), analysis_.problems);
}

void ExamDocument::show(Exam exam)
{
    if (exam == shown_)
        return;
    shown_ = std::move(exam);
    analysis_ = analyse(shown_, &analysis_);
    emit changed();
}

void ExamDocument::edit(const Text& name, const Change& change, const QString& mergeKey)
{
    preview(change);
    commitPreview(name, mergeKey);
}

void ExamDocument::replace(const Text& name, const Exam& exam, Analysis analysis)
{
    if (!isSigned())
        analysis_ = std::move(analysis);
    edit(name, [&](Exam& open) { open = exam; });
}

void ExamDocument::preview(const Change& change)
{
    if (isSigned()) {
        emit editRefused();
        return;
    }
    Exam exam = committed_;
    change(exam);
    withdrawStaleConfirmations(committed_, exam);
    previewing_ = exam != committed_;
    show(std::move(exam));
}

void ExamDocument::commitPreview(const Text& name, const QString& mergeKey)
{
    if (previewing_)
        undoStack_.push(new Step(*this, name, mergeKey));
}

void ExamDocument::cancelPreview()
{
    previewing_ = false;
    show(committed_);
}

namespace {

class Follower : public QObject {
public:
    Follower(ExamDocument& document, QWidget& widget, std::function<void()> refresh)
        : QObject(&widget), refresh_(std::move(refresh))
    {
        widget.installEventFilter(this);
        connect(&document, &ExamDocument::changed, this, [this, &widget] {
            stale_ = !widget.isVisible();
            if (!stale_)
                refresh_();
        });
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show && std::exchange(stale_, false))
            refresh_();
        return false;
    }

private:
    std::function<void()> refresh_;
    bool stale_ = true;
};

} // namespace

void followWhileVisible(ExamDocument& document, QWidget& widget, const std::function<void()>& refresh)
{
    new Follower(document, widget, refresh);
}

} // namespace subendo

#include "moc_exam_document.cpp"
