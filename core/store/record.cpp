#include "core/store/record.h"

#include "core/exam/input_fields.h"

#include <cmath>

namespace subendo {
namespace {

Text isoText(QDate date)
{
    return Text::plain(date.toString(Qt::ISODate));
}

Text listOfConditions(const std::set<Condition>& conditions)
{
    std::vector<Text> labels;
    labels.reserve(conditions.size());
    for (const Condition condition : conditions)
        labels.push_back(labelOf(condition));
    return joined(labels, ", ");
}

void noticeMeasures(const Facts& facts, const Exam& exam, std::vector<Warning>& notices)
{
    for (const auto member : rememberedInputs) {
        const auto now = exam.inputs.*member;
        const auto then = facts.inputs.*member;
        if (!now || !then)
            continue;
        const Field<Inputs>& field = inputFieldOf(member);
        const double gap = std::abs(*now - *then);
        if (member == &Inputs::heightCm) {
            if (limitOf(Code::HeightDiffers).isPassedBy(gap))
                notices.push_back(Warning(Code::HeightDiffers, {Text::number(*now), Text::number(*then)}));
        } else if (limitOf(Code::TapeDiffers).isPassedBy(100 * gap / *then)) {
            notices.push_back(Warning(Code::TapeDiffers, {field.label, Text::number(*now), Text::number(*then)})
                                  .leadingTo({field.path()}));
        }
    }
}

void noticeAge(const PatientFile& file, const Exam& exam, std::vector<Warning>& notices)
{
    constexpr double daysInYear = 365.25;
    const auto age = exam.ageYears();
    // With a birth date on the record, every age follows from that.
    if (!age || !exam.date.isValid() || file.record.patient.birthDate.isValid())
        return;
    for (auto visit = file.visits.end(); visit != file.visits.begin();) {
        --visit;
        const auto then = visit->exam.ageYears();
        const double yearsSince = static_cast<double>(visit->exam.date.daysTo(exam.date)) / daysInYear;
        if (then && limitOf(Code::AgeContradicts).isPassedBy(std::abs(*age - *then - yearsSince))) {
            notices.push_back(
                Warning(Code::AgeContradicts, {Text::number(*age), Text::number(*then), isoText(visit->exam.date)}));
            return;
        }
    }
}

} // namespace

PatientFile PatientFile::of(Database& database, qint64 patientRow)
{
    const Transaction reading(database, Access::Read);
    return {Patients(database).get(patientRow), Exams(database).history(patientRow)};
}

PatientFile PatientFile::without(qint64 examId) const
{
    PatientFile rest = *this;
    std::erase_if(rest.visits, [examId](const Visit& visit) { return visit.revision.examId == examId; });
    return rest;
}

Facts PatientFile::facts() const
{
    Facts known = record.facts;
    for (const Visit& visit : visits) {
        if (visit.revision.row <= record.factsAfterRow)
            continue;
        std::ranges::copy_if(visit.exam.conditions, std::inserter(known.conditions, known.conditions.end()), isLasting);
        for (const auto member : rememberedInputs) {
            // A draft may hold an impossible value.
            const Field<Inputs>& field = inputFieldOf(member);
            if (const auto value = visit.exam.inputs.*member;
                value && *value >= field.lowest && *value <= field.highest)
                known.inputs.*member = value;
        }
    }
    return known;
}

PatientRecord PatientFile::withFacts(const Facts& entered) const
{
    PatientRecord changed = record;
    if (entered == facts())
        return changed;
    changed.facts = entered;
    for (const Visit& visit : visits)
        changed.factsAfterRow = std::max(changed.factsAfterRow, visit.revision.row);
    return changed;
}

std::map<Condition, QDate> PatientFile::pastRhythms() const
{
    std::map<Condition, QDate> dates;
    for (const Visit& visit : visits) {
        for (const Condition condition : visit.exam.conditions) {
            if (!isLasting(condition))
                dates[condition] = visit.exam.date;
        }
    }
    return dates;
}

std::vector<Warning> takeConditions(const Facts& facts, Exam& exam)
{
    if (exam.statesConditions() || facts.conditions.empty())
        return {};
    exam.conditions = facts.conditions;
    return {Warning(Code::ConditionFromRecord, {listOfConditions(facts.conditions)})};
}

void offerFacts(const Facts& facts, Exam& exam)
{
    takeConditions(facts, exam);
    for (const auto member : rememberedInputs) {
        if (!(exam.inputs.*member))
            exam.inputs.*member = facts.inputs.*member;
    }
}

void exchangeFacts(const Facts& from, const Facts& to, Exam& exam)
{
    for (const auto member : rememberedInputs) {
        if (member == &Inputs::heightCm || exam.inputs.*member == from.inputs.*member)
            exam.inputs.*member = to.inputs.*member;
    }
    std::erase_if(exam.conditions, [&](Condition condition) { return from.conditions.contains(condition); });
    exam.conditions.insert(to.conditions.begin(), to.conditions.end());
    exam.noConditions = false;
    exam.visit.accession.clear();
    exam.visit.studyUid.clear();
}

std::vector<Warning> noticesAgainst(const PatientFile& file, const Exam& exam)
{
    std::vector<Warning> notices;
    const Facts facts = file.facts();
    for (const Condition condition : exam.statesConditions() ? facts.conditions : std::set<Condition>()) {
        if (!exam.conditions.contains(condition))
            notices.push_back(
                Warning(Code::ConditionOmitted, {labelOf(condition)}).leadingTo({"conditions." + keyOf(condition)}));
    }
    for (const auto& [rhythm, date] : exam.statesConditions() ? std::map<Condition, QDate>() : file.pastRhythms())
        notices.push_back(
            Warning(Code::PastArrhythmia, {labelOf(rhythm), isoText(date)}).leadingTo({"conditions." + keyOf(rhythm)}));
    noticeAge(file, exam, notices);
    noticeMeasures(facts, exam, notices);
    if (exam.date > QDate::currentDate())
        notices.push_back(Warning(Code::FutureDate, {isoText(exam.date)}));
    return notices;
}

} // namespace subendo
