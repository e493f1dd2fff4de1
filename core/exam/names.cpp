#include "core/exam/names.h"

namespace subendo {

template <>
const std::vector<Named<Site>>& namesOf()
{
    static const std::vector<Named<Site>> names{
        {Site::Carotid, "carotid", Text::tr("Carotid")},
        {Site::Femoral, "femoral", Text::tr("Femoral")},
        {Site::Brachial, "brachial", Text::tr("Brachial")},
        {Site::Radial, "radial", Text::tr("Radial")},
        {Site::Aorta, "aorta", Text::tr("Aorta")},
        {Site::LeftVentricle, "left_ventricle", Text::tr("Left ventricle")},
        {Site::CarotidDiameter, "carotid_diameter", Text::tr("Carotid diameter")},
    };
    return names;
}

template <>
const std::vector<Named<Sex>>& namesOf()
{
    static const std::vector<Named<Sex>> names{
        {Sex::Unknown, "unknown", Text::tr("Not given")},
        {Sex::Female, "female", Text::tr("Female")},
        {Sex::Male, "male", Text::tr("Male")},
    };
    return names;
}

template <>
const std::vector<Named<Landmark>>& namesOf()
{
    static const std::vector<Named<Landmark>> names{
        {Landmark::QrsOnset, "qrs_onset", Text::tr("QRS onset")},
        {Landmark::R, "r", Text::plain("R")},
        {Landmark::Foot, "foot", Text::tr("Foot")},
        {Landmark::Inflection, "inflection", Text::tr("Inflection")},
        {Landmark::Peak, "peak", Text::tr("Peak")},
        {Landmark::Notch, "notch", Text::tr("Notch")},
    };
    return names;
}

template <>
const std::vector<Named<FootMethod>>& namesOf()
{
    static const std::vector<Named<FootMethod>> names{
        {FootMethod::Tangent, "tangent", Text::tr("Intersecting tangents")},
        {FootMethod::Threshold, "threshold", Text::tr("20 % of the upstroke")},
        {FootMethod::SecondDerivative, "second_derivative", Text::tr("Second-derivative maximum")},
    };
    return names;
}

template <>
const std::vector<Named<MapMethod>>& namesOf()
{
    static const std::vector<Named<MapMethod>> names{
        {MapMethod::Automatic, "automatic", Text::tr("Brachial waveform, else regression")},
        {MapMethod::Regression, "regression", Text::tr("Regression on DBP and sex")},
        {MapMethod::OneThird, "one_third", Text::tr("DBP + PP/3")},
        {MapMethod::Forty, "40_pct", Text::tr("DBP + 40 % of PP")},
        {MapMethod::FortyOne, "41.2_pct", Text::tr("DBP + 41.2 % of PP")},
        {MapMethod::ThirdPlusFive, "one_third_plus_5", Text::tr("DBP + PP/3 + 5 mmHg")},
    };
    return names;
}

template <>
const std::vector<Named<IrtMethod>>& namesOf()
{
    static const std::vector<Named<IrtMethod>> names{
        {IrtMethod::Area, "area", Text::tr("88 ms, corrected for heart rate")},
        {IrtMethod::Decay, "decay", Text::tr("Exponential relaxation, τ = 44 ms")},
        {IrtMethod::FromIct, "from_ict", Text::tr("ICT × ESBP / DBP")},
    };
    return names;
}

template <>
const std::vector<Named<Condition>>& namesOf()
{
    static const std::vector<Named<Condition>> names{
        {Condition::AtrialFibrillation, "atrial_fibrillation", Text::tr("Atrial fibrillation")},
        {Condition::Bigeminy, "bigeminy", Text::tr("Bigeminy")},
        {Condition::PacedRhythm, "paced_rhythm", Text::tr("Paced rhythm")},
        {Condition::AorticStenosis, "aortic_stenosis", Text::tr("Aortic stenosis")},
        {Condition::Cardiomyopathy, "cardiomyopathy", Text::tr("Obstructive or severe cardiomyopathy")},
        {Condition::MitralRegurgitation, "mitral_regurgitation", Text::tr("Severe mitral regurgitation")},
        {Condition::LeftBundleBranchBlock, "left_bundle_branch_block", Text::tr("Left bundle branch block")},
    };
    return names;
}

template <>
const std::vector<Named<DecimalMark>>& namesOf()
{
    static const std::vector<Named<DecimalMark>> names{
        {DecimalMark::Detect, "detect", Text::tr("Detect")},
        {DecimalMark::Point, "point", Text::tr("Decimal point")},
        {DecimalMark::Comma, "comma", Text::tr("Decimal comma")},
    };
    return names;
}

template <>
const std::vector<Named<Unit>>& namesOf()
{
    static const std::vector<Named<Unit>> names{
        {Unit::Arbitrary, "arbitrary", Text::tr("arbitrary units")},
        {Unit::Mmhg, "mmhg", Text::plain("mmHg")},
        {Unit::Mm, "mm", Text::plain("mm")},
    };
    return names;
}

template <>
const std::vector<Named<Grade>>& namesOf()
{
    static const std::vector<Named<Grade>> names{
        {Grade::Good, "good", Text::tr("Good")},
        {Grade::Fair, "fair", Text::tr("Fair")},
        {Grade::Poor, "poor", Text::tr("Poor")},
    };
    return names;
}

template <>
const std::vector<Named<Origin>>& namesOf()
{
    static const std::vector<Named<Origin>> names{
        {Origin::Measured, "measured", Text::tr("measured")},
        {Origin::Estimated, "estimated", Text::tr("estimated")},
        {Origin::Entered, "entered", Text::tr("entered")},
    };
    return names;
}

template <>
const std::vector<Named<Rejection>>& namesOf()
{
    static const std::vector<Named<Rejection>> names{
        {Rejection::None, "accepted", Text::tr("Accepted")},
        {Rejection::Incomplete, "incomplete", Text::tr("Cut off by the end of the recording")},
        {Rejection::Gap, "gap", Text::tr("Gap in the signal")},
        {Rejection::NoR, "no_r", Text::tr("No R wave before it")},
        {Rejection::Ectopic, "ectopic", Text::tr("Ectopic")},
        {Rejection::BeforeEctopic, "before_ectopic", Text::tr("Cut short by an ectopic beat")},
        {Rejection::AfterEctopic, "after_ectopic", Text::tr("After an ectopic beat")},
        {Rejection::Irregular, "pause", Text::tr("Next to a pause or a missed beat")},
        {Rejection::Clipped, "clipped", Text::tr("Clipped")},
        {Rejection::Artefact, "artefact", Text::tr("Artefact")},
        {Rejection::OddShape, "odd_shape", Text::tr("Odd shape")},
        {Rejection::Excluded, "excluded", Text::tr("Excluded by the reviewer")},
    };
    return names;
}

template <>
const std::vector<Named<NotchForm>>& namesOf()
{
    static const std::vector<Named<NotchForm>> names{
        {NotchForm::Trough, "trough", Text::tr("clear trough")},
        {NotchForm::Bend, "bend", Text::tr("bend without a trough")},
        {NotchForm::Ambiguous, "ambiguous", Text::tr("two candidates")},
        {NotchForm::Absent, "absent", Text::tr("not found")},
    };
    return names;
}

QString normalisedKey(const QString& typed)
{
    return typed.simplified().toLower().replace(' ', '_').replace('-', '_');
}

std::optional<Sex> parseSex(const QString& typed)
{
    const QString key = normalisedKey(typed);
    if (QStringList{"f", "woman", "femmina", "donna"}.contains(key))
        return Sex::Female;
    if (QStringList{"m", "man", "maschio", "uomo"}.contains(key))
        return Sex::Male;
    return key.isEmpty() ? Sex::Unknown : fromKey<Sex>(key);
}

Text labelOf(Landmark landmark, Site site)
{
    if (site == Site::LeftVentricle && landmark == Landmark::Foot)
        return Text::tr("Start of contraction");
    if (site == Site::LeftVentricle && landmark == Landmark::Notch)
        return Text::tr("Steepest fall");
    return labelOf(landmark);
}

} // namespace subendo
