#pragma once

#include "core/files/record_table.h"
#include "core/files/trace_loader.h"
#include "core/findings/findings.h"
#include "core/text/error.h"

#include <QCommandLineParser>

namespace subendo::cli {

/// Ends the program with status 2.
struct UsageError : Error {
    using Error::Error;
};

/// One command's options. Mistakes in them are UsageErrors.
class Arguments {
public:
    void flag(const char* name, const Text& help);
    void option(const char* name, const char* valueName, const Text& help);
    /// -o, --output
    void outputOption(const char* valueName, const Text& help);
    /// Beside text and json.
    void otherFormat(const char* name) { formats_ << name; }
    void parse(const QStringList& words);
    [[nodiscard]] QString help(const QString& usage, const Text& summary) const;

    [[nodiscard]] bool has(const char* name) const { return parser_.isSet(QLatin1String(name)); }
    [[nodiscard]] QString text(const char* name) const { return parser_.value(QLatin1String(name)); }
    /// The words between commas, from every time that the option is given.
    [[nodiscard]] QStringList list(const char* name) const;
    [[nodiscard]] QString required(const char* name) const;
    [[nodiscard]] std::optional<double> number(const char* name) const;
    /// A whole number from 1 on, or 0 if the option is not given.
    [[nodiscard]] int count(const char* name) const;
    /// The one word that is not an option.
    [[nodiscard]] QString operand() const;
    [[nodiscard]] bool hasOperand() const { return !parser_.positionalArguments().isEmpty(); }
    [[nodiscard]] bool wantsJson() const { return text("format") == "json"; }

    template <typename Enum>
    [[nodiscard]] Enum choice(const char* name, Enum fallback) const
    {
        if (!has(name))
            return fallback;
        if (const auto value = fromKey<Enum>(text(name)))
            return *value;
        throw misuse(name, Text::tr("“%1” is not one of: %2.").arg(text(name)).arg(listOfKeys<Enum>()));
    }

    [[nodiscard]] static UsageError misuse(const char* name, const Text& cause);

private:
    QCommandLineParser parser_;
    QStringList formats_{"text", "json"};
    std::vector<std::pair<QString, Text>> descriptions_;
};

struct Command {
    const char* name;
    /// Empty if the command takes none.
    const char* operand;
    Text summary;
    void (*declare)(Arguments&);
    void (*run)(const Arguments&);
};

[[nodiscard]] Command analyzeCommand();
[[nodiscard]] Command inspectCommand();
[[nodiscard]] Command landmarksCommand();
[[nodiscard]] Command sensorCommand();
[[nodiscard]] Command reportCommand();
[[nodiscard]] Command figureCommand();
[[nodiscard]] Command importCommand();
[[nodiscard]] Command historyCommand();
[[nodiscard]] Command pendingCommand();
[[nodiscard]] Command exportCommand();
[[nodiscard]] Command verifyCommand();
[[nodiscard]] Command setupCommand();
[[nodiscard]] Command copyCommand();
[[nodiscard]] Command batchCommand();
[[nodiscard]] Command studyCommand();
[[nodiscard]] Command agreementCommand();
[[nodiscard]] Command outcomesCommand();
[[nodiscard]] Command worklistCommand();
[[nodiscard]] Command sendCommand();

/// The options that say how to read a recording file, and the Source that they give.
void declareReading(Arguments& arguments);
[[nodiscard]] Source sourceFrom(const Arguments& arguments, const QString& file);

/// The options that say how to read a study's tables.
void declareTableOptions(Arguments& arguments);
[[nodiscard]] TableOptions tableOptionsFrom(const Arguments& arguments);

/// Takes one ECG channel, or several with commas between them.
void setLeads(Source& source, const QString& typed, TraceLoader& loader);

void print(const QString& line);
void printBytes(const QByteArray& bytes);
void printJson(const QJsonObject& json);
/// Columns padded to one width.
void printTable(const std::vector<QStringList>& rows);
void printWarnings(const std::vector<Warning>& warnings);
[[nodiscard]] QJsonArray warningsToJson(const std::vector<Warning>& warnings);
[[nodiscard]] std::vector<Warning> notesAsWarnings(const std::vector<Text>& notes);

} // namespace subendo::cli
