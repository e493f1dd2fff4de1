#include "core/formats/time_stamp.h"

#include "core/formats/reader.h"

#include <QRegularExpression>

#include <cmath>

namespace subendo {

std::optional<double> utcOffsetS(const QString& text)
{
    static const QRegularExpression pattern(R"((?:\d ?(?:Z|UTC)|([+-])([01]\d):?([0-5]\d))$)");
    const auto match = pattern.match(text.trimmed().right(10));
    if (!match.hasMatch())
        return std::nullopt;
    return (match.captured(1) == "-" ? -60 : 60) * (60 * match.captured(2).toDouble() + match.captured(3).toDouble());
}

Clock clockFromStamp(const QString& stamp)
{
    static const QRegularExpression pattern(R"(^\d{8}(\d\d)(\d\d)(\d\d(\.\d+)?))");
    Clock clock{.date = QDate::fromString(stamp.left(8), "yyyyMMdd"), .utcOffsetS = utcOffsetS(stamp)};
    if (const auto time = pattern.match(stamp.left(40)); time.hasMatch()) {
        clock.dayTimeS =
            3600 * time.captured(1).toDouble() + 60 * time.captured(2).toDouble() + time.captured(3).toDouble();
        clock.fine = time.hasCaptured(4);
    }
    return clock;
}

Clock clockFromDays(double days, QDate dayZero)
{
    if (!(days >= 1 && days < 1e6))
        return {};
    return {.dayTimeS = (days - std::floor(days)) * secondsPerDay,
            .date = dayZero.addDays(static_cast<qint64>(days)),
            .fine = true};
}

Alignment alignFiles(const Channel& pulse, const Channel& ecg)
{
    const Clock& own = pulse.clock;
    const Clock& other = ecg.clock;
    const auto roughly = [&](double shiftS) -> Alignment {
        const double laterS = shiftS + ecg.startS - pulse.startS;
        return {shiftS,
                Text::tr("The stamps of the pulse or the ECG are rounded or come in packets. The ECG is taken to start "
                         "exactly %1 s after the pulse.")
                    .arg(laterS, 3),
                std::abs(laterS) > 1e-5};
    };
    if (own.dayTimeS && other.dayTimeS) {
        const double zonesS = own.utcOffsetS && other.utcOffsetS ? *other.utcOffsetS - *own.utcOffsetS : 0;
        const double apartS = *other.dayTimeS - *own.dayTimeS - zonesS;
        const double shiftS =
            own.date.isValid() && other.date.isValid()
                ? apartS + secondsPerDay * static_cast<double>(own.date.daysTo(other.date))
                : std::remainder(apartS + ecg.startS - pulse.startS, secondsPerDay) - ecg.startS + pulse.startS;
        // Many writers leave the fraction at zero although their format has one.
        const auto whole = [](double timeS) { return std::abs(std::remainder(timeS, 1.0)) < 1e-5; };
        if (own.packets || other.packets)
            return roughly(shiftS);
        if (own.fine && other.fine && !(whole(*own.dayTimeS + pulse.startS) && whole(*other.dayTimeS + ecg.startS)))
            return {shiftS};
        const double laterS = shiftS + ecg.startS - pulse.startS;
        return {shiftS,
                Text::tr("The files of the pulse and the ECG give their starts to the second only. The ECG is taken to "
                         "start exactly %1 s after the pulse.")
                    .arg(laterS, 3),
                std::abs(laterS) > 1e-5};
    }
    if (own.stamped && other.stamped && (pulse.startS != 0 || ecg.startS != 0))
        return own.packets || other.packets ? roughly(0) : Alignment();
    return {pulse.startS - ecg.startS,
            Text::tr("The files of the pulse and the ECG have no clock in common, so their first "
                     "samples are taken to be simultaneous. Check that they are.")};
}

} // namespace subendo
