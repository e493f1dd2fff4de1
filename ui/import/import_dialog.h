#pragma once

#include "ui/import/channel_preview.h"
#include "ui/import/draft_form.h"

#include <QDialog>

class QDialogButtonBox;
class QListWidget;

namespace subendo {

/// From files to recordings: shows every channel, proposes their roles, and lets the user correct them.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    /// The exam is the one that the recordings will join.
    ImportDialog(const Exam& exam, QWidget* parent);

    /// Returns whether the dialog now has any file.
    bool addFiles(const QStringList& paths);
    /// Whom the files name.
    [[nodiscard]] Patient namedPatient() const { return model_.patient(); }
    /// Whom the recordings are for, if that was settled after the files were read.
    void setPatient(const Patient& patient);
    void accept() override;
    /// Puts the recordings, and the patient's details if the user wants them, into the exam.
    void applyTo(Exam& exam) const;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFile(const QString& path, DecimalMark decimalMark);
    void refresh();
    void refreshPatient();

    ImportModel model_;
    Patient examPatient_;
    std::vector<Recording> loaded_;
    QListWidget* list_;
    DraftForm* form_;
    ChannelPreview* preview_;
    PlainLabel* problem_;
    PlainLabel* notes_;
    PlainLabel* identity_;
    QCheckBox* useIdentity_;
    QCheckBox* remember_;
    QDialogButtonBox* buttons_;
};

/// The local files among what is being dragged.
[[nodiscard]] QStringList droppedPaths(const QDropEvent& event);

} // namespace subendo
