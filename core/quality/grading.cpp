#include "core/quality/grading.h"

#include "core/indices/formulas.h"

#include <algorithm>
#include <cmath>

namespace subendo {
namespace {

using enum Id;

class ExamGrader {
public:
    ExamGrader(const Exam& exam, Analysis& analysis) : exam_(exam), analysis_(analysis), sheet_(analysis.sheet) {}

    void check()
    {
        checkInputs();
        checkPatient();
        checkSites(exam_, analysis_, analysis_.findings.warnings);
        checkTransit();
        checkSitesAgree();
        checkTiming();
        checkPressures();
    }

private:
    void warn(const char* code, Grade cap, const Text& message, const QString& field = {})
    {
        analysis_.findings.warnings.push_back({code, cap, {}, message, 0, {field}});
    }

    void checkInputs()
    {
        for (const InputProblem& problem : analysis_.problems) {
            // What depends on a typed value is withheld, so the rest is as good as ever.
            const bool typed = inputFieldAt(problem.path) != nullptr || problem.path.contains("cuff") ||
                               problem.path == "patient.birth_date" || problem.path == "pitch_mm";
            warn("impossible_input", typed ? Grade::Good : Grade::Poor, problem.message, problem.path);
        }
        for (const QString& path : exam_.unknownPaths)
            warn("unknown_key", Grade::Good,
                 Text::tr("The exam file's key “%1” is unknown and has no effect. Check its spelling.").arg(path));
        if (exam_.recordings.empty())
            warn("no_recordings", Grade::Poor, Text::tr("The exam has no recordings. Add a carotid recording."));
    }

    void checkPatient()
    {
        for (const Condition condition : exam_.conditions) {
            if (condition == Condition::LeftBundleBranchBlock)
                warn("condition", Grade::Fair,
                     Text::tr("PEP is doubtful in left bundle branch block. Enter a measured LVDP if there is one."),
                     "measured.lvdp_mmhg");
            else
                warn("condition", Grade::Poor,
                     Text::tr("The method is not valid in this condition: %1. Do not use these results for decisions.")
                         .arg(labelOf(condition)),
                     "conditions." + keyOf(condition));
        }
        if (sheet_.has(Age) && sheet_[Age] < 18)
            warn("not_studied", Grade::Fair,
                 Text::tr("The method has not been studied under 18 years. Read the results with caution."),
                 "patient.age_years");
        if (sheet_.has(Bmi) && sheet_[Bmi] > 35)
            warn("not_studied", Grade::Fair,
                 Text::tr("The method has not been studied above a BMI of 35. Read the results with caution."),
                 "patient.weight_kg");
    }

    /// Of single beats; for sequential recordings the two sites' spreads add.
    [[nodiscard]] double transitSdMs() const
    {
        if (analysis_.pairedTransitsMs.size() >= fewestBeats)
            return standardDeviation(analysis_.pairedTransitsMs);
        double variance = 0;
        for (const Site site : {Site::Carotid, Site::Femoral}) {
            std::vector<double> delaysMs;
            for (const BeatMeasures& beat : analysis_.usable(site)->beatMeasures)
                delaysMs.push_back(beat.rToFootMs);
            variance += std::pow(standardDeviation(delaysMs), 2);
        }
        return std::sqrt(variance);
    }

