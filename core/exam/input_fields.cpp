#include "core/exam/input_fields.h"

#include "core/exam/names.h"
#include "core/exam/runs.h"
#include "core/exam/sensor_description.h"
#include "core/text/error.h"

namespace subendo {
namespace {

template <typename Owner>
Text rangeMessage(const Field<Owner>& field, double value)
{
    const QString unit = QString::fromUtf8(field.unit);
    const auto fits = [&](double factor) { return value * factor >= field.lowest && value * factor <= field.highest; };
    Text hint = Text::tr("Check the value and its unit.");
    if (unit == "mm" && fits(10))
        hint = Text::tr("It looks like centimetres: enter millimetres.");
    else if (unit == "cm" && fits(100))
        hint = Text::tr("It looks like metres: enter centimetres.");
    else if (QString(field.group) == "cuff" && fits(7.5))
        hint = Text::tr("It looks like kPa or cmHg: enter mmHg (1 kPa is 7.5 mmHg).");
    else if (unit == "g/dL" && fits(0.1))
        hint = Text::tr("It looks like g/L: enter g/dL.");
    return Text::tr("%1 is %2, outside the possible %3 to %4. %5")
        .arg(field.label)
        .arg(value)
        .arg(field.lowest)
        .arg(unit.isEmpty() ? Text::number(field.highest) : Text::plain("%1 %2").arg(field.highest).arg(unit))
        .arg(hint);
}

/// Returns whether the value can stay.
template <typename Owner>
bool checkRange(const Field<Owner>& field, std::optional<double> value, const QString& path,
                std::vector<InputProblem>& problems)
{
    if (!value || (*value >= field.lowest && *value <= field.highest))
        return true;
    problems.push_back({path, rangeMessage(field, *value)});
    return false;
}

void checkCuff(CuffReading& cuff, const QString& path, std::vector<InputProblem>& problems)
{
    constexpr double leastPulsePressureMmhg = 10;
    const std::size_t before = problems.size();
    const auto report = [&](const char* key, const Text& message) { problems.push_back({path + '.' + key, message}); };
    // Two small numbers are in another unit, however close they are.
    const bool tooSmall = cuff.complete() && std::max(*cuff.systolicMmhg, *cuff.diastolicMmhg) < cuffFields()[0].lowest;
    if (cuff.complete() && !tooSmall && *cuff.systolicMmhg < *cuff.diastolicMmhg + leastPulsePressureMmhg) {
        report("systolic_mmhg",
               Text::tr("Systolic pressure (%1) must be at least 10 mmHg above diastolic (%2). Are they swapped?")
                   .arg(*cuff.systolicMmhg)
                   .arg(*cuff.diastolicMmhg));
    }
    for (const auto& field : cuffFields()) {
        if (problems.size() == before)
            checkRange(field, cuff.*field.member, path + '.' + field.key, problems);
    }
    if (problems.size() == before && cuff.complete() && cuff.meanMmhg &&
        (*cuff.meanMmhg <= *cuff.diastolicMmhg || *cuff.meanMmhg >= *cuff.systolicMmhg)) {
        report("mean_mmhg",
               Text::tr("Mean pressure (%1) must lie between diastolic and systolic pressure.").arg(*cuff.meanMmhg));
    }
    if (problems.size() == before && !cuff.empty() && !cuff.complete()) {
        report(cuff.systolicMmhg ? "diastolic_mmhg" : "systolic_mmhg",
               Text::tr("A cuff reading needs both systolic and diastolic pressure. Enter the other."));
    }
    if (problems.size() > before)
        cuff = {};
}

} // namespace

const std::vector<Field<Inputs>>& inputFields()
{
    static const std::vector<Field<Inputs>> fields{
        {&Inputs::ageYears, "patient", "age_years", "age", Text::tr("Age"), "", 1, 120},
        {&Inputs::heightCm, "patient", "height_cm", "height", Text::tr("Height"), "cm", 60, 250},
        {&Inputs::weightKg, "patient", "weight_kg", "weight", Text::tr("Weight"), "kg", 8, 350},
        {&Inputs::carotidToNotchMm, "distances_mm", "carotid_to_notch", "carotid-to-notch",
         Text::tr("Carotid to sternal notch"), "mm", 30, 250},
        {&Inputs::notchToFemoralMm, "distances_mm", "notch_to_femoral", "notch-to-femoral",
         Text::tr("Sternal notch to femoral"), "mm", 260, 1000},
        {&Inputs::carotidToFemoralMm, "distances_mm", "carotid_to_femoral", "carotid-to-femoral",
         Text::tr("Carotid to femoral, direct"), "mm", 260, 1200},
        {&Inputs::lvdpMmhg, "measured", "lvdp_mmhg", "lvdp", Text::tr("Mean LV diastolic pressure"), "mmHg", 0.5, 50},
        {&Inputs::irtMs, "measured", "irt_ms", "irt", Text::tr("Isovolumic relaxation time"), "ms", 15, 250},
        {&Inputs::pwvMS, "measured", "pwv_m_s", "pwv", Text::tr("Carotid-femoral PWV"), "m/s", 3, 30},
        {&Inputs::eOverEPrime, "measured", "e_over_e_prime", "e-over-e-prime", Text::plain("E/e′"), "", 2, 50},
        {&Inputs::haemoglobinGDl, "measured", "haemoglobin_g_dl", "haemoglobin", Text::tr("Haemoglobin"), "g/dL", 3,
         25},
        {&Inputs::saturationPct, "measured", "saturation_pct", "saturation", Text::tr("Oxygen saturation"), "%", 50,
         100},
        {&Inputs::lvMassG, "measured", "lv_mass_g", "lv-mass", Text::tr("LV mass"), "g", 30, 800},
        {&Inputs::imtMm, "measured", "imt_mm", "imt", Text::tr("Intima-media thickness"), "mm", 0.2, 3, 2},
    };
    return fields;
}

const std::vector<Field<CuffReading>>& cuffFields()
{
    static const std::vector<Field<CuffReading>> fields{
        {&CuffReading::systolicMmhg, "cuff", "systolic_mmhg", "sbp", Text::tr("Systolic pressure"), "mmHg", 50, 300},
        {&CuffReading::diastolicMmhg, "cuff", "diastolic_mmhg", "dbp", Text::tr("Diastolic pressure"), "mmHg", 20, 200},
        {&CuffReading::meanMmhg, "cuff", "mean_mmhg", "map", Text::tr("Mean pressure"), "mmHg", 30, 250},
    };
    return fields;
}

QString cuffPath(const Exam& exam, std::size_t readingIndex)
{
    return exam.cuffReadings.size() > 1 ? QString("cuff.readings[%1]").arg(readingIndex + 1) : QString("cuff");
}

QString cuffPath(RecordingId id)
{
    return pathOf(id) + ".cuff";
}

const Field<Inputs>* inputFieldAt(const QString& path)
{
    const auto found = std::ranges::find(inputFields(), path, &Field<Inputs>::path);
    return found != inputFields().end() ? &*found : nullptr;
}

const Field<Inputs>& inputFieldOf(std::optional<double> Inputs::*member)
{
    return *std::ranges::find(inputFields(), member, &Field<Inputs>::member);
}

std::vector<InputProblem> removeImpossibleInputs(Exam& exam)
{
    std::vector<InputProblem> problems;
    exam.inputs.ageYears = exam.ageYears();
    if (exam.date.isValid() && exam.patient.birthDate > exam.date) {
        problems.push_back(
            {"patient.birth_date", Text::tr("The birth date is after the exam's date. Correct one of them.")});
        exam.inputs.ageYears.reset();
    }
    exam.patient.birthDate = {};
    for (const auto& field : inputFields()) {
        if (!checkRange(field, exam.inputs.*field.member, field.path(), problems))
            (exam.inputs.*field.member).reset();
    }
    for (std::size_t i = 0; i < exam.cuffReadings.size(); ++i)
        checkCuff(exam.cuffReadings[i], cuffPath(exam, i), problems);
    const Field<Recording> pitch{&Recording::pitchMm, "", "", "", Text::tr("Distance between lines"), "mm", 0.05, 20};
    for (Recording& recording : exam.recordings) {
        checkCuff(recording.cuff, cuffPath(recording.id()), problems);
        if (recording.unknown.value("run").isDouble())
            problems.push_back({pathOf(recording.id()) + ".run",
                                Text::tr("A run is a whole number from 1 to %1. Correct it.").arg(mostRuns)});
        if (!checkRange(pitch, recording.pitchMm, "pitch_mm", problems))
            recording.pitchMm.reset();
        try {
            if (const QJsonValue rejected = recording.unknown.value("sensor"); !recording.sensor && rejected.isObject())
                recording.sensor = sensorFromJson(rejected.toObject());
        } catch (const Error& error) {
            problems.push_back({pathOf(recording.id()), error.text()});
        }
    }
    return problems;
}

} // namespace subendo
