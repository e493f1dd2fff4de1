// From time stamps, counters and clocks to evenly spaced samples.
#include "core/files/trace_loader.h"
#include "core/formats/time_stamp.h"
#include "core/formats/timeline.h"
#include "tests/support/checks.h"

using namespace subendo;
using namespace subendo::test;

namespace {

enum class Stamping { EachRow, Rounded, OncePerPacket, OnArrival, InBursts };

/// A logger whose one signal is each sample's true number.
struct Logger {
    Stamping stamping = Stamping::EachRow;
    double rateHz = 250;
    std::size_t packetRows = 1;
    double resolutionS = 1e-6;
    /// Each packet is late by up to this.
    double jitterS = 0;
    std::size_t firstLostPacket = 0;
    std::size_t lostPackets = 0;
    double seconds = 20;

    void record(std::mt19937& engine, Values& timesS, Values& numbers) const
    {
        const auto share = [&] { return engine() / 0x1p32; };
        const double startS = 36000 + share();
        double latestS = 0;
        for (std::size_t packet = 0; asReal(packet * packetRows) < seconds * rateHz; ++packet) {
            const double lateS = jitterS * share();
            if (packet >= firstLostPacket && packet < firstLostPacket + lostPackets)
                continue;
            const std::size_t first = packet * packetRows;
            for (std::size_t row = first; row < first + packetRows; ++row) {
                double timeS = asReal(stamping == Stamping::OncePerPacket ? first : row) / rateHz;
                if (stamping >= Stamping::OnArrival)
                    timeS = asReal(first + packetRows) / rateHz;
                latestS = std::max(latestS + (stamping == Stamping::InBursts ? 2e-5 : 0), startS + timeS + lateS);
                timesS.push_back(std::floor(latestS / resolutionS) * resolutionS);
                numbers.push_back(asReal(row));
            }
        }
    }
};

Logger randomLogger(std::mt19937& engine)
{
    const auto pick = [&](const Values& choices) { return choices[engine() % choices.size()]; };
    Logger logger{static_cast<Stamping>(engine() % 5), pick({125, 130, 250, 256, 360, 499.3, 1000, 2000})};
    logger.resolutionS = pick({1e-6, 1e-3});
    if (logger.stamping == Stamping::Rounded) {
        logger.resolutionS = pick({0.01, 0.1, 1});
    } else if (logger.stamping == Stamping::EachRow) {
        logger.jitterS = pick({0, 0.4}) / logger.rateHz;
    } else {
        const double packetS = pick({0.02, 0.1, 0.56, 1});
        logger.packetRows = static_cast<std::size_t>(packetS * logger.rateHz);
        logger.jitterS = std::min(pick({0, 0.005, 0.03}), packetS / 2);
    }
    const double packetS = asReal(logger.packetRows) / logger.rateHz;
    logger.firstLostPacket = static_cast<std::size_t>(pick({5.3, 9.1, 13.7}) / packetS);
    logger.lostPackets = static_cast<std::size_t>(std::ceil(pick({0, 0, 0.03, 0.3, 2.4}) / packetS));
    return logger;
}

/// The most by which a time of 0.3 s, as from R to a foot, is wrong between two samples with no gap between them.
double worstIntervalErrorS(const Channel& channel, double trueRateHz)
{
    const Values numbers = channel.samples.read();
    const auto apart = static_cast<std::size_t>(0.3 * trueRateHz);
    double worstS = 0;
    for (std::size_t i = 0, unbroken = 0; i < numbers.size(); ++i) {
        unbroken = std::isnan(numbers[i]) ? 0 : unbroken + 1;
        if (unbroken > apart)
            worstS = std::max(
                worstS, std::abs(asReal(apart) / channel.rateHz - (numbers[i] - numbers[i - apart]) / trueRateHz));
    }
    return worstS;
}

} // namespace

class TestStamps : public QObject {
    Q_OBJECT

    RecordingFile read(const QString& header, int rows, const std::function<QString(int)>& row,
                       const ReadOptions& options = {}) const
    {
        QString text = header + '\n';
        for (int i = 0; i < rows; ++i)
            text += row(i);
        return readInParts(folder_.put("table.csv", text.toUtf8()), options);
    }
    static QString clockAt(int second) { return QTime(10, 0).addSecs(second).toString(); }

