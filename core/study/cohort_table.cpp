#include "core/study/cohort_table.h"

#include "core/exam/input_fields.h"
#include "core/files/csv.h"
#include "core/text/version.h"

#include <functional>

namespace subendo {
namespace {

struct Column {
    DictionaryEntry entry;
    std::function<QString(const CohortRow&)> cell;
};

std::vector<Column> makeColumns()
{
    std::vector<Column> columns;
    const auto text = [&](const char* name, const char* description, auto get) {
        columns.push_back({{name, "text", {}, description, {}},
                           [get](const CohortRow& row) { return spreadsheetText(std::invoke(get, row)); }});
    };
    const auto number = [&](const QString& name, const char* unit, const QString& description, const QString& source,
                            auto get) {
        columns.push_back({{name, "number", QString::fromUtf8(unit), description, source},
                           [get](const CohortRow& row) { return csvNumber(std::invoke(get, row)); }});
    };
    text("exam", "The exam file's path, or the exam's number in the database", &CohortRow::exam);
    text("patient_id", "The patient's ID or pseudonym", [](const CohortRow& row) { return row.patient.id; });
    text("name", "The patient's name", [](const CohortRow& row) { return row.patient.name; });
    text("sex", "female, male or empty",
         [](const CohortRow& row) { return row.patient.sex == Sex::Unknown ? QString() : keyOf(row.patient.sex); });
    text("date", "The exam's date, year-month-day",
         [](const CohortRow& row) { return row.date.toString(Qt::ISODate); });
    number("days_from_first", "d", "Days since the patient's first exam in the database", {},
           &CohortRow::daysFromFirst);
    text("status", "signed or draft; for an exam file, confirmed or empty", &CohortRow::status);
    text("grade", "good, fair or poor",
         [](const CohortRow& row) { return row.failed() ? QString() : keyOf(row.grade); });
    text("warnings", "Warning codes, separated by spaces",
         [](const CohortRow& row) { return row.warningCodes.join(' '); });
    const auto inputs = [&](int edition) {
        for (const auto& field : inputFields()) {
            const QString group = field.group;
            const QString name = group == "measured" ? QString("entered_") + field.key
                                                     : field.key + QString(group == "distances_mm" ? "_mm" : "");
            if (field.edition == edition)
                number(name, field.unit, field.label.neutral(), "entered",
                       [member = field.member](const CohortRow& row) { return row.inputs.*member; });
        }
    };
    inputs(1);
    for (const auto& field : cuffFields())
        number(QString("cuff_") + field.key, field.unit, field.label.neutral(), "entered",
               [member = field.member](const CohortRow& row) { return row.cuff.*member; });
    const auto results = [&](int edition) {
        for (const Id id : resultIds()) {
            if (const Quantity& result = quantity(id); result.edition == edition)
                number(result.key, result.unit, result.label.neutral(), sourceOf(id).neutral(),
                       [id](const CohortRow& row) {
                           return row.gives(id) ? std::optional(row.values.at(id)) : std::nullopt;
                       });
        }
    };
    results(1);
    text("comment", "The reviewer's comment", &CohortRow::comment);
    text("notes", "Notes on the patient", &CohortRow::notes);
    text("error", "Why the exam could not be analysed", [](const CohortRow& row) { return row.error.neutral(); });
    // Released columns keep their places, so later ones come last.
    text("simulated", "true for simulated data, otherwise false",
         [](const CohortRow& row) { return row.failed() ? QString() : QString(row.simulated ? "true" : "false"); });
    text("version", "The version of Subendo that computed the results", &CohortRow::version);
    number("revision", "", "The stored exam's revision; empty for an exam file", {},
           [](const CohortRow& row) { return row.revision > 0 ? std::optional<double>(row.revision) : std::nullopt; });
    for (const Id id : headlineIds()) {
        const Quantity& result = quantity(id);
        for (const auto& [name, end] : {std::pair{"low", &Interval::low}, {"high", &Interval::high}}) {
            number(QString("%1_range_%2").arg(result.key, name), result.unit,
                   QString("%1: the %2 end of its 95 % range").arg(result.label.neutral(), name), {},
                   [id, member = end](const CohortRow& row) {
                       return row.gives(id) && row.ranges.contains(id) ? std::optional(row.ranges.at(id).*member)
                                                                       : std::nullopt;
                   });
        }
    }
    inputs(2);
    results(2);
    for (const bool used : {true, false}) {
        text(used ? "runs_used" : "runs_left_out",
             used ? "The runs that the results come from, separated by spaces; empty without repeats"
                  : "The runs that were dropped, or are poor and give only their sound results",
             [used](const CohortRow& row) {
                 QStringList numbers;
                 for (const RunFindings& run : row.runs) {
                     if ((run.use == RunUse::Used) == used)
                         numbers << QString::number(run.run);
                 }
                 return numbers.join(' ');
             });
    }
    text("fair_results", "The keys of the results that are graded fair, separated by spaces", [](const CohortRow& row) {
        QStringList keys;
        for (const auto& [id, grade] : row.grades) {
            if (grade == Grade::Fair)
                keys << quantity(id).key;
        }
        return keys.join(' ');
    });
    text(poorResultsColumn, "The results that are graded poor, as key=value, separated by spaces",
         [](const CohortRow& row) { return poorResultsCell(row.values, row.grades); });
    return columns;
}

const std::vector<Column>& allColumns()
{
    static const std::vector<Column> columns = makeColumns();
    return columns;
}

} // namespace

CohortRow CohortRow::of(const QString& name, const Exam& exam, const Findings& findings)
{
    CohortRow row;
    row.exam = name;
    row.patient = exam.patient;
    row.comment = exam.comment;
    row.date = exam.date;
    row.inputs = exam.inputs;
    row.inputs.ageYears = exam.ageYears();
    row.cuff = exam.cuff();
    row.runs = findings.runs;
    if (std::ranges::none_of(exam.recordings,
                             [&](const Recording& r) { return r.confirmedBy.isEmpty() && findings.restsOn(r.id()); }))
        row.status = "confirmed";
    row.grade = findings.grade;
    row.simulated = exam.simulated;
    row.version = programVersion();
    for (const Warning& warning : findings.warnings)
        row.warningCodes << warning.key();
    row.warningCodes.removeDuplicates();
    if (!findings.warnings.empty())
        row.firstWarning = findings.warnings.front().withSite();
    for (const auto& [id, result] : findings.results) {
        row.values[id] = result.value;
        row.grades[id] = result.grade;
        if (result.range)
            row.ranges[id] = *result.range;
    }
    return row;
}

QString poorResultsCell(const std::map<Id, double>& values, const std::map<Id, Grade>& grades)
{
    QStringList entries;
    for (const auto& [id, grade] : grades) {
        if (grade == Grade::Poor)
            entries << quantity(id).key + ('=' + csvNumber(values.at(id)));
    }
    return entries.join(' ');
}

QStringList cohortColumns()
{
    QStringList names;
    for (const Column& column : allColumns())
        names << column.entry.column;
    return names;
}

QStringList cohortCells(const CohortRow& row)
{
    QStringList cells;
    for (const Column& column : allColumns())
        cells << column.cell(row);
    return cells;
}

std::vector<DictionaryEntry> cohortDictionary()
{
    std::vector<DictionaryEntry> entries;
    for (const Column& column : allColumns())
        entries.push_back(column.entry);
    return entries;
}

} // namespace subendo
