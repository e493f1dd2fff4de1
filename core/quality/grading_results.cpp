#include "core/quality/grading.h"

namespace subendo {
namespace {

Basis reachOf(const Warning& warning, Aspects aspects)
{
    Basis reach;
    for (const auto& site : namesOf<Site>()) {
        if (warning.suspects.empty() || std::ranges::count(warning.suspects, site.value) > 0)
            reach = reach | Basis(site.value, aspects);
    }
    return reach;
}

/// What one warning does to the measurements.
struct Doubt {
    const Warning* warning;
    Basis makesPoor;
    Basis lowers;
};

std::vector<Doubt> doubtsOf(const std::vector<Warning>& warnings)
{
    const auto doubted = [](const Warning& warning) {
        return warning.cap == Grade::Good ? Basis() : reachOf(warning, kindOf(warning.code).doubts);
    };
    std::vector<Doubt> doubts;
    for (const Warning& warning : warnings) {
        if (warning.cap == Grade::Good)
            continue;
        const WarningKind& kind = kindOf(warning.code);
        const Basis own = doubted(warning);
        Basis makesPoor = warning.cap == Grade::Poor ? own : Basis();
        for (const Warning& other : warnings) {
            const Cause cause = kindOf(other.code).cause;
            if (cause != kind.cause && cause != Cause::None && kind.cause != Cause::None)
                makesPoor = makesPoor | (own & doubted(other));
        }
        doubts.push_back({&warning, makesPoor, own | reachOf(warning, kind.touches)});
    }
    return doubts;
}

} // namespace

void gradeResults(const Sheet& sheet, Findings& findings)
{
    const std::vector<Doubt> doubts = doubtsOf(findings.warnings);
    // Most results share their causes, and the words are the slow part.
    std::map<std::vector<const Warning*>, Text> titles;
    for (auto& [id, result] : findings.results) {
        for (const auto& [grade, reach] : {std::pair{Grade::Poor, &Doubt::makesPoor}, {Grade::Fair, &Doubt::lowers}}) {
            std::vector<const Warning*> causes;
            for (const Doubt& doubt : doubts) {
                if (sheet.cell(id).basis.meets(doubt.*reach))
                    causes.push_back(doubt.warning);
            }
            if (causes.empty())
                continue;
            if (!titles.contains(causes)) {
                std::vector<Warning> listed;
                listed.reserve(causes.size());
                for (const Warning* cause : causes)
                    listed.push_back(*cause);
                titles[causes] = titlesOf(listed);
            }
            result.grade = grade;
            result.doubt = titles[causes];
            break;
        }
    }
}

} // namespace subendo