    void checkTransit()
    {
        if (!sheet_.has(Transit))
            return;
        if (sheet_.has(Path) && sheet_.cell(Pwv).need.kind != Need::Correction &&
            (!sheet_.has(Pwv) || sheet_[Pwv] < 3.5 || sheet_[Pwv] > 22)) {
            warn("implausible_pwv", sheet_.has(Pwv) ? Grade::Fair : Grade::Poor,
                 Text::tr("The PWV is implausible. Check the distances, the feet and that both pulses come from the "
                          "same kind of sensor."));
        }
        const Graded spread{100 * transitSdMs() / sheet_[Transit], 10, 30};
        for (RecordingQuality& quality : analysis_.findings.recordings) {
            if (quality.site == Site::Femoral)
                quality.figures.push_back({"transit_sd_pct", Text::tr("Transit-time SD"),
                                           Text::plain("%1 %").arg(spread.value, 1), spread.value, spread.grade()});
        }
        if (spread.grade() != Grade::Good) {
            analysis_.findings.warnings.push_back({"transit_spread", spread.grade(), Site::Femoral,
                                                   Text::tr("The transit time varies by %1 % between beats; under 10 % "
                                                            "is wanted. Check the feet, or record again.")
                                                       .arg(spread.value, 0)});
        }
    }

    void checkSitesAgree()
    {
        const auto differ = [](double a, double b) { return std::abs(a - b) > 0.1 * a; };
        for (const auto& [first, second] : {std::pair{Site::Carotid, Site::Femoral},
                                            {Site::Carotid, Site::Brachial},
                                            {Site::Aorta, Site::LeftVentricle}}) {
            if (analysis_.usable(first) == nullptr || analysis_.usable(second) == nullptr)
                continue;
            const auto report = [&, a = first, b = second](const char* code, const Text& message, double here,
                                                           double there) {
                if (differ(here, there))
                    warn(code, Grade::Fair, message.arg(labelOf(a)).arg(here, 0).arg(labelOf(b)).arg(there, 0));
            };
            report("heart_rate_differs",
                   Text::tr("Heart rate differs by more than 10 % between sites (%1 %2, %3 %4 bpm). Let the patient "
                            "rest and record again."),
                   60 / analysis_.usable(first)->mean->cycle.lengthS,
                   60 / analysis_.usable(second)->mean->cycle.lengthS);
            if (exam_.cuffAt(first).complete() && exam_.cuffAt(second).complete()) {
                report("pressure_differs",
                       Text::tr("Systolic pressure differs by more than 10 % between sites (%1 %2, %3 %4 mmHg). Let "
                                "the patient rest and record again."),
                       *exam_.cuffAt(first).systolicMmhg, *exam_.cuffAt(second).systolicMmhg);
            }
        }
    }

    void checkTiming()
    {
        if (!sheet_.has(RToFoot) || !sheet_.has(ValveToSite))
            return;
        const double ictMs = sheet_[RToFoot] - sheet_[ValveToSite];
        if (ictMs < 20 || ictMs > 130) {
            // A failing heart can explain a long ICT, but not when the pulse itself is in doubt too.
            const bool pulseInDoubt = std::ranges::any_of(analysis_.findings.warnings, [&](const Warning& warning) {
                return warning.site == analysis_.centralSite && warning.cap != Grade::Good;
            });
            warn("implausible_ict", ictMs < 10 || ictMs > 150 || pulseInDoubt ? Grade::Poor : Grade::Fair,
                 Text::tr("An ICT of %1 ms is outside 20 to 130 ms (Subendo's own limits). Check R and the foot, and "
                          "whether the sensor delays the pulse.")
                     .arg(ictMs, 0));
        }
        if (analysis_.centralSite == Site::Carotid && sheet_.cell(ValveToSite).formula == nullptr) {
            warn("fixed_delay", Grade::Good,
                 Text::tr("ICT and PEP use the study's mean travel time from the valve (23.6 ms, SD 7.8). Add PWV, age "
                          "and the carotid-to-notch distance to use this patient's."));
        }
        if (sheet_.has(Lvdp) && !sheet_.cell(Lvdp).note.isEmpty()) {
            warn("lvdp_limited", Grade::Fair,
                 Text::tr("The LVDP regression leaves its range here and is held at %1 mmHg (Subendo's own limit). "
                          "Enter a measured LVDP if there is one.")
                     .arg(sheet_[Lvdp], 0));
        }
    }

