#include "core/quality/grading.h"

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
    void warn(Warning warning) { analysis_.findings.warnings.push_back(std::move(warning)); }

    void checkInputs()
    {
        for (const InputProblem& problem : analysis_.problems) {
            // What depends on a typed value is withheld, so the rest is as good as ever.
            const bool typed = inputFieldAt(problem.path) != nullptr || problem.path.contains("cuff") ||
                               problem.path == "patient.birth_date" || problem.path == "pitch_mm";
            warn(Warning(Code::ImpossibleInput, {problem.message})
                     .graded(typed ? Grade::Good : Grade::Poor)
                     .leadingTo({problem.path}));
        }
        for (const QString& path : exam_.unknownPaths)
            warn(Warning(Code::UnknownKey, {Text::plain(path)}));
        if (exam_.recordings.empty())
            warn(Warning(Code::NoRecordings));
    }

    void checkPatient()
    {
        for (const Condition condition : exam_.conditions) {
            if (condition == Condition::LeftBundleBranchBlock) {
                warn(Warning(Code::BundleBranchBlock));
                continue;
            }

            Warning warning(isLasting(condition) ? Code::InvalidCondition : Code::InvalidRhythm, {labelOf(condition)});
            warning.title = labelOf(condition);
            warn(std::move(warning).leadingTo({"conditions." + keyOf(condition)}));
        }
        for (const auto& [id, code] : {std::pair{Age, Code::TooYoung}, {Bmi, Code::TooHeavy}}) {
            if (sheet_.has(id) && limitOf(code).isPassedBy(sheet_[id]))
                warn(Warning(code));
        }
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
        if (sheet_.has(Path) && sheet_.cell(Pwv).need.kind != Need::Correction) {
            if (const Grade grade = limitOf(Code::ImplausiblePwv).grade(sheet_[Path] / sheet_[Transit]);
                grade != Grade::Good)
                warn(Warning(Code::ImplausiblePwv).graded(grade).suspecting({Site::Femoral}));
        }
        const double spreadPct = 100 * transitSdMs() / sheet_[Transit];
        const Grade grade = limitOf(Code::TransitSpread).grade(spreadPct);
        for (RecordingQuality& quality : analysis_.findings.recordings) {
            if (quality.site == Site::Femoral)
                quality.figures.push_back({"transit_sd_pct", Text::tr("Transit-time SD"),
                                           Text::plain("%1 %").arg(spreadPct, 1), spreadPct, grade});
        }
        if (grade != Grade::Good)
            warn(Warning(Code::TransitSpread, {Text::number(spreadPct, 0)}).graded(grade).at(Site::Femoral));
    }

    void checkSitesAgree()
    {
        for (const auto& [first, second] : {std::pair{Site::Carotid, Site::Femoral},
                                            {Site::Carotid, Site::Brachial},
                                            {Site::Aorta, Site::LeftVentricle}}) {
            if (analysis_.usable(first) == nullptr || analysis_.usable(second) == nullptr)
                continue;
            const auto compare = [&, a = first, b = second](Code code, double here, double there) {
                if (limitOf(code).isPassedBy(100 * std::abs(here - there) / here))
                    warn(Warning(code, {labelOf(a), Text::number(here, 0), labelOf(b), Text::number(there, 0)})
                             .suspecting({b}));
            };
            compare(Code::HeartRateDiffers, 60 / analysis_.usable(first)->mean->cycle.lengthS,
                    60 / analysis_.usable(second)->mean->cycle.lengthS);
            if (exam_.cuffAt(first).complete() && exam_.cuffAt(second).complete())
                compare(Code::PressureDiffers, *exam_.cuffAt(first).systolicMmhg, *exam_.cuffAt(second).systolicMmhg);
        }
    }

    void checkTiming()
    {
        if (!sheet_.has(RToFoot) || !sheet_.has(ValveToSite))
            return;
        const double ictMs = sheet_[RToFoot] - sheet_[ValveToSite];
        if (const Grade grade = limitOf(Code::ImplausibleIct).grade(ictMs); grade != Grade::Good) {
            // A failing heart can explain a long ICT, but not when the pulse itself is in doubt too.
            const bool pulseInDoubt = std::ranges::any_of(analysis_.findings.warnings, [&](const Warning& warning) {
                return warning.site == analysis_.centralSite && warning.cap != Grade::Good;
            });
            warn(Warning(Code::ImplausibleIct, {Text::number(ictMs, 0)})
                     .graded(pulseInDoubt ? Grade::Poor : grade)
                     .suspecting({*analysis_.centralSite}));
        }
        if (sheet_.is(ValveToSite, Flag::StudyMean))
            warn(Warning(Code::FixedDelay));
        if (sheet_.is(Lvdp, Flag::HeldAtLimit))
            warn(Warning(Code::LvdpLimited, {Text::number(sheet_[Lvdp], 0)}));
        constexpr Code code = Code::OutsidePopulation;
        if (sheet_.has(Lvdp) && !exam_.inputs.lvdpMmhg &&
            (limitOf(code).isPassedBy(sheet_[HeartRate]) || limitOf(code, 1).isPassedBy(sheet_[Map])))
            warn(Warning(code, {Text::number(sheet_[HeartRate], 0), Text::number(sheet_[Map], 0)}));
    }

    void checkPressures()
    {
        if (sheet_.is(FormFactor, Flag::ByRegression) && exam_.patient.sex == Sex::Unknown)
            warn(Warning(Code::SexUnknown));
        if (sheet_.has(FormFactor) && sheet_.cell(FormFactor).origin == Origin::Measured &&
            limitOf(Code::UnusualFormFactor).isPassedBy(sheet_[FormFactor]))
            warn(Warning(Code::UnusualFormFactor, {Text::number(sheet_[FormFactor], 0)}));
        // The pulse grows on its way to the arm, or at the least stays the same.
        if (sheet_.has(Amplification)) {
            constexpr Code code = Code::InvertedAmplification;
            const double aboveMmhg = sheet_[CentralSbp] - sheet_[CuffSbp];
            if (const Grade grade =
                    std::max(limitOf(code).grade(sheet_[Amplification]), limitOf(code, 1).grade(aboveMmhg));
                grade != Grade::Good)
                warn(Warning(code, {Text::number(aboveMmhg, 0)}).graded(grade).suspecting({*analysis_.centralSite}));
        }
        if (analysis_.invasive && analysis_.invasive->aortaLags())
            warn(Warning(Code::AortaLags).suspecting({Site::Aorta}));
        if (sheet_.has(ValveGradient)) {
            const double gapMmhg = std::abs(sheet_[ValveGradient]);
            if (const Grade grade = limitOf(Code::SystolicMismatch).grade(gapMmhg); grade != Grade::Good)
                warn(Warning(Code::SystolicMismatch, {Text::number(gapMmhg, 0)})
                         .graded(grade)
                         .suspecting({Site::LeftVentricle, Site::Aorta}));
        }
        const auto& findings = analysis_.findings;
        // An arm's pulse without a cuff reading is incomplete, not poor.
        const bool anyMainResult = (!analysis_.centralSite && analysis_.usable(Site::Brachial) != nullptr) ||
                                   std::ranges::any_of(std::array{SevrOld, Pwv, Lvet, SevrInvasive, DiastolicFraction,
                                                                  LocalPwvNotch, Diameter},
                                                       [&](Id id) { return findings.results.contains(id); });
        if (!anyMainResult && !exam_.recordings.empty())
            warn(Warning(Code::NoResult));
    }

    const Exam& exam_;
    Analysis& analysis_;
    const Sheet& sheet_;
};

} // namespace

void gradeByWarnings(Findings& findings)
{
    std::ranges::stable_sort(findings.warnings, std::greater(), [](const Warning& warning) {
        return std::pair(warning.cap, warning.code == Code::ImpossibleInput);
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
    gradeResults(analysis.sheet, findings);
    for (RecordingQuality& quality : findings.recordings) {
        for (const Warning& warning : findings.warnings) {
            if (warning.site == quality.site)
                quality.grade = std::max(quality.grade, warning.cap);
        }
    }
}

} // namespace subendo