    Folder folder_;

private slots:
    void theTimesComeBackOrTheCauseIsNamed()
    {
        constexpr unsigned loggers = 1000;
        unsigned named = 0;
        for (unsigned seed = 0; seed < loggers; ++seed) {
            std::mt19937 engine(seed);
            const Logger logger = randomLogger(engine);
            Values timesS;
            Values numbers;
            logger.record(engine, timesS, numbers);
            std::vector<Text> notes;
            const std::vector<Block> blocks = layOnTimeline(timesS, {makeChannel("n", {}, numbers, 0)}, notes);
            QCOMPARE(blocks.size(), 1U);
            const Channel& channel = blocks[0].at(0);
            const double errorS = worstIntervalErrorS(channel, logger.rateHz);
            const Values laid = channel.samples.read();
            const auto held = std::ranges::count_if(laid, [](double number) { return !std::isnan(number); });
            const QString told = QString("seed %1: stamping %2, %3 Hz read as %4 ± %5, packets of %6, resolution %7, "
                                         "jitter %8, lost %9: %10 s off")
                                     .arg(seed)
                                     .arg(static_cast<int>(logger.stamping))
                                     .arg(logger.rateHz)
                                     .arg(channel.rateHz)
                                     .arg(channel.rateDoubt * channel.rateHz)
                                     .arg(logger.packetRows)
                                     .arg(logger.resolutionS)
                                     .arg(logger.jitterS)
                                     .arg(logger.lostPackets)
                                     .arg(errorS);
            QVERIFY2(asReal(numbers.size()) - static_cast<double>(held) <= 2 * logger.rateHz, qPrintable(told));
            QVERIFY2(std::abs(channel.rateHz / logger.rateHz - 1) <= channel.rateDoubt + 2e-4, qPrintable(told));
            if (errorS <= 0.001)
                continue;
            // Only a loss as short as the note admits may go unseen.
            ++named;
            QVERIFY2(!notes.empty(), qPrintable(told));
            const double admittedMs =
                QRegularExpression(R"(under (\d+) ms)").match(notes[0].neutral()).captured(1).toDouble();
            QVERIFY2(errorS * msPerS <= admittedMs + 1, qPrintable(told + notes[0].neutral()));
        }
        qInfo("the cause had to be named for %u of %u loggers", named, loggers);
        QVERIFY(named < loggers / 20);
    }

    void aGivenRateThatTheStampsAllowIsTaken()
    {
        const auto row = [](int i) { return clockAt((i + 90) * 10 / 2501) + QString(",%1\n").arg(i); };
        QCOMPARE(read("time,pulse", 3600, row, {250}).blocks.at(0).at(0).rateHz, 250.0);
        CHECK_NEAR(read("time,pulse", 3600, row).blocks.at(0).at(0).rateHz, 250.1, 0.1);
        CHECK_FAILS(read("time,pulse", 3600, row, {500}), "not the given 500");
    }

    void stampsTooCoarseForARateAskForIt()
    {
        const auto row = [](int i) { return clockAt(i < 900 ? 0 : 60) + QString(",%1\n").arg(i); };
        QCOMPARE(read("time,pulse", 3600, row, {250}).blocks.at(0).at(0).rateHz, 250.0);
        CHECK_FAILS(TraceLoader().load(Source{.file = folder_.filePath("table.csv"), .pulse = {"pulse"}}),
                    "too coarse");
    }

    void regularLossesAreNotBursts()
    {
        const auto row = [](int i) {
            return i % 250 < 200 ? QString("%1,%2\n").arg(i * 0.004).arg(std::sin(i * 0.03)) : QString();
        };
        const Channel channel = read("time_s,pulse", 3700, row).blocks.at(0).at(0);
        CHECK_NEAR(channel.rateHz, 250, 1e-6);
        QCOMPARE(std::ranges::count(samplesOf(channel), -999), 14 * 50);
    }

    void aStallThatCatchesUpIsNoLoss()
    {
        const auto row = [](int i) {
            return QString("%1,%2\n")
                .arg(i >= 1000 && i < 1020 ? 4.08 + (i - 1020) * 1e-5 : i * 0.004, 0, 'f', 5)
                .arg(i);
        };
        const Channel channel = read("time_s,pulse", 3000, row).blocks.at(0).at(0);
        QCOMPARE(channel.samples.size(), 3000U);
        QVERIFY(worstIntervalErrorS(channel, 250) < 1e-6);
    }

