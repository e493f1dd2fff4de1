#include "core/statistics/regression.h"

#include "core/signal/distributions.h"
#include "core/signal/signal.h"
#include "core/signal/summaries.h"
#include "core/statistics/standardised.h"

#include <cmath>

namespace subendo {

std::optional<LinearFit> fitLinear(std::span<const double> response, const PredictorColumns& predictors)
{
    const Standardised x(predictors);
    const auto inverse = response.size() > predictors.size() + 1 ? x.inverseCorrelations() : std::nullopt;
    if (!inverse || standardDeviation(response) == 0)
        return std::nullopt;

    const double centre = mean(response);
    const double others = asReal(response.size() - 1);
    const Eigen::VectorXd y = Eigen::VectorXd::Map(response.data(), std::ssize(response)).array() - centre;
    const Eigen::VectorXd covariances = x.values * y / others;
    const Eigen::VectorXd slopes = *inverse * covariances;
    const double squares = (y - x.values.transpose().lazyProduct(slopes)).squaredNorm();

    const std::size_t freedom = response.size() - predictors.size() - 1;
    const double t = studentT975(freedom);
    LinearFit fit{centre, {}, {}, 1 - squares / y.squaredNorm()};
    for (Eigen::Index j = 0; j < slopes.size(); ++j) {
        fit.inflations.push_back((*inverse)(j, j));
        const double slope = slopes[j] / x.sds[j];
        const double error = std::sqrt(squares / asReal(freedom) * fit.inflations.back() / others) / x.sds[j];
        fit.slopes.push_back(
            {slope, slope - t * error, slope + t * error, error > 0 ? studentP(slope / error, asReal(freedom)) : 0});
        fit.intercept -= slope * x.means[j];
    }
    return fit;
}

} // namespace subendo
