#include "core/findings/place.h"

#include "core/exam/runs.h"

namespace subendo {

Text linkText(const Place& place)
{
    if (place.field == QLatin1String(examFileField))
        return Text::tr("See the keys");
    if (place.field == "recordings")
        return Text::tr("Add recordings…");
    if (place.field.endsWith(".walls"))
        return Text::tr("Show the walls");
    if (place.field == "runs")
        return Text::tr("Show the runs");
    if (!place.field.isEmpty())
        return Text::tr("Go to the field");
    if (place.beatS)
        return Text::tr("Show the beat");
    return place.landmark ? Text::tr("Show the landmark") : Text::tr("Show the recording");
}

Text needText(const Need& need)
{
    switch (need.kind) {
    case Need::Recording:
        return Text::tr("Add a recording: %1").arg(labelOf(need.site.value_or(Site::Carotid)));
    case Need::Beats:
        return Text::tr("Check the beats: %1").arg(labelOf(need.site.value_or(Site::Carotid)));
    case Need::Ecg:
        return Text::tr("Needs a readable ECG");
    case Need::Notch:
        return Text::tr("Place the notch");
    case Need::Inflection:
        return Text::tr("Place the inflection");
    case Need::Cuff:
        return Text::tr("Enter the cuff pressure");
    case Need::Sex:
        return Text::tr("Enter: %1").arg(Text::tr("Sex"));
    case Need::Input:
        return QLatin1String(inputFieldOf(need.input).group) == QLatin1String("distances_mm")
                   ? Text::tr("Enter the tape distance")
                   : Text::tr("Enter: %1").arg(inputFieldOf(need.input).label);
    case Need::Correction:
        return Text::tr("Correct: %1")
            .arg(need.input != nullptr ? inputFieldOf(need.input).label : Text::tr("Cuff pressure"));
    case Need::Landmarks:
        break;
    }
    return Text::tr("Check the landmarks");
}

Place placeOf(const Need& need, const Exam& exam, const std::vector<InputProblem>& problems)
{
    const auto problem = std::ranges::find_if(problems, [&](const InputProblem& own) {
        return need.input == nullptr ? own.path.contains("cuff")
                                     : need.input == &Inputs::ageYears && own.path == "patient.birth_date";
    });
    if ((need.kind == Need::Correction || need.kind == Need::Cuff) && problem != problems.end())
        return {problem->path};
    if (need.input != nullptr)
        return {inputFieldOf(need.input).path()};
    if (need.kind == Need::Cuff || need.kind == Need::Correction)
        return {"cuff.systolic_mmhg"};
    if (need.kind == Need::Sex)
        return {"patient.sex"};
    if (need.kind == Need::Recording || exam.recordings.empty())
        return {"recordings"};

    const Recording* named = exam.recording(need.site.value_or(exam.centralSite().value_or(Site::Carotid)));
    const Recording& recording = named != nullptr ? *named : exam.recordings.front();
    if (need.kind == Need::Ecg && !recording.traces.ecg)
        return {"recordings"};
    Place place{{}, recording.id()};
    if (need.kind == Need::Notch || need.kind == Need::Inflection)
        place.landmark = need.kind == Need::Notch ? Landmark::Notch : Landmark::Inflection;
    return place;
}

} // namespace subendo