    void aCounterShowsLostRowsAndPackets()
    {
        const auto check = [&](const QString& header, const std::function<QString(int)>& start,
                               const ReadOptions& options) {
            const RecordingFile file = read(
                header + ",pulse", 3000,
                [&](int i) { return i % 500 / 10 == 20 ? QString() : start(i) + QString(",%1\n").arg(i); }, options);
            const Channel& pulse = findChannel(file.blocks.at(0), {"pulse"});
            CHECK_NEAR(pulse.rateHz, 250, 0.1);
            QCOMPARE(pulse.samples.at(2999), 2999.0);
            CHECK_CONTAINS(notesOf(file), "counter shows that rows were lost, and they are taken as missing: 60");
        };
        check("Sample Index", [](int i) { return QString::number(i % 256); }, {250});
        check("n", [](int i) { return QString::number(i % 1000); }, {250});
        check("n", [](int i) { return QString::number(i); }, {250});
        check("packet", [](int i) { return QString::number(i / 10 % 256); }, {250});
        check("time,seq", [](int i) { return clockAt(i / 250) + QString(",%1").arg(i % 64); }, {});
        const RecordingFile beats =
            read("beat_count,pulse", 3000,
                 [](int i) { return QString("%1,%2\n").arg(i / 200 + (i > 1000 ? 3 : 0)).arg(i); }, {250});
        QCOMPARE(notesOf(beats), "");
    }

    void emptyRowsKeepTheirPlace()
    {
        const RecordingFile file =
            read("ecg,pulse", 400, [](int i) { return i / 10 == 7 ? ",\n" : QString("1.5,%1\n").arg(i); }, {250});
        QCOMPARE(file.blocks.at(0).at(1).samples.at(399), 399.0);
        CHECK_CONTAINS(notesOf(file), "Empty rows are taken as missing samples: 10");
        QCOMPARE(read("pulse", 400, [](int i) { return QString("%1\n\n").arg(i % 7); }, {250})
                     .blocks.at(0)
                     .at(0)
                     .samples.size(),
                 400U);
    }

    void aSpreadsheetsDaysAreNotSeconds()
    {
        const auto row = [](int i) { return QString("%1,%2\n").arg(46085.4 + i * 0.002 / 86400, 0, 'f', 11).arg(i); };
        CHECK_NEAR(read("time,pulse", 3000, row).blocks.at(0).at(0).rateHz, 500, 0.01);
    }

    void offsetsFromUtcCount()
    {
        const auto channelAt = [&](int hour, const char* zone) {
            return read("time,x", 500,
                        [&](int i) {
                            return "2026-03-04T" + QTime(hour, 0, 0, 250).addMSecs(4 * i).toString("HH:mm:ss.zzz") +
                                   zone + ",1\n";
                        })
                .blocks.at(0)
                .at(0);
        };
        QCOMPARE(alignFiles(channelAt(10, "+01:00"), channelAt(9, "Z")).shiftS, 3600.0);
        QCOMPARE(alignFiles(channelAt(10, "+01:00"), channelAt(10, "")).shiftS, 0.0);
        QCOMPARE(clockFromStamp("20260304090000.25-0530").utcOffsetS, -19800.0);
    }

    void aWaveformMayLieInARow()
    {
        for (const char* separator : {",", ";", "\t", " ", ", "}) {
            QStringList cells{"pulse"};
            for (int i = 0; i < 2000; ++i)
                cells << QString::number(i + 0.5);
            const Block block = read(cells.join(separator), 0, {}, {250}).blocks.at(0);
            QCOMPARE(block.size(), 1U);
            QCOMPARE(findChannel(block, {"pulse"}).samples.at(1999), 1999.5);
        }
    }

    void aFileThatIsRewrittenWhileItIsReadIsRefused()
    {
        NOT_ON_WINDOWS("Windows does not let a mapped file be cut");
        const QString path = folder_.put("long.csv", QByteArray("1.5,2.5\n").repeated(mostCopiedBytes / 4));
        FileBytes bytes(path);
        CHECK_FAILS(bytes.whileUnchanged([&] {
            const ReaderInput input(path, bytes, {250});
            QFile::resize(path, 100'000);
            return readRecording(input);
        }),
                    "has changed");
    }
};

SUBENDO_TEST(TestStamps)
#include "test_stamps.moc"
