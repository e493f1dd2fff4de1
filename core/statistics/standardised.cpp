#include "core/statistics/standardised.h"

#include "core/signal/summaries.h"

#include <Eigen/Cholesky>

namespace subendo {

Standardised::Standardised(const PredictorColumns& columns)
    : values(Eigen::MatrixXd::Zero(std::ssize(columns), std::ssize(columns.front()))), means(values.rows()),
      sds(values.rows())
{
    for (Eigen::Index j = 0; j < values.rows(); ++j) {
        const std::span<const double> column = columns[static_cast<std::size_t>(j)];
        means[j] = mean(column);
        sds[j] = standardDeviation(column);
        if (sds[j] > 1e-12 * std::abs(means[j]))
            values.row(j) = (Eigen::RowVectorXd::Map(column.data(), values.cols()).array() - means[j]) / sds[j];
    }
}

std::optional<Eigen::MatrixXd> Standardised::inverseCorrelations() const
{
    return symmetricInverse(values.lazyProduct(values.transpose()) / static_cast<double>(values.cols() - 1));
}

std::optional<Eigen::MatrixXd> symmetricInverse(const Eigen::MatrixXd& matrix)
{
    const Eigen::LLT<Eigen::MatrixXd> factors(matrix);
    if (factors.info() != Eigen::Success ||
        !(factors.matrixLLT().diagonal().array().square() > 1e-10 * matrix.diagonal().array()).all())
        return std::nullopt;
    return factors.solve(Eigen::MatrixXd::Identity(matrix.rows(), matrix.cols()));
}

} // namespace subendo
