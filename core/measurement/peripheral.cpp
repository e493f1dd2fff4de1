#include "core/indices/formulas.h"
#include "core/measurement/observations.h"
#include "core/signal/summaries.h"

namespace subendo {

std::optional<Site> peripheralSite(const Exam& exam, const Observations& seen)
{
    // The cuff measures at the upper arm, so the brachial wave is calibrated best.
    for (const Site site : {Site::Brachial, Site::Radial}) {
        if (seen.at(site))
            return site;
    }
    for (const Site site : {Site::Brachial, Site::Radial}) {
        if (exam.recording(site) != nullptr)
            return site;
    }
    return std::nullopt;
}

void computePeripheral(Sheet& sheet, const Exam& exam, const Observations& seen)
{
    using enum Id;
    const auto site = peripheralSite(exam, seen);
    if (!site)
        return;
    const auto& own = seen.at(*site);
    const auto scale = own ? peripheralScale(*own) : std::nullopt;
    if (!scale) {
        sheet.lack({PeripheralSbp, PeripheralPp, PeripheralSevr}, own ? lackOfCuff() : lackOf(exam, *site));
        return;
    }

    const BeatMeasures& beat = own->measures;
    const Signal& wave = *own->centralWave;
    const auto mmhg = [&](double share) { return scale->mmhg(beat.baseLevel + share * beat.height()); };
    const auto [lowest, highest] = extremes(wave.samples);
    const double peak = highest + seen.transferErrorShare * (highest - lowest);
    if (mmhg(lowest) < 10 || mmhg(lowest) > 200) {
        sheet.lack({PeripheralSbp, PeripheralPp, PeripheralSevr},
                   {Text::tr("The recording's level is not an arterial pressure in mmHg. Check its unit "
                             "and zero, or enter a cuff reading."),
                    {Need::Cuff}});
        return;
    }
    const Basis shape(*site, {Aspect::Shape});
    sheet.set(PeripheralSbp, mmhg(peak), shape, Origin::Estimated);
    sheet.set(PeripheralPp, mmhg(peak) - mmhg(lowest), shape, Origin::Estimated);

    // The central wave is too smooth to place a notch on.
    const double endS = wave.endS() * beat.lvetMs / beat.rrMs;
    const double demand = mmhg(meanOver(wave, {0, endS})) * endS;
    const double supply = mmhg(meanOver(wave, {endS, wave.endS()})) * (wave.endS() - endS);
    if (own->notchKnown)
        sheet.set(PeripheralSevr, formula::percent(supply, demand) * (1 + seen.transferSevrErrorShare),
                  shape | Basis(*site, {Aspect::Cycle, Aspect::Foot, Aspect::Notch, Aspect::Method}),
                  Origin::Estimated);
    else
        sheet.lack(PeripheralSevr, lackOfNotch(*site));
    for (const Id id : {PeripheralSbp, PeripheralPp, PeripheralSevr})
        sheet.note(id, *site == Site::Brachial ? Text::tr("From the brachial wave") : Text::tr("From the radial wave"));
    if (sheet.has(CentralSbp))
        sheet.derive(PeripheralSbpGap, "%1 − %2", std::minus(), PeripheralSbp, CentralSbp);
}

} // namespace subendo
