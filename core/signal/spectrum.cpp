#include "core/signal/spectrum.h"

#include "core/signal/summaries.h"

#include <unsupported/Eigen/FFT>

#include <algorithm>
#include <bit>
#include <list>
#include <mutex>
#include <numbers>

namespace subendo {
namespace {

/// A transform keeps a plan for each size, so they are lent out and kept. They are not thread_local, because MinGW
/// frees such objects before it runs their destructors (GCC bug 83562).
class BorrowedTransform {
public:
    BorrowedTransform()
    {
        const std::scoped_lock lock(mutex);
        if (idle.empty())
            idle.emplace_back(Fft::impl_type(), Fft::HalfSpectrum);
        own_.splice(own_.end(), idle, idle.begin());
    }

    ~BorrowedTransform()
    {
        const std::scoped_lock lock(mutex);
        idle.splice(idle.begin(), own_);
    }

    BorrowedTransform(const BorrowedTransform&) = delete;
    BorrowedTransform& operator=(const BorrowedTransform&) = delete;

    using Fft = Eigen::FFT<double>;
    Fft* operator->() { return &own_.front(); }

private:
    static inline std::mutex mutex;
    static inline std::list<Fft> idle;
    std::list<Fft> own_;
};

} // namespace

Spectrum fourier(std::vector<double> samples, std::size_t size)
{
    samples.resize(size);
    Spectrum spectrum;
    BorrowedTransform()->fwd(spectrum, samples);
    return spectrum;
}

std::vector<double> inverseFourier(const Spectrum& spectrum)
{
    std::vector<double> samples;
    BorrowedTransform()->inv(samples, spectrum);
    return samples;
}

std::vector<double> tapered(std::vector<double> samples)
{
    const double level = mean(samples);
    const auto turn = std::polar(1.0, 2 * std::numbers::pi / static_cast<double>(samples.size()));
    double cosine = 1;
    double sine = 0;
    for (double& value : samples) {
        value = (value - level) * (1 - cosine) / 2;
        const double next = cosine * turn.real() - sine * turn.imag();
        sine = sine * turn.real() + cosine * turn.imag();
        cosine = next;
    }
    return samples;
}

std::vector<double> PowerSpectrum::between(double lowHz, double highHz) const
{
    const auto first = std::min(power.size(), static_cast<std::size_t>(std::ceil(lowHz / stepHz)));
    const auto end = std::clamp(static_cast<std::size_t>(highHz / stepHz) + 1, first, power.size());
    return {power.data() + first, power.data() + end};
}

PowerSpectrum typicalPower(const Signal& raw)
{
    constexpr std::size_t mostWindows = 7;
    constexpr double highestHz = 130;
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(16, raw.countFor(0.95)));
    const double stepHz = raw.rateHz / static_cast<double>(size);
    std::vector<std::vector<double>> rows;
    for (std::size_t first = 0; first + size <= raw.size(); first += std::max(size, raw.size() / mostWindows)) {
        const Spectrum spectrum =
            fourier(tapered({raw.samples.data() + first, raw.samples.data() + first + size}), size);
        std::vector<double> row(std::min(spectrum.size(), static_cast<std::size_t>(highestHz / stepHz) + 1));
        for (std::size_t i = 0; i < row.size(); ++i)
            row[i] = std::norm(spectrum[i]);
        if (std::isfinite(mean(row)) && raw.samples[first + size / 4] != raw.samples[first + size / 2])
            rows.push_back(std::move(row));
    }
    return {rows.empty() ? std::vector<double>() : columnMedians(rows), stepHz};
}

} // namespace subendo
