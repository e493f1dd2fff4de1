#include "core/signal/distributions.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <numbers>

namespace subendo {
namespace {

namespace policies = boost::math::policies;
using Lenient = policies::policy<policies::promote_double<false>, policies::domain_error<policies::ignore_error>,
                                 policies::overflow_error<policies::ignore_error>>;
using Student = boost::math::students_t_distribution<double, Lenient>;

} // namespace

double normalP(double z)
{
    return std::erfc(std::abs(z) / std::numbers::sqrt2);
}

double studentP(double t, double degreesOfFreedom)
{
    return 2 * cdf(Student(degreesOfFreedom), -std::abs(t));
}

double chiSquaredP(double chiSquared, double degreesOfFreedom)
{
    return cdf(complement(boost::math::chi_squared_distribution<double, Lenient>(degreesOfFreedom),
                          std::max(0.0, chiSquared)));
}

double studentT975(std::size_t degreesOfFreedom)
{
    return quantile(Student(static_cast<double>(std::max<std::size_t>(1, degreesOfFreedom))), 0.975);
}

} // namespace subendo
