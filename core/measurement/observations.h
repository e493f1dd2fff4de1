#pragma once

#include "core/beats/track.h"
#include "core/indices/calibration.h"
#include "core/measurement/sheet.h"

namespace subendo {

/// What the formulas need from one recording.
struct SiteObservation {
    BeatMeasures measures;
    bool timedByEcg = false;
    bool notchKnown = false;
    bool inflectionKnown = false;
    bool inflectionBeforePeak = false;
    bool inMmhg = false;
    CuffReading cuff;
    /// The reading that applies is impossible, so neither another nor the recording's own level takes its place.
    bool cuffRejected = false;
    /// For the methods that read whole curves: how far `measures` has been moved from the mean beat's own.
    double notchErrorMs = 0;
    double delayErrorMs = 0;
    double levelErrorMmhg = 0;
    /// For an arm's pulse, the aortic wave from its foot, where 0 is this beat's base and 1 its peak.
    SignalPtr centralWave{};
    /// Its notch is a trough, and no other point could be.
    bool notchClear = false;
};

/// The few numbers that stand between the signals and the formulas. Resampling and the sensitivity analysis vary
/// these and run the formulas again.
struct Observations {
    std::array<std::optional<SiteObservation>, siteCount> sites;
    /// Foot to foot, when carotid and femoral were recorded together.
    std::optional<double> pairedTransitMs;
    /// The inputs that were impossible. Whatever depends on one is withheld, not estimated.
    std::vector<std::optional<double> Inputs::*> rejected;

    /// Errors that are added to the estimates and the inputs, to see what they do.
    double lvdpErrorMmhg = 0;
    double irtErrorMs = 0;
    double valveToSiteErrorMs = 0;
    double formFactorErrorPct = 0;
    double pathErrorMm = 0;
    /// Of the triangle that stands for the pressure's rise during ICT.
    double unfilledTriangleShare = 0;
    double enteredPwvErrorMS = 0;
    double aorticFromRadialErrorPct = 0;
    double localPwvErrorMS = 0;
    double distensionErrorShare = 0;
    double diameterErrorMm = 0;
    double imtErrorMm = 0;
    /// Of the transfer function: in the central wave's height, and in its SEVR.
    double transferErrorShare = 0;
    double transferSevrErrorShare = 0;

    [[nodiscard]] const std::optional<SiteObservation>& at(Site site) const
    {
        return sites[static_cast<std::size_t>(site)];
    }
    [[nodiscard]] std::optional<SiteObservation>& at(Site site) { return sites[static_cast<std::size_t>(site)]; }
};

/// Why a site gave no observation.
[[nodiscard]] Lack lackOf(const Exam& exam, Site site);
[[nodiscard]] Lack lackOfCuff();
[[nodiscard]] Lack lackOfNotch(std::optional<Site> site = std::nullopt);
[[nodiscard]] Lack lackOfInflection(std::optional<Site> site = std::nullopt);
[[nodiscard]] Lack lackOfInput(std::optional<double> Inputs::*input, const Text& reason);
/// Bars the cells that would hold an impossible input, or stand in for it.
void barRejectedInputs(Sheet& sheet, const Observations& seen, Site centralSite);

/// Sets the cuff's terms, the form factor and MAP for the reading that applies to a site.
void computeMeanPressure(Sheet& sheet, const Exam& exam, const Observations& seen, const CuffReading& cuff);
/// The central beat's scale, once the sheet has its pressures.
[[nodiscard]] std::optional<Scale> centralScale(const Sheet& sheet, const SiteObservation& central);
/// The scale of a brachial or radial beat: to the cuff's two pressures, or as it is.
[[nodiscard]] std::optional<Scale> peripheralScale(const SiteObservation& site);

/// The arm's site from which central pressure is estimated, if the exam has one.
[[nodiscard]] std::optional<Site> peripheralSite(const Exam& exam, const Observations& seen);
/// Sets the central pressures that the arm gives, and their difference from the recorded central pressure if there is
/// one.
void computePeripheral(Sheet& sheet, const Exam& exam, const Observations& seen);

/// Every result that follows from the observations alone. The exam must be free of impossible inputs.
[[nodiscard]] Sheet computeSheet(const Exam& exam, const Observations& seen);

} // namespace subendo
