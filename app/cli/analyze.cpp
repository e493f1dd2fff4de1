#include "app/cli/report.h"
#include "core/analysis/analyse.h"
#include "core/exam/sensor_description.h"
#include "core/files/channel_guess.h"
#include "core/files/exam_file.h"
#include "core/files/trace_loader.h"
#include "core/findings/findings_json.h"
#include "core/findings/result_text.h"
#include "core/findings/runs_table.h"
#include "core/hospital/fhir_bundle.h"
#include "core/system/console.h"
#include "core/text/version.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace subendo::cli {
namespace {

QByteArray flagOf(Site site)
{
    return keyOf(site).replace('_', '-').toLatin1();
}

void declareAnalyze(Arguments& arguments)
{
    for (const auto& site : namesOf<Site>())
        arguments.option(flagOf(site.value).constData(), "FILE", Text::tr("a recording: %1").arg(site.label));
    arguments.option("pulse", "CHANNEL", Text::tr("the pulse channel, by name or number"));
    arguments.option("ecg", "CHANNEL", Text::tr("the ECG channel, by name or number, or “none”; several leads as 1,2"));
    arguments.option("unit", "UNIT", Text::tr("the pulse's unit, if the file does not give it"));
    arguments.option("pitch", "MM", Text::tr("Distance between lines"));
    arguments.flag("mean-beat", Text::tr("each file holds one averaged beat"));
    declareReading(arguments);
    arguments.option("sex", "SEX", Text::tr("female or male"));
    const auto declareFields = [&](const auto& fields) {
        for (const auto& field : fields)
            arguments.option(field.flag, "N",
                             *field.unit == 0 ? field.label
                                              : Text::plain("%1, %2").arg(field.label).arg(QString(field.unit)));
    };
    declareFields(cuffFields());
    declareFields(inputFields());
    arguments.option("foot-method", "METHOD", Text::plain(listOfKeys<FootMethod>()));
    arguments.option("map-method", "METHOD", Text::plain(listOfKeys<MapMethod>()));
    arguments.option("irt-method", "METHOD", Text::plain(listOfKeys<IrtMethod>()));
    arguments.flag("wave-separation", Text::tr("also separate the forward and backward waves"));
    arguments.otherFormat("fhir");
    declareHospitalOptions(arguments);
}

/// Channels that no option names are proposed as in the import dialog, and the output says which were taken.
Recording recordingFrom(const Arguments& arguments, Site site, TraceLoader& loader)
{
    Recording recording;
    recording.site = site;
    recording.pitchMm = arguments.number("pitch");
    Source& source = recording.source = sourceFrom(arguments, arguments.text(flagOf(site).constData()));
    source.unit = arguments.text("unit");
    source.meanBeat = arguments.has("mean-beat");
    source.pulse.name = arguments.text("pulse");
    if (arguments.text("ecg") != "none")
        setLeads(source, arguments.text("ecg"), loader);
    QStringList taken;
    if (!arguments.has("pulse") || !arguments.has("ecg")) {
        const Block& block = findBlock(loader.file(source.file, source.rateHz, source.decimalMark), source.block);
        const ChannelGuess guess = guessChannels(block, keyOf(site));
        const auto take = [&](std::size_t index) {
            taken << block[index].name;
            return ChannelRef{{}, static_cast<int>(index) + 1};
        };
        if (!arguments.has("pulse")) {
            const auto pulse = std::ranges::find(guess.pulses, site, &ChannelGuess::Pulse::site);
            if (pulse == guess.pulses.end())
                throw Error(Text::tr("No channel is clearly this site's pulse. Name it with --pulse."))
                    .about(source.file);
            for (const std::size_t index : pulse->channels)
                (site == Site::CarotidDiameter ? source.lines.emplace_back() : source.pulse) = take(index);
        }
        if (!arguments.has("ecg") && guess.ecg)
            source.ecg = take(*guess.ecg);
    }
    loader.load(recording);
    if (!taken.isEmpty())
        recording.traces.notes.push_back(
            Text::tr("These channels were chosen automatically: %1. Use --pulse and --ecg to choose others.")
                .arg(taken.join(", ")));
    return recording;
}

/// Options add to the exam file, or replace what it says.
Exam examFrom(const Arguments& arguments)
{
    Exam exam = arguments.hasOperand() ? loadExamFile(arguments.operand()) : Exam();
    TraceLoader loader;
    for (const auto& site : namesOf<Site>()) {
        if (arguments.has(flagOf(site.value).constData()))
            exam.put(recordingFrom(arguments, site.value, loader));
    }
    if (exam.recordings.empty())
        throw UsageError(Text::tr("Name an exam file, or a recording such as --carotid FILE."));
    if (arguments.has("sex")) {
        const auto sex = parseSex(arguments.text("sex"));
        exam.patient.sex = sex ? *sex : arguments.choice("sex", Sex::Unknown);
    }
    for (const auto& field : inputFields()) {
        if (arguments.has(field.flag))
            exam.inputs.*field.member = arguments.number(field.flag);
    }
    if (arguments.has("age"))
        exam.patient.birthDate = {};
    CuffReading cuff = exam.cuff();
    for (const auto& field : cuffFields()) {
        if (arguments.has(field.flag)) {
            cuff.*field.member = arguments.number(field.flag);
            exam.cuffReadings = {cuff};
        }
    }
    const Settings old = exam.settings;
    exam.settings = {arguments.choice("foot-method", old.footMethod), arguments.choice("map-method", old.mapMethod),
                     arguments.choice("irt-method", old.irtMethod),
                     old.waveSeparation || arguments.has("wave-separation")};
    return exam;
}

/// An exam file says for itself how its recordings are read.
std::vector<Text> notesOnIdleOptions(const Arguments& arguments)
{
    QStringList idle;
    for (const char* name : {"pulse", "ecg", "unit", "pitch", "mean-beat", "rate", "block", "decimal-mark"}) {
        if (arguments.has(name))
            idle << QString("--") + name;
    }
    if (idle.isEmpty() || std::ranges::any_of(namesOf<Site>(), [&](const auto& site) {
            return arguments.has(flagOf(site.value).constData());
        }))
        return {};
    return {
        Text::tr("These options have no effect on the recordings of an exam file: %1. Change the exam file instead.")
            .arg(idle.join(", "))};
}

void printFindings(const Findings& findings, bool simulated, const std::vector<Text>& sensors)
{
    if (simulated)
        print(Text::tr("Simulated exam: these are not a patient's data."));
    print(Text::tr("Conclusion"));
    for (const Text& line : conclusionLines(findings))
        print("  " + line.str());
    print(meaningOfSevr());
    print({});
    print(Text::tr("Quality: %1").arg(labelOf(findings.grade)));
    printWarnings(findings.warnings);
    for (const Text& line : sensors)
        print(line);
    if (!findings.runs.empty()) {
        print({});
        printTable(runsTable(findings, 7));
    }
    if (const Text borrowing = borrowingText(findings); !borrowing.isEmpty())
        print(borrowing);

    std::vector<QStringList> rows;
    std::optional<Group> group;
    for (const Id id : findings.applicable()) {
        if (std::exchange(group, quantity(id).group) != group)
            rows.insert(rows.end(), {QStringList(), {groupLabel(*group)}});
        const QString label = "  " + quantity(id).label.str();
        if (const Result* result = findings.find(id)) {
            const QString range = result->range ? '(' + rangeText(id, *result).str() + ')' : QString();
            rows.push_back(
                {label, valueText(id, *result), range, labelOf(result->grade), labelOf(result->origin), result->note});
        } else {
            rows.push_back({label, "–  " + findings.missing.at(id).str()});
        }
    }
    if (const auto id = findings.leadingRange()) {
        rows.insert(rows.end(), {QStringList(), {Text::tr("What the range is made of: %1").arg(quantity(*id).label)}});
        for (const RangePart& part : findings.find(*id)->rangeParts)
            rows.push_back({"  " + labelOf(part.source).str(), halfWidthText(*id, part.halfWidth)});
    }
    printTable(rows);
    print({});
    for (std::size_t i = 0; i < findings.interpretation.size(); ++i)
        print(findings.summary.at(i).str() + "\n  " + findings.interpretation[i].str());
    print({});
    print(Text::tr("In brackets: the 95 % range, where the true value probably lies, all known errors together."));
    print(Text::tr("Subendo is not a certified medical device."));
}

void printFhir(const Arguments& arguments)
{
    const QString accession = accessionOf(arguments);
    const Exam exam = examFrom(arguments);
    const HospitalRecord record{.exam = exam,
                                .findings = analyseStrictly(exam).findings,
                                .accession = accession.isEmpty() ? exam.visit.accession.trimmed() : accession,
                                .site = HospitalSite::load()};
    for (const Text& note : notesOnIdleOptions(arguments))
        writeUtf8(Stream::Errors, note.str().toUtf8() + '\n');
    printBytes(QJsonDocument(fhirBundleOf(arguments.has("anonymous") ? anonymised(record) : record)).toJson());
}

void runAnalyze(const Arguments& arguments)
{
    if (arguments.text("format") == "fhir") {
        printFhir(arguments);
        return;
    }
    for (const char* option : {"accession", "anonymous"}) {
        if (arguments.has(option))
            throw Arguments::misuse(option, Text::tr("This goes with %1.").arg(QString("--format fhir")));
    }
    Exam exam = examFrom(arguments);
    const bool simulated = exam.simulated;
    const std::vector<Text> sensors = describeSensors(exam);
    Findings findings = analyseStrictly(std::move(exam)).findings;
    std::ranges::move(notesAsWarnings(notesOnIdleOptions(arguments)), std::back_inserter(findings.warnings));
    if (!arguments.wantsJson()) {
        printFindings(findings, simulated, sensors);
        return;
    }
    QJsonObject json = findingsToJson(findings, Wording::Neutral);
    json["version"] = releaseNumber();
    json["commit"] = buildCommit();
    json["simulated"] = simulated;
    printJson(json);
}

} // namespace

Command analyzeCommand()
{
    return {"analyze", "[EXAM.json]",
            Text::tr("Compute the results of an exam file, or of recordings and inputs given as options."),
            declareAnalyze, runAnalyze};
}

} // namespace subendo::cli
