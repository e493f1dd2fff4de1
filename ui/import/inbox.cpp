#include "ui/import/inbox.h"

#include "core/analysis/analyse.h"
#include "core/formats/reader.h"
#include "core/store/exams.h"
#include "core/store/overlap.h"
#include "core/store/server/waiting.h"
#include "core/system/file_system.h"
#include "ui/import/import_model.h"

#include <QDir>

namespace subendo {
namespace {

using namespace std::chrono_literals;

/// A file that has not changed for this long, and that no program is writing, counts as complete. With the polling
/// and the analysis, its light comes within two seconds.
constexpr auto settling = 800ms;
constexpr auto polling = 200ms;
/// A device's folder keeps years of exports, and what is older than this is not new to anybody.
constexpr int newForDays = 7;
/// So that a full folder shows its newest files before the rest are graded.
constexpr int mostJudgedAtOnce = 6;

bool mayBeRecording(const QFileInfo& file)
{
    static const QStringList others{"tmp", "part", "partial", "crdownload", "lock", "log", "pdf", "png", "jpg"};
    // A WFDB record's signal files go with its header.
    const bool hasHeader =
        file.suffix() != "hea" && QFileInfo::exists(file.path() + '/' + file.completeBaseName() + ".hea");
    return !others.contains(file.suffix().toLower()) && !file.fileName().startsWith('~') && !hasHeader &&
           !isLiveDatabase(file.filePath());
}

Inbox::Light lightOf(const ImportModel::Draft& draft, const Recording& recording)
{
    Exam exam;
    exam.put(recording);
    const Text site = draft.siteIsGuess ? Text::tr("Site not named") : labelOf(recording.site);
    for (const Warning& warning : analyse(std::move(exam)).findings.warnings) {
        if (warning.site && warning.cap != Grade::Good && !(draft.siteIsGuess && warning.code == Code::PeripheralShape))
            return {site, warning.cap, warning.message};
    }
    if (draft.rateIsGuess)
        return {site, Grade::Fair, Text::tr("The file does not give its sample rate. Enter it.")};
    return {site, Grade::Good, {}};
}

void judgeArrival(Inbox::Arrival& arrival, Progress& progress)
{
    arrival.judged = true;
    try {
        if (arrival.path.endsWith(".json", Qt::CaseInsensitive))
            throw Error(Text::tr("Open it to see its recordings."));
        if (arrival.bytes > mostCopiedBytes)
            throw Error(Text::tr("It is too long to be graded here. Open it, and choose a stretch."));
        ImportModel model;
        model.addFile(arrival.path, DecimalMark::Detect, progress);
        if (model.drafts.empty())
            throw Error(Text::tr("It holds an ECG alone."));
        if (const Recording& first = model.drafts.front().recording;
            first.source.pulse.empty() && first.source.lines.empty()) {
            arrival.lights = {
                {{},
                 Grade::Poor,
                 Text::tr("No channel looks like a pulse. Record again, or open the file and choose the channel.")}};
            return;
        }
        Exam all;
        all.recordings = model.load(progress);
        arrival.marks = marksOf(all);
        for (std::size_t i = 0; i < all.recordings.size(); ++i)
            arrival.lights.push_back(lightOf(model.drafts[i], all.recordings[i]));
    } catch (const std::exception& failure) {
        arrival.problem = describe(failure);
    }
}

/// Files that have changed start again.
void listArrivals(Inbox::State& state)
{
    const QDir folder(state.folder);
    const Text problem = folder.isReadable()
                             ? Text()
                             : Text::tr("The watched folder cannot be read. Check its drive, or choose another.");
    std::vector<Inbox::Arrival> present;
    const QDateTime oldest = QDateTime::currentDateTime().addDays(-newForDays);
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files, QDir::Time)) {
        // A copy may keep the time at which its original was written.
        if (std::max(file.lastModified(), file.birthTime()) < oldest || !mayBeRecording(file))
            continue;
        const auto known = std::ranges::find(state.arrivals, file.filePath(), &Inbox::Arrival::path);
        const bool same =
            known != state.arrivals.end() && known->bytes == file.size() && known->writtenAt == file.lastModified();
        present.push_back(
            same ? *known
                 : Inbox::Arrival{file.filePath(), file.size(), file.lastModified(), std::chrono::steady_clock::now()});
    }
    const auto judged = [](const std::vector<Inbox::Arrival>& all) {
        return std::ranges::count(all, true, &Inbox::Arrival::judged);
    };
    state.changed = judged(present) != judged(state.arrivals) || problem != state.problem;
    state.arrivals = std::move(present);
    state.problem = problem;
}

Inbox::State scanFolder(Inbox::State state, bool storeChanged, const Inbox::Connector& connect, Progress& progress)
{
    const WhileWaiting interruptible(progress);
    listArrivals(state);
    std::vector<Inbox::Arrival*> toLookUp;
    int judgedNow = 0;
    for (Inbox::Arrival& arrival : state.arrivals) {
        const bool ripe = !arrival.judged && judgedNow < mostJudgedAtOnce && arrival.bytes > 0 &&
                          std::chrono::steady_clock::now() - arrival.seenAt >= settling &&
                          !isBeingWritten(arrival.path);
        if (ripe) {
            judgeArrival(arrival, progress);
            ++judgedNow;
        }
        if ((ripe || storeChanged) && !arrival.marks.empty())
            toLookUp.push_back(&arrival);
    }
    state.changed = state.changed || judgedNow > 0;
    try {
        const std::unique_ptr<Database> database = toLookUp.empty() ? nullptr : connect();
        for (Inbox::Arrival* arrival : toLookUp) {
            const bool filed = Exams(*database).holdsAny(arrival->marks);
            state.changed = std::exchange(arrival->filed, filed) != filed || state.changed;
        }
    } catch (const std::exception&) {
        // The queue says what is wrong with the database, and filing would still point out a duplicate.
        return state;
    }
    return state;
}

} // namespace

Inbox::Inbox(std::function<Connector()> connector) : connector_(std::move(connector))
{
    connect(&timer_, &QTimer::timeout, this, &Inbox::step);
}

Inbox::~Inbox()
{
    progress_.cancel();
}

void Inbox::watch(const QString& folder)
{
    state_ = {folder};
    folder.isEmpty() ? timer_.stop() : timer_.start(polling);
    emit changed();
}

std::vector<Inbox::Arrival> Inbox::waiting() const
{
    std::vector<Arrival> shown = state_.arrivals;
    std::erase_if(shown, [](const Arrival& arrival) { return !arrival.judged || arrival.filed; });
    return shown;
}

void Inbox::step()
{
    if (scan_.valid()) {
        if (scan_.wait_for(0ms) != std::future_status::ready)
            return;
        if (State scanned = scan_.get(); scanned.folder == state_.folder)
            state_ = std::move(scanned);
        if (std::exchange(state_.changed, false))
            emit changed();
    }
    scan_ = std::async(std::launch::async, scanFolder, state_, std::exchange(storeChanged_, false), connector_(),
                       std::ref(progress_));
}

} // namespace subendo

#include "moc_inbox.cpp"
