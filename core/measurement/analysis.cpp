#include "core/measurement/analysis.h"

#include "core/beats/landmark_editing.h"

namespace subendo {

const SiteAnalysis* Analysis::site(Site site) const
{
    const auto it = sites.find(site);
    return it == sites.end() ? nullptr : &it->second;
}

const Analysis& Analysis::ofRun(int number) const
{
    const auto it = runs.find(number);
    return it == runs.end() ? *this : it->second->analysis;
}

const Track* Analysis::usable(Site site) const
{
    const SiteAnalysis* own = this->site(site);
    return own != nullptr && own->track->usable() && !misplacedLandmark(*own->track, own->corrections)
               ? own->track.get()
               : nullptr;
}

} // namespace subendo
