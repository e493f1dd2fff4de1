#include "tests/support/checks.h"

#include "core/files/exam_file.h"
#include "core/files/output_file.h"
#include "core/formats/reader.h"
#include "tests/support/wine.h"

#include <QDirIterator>
#include <QJsonDocument>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace subendo::test {

QByteArray unlessContains(const QString& text, const QString& part)
{
    return text.contains(part) ? QByteArray() : QString("no \"%1\" in: %2").arg(part, text.left(2000)).toUtf8();
}

QString failureOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.text().neutral();
    }
    return noFailure;
}

double valueOf(const Analysis& analysis, Id id)
{
    return analysis.findings.value(id).value_or(std::numeric_limits<double>::quiet_NaN());
}

QString codesOf(const Findings& findings)
{
    QStringList codes;
    for (const Warning& warning : findings.warnings)
        codes << warning.key();
    return codes.join(' ');
}

Values samplesOf(const Channel& channel)
{
    Values samples = channel.samples.read();
    for (double& sample : samples)
        sample = std::isnan(sample) ? -999 : sample;
    return samples;
}

RecordingFile readInParts(const QString& path, const ReadOptions& options)
{
    RecordingFile file = readRecordingFile(path, options);
    FileBytes bytes(path);
    const ReaderInput input(path, bytes, options);
    std::mt19937 engine(1);
    for (const Block& block : formatOf(input).read(input).blocks) {
        std::vector<Samples> parts;
        std::vector<Signal> expected;
        for (const Channel& channel : block) {
            const Values whole = channel.samples.read();
            for (int trial = 0; trial < 12 && !whole.empty(); ++trial) {
                const std::size_t first = engine() % whole.size();
                const std::size_t count = 1 + engine() % (whole.size() - first);
                parts.push_back(channel.samples.part(first, count));
                expected.push_back({{whole.data() + first, whole.data() + first + count}, 0, 0});
            }
        }
        const std::vector<Values> together = readTogether(parts);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const bool same =
                sameSamples({parts[i].read(), 0, 0}, expected[i]) && sameSamples({together[i], 0, 0}, expected[i]);
            QTest::qVerify(same, "a part matches the whole", qPrintable(path), __FILE__, __LINE__);
        }
    }
    return file;
}

QString notesOf(const RecordingFile& file)
{
    return joined(file.notes, "\n").str();
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString Folder::put(const QString& name, const QByteArray& bytes) const
{
    makeFolder(QFileInfo(filePath(name)).path());
    QFile file(filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("cannot write a test file");
    return filePath(name);
}

QString Folder::put(const QString& name, const Exam& exam) const
{
    exportExamFolder(exam, filePath(name));
    return filePath(name + "/exam.json");
}

namespace {

void limitFileSize([[maybe_unused]] std::optional<qint64> mostBytes)
{
#ifndef Q_OS_UNIX
    qFatal("only Unix can limit the size of files");
#else
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = mostBytes ? static_cast<rlim_t>(*mostBytes) : limit.rlim_max;
    std::signal(SIGXFSZ, mostBytes ? SIG_IGN : SIG_DFL);
    if (setrlimit(RLIMIT_FSIZE, &limit) != 0)
        qFatal("cannot limit the size of files");
#endif
}

} // namespace

FullDisk::FullDisk(qint64 mostBytes)
{
    limitFileSize(mostBytes);
}

FullDisk::~FullDisk()
{
    limitFileSize(std::nullopt);
}

QMap<QString, QByteArray> filesIn(const QString& folder)
{
    QMap<QString, QByteArray> files;
    for (QDirIterator it(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); it.hasNext();) {
        const QString path = it.next();
        files[path] = contentOf(path);
    }
    return files;
}

QJsonValue Outcome::json() const
{
    return QJsonDocument::fromJson(output).object();
}

Outcome run(const QString& program, const QStringList& arguments, const QString& language)
{
    if (onWindows && !program.contains('/'))
        return runOnHost(program, arguments);
    static const Folder home;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        environment.insert(name, home.path());
    environment.insert("LC_ALL", language);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

QString cliPath()
{
    return QCoreApplication::applicationDirPath() + "/../bin/subendo-cli";
}

Outcome cli(const QStringList& arguments, const QString& language)
{
    return run(cliPath(), arguments, language);
}

QString pdfText(const QString& path, int page)
{
    const QStringList range =
        page > 0 ? QStringList{"-f", QString::number(page), "-l", QString::number(page)} : QStringList();
    return QString::fromUtf8(run("pdftotext", range + QStringList{"-layout", path, "-"}).output).simplified();
}

} // namespace subendo::test
