#include "ui/review/review_tools.h"

#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <cmath>

namespace subendo {
namespace {

double toMillisecond(double timeS)
{
    return std::round(timeS * msPerS) / msPerS;
}

/// Asks for times within the recording, in rising order; nothing on Cancel.
std::vector<double> askTimesS(QWidget* parent, const Text& title, const std::vector<std::pair<Text, double>>& fields,
                              Span whole)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout(&dialog);
    QDialogButtonBox* buttons = dialogButtons(dialog, title, "manual.md#3-check-the-landmarks");
    std::vector<NumberEdit*> edits;
    std::vector<double> timesS;
    const auto read = [&] {
        timesS.clear();
        for (const NumberEdit* edit : edits) {
            if (edit->value() && whole.contains(*edit->value()) && (timesS.empty() || *edit->value() > timesS.back()))
                timesS.push_back(*edit->value());
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(timesS.size() == fields.size());
    };
    for (const auto& [label, timeS] : fields) {
        edits.push_back(new NumberEdit("time", label));
        edits.back()->setValue(std::floor(std::clamp(timeS, whole.fromS, whole.toS) * 100) / 100);
        QObject::connect(edits.back(), &QLineEdit::textChanged, &dialog, read);
        form->addRow(label, edits.back());
    }
    form->addRow(buttons);
    read();
    return dialog.exec() == QDialog::Accepted ? timesS : std::vector<double>();
}

} // namespace

ReviewTools::ReviewTools(ReviewState& state, SignalView& view, QWidget& page) : state_(state), view_(view), page_(page)
{
    setAccessibleName(Text::tr("Review tools"));
    addNavigation();
    addSeparator();
    addCorrections();
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (button->defaultAction() != nullptr) {
            button->setAccessibleName(button->defaultAction()->text());
            button->setFocusPolicy(Qt::TabFocus);
        }
    }
}

QAction* ReviewTools::command(const char* name, const Text& text, const QKeySequence& key,
                              const std::function<void()>& run)
{
    QAction* made = action(&page_, name, text, key, [this, run] {
        if (!state_.isDragging() && state_.analysis() != nullptr)
            run();
    });
    made->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    page_.addAction(made);
    return made;
}

void ReviewTools::addNavigation()
{
    const auto add = [this](QAction* made, const QString& face) {
        made->setToolTip(made->toolTip());
        made->setIconText(face);
        addAction(made);
        return made;
    };
    const auto thenFocus = [this](auto step) {
        return [this, step] {
            view_.setFocus(Qt::PopupFocusReason);
            step();
        };
    };
    add(command("previousBeat", Text::tr("Previous beat"), Qt::Key_PageUp, thenFocus([this] { state_.stepBeat(-1); })),
        " ◀ ");
    add(command("nextBeat", Text::tr("Next beat"), Qt::Key_PageDown, thenFocus([this] { state_.stepBeat(1); })), " ▶ ");
    addAction(
        command("nextDoubtful", Text::tr("Next doubtful"), Qt::Key_N, thenFocus([this] { state_.jumpToDoubtful(); })));
    addSeparator();
    add(command("zoomOut", Text::tr("Zoom out"), Qt::Key_Minus, [this] { state_.zoom(1.6); }), " − ");
    add(command("zoomIn", Text::tr("Zoom in"), Qt::Key_Plus, [this] { state_.zoom(1 / 1.6); }), " + ")
        ->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    addAction(command("fit", Text::tr("Fit"), Qt::Key_F, [this] { state_.setView(state_.whole()); }));
    addSeparator();
    caliper_ = command("caliper", Text::tr("Caliper"), Qt::Key_C, thenFocus([this] {
                           const Beat* beat = state_.beat();
                           const Landmark landmark = state_.mark().landmark;
                           const double fromS = beat != nullptr && beat->marks.has(landmark) ? beat->marks[landmark]
                                                                                             : state_.view().fromS;
                           state_.setCaliper(state_.caliper() ? std::nullopt : std::optional(Span{fromS, fromS}));
                       }));
    QAction* derivatives = command("derivatives", Text::tr("Derivatives"), Qt::Key_D,
                                   [this] { state_.setShowsDerivatives(!state_.showsDerivatives()); });
    for (QAction* toggle : {caliper_, derivatives}) {
        toggle->setCheckable(true);
        addAction(toggle);
    }
}

void ReviewTools::addCorrections()
{
    exclude_ = command("exclude", Text::tr("Exclude beat"), Qt::Key_X, [this] { toggleExclusion(); });
    QAction* stretch = command("chooseStretch", Text::tr("Select a stretch…"), Qt::Key_S, [this] { chooseStretch(); });
    QAction* add = command("addBeat", Text::tr("Add a missed beat…"), Qt::Key_A, [this] { addBeat(); });
    delete_ = command("deleteBeat", Text::tr("Delete false beat"), QKeySequence::Delete, [this] {
        const double beatS = toMillisecond(state_.beat()->idS());
        state_.correct(Text::tr("Delete false beat"), [&](Corrections& c) { c.deleteBeat(beatS); });
    });
    flip_ = command("flipEcg", Text::tr("Flip ECG"), Qt::Key_I,
                    [this] { state_.correct(Text::tr("Flip ECG"), [](Corrections& c) { c.flipEcg = !c.flipEcg; }); });
    flip_->setCheckable(true);
    resetMark_ = command("resetMark", Text::tr("Reset landmark"), Qt::Key_R, [this] {
        const MarkRef mark = state_.mark();
        state_.correct(Text::tr("Reset landmark"), [&](Corrections& c) {
            c.setShift(mark.landmark, mark.beatS, 0);
            std::erase_if(c.shifts, [&](const Shift& shift) { return !mark.beatS && shift.landmark == mark.landmark; });
        });
    });
    resetAll_ = command("resetAll", Text::tr("Reset recording to automatic"), Qt::SHIFT | Qt::Key_R, [this] {
        state_.correct(Text::tr("Reset recording to automatic"), [](Corrections& c) { c = {}; });
    });
    otherNotch_ = command("otherNotch", Text::tr("Other notch"), Qt::Key_O, [this] {
        const auto track = state_.analysis()->track;
        state_.correct(Text::tr("Other notch"), [&](Corrections& c) { switchNotch(c, *track); });
    });
    corrections_ = {exclude_, stretch, add, delete_, otherNotch_, flip_, resetMark_, resetAll_};
    addAction(exclude_);
    addAction(otherNotch_);
    auto* more = new QToolButton;
    more->setText(Text::tr("More corrections").str() + "  ");
    more->setPopupMode(QToolButton::InstantPopup);
    more->setFocusPolicy(Qt::TabFocus);
    more->setMenu(new QMenu(more));
    more->menu()->addActions(corrections_.mid(1));
    addWidget(more);
}

