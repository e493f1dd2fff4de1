#include "core/exam/exam.h"

#include "core/signal/summaries.h"

#include <algorithm>
#include <cmath>

namespace subendo {

Patient filledIn(Patient patient, const Patient& from)
{
    if (patient.id.isEmpty())
        patient.id = from.id;
    if (patient.name.isEmpty())
        patient.name = from.name;
    if (patient.sex == Sex::Unknown)
        patient.sex = from.sex;
    if (!patient.birthDate.isValid())
        patient.birthDate = from.birthDate;
    return patient;
}

const std::vector<VisitField>& visitFields()
{
    static const std::vector<VisitField> fields{{&VisitDetails::operatorName, "operator", Text::tr("Operator")},
                                                {&VisitDetails::referrer, "referrer", Text::tr("Referrer")},
                                                {&VisitDetails::indication, "indication", Text::tr("Indication")},
                                                {&VisitDetails::medication, "medication", Text::tr("Medication")},
                                                {&VisitDetails::accession, "accession", Text::tr("Accession number")}};
    return fields;
}

void Exam::setCondition(Condition condition, bool present)
{
    conditions.erase(condition);
    if (present)
        conditions.insert(condition);
    noConditions = conditions.empty();
}

const Recording* Exam::recording(Site site) const
{
    const Recording* earliest = nullptr;
    for (const Recording& own : recordings) {
        if (own.site == site && (earliest == nullptr || own.run < earliest->run))
            earliest = &own;
    }
    return earliest;
}

const Recording* Exam::recording(RecordingId id) const
{
    const auto it = std::ranges::find(recordings, id, &Recording::id);
    return it == recordings.end() ? nullptr : &*it;
}

Recording* Exam::recording(RecordingId id)
{
    return const_cast<Recording*>(std::as_const(*this).recording(id));
}

Recording* Exam::recording(Site site)
{
    return const_cast<Recording*>(std::as_const(*this).recording(site));
}

void Exam::put(Recording recording)
{
    if (Recording* present = this->recording(recording.id()))
        *present = std::move(recording);
    else
        recordings.push_back(std::move(recording));
}

std::optional<double> Exam::ageYears() const
{
    if (!patient.birthDate.isValid() || !date.isValid())
        return inputs.ageYears;
    const int years = date.year() - patient.birthDate.year();
    return patient.birthDate.addYears(years) > date ? years - 1 : years;
}

CuffReading Exam::cuff() const
{
    std::vector<double> systolic;
    std::vector<double> diastolic;
    std::vector<double> means;
    struct {
        double aboveMmhg = 0;
        double pulseMmhg = 0;
    } withMean;
    for (const CuffReading& reading : cuffReadings) {
        if (!reading.complete())
            continue;
        systolic.push_back(*reading.systolicMmhg);
        diastolic.push_back(*reading.diastolicMmhg);
        if (reading.meanMmhg) {
            means.push_back(*reading.meanMmhg);
            withMean.aboveMmhg += *reading.meanMmhg - diastolic.back();
            withMean.pulseMmhg += systolic.back() - diastolic.back();
        }
    }
    const auto average = [](const auto& values) { return values.empty() ? std::nullopt : std::optional(mean(values)); };
    CuffReading all{average(systolic), average(diastolic), average(means)};
    // Readings without a mean pressure may be at another level, so it keeps its place within the pulse.
    if (means.size() < systolic.size() && withMean.pulseMmhg > 0)
        all.meanMmhg = std::lerp(*all.diastolicMmhg, *all.systolicMmhg, withMean.aboveMmhg / withMean.pulseMmhg);
    return all;
}

CuffReading Exam::cuffAt(Site site) const
{
    const Recording* own = recording(site);
    return own != nullptr && own->cuff.complete() ? own->cuff : cuff();
}

std::optional<Site> Exam::centralSite() const
{
    for (const Site site : {Site::Carotid, Site::Aorta}) {
        if (recording(site) != nullptr)
            return site;
    }
    return std::nullopt;
}

bool Exam::recordedTogether(Site first, Site second) const
{
    const Recording* a = recording(first);
    const Recording* b = recording(second);
    if (a == nullptr || b == nullptr || a->traces.clock.isEmpty() || a->traces.clock != b->traces.clock)
        return false;
    // Sequential recordings are sometimes pasted side by side into one table, each with its own ECG.
    return !a->traces.ecg || !b->traces.ecg || sameSamples(*a->traces.ecg, *b->traces.ecg);
}

bool notchMatters(Site site)
{
    return site != Site::Femoral && site != Site::Brachial && site != Site::LeftVentricle;
}

bool isLasting(Condition condition)
{
    return condition != Condition::AtrialFibrillation && condition != Condition::Bigeminy;
}

bool isOnArm(Site site)
{
    return site == Site::Brachial || site == Site::Radial;
}

} // namespace subendo
