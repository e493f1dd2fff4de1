#include "core/signal/least_squares.h"

#include <Eigen/Core>
#include <unsupported/Eigen/NonLinearOptimization>
#include <unsupported/Eigen/NumericalDiff>

namespace subendo {
namespace {

/// The interface that Eigen's solver asks for.
struct Residuals {
    using Scalar = double;
    using InputType = Eigen::VectorXd;
    using ValueType = Eigen::VectorXd;
    using JacobianType = Eigen::MatrixXd;
    enum { InputsAtCompileTime = Eigen::Dynamic, ValuesAtCompileTime = Eigen::Dynamic };

    const Model* model;
    std::span<const double> x;
    std::span<const double> y;

    [[nodiscard]] int values() const { return static_cast<int>(x.size()); }

    int operator()(const Eigen::VectorXd& parameters, Eigen::VectorXd& residuals) const
    {
        const std::span<const double> view(parameters.data(), static_cast<std::size_t>(parameters.size()));
        for (std::size_t i = 0; i < x.size(); ++i)
            residuals[static_cast<Eigen::Index>(i)] = (*model)(view, x[i]) - y[i];
        return 0;
    }
};

} // namespace

std::vector<double> fitModel(const Model& model, std::vector<double> start, std::span<const double> x,
                             std::span<const double> y)
{
    Eigen::NumericalDiff<Residuals> residuals(Residuals{&model, x, y});
    Eigen::LevenbergMarquardt<Eigen::NumericalDiff<Residuals>> solver(residuals);
    Eigen::VectorXd parameters = Eigen::Map<Eigen::VectorXd>(start.data(), static_cast<Eigen::Index>(start.size()));
    solver.minimize(parameters);
    return {parameters.begin(), parameters.end()};
}

} // namespace subendo