bool ReviewTools::selectionIsExcluded() const
{
    if (const auto& stretch = state_.stretch()) {
        const auto inside = [&](const Beat& beat) { return stretch->overlaps(beat.span()) && beat.whole(); };
        const auto& beats = state_.analysis()->track->beats;
        return std::ranges::any_of(beats,
                                   [&](const Beat& b) { return inside(b) && b.rejection == Rejection::Excluded; }) &&
               std::ranges::none_of(beats, [&](const Beat& b) { return inside(b) && b.accepted(); });
    }
    return state_.beat() != nullptr && !state_.beat()->accepted();
}

void ReviewTools::refresh()
{
    setEnabled(state_.analysis() != nullptr);
    if (state_.analysis() == nullptr)
        return;
    const Corrections& corrections = state_.recording()->corrections;
    const Beat* beat = state_.beat();
    const bool excluded = selectionIsExcluded();
    if (state_.stretch())
        exclude_->setText(excluded ? Text::tr("Restore stretch") : Text::tr("Exclude stretch"));
    else
        exclude_->setText(excluded ? Text::tr("Restore beat") : Text::tr("Exclude beat"));
    exclude_->setEnabled(state_.stretch() || (beat != nullptr && beat->whole()));
    delete_->setEnabled(beat != nullptr);
    caliper_->setChecked(state_.caliper().has_value());
    flip_->setEnabled(static_cast<bool>(state_.recording()->traces.ecg));
    flip_->setChecked(corrections.flipEcg);
    const auto& mean = state_.analysis()->track->mean;
    otherNotch_->setVisible(mean && mean->otherNotchS() && notchMatters(state_.site()));
    resetMark_->setEnabled(corrections.moves(state_.mark().landmark));
    resetAll_->setEnabled(!corrections.empty());
}

void ReviewTools::toggleExclusion()
{
    const bool restore = selectionIsExcluded();
    const Text name = Text::plain(exclude_->text());
    if (const auto selected = state_.stretch()) {
        Span stretch{toMillisecond(selected->fromS), toMillisecond(selected->toS) + 0.001};
        // A beat stays out while any part of it is excluded, so whole beats are given back.
        for (const Beat& beat : state_.analysis()->track->beats) {
            if (restore && beat.span().overlaps(*selected))
                stretch = {std::min(stretch.fromS, beat.span().fromS - 0.01),
                           std::max(stretch.toS, beat.span().toS + 0.01)};
        }
        state_.correct(name, [&](Corrections& c) { restore ? c.restoreStretch(stretch) : c.excludeStretch(stretch); });
        state_.setStretch(std::nullopt);
    } else {
        const double beatS = toMillisecond(state_.beat()->idS());
        state_.correct(name, [&](Corrections& c) { restore ? c.restoreBeat(beatS) : c.excludeBeat(beatS); });
    }
}

void ReviewTools::chooseStretch()
{
    const Span proposal = state_.stretch().value_or(state_.view());
    const auto timesS =
        askTimesS(this, Text::tr("Select a stretch"),
                  {{Text::tr("From, s"), proposal.fromS}, {Text::tr("To, s"), proposal.toS}}, state_.whole());
    if (!timesS.empty())
        state_.setStretch(Span{timesS[0], timesS[1]});
}

void ReviewTools::addBeat()
{
    const Beat* beat = state_.beat();
    const double guessS =
        view_.clickedS().value_or(beat != nullptr ? beat->idS() + beat->lengthS / 2 : state_.view().fromS);
    const auto timesS =
        askTimesS(this, Text::tr("Add beat"), {{Text::tr("Time of the upstroke, s"), guessS}}, state_.whole());
    if (timesS.empty())
        return;
    const Signal& pulse = state_.analysis()->detection().pulse;
    const double beatS = toMillisecond(timeOfMaximumS(derivative(slice(pulse, {timesS[0] - 0.2, timesS[0] + 0.2})),
                                                      {timesS[0] - 0.15, timesS[0] + 0.15}));
    if (state_.analysis()->track->find(beatS) != nullptr) {
        emit state_.hint(Text::tr("There is already a beat there."));
        return;
    }
    state_.correct(Text::tr("Add beat"), [&](Corrections& c) { c.addBeat(beatS); });
    state_.selectBeatAt(beatS);
}

} // namespace subendo

#include "moc_review_tools.cpp"
