#include "core/indices/agreement.h"

#include "core/signal/distributions.h"
#include "core/signal/summaries.h"

#include <cmath>

namespace subendo {

Agreement measureAgreement(std::span<const double> first, std::span<const double> second)
{
    constexpr double z = 1.96;
    std::vector<double> gaps;
    std::vector<double> relativeVariances;
    for (std::size_t i = 0; i < first.size(); ++i) {
        gaps.push_back(first[i] - second[i]);
        if (first[i] > 0 && second[i] > 0)
            relativeVariances.push_back(gaps[i] * gaps[i] / 2 / std::pow((first[i] + second[i]) / 2, 2));
    }
    const auto n = static_cast<double>(gaps.size());
    const double sd = standardDeviation(gaps);
    const double t = studentT975(gaps.size() - 1);
    const auto estimate = [t](double value, double error) {
        return Estimate{value, value - t * error, value + t * error};
    };
    const double limitError = sd * std::sqrt(1 / n + z * z / (2 * (n - 1)));

    Agreement agreement;
    agreement.pairs = gaps.size();
    agreement.standardDeviation = sd;
    agreement.repeatabilityCoefficient = z * sd;
    agreement.bias = estimate(mean(gaps), sd / std::sqrt(n));
    agreement.lowerLimit = estimate(mean(gaps) - z * sd, limitError);
    agreement.upperLimit = estimate(mean(gaps) + z * sd, limitError);
    if (standardDeviation(first) > 0 && standardDeviation(second) > 0)
        agreement.correlation = correlation(first, second);
    if (relativeVariances.size() == gaps.size())
        agreement.cvPct = 100 * std::sqrt(mean(relativeVariances));
    return agreement;
}

} // namespace subendo
