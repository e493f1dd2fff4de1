#include "core/formats/file_bytes.h"

#include <QFileInfo>

#include <array>
#include <atomic>

#ifdef Q_OS_UNIX
#include <csignal>
#include <span>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace subendo {
namespace {

struct Mapping {
    std::atomic<const char*> begin;
    std::atomic<const char*> end;
};

/// One for each file that is being read; `batch` has 256 threads at most, and WFDB holds two files open.
constinit std::array<Mapping, 1024> mappings{};

#ifdef Q_OS_UNIX
struct sigaction earlierHandler {};
std::size_t pageBytes = 0;

/// Touching what another program has cut off a mapped file would end the process. Windows does not let it be cut.
void fillWithZeros(int /*signal*/, siginfo_t* fault, void* /*context*/)
{
    char* place = static_cast<char*>(fault->si_addr);
    for (const Mapping& own : mappings) {
        if (std::less()(place, own.begin.load()) || !std::less()(place, own.end.load()) || own.begin == nullptr)
            continue;
        char* page = place - reinterpret_cast<std::uintptr_t>(place) % pageBytes;
        if (mmap(page, static_cast<std::size_t>(own.end.load() - page), PROT_READ,
                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED)
            return;
    }
    sigaction(SIGBUS, &earlierHandler, nullptr);
    raise(SIGBUS);
}
#endif

void guard(std::string_view view)
{
#ifdef Q_OS_UNIX
    [[maybe_unused]] static const int installed = [] {
        pageBytes = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
        struct sigaction handler {};
        handler.sa_sigaction = fillWithZeros;
        handler.sa_flags = SA_SIGINFO;
        return sigaction(SIGBUS, &handler, &earlierHandler);
    }();
#endif
    for (Mapping& own : mappings) {
        if (const char* free = nullptr; own.begin.compare_exchange_strong(free, view.data())) {
            own.end = view.data() + view.size();
            return;
        }
    }
}

} // namespace

Error changedFile()
{
    return Error(Text::tr("The file has changed or gone since it was opened. Open it again."));
}

bool isLiveDatabase(const QString& path)
{
    const QString real = QFileInfo(path).canonicalFilePath();
    return !real.isEmpty() && (QFileInfo::exists(real + "-wal") || real.endsWith("-wal") || real.endsWith("-shm"));
}

FileBytes::FileBytes(const QString& path) : file_(path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(Text::tr("The file does not exist."));
    if (!info.isFile())
        throw Error(Text::tr("This is a folder or a device, not a file."));
    if (isLiveDatabase(path))
        throw Error(Text::tr("This is a database that is in use."));
    if (!file_.open(QIODevice::ReadOnly))
        throw Error(Text::tr("The file cannot be opened: %1").arg(file_.errorString()));
    if (file_.size() > mostFileBytes)
        throw Error(Text::tr("The file is larger than 16 GiB. Export a shorter stretch or fewer channels."));
    size_ = info.size();
    modified_ = info.lastModified();
    if (const uchar* mapped = size_ > mostCopiedBytes ? file_.map(0, size_) : nullptr) {
        view_ = {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size_)};
        guard(view_);
    } else {
        copy_ = file_.readAll();
        requireUnchanged();
        view_ = {copy_.constData(), static_cast<std::size_t>(copy_.size())};
    }
}

void FileBytes::releaseBefore([[maybe_unused]] const char* place)
{
#ifdef Q_OS_UNIX
    constexpr std::size_t stepBytes = 1 << 20;
    if (!copy_.isEmpty() || std::less()(place, view_.data()) || std::less()(view_.data() + view_.size(), place))
        return;
    const std::size_t end = static_cast<std::size_t>(place - view_.data()) / stepBytes * stepBytes;
    if (end > releasedBytes_)
        madvise(const_cast<char*>(view_.data()) + releasedBytes_, end - releasedBytes_, MADV_DONTNEED);
    releasedBytes_ = end;
#endif
}

FileBytes::~FileBytes()
{
    for (Mapping& own : std::span(mappings).first(size_ > mostCopiedBytes ? mappings.size() : 0)) {
        if (own.begin == view_.data()) {
            own.end = nullptr;
            own.begin = nullptr;
        }
    }
}

void FileBytes::requireUnchanged() const
{
    const QFileInfo now(file_.fileName());
    if (now.size() != size_ || now.lastModified() != modified_)
        throw changedFile();
}

} // namespace subendo
