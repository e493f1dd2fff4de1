#include "tests/support/long_recording.h"

#include "tests/support/synth.h"

#include <QtEndian>

namespace subendo::test {

QString putLongEdf(const Folder& folder, int seconds)
{
    QByteArray bytes;
    const auto add = [&](int width, const QByteArrayList& fields) {
        for (const QByteArray& field : fields)
            bytes += field.leftJustified(width);
    };
    add(168, {"0"});
    add(8, {"01.01.26", "00.00.00"});
    add(52, {"768"});
    add(8, {QByteArray::number(seconds), "1"});
    add(4, {"2"});
    add(16, {"ecg", "carotid"});
    add(88, {"", ""});
    add(8, {"-32", "-32000", "32", "32000", "-32000", "-32000", "32000", "32000"});
    add(80, {"", ""});
    add(8, {"1000", "1000"});
    add(32, {"", ""});
    const qsizetype headerBytes = bytes.size();
    const synth::Heart heart{.rateBpm = 60, .seconds = 4};
    QByteArray record;
    for (const Signal& signal : {synth::ecg(heart, {.rateHz = 1000}), synth::pulse(heart, {.rateHz = 1000})}) {
        for (std::size_t i = 2000; i < 3000; ++i) {
            const auto code = qToLittleEndian(static_cast<qint16>(9000 * signal.samples[i]));
            record.append(reinterpret_cast<const char*>(&code), sizeof code);
        }
    }
    bytes += record.repeated(seconds);
    qToLittleEndian<qint16>(30000, bytes.data() + headerBytes + 100 * record.size() + 3000);
    return folder.put("long.edf", bytes);
}

} // namespace subendo::test