    void checkPressures()
    {
        const bool byRegression =
            sheet_.has(FormFactor) && sheet_.cell(FormFactor).note == labelOf(MapMethod::Regression);
        if (byRegression && exam_.patient.sex == Sex::Unknown)
            warn("sex_unknown", Grade::Good,
                 Text::tr(
                     "The form factor leaves out the term for women, about 1 mmHg of mean pressure. Enter the sex."));
        if (sheet_.has(FormFactor) && sheet_.cell(FormFactor).origin == Origin::Measured &&
            (sheet_[FormFactor] < 25 || sheet_[FormFactor] > 55))
            warn(
                "form_factor", Grade::Fair,
                Text::tr("A form factor of %1 % is unusual. Check the brachial recording or the entered mean pressure.")
                    .arg(sheet_[FormFactor], 0));
        // The pulse grows on its way to the arm, or at the least stays the same.
        if (sheet_.has(Amplification) && (sheet_[Amplification] < -20 || sheet_[CentralSbp] > sheet_[CuffSbp] + 5)) {
            warn("amplification", sheet_[Amplification] < -35 ? Grade::Poor : Grade::Fair,
                 Text::tr("Central systolic pressure comes out %1 mmHg above the cuff's, because the central wave is "
                          "too slim for this mean pressure. Check the brachial recording or the mean pressure, and "
                          "whether the sensor distorts the pulse.")
                     .arg(sheet_[CentralSbp] - sheet_[CuffSbp], 0));
        }
        if (analysis_.invasive && analysis_.invasive->aortaLags()) {
            warn("aorta_lags", Grade::Fair,
                 Text::tr("The aortic notch comes after the ventricle has relaxed. Check the notch, and whether the "
                          "aortic catheter is delayed or far from the valve."));
        }
        if (sheet_.has(ValveGradient) && std::abs(sheet_[ValveGradient]) > 10) {
            warn("systolic_mismatch", std::abs(sheet_[ValveGradient]) > 25 ? Grade::Poor : Grade::Fair,
                 Text::tr("Ventricular and aortic systolic pressure differ by %1 mmHg. Look for a valve gradient, and "
                          "check the zero of both.")
                     .arg(std::abs(sheet_[ValveGradient]), 0));
        }
        const auto& findings = analysis_.findings;
        // An arm's pulse without a cuff reading is incomplete, not poor.
        const bool anyMainResult = (!analysis_.centralSite && analysis_.usable(Site::Brachial) != nullptr) ||
                                   std::ranges::any_of(std::array{SevrOld, Pwv, Lvet, SevrInvasive, DiastolicFraction,
                                                                  LocalPwvNotch, Diameter},
                                                       [&](Id id) { return findings.results.contains(id); });
        if (!anyMainResult && !exam_.recordings.empty())
            warn("no_result", Grade::Poor, Text::tr("No main result could be computed. See what each one is missing."));
    }

    const Exam& exam_;
    Analysis& analysis_;
    const Sheet& sheet_;
};

} // namespace

void gradeByWarnings(Findings& findings)
{
    std::ranges::stable_sort(findings.warnings, std::greater(), [](const Warning& warning) {
        return std::pair(warning.cap, warning.code == "impossible_input");
    });
    findings.grade = findings.warnings.empty() ? Grade::Good : findings.warnings.front().cap;
}

void gradeExam(const Exam& exam, Analysis& analysis)
{
    Findings& findings = analysis.findings;
    for (const Recording& recording : exam.recordings)
        findings.recordings.push_back(gradeRecording(recording, *analysis.site(recording.site), findings.warnings));
    ExamGrader(exam, analysis).check();
    gradeByWarnings(findings);
    for (RecordingQuality& quality : findings.recordings) {
        for (const Warning& warning : findings.warnings) {
            if (warning.site == quality.site)
                quality.grade = std::max(quality.grade, warning.cap);
        }
    }
}

} // namespace subendo
