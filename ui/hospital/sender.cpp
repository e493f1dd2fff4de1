#include "ui/hospital/sender.h"

#include "core/store/server/waiting.h"
#include "ui/report/report_file.h"

namespace subendo {
namespace {

bool sendNext(const std::function<std::unique_ptr<Database>()>& connect, const HospitalSite& site, Progress& progress)
{
    const WhileWaiting interruptible(progress);
    const std::unique_ptr<Database> database = connect();
    const auto parcel = Outbox(*database).claim(site.destinations());
    try {
        if (parcel)
            deliver(*database, *parcel, site, progress);
    } catch (const Cancelled&) {
        Outbox(*database).noteFailure(*parcel, Text::tr("Subendo was closed while it was sending."));
    } catch (const std::exception& failure) {
        Outbox(*database).noteFailure(*parcel, describe(failure));
    }
    return parcel.has_value();
}

} // namespace

Sender::Sender(Workspace& workspace) : workspace_(workspace)
{
    using namespace std::chrono_literals;
    connect(&workspace, &Workspace::storeChanged, this, &Sender::wake);
    connect(&schedule_, &QTimer::timeout, this, &Sender::wake);
    schedule_.start(2s);
    polling_.setInterval(50ms);
    connect(&polling_, &QTimer::timeout, this, [this] {
        if (job_.wait_for(0ms) != std::future_status::ready)
            return;
        polling_.stop();
        bool again = std::exchange(wokenMeanwhile_, false);
        try {
            again = job_.get() || again;
        } catch (const PasswordNeeded&) {
            // To keep trying a wrong password could lock the account. Logging in wakes it.
            schedule_.stop();
        } catch (const std::exception&) {
            // The queue says what is wrong with the database.
            again = false;
        }
        emit looked();
        if (again)
            wake();
    });
}

Sender::~Sender()
{
    progress_.cancel();
}

void Sender::wake()
{
    schedule_.start(std::chrono::seconds(15));
    wokenMeanwhile_ = job_.valid();
    if (const HospitalSite site = HospitalSite::load(); !job_.valid() && !site.destinations().isEmpty()) {
        job_ = std::async(std::launch::async, sendNext, workspace_.connector(), site, std::ref(progress_));
        polling_.start();
    }
}

} // namespace subendo

#include "moc_sender.cpp"
