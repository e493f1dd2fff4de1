#include "core/study/batch.h"

#include "core/analysis/analyse.h"
#include "core/files/exam_file.h"
#include "core/text/error.h"

#include <QDirIterator>
#include <QScopeGuard>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace subendo {

Text ExamFiles::notice() const
{
    return passedOver.isEmpty()
               ? Text()
               : Text::tr("Passed over, because they are no exam files: %1").arg(passedOver.join(", "));
}

ExamFiles findExamFiles(const QString& folder)
{
    const QDir root(folder);
    ExamFiles found;
    for (QDirIterator it(root.absolutePath(), {"*.json"}, QDir::Files | QDir::System,
                         QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
         it.hasNext();) {
        const QString path = it.next();
        (isExamFile(path) ? found.paths : found.passedOver) << root.relativeFilePath(path);
    }
    found.paths.sort();
    found.passedOver.sort();
    if (found.paths.isEmpty())
        throw Error(joined({Text::tr("There is no exam file in or below this folder."), found.notice()}, " "))
            .about(QDir::toNativeSeparators(folder));
    return found;
}

CohortRow analyseExamFile(const QString& folder, const QString& relativePath)
{
    CohortRow row;
    row.exam = relativePath;
    try {
        const Exam exam = loadExamFile(QDir(folder).filePath(relativePath));
        row.patient = exam.patient;
        return CohortRow::of(relativePath, exam, analyseStrictly(exam).findings);
    } catch (const std::exception& failure) {
        row.error = describe(failure);
        return row;
    }
}

void runBatch(const QString& folder, const QStringList& relativePaths, unsigned threads, Progress& progress,
              const std::function<void(const CohortRow&)>& take)
{
    const qsizetype count = relativePaths.size();
    const qsizetype workerCount =
        std::min<qsizetype>(count, threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency()));
    const qsizetype lead = 8 * workerCount;
    std::mutex mutex;
    std::condition_variable changed;
    std::map<qsizetype, CohortRow> finished;
    qsizetype started = 0;
    qsizetype taken = 0;

    const auto work = [&] {
        std::unique_lock lock(mutex);
        while (true) {
            changed.wait(lock, [&] { return started >= count || started < taken + lead; });
            if (started >= count)
                return;
            const qsizetype index = started++;
            lock.unlock();
            CohortRow row = analyseExamFile(folder, relativePaths[index]);
            lock.lock();
            finished.emplace(index, std::move(row));
            changed.notify_all();
        }
    };
    std::vector<std::thread> workers;
    const auto stopWorkers = qScopeGuard([&] {
        {
            const std::scoped_lock lock(mutex);
            started = count;
        }
        changed.notify_all();
        for (std::thread& worker : workers)
            worker.join();
    });
    while (std::ssize(workers) < workerCount)
        workers.emplace_back(work);
    for (qsizetype index = 0; index < count; ++index) {
        std::unique_lock lock(mutex);
        changed.wait(lock, [&] { return finished.contains(index); });
        const CohortRow row = std::move(finished.extract(index).mapped());
        taken = index + 1;
        lock.unlock();
        changed.notify_all();
        take(row);
        progress.report(static_cast<double>(index + 1), static_cast<double>(count));
    }
}

} // namespace subendo
