#include "core/study/follow_up.h"

#include "core/exam/names.h"
#include "core/study/odd_values.h"

#include <QSet>

#include <map>

namespace subendo {
namespace {

struct Person {
    const Record* own;
    const Record* followed;
    FollowUp followUp;
    double marker;
};

/// A column of either table. The follow-up's comes first.
class Variable {
public:
    Variable(const RecordTable& cohort, const RecordTable& followUp, const QString& name)
        : inFollowUp_(hasColumn(followUp, name)), table_(inFollowUp_ ? followUp : cohort), column_(table_.column(name))
    {
    }

    [[nodiscard]] const QString& name() const { return table_.columns[column_]; }
    [[nodiscard]] QString text(const Person& person) const { return rowOf(person).value(column_); }
    [[nodiscard]] std::optional<double> number(const Person& person) const
    {
        return table_.number(rowOf(person), column_);
    }
    [[nodiscard]] Cell cell(const Person& person) const { return table_.cell(rowOf(person), column_); }
    [[nodiscard]] Text place(const Person& person) const { return table_.place(rowOf(person), column_); }
    [[nodiscard]] Error error(const Person& person, const Text& cause) const
    {
        return table_.errorAt(rowOf(person), column_, cause);
    }
    void check(const std::vector<Person>& people, std::vector<Warning>& warnings) const
    {
        std::vector<const Record*> rows(people.size());
        std::ranges::transform(people, rows.begin(), [this](const Person& person) { return &rowOf(person); });
        warnOfOddValues(table_, column_, rows, warnings);
    }

private:
    [[nodiscard]] const Record& rowOf(const Person& person) const
    {
        return inFollowUp_ ? *person.followed : *person.own;
    }

    bool inFollowUp_;
    const RecordTable& table_;
    qsizetype column_;
};

std::optional<bool> eventOf(const Variable& column, const Person& person)
{
    const Cell cell = column.cell(person);
    if (cell.kind == Cell::Kind::Missing)
        return std::nullopt;
    if (cell.kind == Cell::Kind::Number && (cell.value == 0 || cell.value == 1))
        return cell.value == 1;
    static const QStringList happened{"yes", "y", "true", "dead", "died", "event", "sì", "si"};
    static const QStringList spared{"no", "n", "false", "alive", "censored"};
    const QString word = column.text(person).toLower();
    if (!happened.contains(word) && !spared.contains(word))
        throw column.error(
            person,
            Text::tr("“%1” does not say whether the event happened. Write 1 or yes if it did, and 0 or no if not.")
                .arg(column.text(person)));
    return happened.contains(word);
}

void addCategories(const Variable& column, const Text& label, const std::vector<Person>& people,
                   FollowedCohort& followed)
{
    constexpr std::size_t mostCategories = 20;
    const bool isSex = columnKey(column.name()) == "sex";
    std::map<QString, std::vector<double>> members;
    QHash<QString, QString> categoryOf;
    for (std::size_t i = 0; i < people.size(); ++i) {
        const QString typed = column.text(people[i]);
        QString& category = categoryOf[typed];
        if (category.isEmpty())
            category = isSex && parseSex(typed) ? keyOf(*parseSex(typed)) : typed.toCaseFolded();
        members.try_emplace(category, people.size()).first->second[i] = 1;
        if (members.size() > mostCategories)
            throw Error(Text::tr("This column of text has more than %1 categories. Group them, or leave it out.")
                            .arg(mostCategories))
                .about(column.name());
    }
    for (const auto& [category, member] : members) {
        if (std::ranges::count(member, 1.0) == 1)
            followed.warnings.push_back(Warning(
                Code::LoneCategory,
                {column.place(people[static_cast<std::size_t>(std::ranges::find(member, 1.0) - member.begin())]),
                 Text::plain(category)}));
    }
    // A single category stays, as a constant, so that the models say what is wrong.
    for (auto it = std::next(members.begin(), members.size() > 1 ? 1 : 0); it != members.end(); ++it)
        followed.adjusters.push_back(
            {Text::tr("%1: %2 against %3").arg(label).arg(it->first).arg(members.begin()->first), std::move(it->second),
             true});
}

void addPredictors(const Variable& column, const Text& label, const std::vector<Person>& people,
                   FollowedCohort& followed)
{
    std::vector<double> numbers;
    const Person* wordy = nullptr;
    for (const Person& person : people) {
        if (const Cell cell = column.cell(person); cell.kind == Cell::Kind::Number)
            numbers.push_back(cell.value);
        else
            wordy = &person;
    }
    if (wordy == nullptr)
        followed.adjusters.push_back({label, std::move(numbers)});
    else if (2 * numbers.size() > people.size())
        throw column.error(
            *wordy, Text::tr("“%1” is not a number. Correct it, or declare it missing.").arg(column.text(*wordy)));
    else
        addCategories(column, label, people, followed);
}

} // namespace

FollowedCohort followCohort(const RecordTable& cohort, const RecordTable& followUp, const OutcomeQuestion& question)
{
    const Variable time(cohort, followUp, question.time);
    const Variable event(cohort, followUp, question.event);
    const Variable marker(cohort, followUp, question.marker);
    std::vector<Variable> adjusters;
    for (const QString& name : question.adjust)
        adjusters.emplace_back(cohort, followUp, name);
    auto finder = followUp.columns.isEmpty() ? std::nullopt : std::optional(RowFinder(followUp, cohort));
    const auto patientKey =
        hasColumn(cohort, "patient_id") ? std::optional(RowKey(cohort, {"patient_id"})) : std::nullopt;

    FollowedCohort followed;
    std::vector<Record> rows =
        eligibleRows(cohort, QStringList{question.marker} + question.adjust, question.poor, followed.poor);
    sortByDate(cohort, rows);
    std::vector<Person> people;
    QSet<QString> patients;
    for (const Record& row : rows) {
        Person person{&row, finder ? finder->find(row) : nullptr, {}, 0};
        const QString patient = patientKey ? patientKey->of(row) : QString();
        if (patients.contains(patient) || (finder && person.followed == nullptr)) {
            ++(patients.contains(patient) ? followed.laterExams : followed.unmatched);
            continue;
        }
        const auto lasted = time.number(person);
        const auto happened = eventOf(event, person);
        const auto value = marker.number(person);
        if (lasted && *lasted < 0)
            throw time.error(
                person, Text::tr("A time of %1 lies before the exam. Correct it, or declare it missing.").arg(*lasted));
        if (!lasted || !happened || !value || std::ranges::any_of(adjusters, [&](const Variable& own) {
                return own.cell(person).kind == Cell::Kind::Missing;
            })) {
            ++followed.incomplete;
            continue;
        }
        people.push_back({person.own, person.followed, {*lasted, *happened}, *value});
        if (!patient.isEmpty())
            patients.insert(patient);
    }

    std::ranges::stable_sort(people,
                             [](const Person& a, const Person& b) { return a.followUp.time < b.followUp.time; });
    const qsizetype simulated = cohort.find("simulated");
    for (const Person& person : people) {
        followed.people.push_back(person.followUp);
        followed.marker.push_back(person.marker);
        followed.simulated = followed.simulated || person.own->value(simulated).toLower() == "true";
    }
    if (finder)
        finder->warnOfLostZeros(followed.warnings);
    time.check(people, followed.warnings);
    marker.check(people, followed.warnings);
    for (const Variable& adjuster : adjusters) {
        adjuster.check(people, followed.warnings);
        addPredictors(adjuster, columnLabel(adjuster.name(), question.naming), people, followed);
    }
    return followed;
}

} // namespace subendo
