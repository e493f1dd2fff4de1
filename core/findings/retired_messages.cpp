// Findings are stored with their messages' English source, and translated when shown. These are no longer produced,
// but stored exams hold them, so their translations must stay.
#include "core/text/text.h"

namespace subendo {
namespace {

[[maybe_unused]] std::vector<Text> retiredMessages()
{
    return {
        Text::tr("Fewer than two beats travel evenly along the lines. Check that the first line is nearest the heart."),
        Text::tr("Plausible errors in LVDP and IRT would move it by about %1 points either way."),
        Text::tr("The brachial pulse comes before the carotid one. Check whether the sites are swapped."),
        Text::tr("Central pulse pressure comes out far above the cuff's. Check the mean pressure, and whether the "
                 "sensor distorts the pulse."),
        Text::tr("%1 is %2; its interval includes 45 %, the critical value for subendocardial ischaemia."),
        Text::tr("%1 is %2, too close to 45 %, the critical value for subendocardial ischaemia, to say on which side "
                 "it lies."),
        Text::tr("In people of 80 and over, values below 100 % went with higher mortality; the association is weak "
                 "(ROC area 0.55)."),
        Text::tr("PWV is %1; its interval includes the guideline threshold of 10 m/s."),
        Text::tr("New SEVR"),
        Text::tr("Old SEVR"),
        Text::tr("The method has not been studied under 18 years. Read the results with caution."),
        Text::tr("The method has not been studied above a BMI of 35. Read the results with caution."),
        Text::tr(
            "The transit time varies by %1 % between beats; under 10 % is wanted. Check the feet, or record again."),
        Text::tr("Heart rate differs by more than 10 % between sites (%1 %2, %3 %4 bpm). Let the patient rest and "
                 "record again."),
        Text::tr("Systolic pressure differs by more than 10 % between sites (%1 %2, %3 %4 mmHg). Let the patient rest "
                 "and record again."),
        Text::tr("An ICT of %1 ms is outside 20 to 130 ms (Subendo's own limits). Check R and the foot, and whether "
                 "the sensor delays the pulse."),
        Text::tr("ICT and PEP use the study's mean travel time from the valve (23.6 ms, SD 7.8). Add PWV, age and the "
                 "carotid-to-notch distance to use this patient's."),
        Text::tr("Only %1 of %2 beats are accepted. Review the rejected ones, or record at least ten steady beats."),
        Text::tr("The sample rate is below 120 Hz, which blurs the foot and the notch. Export at a higher rate."),
        Text::tr("The beats vary in height (%1 %), baseline (%2 %) and shape (%3 %); under 5 % is wanted. Exclude the "
                 "unsteady stretch, or record again during quiet breathing."),
        Text::tr("PWV is %1. The guideline threshold of 10 m/s assumes 0.8 × the direct distance and intersecting "
                 "tangents, and is not applied here."),
        Text::tr("The exam is graded poor, so its results are not compared with thresholds or reference ranges."),
        Text::tr("This exam cannot tell whether it is below 100 %, which went with higher mortality in people of 80 "
                 "and over (weakly: ROC area 0.55)."),
        Text::tr(
            "It is below 100 %, which went with higher mortality in people of 80 and over (weakly: ROC area 0.55)."),
        Text::tr("Run %1 is graded poor, and is left out of the results. %2"),
        Text::tr("The heart's oxygen supply, set against its demand, is above the critical level."),
        Text::tr("These numbers are not reliable."),
        Text::tr("Old SEVR (arm)"),
        Text::tr("Old SEVR, from the arm"),
        Text::tr("It is %1 points below the old SEVR, through LVDP (%2), ICT (%3) and IRT (%4)."),
    };
}

} // namespace
} // namespace subendo
