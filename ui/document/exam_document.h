#pragma once

#include "core/measurement/analysis.h"
#include "core/store/exams.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace subendo {

/// Where an exam is saved: a file, the database, or nowhere yet.
struct Home {
    QString file;
    std::optional<Revision> revision;
    /// The stored patient that it belongs to, or will; 0 if none is chosen.
    qint64 patientRow = 0;
};

/// The open exam, its analysis, and the history of its edits.
class ExamDocument : public QObject {
    Q_OBJECT
public:
    using Change = std::function<void(Exam&)>;

    /// Stored findings are what a signed revision shows until it is edited.
    void open(Exam exam, Analysis analysis, Home home, std::optional<Findings> stored = std::nullopt);
    void close();
    /// For work that exists nowhere else yet.
    void markUnsaved();
    void markSaved(Home home);
    /// The exam as it was filed, with its patient's details, and the findings that were stored with it.
    void markFiled(const Exam& exam, const Findings& stored, const Revision& revision);
    /// Once an exam belongs to a stored patient, who that is stays out of the undo history. This is how it changes.
    void takePatient(const Patient& patient);
    /// Makes the open exam another patient's. Undo cannot bring back what was the first one's.
    void reassign(const Exam& exam, qint64 patientRow);
    /// A signed exam refuses every edit until this has been called.
    void amend(const QString& reason);

    [[nodiscard]] bool isOpen() const { return open_; }
    /// With the preview, while there is one.
    [[nodiscard]] const Exam& exam() const { return shown_; }
    [[nodiscard]] const Analysis& analysis() const { return analysis_; }
    [[nodiscard]] const Findings& findings() const { return isSigned() ? signedFindings_ : analysis_.findings; }
    [[nodiscard]] const Home& home() const { return home_; }
    [[nodiscard]] bool isModified() const { return open_ && !undoStack_.isClean(); }
    /// Whether what is shown is exactly a signed revision.
    [[nodiscard]] bool isSigned() const;
    /// Whether this version would compute other numbers than those that were signed.
    [[nodiscard]] bool isOutdated() const { return isSigned() && !signedFindings_.sameNumbersAs(analysis_.findings); }
    /// What a missing result waits for, and where to give it.
    [[nodiscard]] Need needOf(Id id) const { return analysis_.sheet.cell(id).need; }
    [[nodiscard]] Place placeOfNeed(Id id) const;
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// One undo step. Edits in a row with the same key, such as keystrokes in one field, become one.
    void edit(const Text& name, const Change& change, const QString& mergeKey = {});
    /// An edit whose slow analysis has already been made on another thread.
    void replace(const Text& name, const Exam& exam, Analysis analysis);
    /// Shows a change to the exam as it was before the first preview, without recording it.
    void preview(const Change& change);
    void commitPreview(const Text& name, const QString& mergeKey = {});
    void cancelPreview();
    [[nodiscard]] bool isPreviewing() const { return previewing_; }

signals:
    /// Another exam, or none, is now open. `changed` follows.
    void opened();
    void changed();
    /// A page asks the window to lead the user somewhere.
    void placeWanted(const subendo::Place& place);
    void resultWanted(subendo::Id id);
    void editRefused();

private:
    class Step;
    void show(Exam exam);

    bool open_ = false;
    bool previewing_ = false;
    Exam committed_;
    Exam shown_;
    Analysis analysis_;
    Home home_;
    Findings signedFindings_;
    QUndoStack undoStack_;
};

/// Calls `refresh` on every change while a widget is visible, and otherwise when it next appears.
void followWhileVisible(ExamDocument& document, QWidget& widget, const std::function<void()>& refresh);

} // namespace subendo
