#include "ui/import/import_dialog.h"

#include "core/exam/runs.h"
#include "core/exam/sensor_description.h"
#include "core/store/patients.h"
#include "core/text/language.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileInfo>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace subendo {

QStringList droppedPaths(const QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

ImportDialog::ImportDialog(const Exam& exam, QWidget* parent)
    : QDialog(parent), examPatient_(exam.patient), list_(new QListWidget), form_(new DraftForm(model_)),
      preview_(new ChannelPreview), problem_(new PlainLabel({}, Ink::Poor)), notes_(new PlainLabel({}, Ink::Muted)),
      identity_(new PlainLabel), useIdentity_(new QCheckBox(Text::tr("Use these details"))),
      remember_(new QCheckBox(Text::tr("Remember these choices for files like this"))),
      buttons_(dialogButtons(*this, Text::tr("Import"), "manual.md#2-bring-the-recordings-in"))
{
    setObjectName("importDialog");
    setWindowTitle(Text::tr("Import recordings"));
    setAcceptDrops(true);
    resizeForText(*this, {1120, 660});
    for (const Recording& recording : exam.recordings)
        model_.present.insert(recording.id());
    list_->setObjectName("drafts");
    list_->setAccessibleName(Text::tr("Recordings"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setFixedHeight(6 * (fontMetrics().height() + 2) + 6);
    problem_->setObjectName("problem");
    identity_->setObjectName("identity");
    useIdentity_->setChecked(true);
    remember_->setChecked(true);

    const auto onSelected = [this](auto change) {
        return [this, change] {
            if (list_->currentRow() < 0)
                return;
            change(static_cast<std::size_t>(list_->currentRow()));
            refresh();
            list_->setCurrentRow(list_->count() - 1);
        };
    };
    auto* side = new QWidget;

    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(list_);
    column->addWidget(inRow({button("addFiles", Text::tr("Add files…"), [this] { addFiles(askRecordingPaths(this)); }),
                             button("removeDraft", Text::tr("Remove"), onSelected([this](std::size_t i) {
                                        model_.drafts.erase(model_.drafts.begin() + static_cast<std::ptrdiff_t>(i));
                                    }))}));
    column->addWidget(button("anotherSite", Text::tr("Take another site from this file"),
                             onSelected([this](std::size_t i) { model_.duplicate(i); })));
    column->addSpacing(6);
    for (QWidget* widget : std::initializer_list<QWidget*>{form_, problem_, notes_, identity_, useIdentity_})
        column->addWidget(widget);
    column->addStretch();
    auto* plots = new QVBoxLayout;
    plots->addWidget(scrolling(preview_), 1);
    plots->addWidget(new PlainLabel(
        Text::tr("Drag across the plot to take only a stretch. Hold Ctrl and scroll to zoom."), Ink::Muted));
    auto* body = new QHBoxLayout;
    QScrollArea* choices = scrolling(side);
    choices->setFixedWidth(std::max(fontMetrics().horizontalAdvance('0') * 46, side->minimumSizeHint().width()) + 20);
    body->addWidget(choices);
    body->addLayout(plots, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addWidget(inRow({remember_, nullptr, buttons_}));

    list_->setFocus();
    connect(list_, &QListWidget::currentRowChanged, this, &ImportDialog::refresh);
    connect(form_, &DraftForm::edited, this, &ImportDialog::refresh);
    connect(preview_, &ChannelPreview::stretchChosen, this, [this](double fromS, double toS) {
        if (list_->currentRow() < 0)
            return;
        Source& source = model_.drafts[static_cast<std::size_t>(list_->currentRow())].recording.source;
        source.fromS = fromS;
        source.toS = toS;
        refresh();
    });
}

void ImportDialog::addFile(const QString& path, DecimalMark decimalMark)
{
    QWidget* owner = isVisible() ? this : parentWidget();
    // The job works on a copy, because the dialog goes on painting from the model meanwhile.
    ImportModel extended = model_;
    std::optional<Text> question;
    const bool read = attemptInBackground(owner, Text::tr("Reading the recording…"), [&](Progress& progress) {
        try {
            extended.addFile(path, decimalMark, progress);
        } catch (const AmbiguousDecimalMark& ambiguity) {
            question = ambiguity.question;
        }
    });
    if (question) {
        if (const auto mark = choose<DecimalMark>(owner, *question, {labelOf(DecimalMark::Comma), DecimalMark::Comma},
                                                  {labelOf(DecimalMark::Point), DecimalMark::Point}))
            addFile(path, *mark);
    } else if (read) {
        model_ = std::move(extended);
    }
}

bool ImportDialog::addFiles(const QStringList& paths)
{
    for (const QString& path : paths) {
        // A WFDB record's signal files often come along with its header.
        const QFileInfo info(path);
        if (info.suffix() == "hea" || !paths.contains(info.path() + '/' + info.completeBaseName() + ".hea"))
            addFile(path, DecimalMark::Detect);
    }
    model_.shareLoneEcg();
    model_.proposeRuns();
    refresh();
    return !model_.files.empty();
}

void ImportDialog::refresh()
{
    const QSignalBlocker blocker(list_);
    const int count = static_cast<int>(model_.drafts.size());
    while (list_->count() != count) {
        if (list_->count() < count)
            list_->addItem(QString());
        else
            delete list_->takeItem(0);
    }
    bool ready = count > 0;
    const bool repeats = std::ranges::any_of(model_.drafts, [](const auto& draft) { return draft.recording.run > 1; });
    for (int row = 0; row < count; ++row) {
        const Recording& recording = model_.drafts[static_cast<std::size_t>(row)].recording;
        const bool fine = model_.problem(static_cast<std::size_t>(row)).isEmpty();
        ready = ready && fine;
        list_->item(row)->setText(
            signOf(fine ? Grade::Good : Grade::Fair) + "  " +
            (repeats ? labelWithRun(recording.site, recording.run) : labelOf(recording.site)).str() + " – " +
            QFileInfo(recording.source.file).fileName());
    }
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(ready);
    form_->setVisible(count > 0);
    refreshPatient();
    if (count == 0) {
        problem_->say(Text::tr("Add a file that holds a pulse."));
        notes_->say({});
        if (!model_.files.empty())
            preview_->display(model_.files.back().content.blocks.front(), model_.files.back().overview.front(), {});
        return;
    }
    list_->setCurrentRow(std::max(0, list_->currentRow()));
    const auto index = static_cast<std::size_t>(list_->currentRow());
    const ImportModel::Draft& draft = model_.drafts[index];
    form_->display(index);
    preview_->display(model_.blockOf(draft), model_.overviewOf(draft), draft.recording);
    problem_->say(model_.problem(index));
    std::vector<Text> notes = model_.files[draft.file].content.notes;
    if (const Text filtered = describePrefilter(model_.prefilterOf(draft));
        !filtered.isEmpty() && !draft.recording.sensor)
        notes.push_back(filtered);
    if (draft.siteIsGuess)
        notes.push_back(Text::tr("Nothing in the file names the site. Check it."));
    if (model_.present.contains(draft.recording.id()))
        notes.push_back(Text::tr("This replaces the exam's recording of the same site and run."));
    else if (draft.recording.run > 1 && model_.present.contains({draft.recording.site, 1}))
        notes.push_back(Text::tr("This is added as a repeat. To replace a recording, choose its run."));
    if (draft.recording.source.ecg.empty() && draft.recording.site == Site::Carotid)
        notes.push_back(Text::tr("Without an ECG there is no ICT, PEP or new SEVR."));
    notes_->say(joined(notes, "\n"));
}

void ImportDialog::setPatient(const Patient& patient)
{
    examPatient_ = patient;
    refreshPatient();
}

void ImportDialog::refreshPatient()
{
    const Patient found = model_.patient();
    Text conflict = model_.conflictBetweenFiles();
    if (const Text other = identityConflict(examPatient_, found); !other.isEmpty())
        conflict = Text::tr("The file seems to be from another patient than the open one. %1").arg(other);
    const bool offers = conflict.isEmpty() && filledIn(examPatient_, found) != examPatient_;
    QStringList details{displayName(found), Language::current().date(found.birthDate),
                        found.sex == Sex::Unknown ? QString() : labelOf(found.sex).str()};
    details.removeAll(QString());
    identity_->setInk(conflict.isEmpty() ? Ink::Text : Ink::Poor);
    identity_->say(offers ? Text::tr("The file names a patient: %1").arg(details.join(", ")) : conflict);
    useIdentity_->setVisible(offers);
    useIdentity_->setEnabled(offers);
}

void ImportDialog::accept()
{
    if (!buttons_->button(QDialogButtonBox::Ok)->isEnabled())
        return;
    if (!identity_->text().isEmpty() && !useIdentity_->isEnabled() &&
        !confirm(this, Text::plain(identity_->text()), Text::tr("Import anyway"), Risk::High))
        return;
    if (!attemptInBackground(this, Text::tr("Reading the recording…"),
                             [this](Progress& progress) { loaded_ = model_.load(progress); }))
        return;
    if (remember_->isChecked())
        model_.rememberMappings();
    QDialog::accept();
}

void ImportDialog::applyTo(Exam& exam) const
{
    if (exam.recordings.empty() && model_.date().isValid()) {
        exam.date = model_.date();
        exam.visit.time = model_.time();
    }
    if (useIdentity_->isEnabled() && useIdentity_->isChecked())
        exam.patient = filledIn(exam.patient, model_.patient());
    for (const Recording& recording : loaded_)
        exam.put(recording);
}

void ImportDialog::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedPaths(*event).isEmpty());
}

void ImportDialog::dropEvent(QDropEvent* event)
{
    QMetaObject::invokeMethod(
        this, [this, paths = droppedPaths(*event)] { addFiles(paths); }, Qt::QueuedConnection);
}

} // namespace subendo

#include "moc_import_dialog.cpp"
