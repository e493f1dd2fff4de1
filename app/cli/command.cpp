#include "app/cli/command.h"

#include "core/findings/findings_json.h"
#include "core/system/console.h"
#include "core/text/numbers.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace subendo::cli {
namespace {

QStringList alignedLines(const std::vector<QStringList>& rows)
{
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), static_cast<std::size_t>(row.size())));
        for (qsizetype c = 0; c + 1 < row.size(); ++c)
            widths[static_cast<std::size_t>(c)] = std::max(widths[static_cast<std::size_t>(c)], row[c].size() + 2);
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype c = 0; c < row.size(); ++c)
            line += row[c].leftJustified(widths[static_cast<std::size_t>(c)]);
        while (line.endsWith(' '))
            line.chop(1);
        lines << line;
    }
    return lines;
}

} // namespace

void Arguments::flag(const char* name, const Text& help)
{
    option(name, "", help);
}

void Arguments::option(const char* name, const char* valueName, const Text& help)
{
    parser_.addOption({QString::fromLatin1(name), QString(), QString::fromLatin1(valueName)});
    descriptions_.emplace_back(QString("  --%1 %2").arg(name, valueName), help);
}

void Arguments::outputOption(const char* valueName, const Text& help)
{
    parser_.addOption({QStringList{"o", "output"}, QString(), QString::fromLatin1(valueName)});
    descriptions_.emplace_back(QString("  -o, --output %1").arg(valueName), help);
}

void Arguments::parse(const QStringList& words)
{
    option("format", "FORMAT",
           formats_.size() == 2 ? Text::tr("text (the default) or json") : Text::plain(formats_.join(", ")));
    if (!parser_.parse(words))
        throw UsageError(Text::plain(parser_.errorText()));
    if (has("format") && !formats_.contains(text("format")))
        throw misuse("format", Text::tr("“%1” is not one of: %2.").arg(text("format")).arg(formats_.join(", ")));
}

QString Arguments::help(const QString& usage, const Text& summary) const
{
    std::vector<QStringList> rows;
    rows.reserve(descriptions_.size());
    for (const auto& [spelling, meaning] : descriptions_)
        rows.push_back({spelling, meaning});
    return Text::tr("Usage: %1").arg(usage).str() + '\n' + summary.str() + "\n\n" + alignedLines(rows).join('\n');
}

UsageError Arguments::misuse(const char* name, const Text& cause)
{
    return UsageError(Error(cause).about(QString("--") + name).text());
}

QString Arguments::required(const char* name) const
{
    if (text(name).isEmpty())
        throw misuse(name, Text::tr("This option is required."));
    return text(name);
}

QStringList Arguments::list(const char* name) const
{
    return parser_.values(QLatin1String(name)).join(',').split(QRegularExpression(R"(\s*,\s*)"), Qt::SkipEmptyParts);
}

std::optional<double> Arguments::number(const char* name) const
{
    const auto value = parseTypedNumber(text(name));
    if (has(name) && !value)
        throw misuse(name, Text::tr("“%1” is not a number.").arg(text(name)));
    return value;
}

int Arguments::count(const char* name) const
{
    if (has(name) && text(name).toInt() < 1)
        throw misuse(name, Text::tr("A whole number from 1 on is expected."));
    return text(name).toInt();
}

QString Arguments::operand() const
{
    if (parser_.positionalArguments().size() != 1)
        throw UsageError(Text::tr("Name exactly one file or folder."));
    return parser_.positionalArguments().first();
}

void declareReading(Arguments& arguments)
{
    arguments.option("rate", "HZ", Text::tr("the sample rate, if the file does not give it"));
    arguments.option("block", "N", Text::tr("which block of a file that has several"));
    arguments.option("decimal-mark", "MARK", Text::tr("point or comma, if the file is ambiguous"));
}

Source sourceFrom(const Arguments& arguments, const QString& file)
{
    Source source;
    source.file = file;
    source.rateHz = arguments.number("rate");
    source.block = arguments.number("block");
    source.decimalMark = arguments.choice("decimal-mark", DecimalMark::Detect);
    return source;
}

void declareTableOptions(Arguments& arguments)
{
    arguments.option("missing", "VALUE,…",
                     Text::tr("values that mean “missing”: 999 in every column, or age=999 in one"));
    arguments.option("decimal-mark", "MARK", Text::tr("point or comma, if the file is ambiguous"));
}

TableOptions tableOptionsFrom(const Arguments& arguments)
{
    return {arguments.list("missing"), arguments.choice("decimal-mark", DecimalMark::Detect)};
}

void setLeads(Source& source, const QString& typed, TraceLoader& loader)
{
    QStringList names = typed.split(',', Qt::SkipEmptyParts);
    if (names.size() > 1) {
        // A channel's own name may hold a comma.
        const Block& block = findBlock(loader.file(source.file, source.rateHz, source.decimalMark), source.block);
        if (std::ranges::any_of(block, [&](const Channel& channel) {
                return QStringList{channel.name, channel.heading}.contains(typed.simplified(), Qt::CaseInsensitive);
            }))
            names = QStringList{typed};
    }
    for (const QString& name : names)
        (source.ecg.empty() ? source.ecg : source.otherLeads.emplace_back()) = {name.trimmed(), 0};
}

void printBytes(const QByteArray& bytes)
{
    if (!writeUtf8(Stream::Output, bytes))
        throw Error(Text::tr("The output cannot be written. Check for a full disk."));
}

void print(const QString& line)
{
    printBytes(line.toUtf8() + '\n');
}

void printJson(const QJsonObject& json)
{
    printBytes(QJsonDocument(json).toJson());
}

void printTable(const std::vector<QStringList>& rows)
{
    print(alignedLines(rows).join('\n'));
}

void printWarnings(const std::vector<Warning>& warnings)
{
    for (const Warning& warning : warnings)
        print("! " + warning.withSite().str());
}

QJsonArray warningsToJson(const std::vector<Warning>& warnings)
{
    Findings findings;
    findings.warnings = warnings;
    return findingsToJson(findings, Wording::Neutral).value("warnings").toArray();
}

std::vector<Warning> notesAsWarnings(const std::vector<Text>& notes)
{
    std::vector<Warning> warnings;
    warnings.reserve(notes.size());
    for (const Text& note : notes)
        warnings.push_back(Warning(Code::FileNote, {note}));
    return warnings;
}

} // namespace subendo::cli
