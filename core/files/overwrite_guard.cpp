#include "core/files/overwrite_guard.h"

#include "core/formats/reader.h"

#include <QDir>
#include <QRegularExpression>

namespace subendo {
namespace {

enum class Content { Replaceable, Database, ExamFile, Recording, Special, Unknown };

bool holdsSamples(const ReaderInput& input)
{
    constexpr std::size_t fewestSamples = 20;
    if (&formatOf(input) != &tableFormat)
        return true;
    // A recording that is too damaged to read is still someone's only copy, so rows of numbers are enough.
    static const QRegularExpression numbers(R"(^[-+\d\s.,;:|"'eE]*\d[-+\d\s.,;:|"'eE]*$)");
    if (decoded(input.text()).split(QRegularExpression("[\r\n]+")).filter(numbers).size() >= qsizetype{fewestSamples})
        return true;
    try {
        return readRecording(input).blocks.front().front().samples.size() >= fewestSamples;
    } catch (const Error&) {
        return false;
    }
}

Content kindOfContent(const QString& path)
{
    constexpr qint64 headBytes = 1 << 16;
    QFile file(path);
    if (QFileInfo::exists(path) && !QFileInfo(path).isFile())
        return Content::Special;
    if (isLiveDatabase(path))
        throw Error(Text::tr("This is a database that is in use.")).about(QDir::toNativeSeparators(path));
    if (file.size() == 0)
        return Content::Replaceable;
    if (!file.open(QIODevice::ReadOnly))
        return Content::Unknown;
    const QByteArray head = file.read(headBytes);
    if (head.startsWith("SQLite format 3"))
        return Content::Database;
    if (head.startsWith("%PDF") || head.startsWith("\x89PNG") || head.left(200).contains("<svg "))
        return Content::Replaceable;

    // An earlier report for the hospital: an Encapsulated PDF, or a FHIR bundle with Subendo as its device.
    if ((head.mid(128, 4) == "DICM" && head.left(400).contains("1.2.840.10008.5.1.4.1.1.104.1")) ||
        (head.startsWith('{') && head.left(100).contains("\"entry\"") && head.contains("\"name\": \"Subendo\"")))
        return Content::Replaceable;

    const ReaderInput input(path, {head.constData(), static_cast<std::size_t>(head.size())}, {});
    const QString text = decoded(input.text()).trimmed();
    // The cohort table, also after a spreadsheet has saved it.
    if (text.contains(QRegularExpression(R"(^"?exam"?[,;\t]"?patient_id)")))
        return Content::Replaceable;
    if (text.startsWith('{') && (text.contains("\"recordings\"", Qt::CaseInsensitive) || file.size() > headBytes))
        return Content::ExamFile;
    if (holdsSamples(input))
        return Content::Recording;
    return input.text().empty() ? Content::Unknown : Content::Replaceable;
}

} // namespace

void requireReplaceable(const QString& path, FileKind kind)
{
    const Content content = kind == FileKind::Scratch ? Content::Replaceable : kindOfContent(path);
    if (content == Content::Replaceable || (content == Content::ExamFile && kind == FileKind::ExamFile) ||
        (content == Content::Database && kind == FileKind::Database))
        return;
    const std::map<Content, Text> reasons{
        {Content::Database, Text::tr("This is a database, and is not overwritten. Choose another name.")},
        {Content::ExamFile, Text::tr("This is an exam file, and is not overwritten. Choose another name.")},
        {Content::Recording, Text::tr("This is a recording, and is not overwritten. Choose another name.")},
        {Content::Special,
         Text::tr("This is a folder, a pipe or a device, and is not overwritten. Choose another name.")},
        {Content::Unknown, Text::tr("This may be a recording, and is not overwritten. Choose another name.")},
    };
    throw Error(reasons.at(content)).about(QDir::toNativeSeparators(path));
}

} // namespace subendo
