#include "core/statistics/regression.h"

#include "core/signal/least_squares.h"
#include "core/signal/signal.h"
#include "core/signal/statistics.h"
#include "core/statistics/distributions.h"

#include <cmath>
#include <numeric>

namespace subendo {

Standardised::Standardised(const PredictorColumns& columns)
    : people(columns.front().size()), width(columns.size()), values(people * width)
{
    for (std::size_t j = 0; j < width; ++j) {
        means.push_back(mean(columns[j]));
        sds.push_back(standardDeviation(columns[j]));
        const bool varies = sds[j] > 1e-12 * std::abs(means[j]);
        for (std::size_t i = 0; varies && i < people; ++i)
            values[i * width + j] = (columns[j][i] - means[j]) / sds[j];
    }
}

std::optional<std::vector<double>> Standardised::inverseCorrelations() const
{
    std::vector<double> correlations(width * width);
    for (std::size_t i = 0; i < people; ++i) {
        const auto x = of(i);
        for (std::size_t j = 0; j < width; ++j) {
            for (std::size_t k = 0; k < width; ++k)
                correlations[j * width + k] += x[j] * x[k];
        }
    }
    for (double& sum : correlations)
        sum /= asReal(people - 1);
    return symmetricInverse(correlations, width);
}

std::optional<LinearFit> fitLinear(std::span<const double> response, const PredictorColumns& predictors)
{
    const Standardised x(predictors);
    const auto inverse = x.people > x.width + 1 ? x.inverseCorrelations() : std::nullopt;
    if (!inverse || standardDeviation(response) == 0)
        return std::nullopt;

    const double centre = mean(response);
    std::vector<double> covariances(x.width);
    for (std::size_t i = 0; i < x.people; ++i) {
        for (std::size_t j = 0; j < x.width; ++j)
            covariances[j] += x.of(i)[j] * (response[i] - centre) / asReal(x.people - 1);
    }
    std::vector<double> slopes(x.width);
    for (std::size_t j = 0; j < x.width; ++j)
        slopes[j] = std::inner_product(covariances.begin(), covariances.end(), inverse->data() + j * x.width, 0.0);
    double squares = 0;
    for (std::size_t i = 0; i < x.people; ++i)
        squares +=
            std::pow(response[i] - centre - std::inner_product(slopes.begin(), slopes.end(), x.of(i).begin(), 0.0), 2);

    const double freedom = asReal(x.people - x.width - 1);
    const double t = studentQuantile(0.975, freedom);
    LinearFit fit{centre, {}, {}, 1 - squares / (std::pow(standardDeviation(response), 2) * asReal(x.people - 1))};
    for (std::size_t j = 0; j < x.width; ++j) {
        fit.inflations.push_back((*inverse)[j * x.width + j]);
        const double slope = slopes[j] / x.sds[j];
        const double error = std::sqrt(squares / freedom * fit.inflations[j] / asReal(x.people - 1)) / x.sds[j];
        fit.slopes.push_back(
            {slope, slope - t * error, slope + t * error, error > 0 ? studentP(slope / error, freedom) : 0});
        fit.intercept -= slope * x.means[j];
    }
    return fit;
}

} // namespace subendo
