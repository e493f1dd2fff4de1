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
    };
}

} // namespace
} // namespace subendo
