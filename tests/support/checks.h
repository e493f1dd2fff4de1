#pragma once

#include "core/analysis/analyse.h"
#include "core/findings/result_text.h"
#include "core/formats/recording_file.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <functional>
#include <random>

#define CHECK_NEAR(actual, expected, margin)                                                                           \
    do {                                                                                                               \
        const double checked = (actual);                                                                               \
        const double wanted = (expected);                                                                              \
        QVERIFY2(std::abs(checked - wanted) <= (margin),                                                               \
                 qPrintable(QString("%1 is %2, not %3 ± %4").arg(#actual).arg(checked).arg(wanted).arg(margin)));      \
    } while (false)

#define CHECK_CONTAINS(text, part)                                                                                     \
    do {                                                                                                               \
        const QByteArray complaint = subendo::test::unlessContains(text, part);                                        \
        QVERIFY2(complaint.isEmpty(), complaint.constData());                                                          \
    } while (false)

/// The statement must throw an Error whose message contains the words.
#define CHECK_FAILS(statement, words)                                                                                  \
    CHECK_CONTAINS(subendo::test::failureOf([&] { static_cast<void>(statement); }), words)

#define NOT_ON_WINDOWS(reason)                                                                                         \
    do {                                                                                                               \
        if (subendo::test::onWindows)                                                                                  \
            QSKIP(reason);                                                                                             \
    } while (false)

namespace subendo::test {

#ifdef Q_OS_WIN
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

/// A complaint, or nothing if the text contains the part.
[[nodiscard]] QByteArray unlessContains(const QString& text, const QString& part);
inline constexpr auto noFailure = "(it did not fail)";
[[nodiscard]] QString failureOf(const std::function<void()>& action);
/// NaN if the result is missing, which fails any comparison.
[[nodiscard]] double valueOf(const Analysis& analysis, Id id);
/// The warnings' codes, separated by spaces.
[[nodiscard]] QString codesOf(const Findings& findings);
[[nodiscard]] QByteArray contentOf(const QString& path);

using Values = std::vector<double>;
/// Missing samples as -999, so that vectors compare.
[[nodiscard]] Values samplesOf(const Channel& channel);
/// readRecordingFile; but first the test fails unless parts, read straight from the file, match the whole.
[[nodiscard]] RecordingFile readInParts(const QString& path, const ReadOptions& options = {});
[[nodiscard]] QString notesOf(const RecordingFile& file);

/// A temporary folder to write files into.
class Folder : public QTemporaryDir {
public:
    /// Returns the file's path.
    QString put(const QString& name, const QByteArray& bytes) const;
    /// Writes a portable exam and returns the path of its exam.json.
    QString put(const QString& name, const Exam& exam) const;
};

/// While it lives, the system refuses to let any file of this process or its children grow beyond a size.
class FullDisk {
public:
    explicit FullDisk(qint64 mostBytes = 0);
    ~FullDisk();
    Q_DISABLE_COPY_MOVE(FullDisk)
};

/// Every file below a folder, with its content.
[[nodiscard]] QMap<QString, QByteArray> filesIn(const QString& folder);

struct Outcome {
    int status = -1;
    QByteArray output;
    QString errors;

    [[nodiscard]] QJsonValue json() const;
};

/// In English, without a display, and with settings of its own.
[[nodiscard]] Outcome run(const QString& program, const QStringList& arguments, const QString& language = "C.UTF-8");
[[nodiscard]] QString cliPath();
[[nodiscard]] Outcome cli(const QStringList& arguments, const QString& language = "C.UTF-8");
[[nodiscard]] QString pdfText(const QString& path, int page = 0);

} // namespace subendo::test
