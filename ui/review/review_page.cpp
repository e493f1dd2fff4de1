#include "ui/review/review_page.h"

#include "core/exam/runs.h"
#include "ui/common/dialogs.h"
#include "ui/common/layout.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

#include <cmath>

namespace subendo {
namespace {

/// Rich text made of our own words only.
QString qualityLine(const RecordingQuality& quality, const Theme& theme)
{
    constexpr QChar unbreakableHyphen(0x2011);
    QStringList parts;
    for (const QualityFigure& figure : quality.figures) {
        const QString value =
            (figure.grade == Grade::Good ? QString() : signOf(figure.grade) + ' ') + figure.shown.str();
        parts << QString("<nobr><font color=%1>%2</font> <font color=%3><b>%4</b></font></nobr>")
                     .arg(theme[Ink::Muted].name(), figure.label.str().replace('-', unbreakableHyphen).toHtmlEscaped(),
                          theme[figure.grade == Grade::Good ? Ink::Text : inkOf(figure.grade)].name(),
                          value.toHtmlEscaped());
    }
    return parts.join(" &nbsp;·&nbsp; ");
}

} // namespace

ReviewPage::ReviewPage(ExamDocument& document)
    : document_(document), state_(new ReviewState(document, this)), sites_(new QTabBar),
      signalView_(new SignalView(*state_)), overview_(new OverviewStrip(*state_)), meanView_(new MeanBeatView(*state_)),
      tools_(new ReviewTools(*state_, *signalView_, *this)),
      confirm_(button("confirm", Text::tr("Confirm landmarks"), [this] { confirm(); })), quality_(new QLabel),
      advice_(new WarningList("advice", [&document](const Place& place) { emit document.placeWanted(place); })),
      howTo_(new PlainLabel(
          Text::tr(
              "Drag a landmark on the mean beat to move it on all beats, or in the recording to move it on one. Hold "
              "Shift to drag without snapping. Scroll to zoom, drag to pan, Shift-drag to select a stretch."),
          Ink::Muted))
{
    sites_->setObjectName("sites");
    sites_->setAccessibleName(Text::tr("Site"));
    sites_->setDrawBase(false);
    sites_->setExpanding(false);
    sites_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    confirm_->setToolTip(QKeySequence(Qt::CTRL | Qt::Key_Return).toString(QKeySequence::NativeText));
    addAction(action(this, "confirmKey", Text::tr("Confirm landmarks"), Qt::CTRL | Qt::Key_Return,
                     [this] { confirm_->click(); }));
    signalView_->addActions(tools_->corrections());
    meanView_->addActions(tools_->corrections().mid(4));
    quality_->setTextFormat(Qt::RichText);
    quality_->setWordWrap(true);
    // A fixed height keeps the plots still when a warning comes or goes in mid-drag.
    QScrollArea* verdict = scrolling(inColumn({advice_, quality_, howTo_, nullptr}));
    verdict->setFixedHeight(fontMetrics().lineSpacing() * 4 + 6);

    auto* splitter = new QSplitter;
    splitter->setObjectName("reviewSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(inColumn({signalView_, overview_}));
    splitter->addWidget(inColumn({meanView_, makeMarkEditor()}));
    splitter->setSizes({6000, 4400});
    splitter->setMinimumHeight(forText(*this, 200));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(4);
    auto* top = new QHBoxLayout;
    top->addWidget(sites_, 1);
    walls_ = button("showWalls", Text::tr("Walls…"),
                    [this] { emit document_.placeWanted({pathOf(state_->id()) + ".walls"}); });
    top->addWidget(walls_);
    top->addWidget(confirm_);
    layout->addLayout(top);
    layout->addWidget(tools_);
    layout->addWidget(splitter, 1);
    layout->addWidget(verdict);
    setFocusProxy(meanView_);

    signalView_->installEventFilter(this);
    followWhileVisible(document, *this, [this] { refresh(); });
    connect(state_, &ReviewState::changed, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(state_, &ReviewState::hint, this, &ReviewPage::hint);
    connect(sites_, &QTabBar::currentChanged, this, [this](int index) {
        state_->setRecording(inRunOrder(document_.exam()).at(static_cast<std::size_t>(index))->id());
    });
}

void ReviewPage::showPlace(const Place& place)
{
    state_->show(place);
    (place.beatS ? static_cast<QWidget*>(signalView_) : meanView_)->setFocus(Qt::PopupFocusReason);
}

QWidget* ReviewPage::makeMarkEditor()
{
    landmark_ = choiceOf<Landmark>("landmark", Text::tr("Landmark"));
    scope_ = new Choice("scope", Text::tr("Beats to change"));
    scope_->addItems({Text::tr("All beats"), Text::tr("This beat")});
    time_ = new NumberEdit("markTime", Text::tr("Time of the landmark, ms"));
    shift_ = new QLabel;
    // Any other label asks for a new layout with each text, and the tab widget then repaints the whole page.
    shift_->setFixedSize(fontMetrics().size(0, "ms (+000.0)"));
    const auto select = [this] {
        const Beat* beat = scope_->currentIndex() == 1 ? state_->beat() : nullptr;
        state_->select({static_cast<Landmark>(landmark_->currentIndex()),
                        beat != nullptr ? std::optional(beat->idS()) : std::nullopt});
    };
    connect(landmark_, &QComboBox::activated, this, select);
    connect(scope_, &QComboBox::activated, this, select);
    connect(time_, &QLineEdit::editingFinished, this, [this] {
        if (time_->isModified() && time_->value())
            state_->moveSelected(markOriginS() + *time_->value() / msPerS);
        time_->clear();
        refreshMarkEditor();
    });
    return inRow({landmark_, scope_, time_, shift_});
}

bool ReviewPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(this, &ReviewPage::refresh, Qt::QueuedConnection);
    return false;
}

void ReviewPage::refresh()
{
    refreshSites();
    refreshViews();
    refreshMarkEditor();
    tools_->refresh();
}

void ReviewPage::refreshSites()
{
    const QSignalBlocker blocker(sites_);
    const Findings& findings = document_.findings();
    const std::vector<const Recording*> recordings = inRunOrder(document_.exam());
    while (sites_->count() > std::ssize(recordings))
        sites_->removeTab(0);
    int index = 0;
    for (const Recording* own : recordings) {
        const Recording& recording = *own;
        const RecordingQuality* quality = findings.quality(recording.id());
        QString text =
            labelOf(recording.site).str() + (findings.runs.empty() ? "" : ' ' + QString::number(recording.run));
        if (!findings.restsOn(recording.id()))
            text += " · " + Text::tr("left out").str();
        else if (quality != nullptr)
            text += " · " + labelOf(quality->grade).str();
        if (!recording.confirmedBy.isEmpty())
            text += "  ✓";
        if (index == sites_->count())
            sites_->addTab(text);
        else if (sites_->tabText(index) != text)
            sites_->setTabText(index, text);
        if (recording.id() == state_->id() && sites_->currentIndex() != index)
            sites_->setCurrentIndex(index);
        ++index;
    }
    const Recording* shown = state_->recording();
    walls_->setVisible(shown != nullptr && !shown->walls.empty());
    confirm_->setEnabled(shown != nullptr && shown->confirmedBy.isEmpty());
    confirm_->setText(shown == nullptr || shown->confirmedBy.isEmpty() ? Text::tr("Confirm landmarks")
                                                                       : Text::tr("✓ Confirmed"));
    const RecordingQuality* quality = findings.quality(state_->id());
    quality_->setText(quality != nullptr ? qualityLine(*quality, Theme(palette())) : QString());
    // A run that is left out has its warnings in its own findings only.
    std::vector<Warning> advice = (findings.runs.empty() ? findings : state_->runAnalysis().findings).warnings;
    std::erase_if(advice, [this](const Warning& warning) {
        return warning.site ? warning.site != state_->site() : warning.cap == Grade::Good;
    });
    advice_->display(advice, false);
    howTo_->setVisible(advice.empty());
}

void ReviewPage::refreshViews()
{
    const SiteAnalysis* site = state_->analysis();
    if (site == nullptr)
        traces_.reset();
    else if (!traces_ || traces_->source != site->detected)
        traces_.emplace(site->detected);
    signalView_->refresh(traces_ ? &*traces_ : nullptr);
    overview_->refresh(traces_ ? &*traces_ : nullptr);
    meanView_->refresh();
}

double ReviewPage::markOriginS() const
{
    return state_->mark().beatS && state_->beat() != nullptr ? state_->beat()->anchorS : 0;
}

void ReviewPage::refreshMarkEditor()
{
    const MarkRef mark = state_->mark();
    const auto timeS = state_->analysis() != nullptr ? timeOfMarkS(*state_->analysis()->track, mark) : std::nullopt;
    for (const Landmark landmark : allLandmarks)
        landmark_->setItemText(static_cast<int>(landmark), labelOf(landmark, state_->site()));
    landmark_->setCurrentIndex(static_cast<int>(mark.landmark));
    scope_->setCurrentIndex(mark.beatS ? 1 : 0);
    time_->setEnabled(timeS.has_value());
    time_->setValue(timeS ? std::optional(std::round((*timeS - markOriginS()) * 1e4) / 10) : std::nullopt);
    const double shiftMs = timeS ? state_->recording()->corrections.shiftMs(mark.landmark, mark.beatS) : 0;
    shift_->setText(shiftMs == 0 ? "ms"
                                 : QString("ms (%1%2)").arg(shiftMs > 0 ? "+" : "", Text::number(shiftMs, 1).str()));
}

void ReviewPage::confirm()
{
    state_->cancelDrag();
    const QString reviewer = reviewerName(this);
    if (reviewer.isEmpty())
        return;
    document_.edit(Text::tr("Confirm landmarks"),
                   [&](Exam& exam) { exam.recording(state_->id())->confirmedBy = reviewer; });
    const std::vector<const Recording*> recordings = inRunOrder(document_.exam());
    const auto next = std::ranges::find_if(recordings, [this](const Recording* r) {
        return r->confirmedBy.isEmpty() && document_.findings().restsOn(r->id());
    });
    if (next == recordings.end()) {
        emit allConfirmed();
    } else {
        state_->setRecording((*next)->id());
        meanView_->setFocus();
    }
}

} // namespace subendo

#include "moc_review_page.cpp"
